using MathNet.Numerics.Distributions;

namespace Birthspan.Validation;

/// <summary>A simulated survey with uneven weights, to which labels can be given at random.</summary>
/// <remarks>
/// Rural women have twice the weight, and each cluster's weight is then multiplied by a lognormal factor. Neither the
/// factors nor the labels have anything to do with fertility.
/// </remarks>
internal sealed class UnevenSurvey
{
    private const double SdOfLogWeight = 0.5;
    private const int LongestAmenorrhoea = 24;

    private readonly SurveyRecords records;
    private readonly Random random;
    private readonly List<Variable> labels = [];

    public UnevenSurvey(Scenario scenario, int women, int seed)
    {
        var options = new SimulationOptions
        {
            Scenario = scenario,
            Women = women,
            Seed = seed,
        };
        records = SimulatedRecords.Of(options, Shift.None, name: "simulation", everyColumn: false);
        random = new Random(seed);
        Clusters = scenario.Clusters;
    }

    public int Women => records.Women;

    public int Clusters { get; }

    /// <summary>Deals the women at random into groups of these relative sizes, numbered from 0.</summary>
    public void LabelWomen(string name, params double[] sizes) => AddLabel(name, sizes.Length, Deal(Women, sizes));

    /// <summary>The same, where all the women of a cluster go together.</summary>
    public void LabelClusters(string name, params double[] sizes)
    {
        int[] groupOf = Deal(Clusters, sizes);
        AddLabel(name, sizes.Length, Array.ConvertAll(records.Cluster!.Codes, cluster => groupOf[cluster]));
    }

    public Survey Open()
    {
        var factors = new double[Clusters];
        LogNormal.Samples(random, factors, mu: 0, SdOfLogWeight);
        int[] clusterOf = records.Cluster!.Codes;
        var uneven = records with
        {
            Weight = [.. records.Weight!.Select((weight, woman) => weight * factors[clusterOf[woman]])],
            Variables = [.. records.Variables, .. labels],
        };
        uneven.Roles[Role.AmenorrhoeaMonths] = [.. Enumerable.Range(0, records.Mother.Length).Select(Amenorrhoea)];
        return new Survey(HistoryBuilder.Build(uneven));
    }

    /// <summary>The simulator reports no durations, so these are drawn here.</summary>
    private short Amenorrhoea(int birth)
    {
        int months = random.Next(LongestAmenorrhoea);
        int monthsSince = records.Interview[records.Mother[birth]] - records.BirthDate[birth];
        return months > monthsSince ? RoleValue.Continuing : (short)months;
    }

    private int[] Deal(int count, double[] sizes)
    {
        var groupOf = new int[count];
        double reached = 0;
        foreach (var (group, size) in sizes.Index())
        {
            int first = (int)Math.Round(count * reached / sizes.Sum());
            groupOf.AsSpan(first).Fill(group);
            reached += size;
        }

        random.Shuffle(groupOf);
        return groupOf;
    }

    /// <summary>The groups have names, so that a regression takes them as a factor.</summary>
    private void AddLabel(string name, int groups, int[] codes)
    {
        Level[] levels = [.. Enumerable.Range(0, groups).Select(group => Level.Of(group, $"{name} {group}"))];
        labels.Add(new Variable(name, levels, codes));
    }
}
