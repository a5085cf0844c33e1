namespace Birthspan.Tests;

/// <summary>A woman of a worked example: her age in months, and how many months before the interview each of her children was born.</summary>
internal sealed record Woman(int Age, params int[] Births)
{
    public double Weight { get; init; } = 1;

    /// <summary>The months from her first union to the interview.</summary>
    public int? Union { get; init; }

    /// <summary>Her value of the variable <c>x</c>, which is also <c>residence</c>.</summary>
    public int? X { get; init; } = 0;

    public int Z { get; init; }
}

/// <summary>Surveys small enough to work out on paper.</summary>
internal static class TinySurvey
{
    private const int Interview = 1446;

    public static SurveySource Source { get; } = new("tiny", "memory", "plain");

    public static Analysis Of(params Woman[] women) => From(Source, [], women);

    public static Analysis From(SurveySource source, Dictionary<Role, short[]> roles, params Woman[] women) => new(HistoryBuilder.Build(new()
    {
        Source = source,
        WomanBirth = [.. women.Select(woman => Interview - woman.Age)],
        Interview = [.. women.Select(_ => Interview)],
        Union = [.. women.Select(woman => Interview - woman.Union ?? SurveyRecords.NoDate)],
        Weight = [.. women.Select(woman => woman.Weight)],
        Mother = [.. women.SelectMany((woman, number) => woman.Births.Select(_ => number))],
        BirthDate = [.. women.SelectMany(woman => woman.Births).Select(months => Interview - months)],
        Roles = roles,
        Variables = [Column("x", women, woman => woman.X), Column("residence", women, woman => woman.X), Column("z", women, woman => woman.Z)],
    }));

    public static double ValueOf(this ResultTable table, string statistic, params (string, string)[] keys) =>
        table.Find(statistic, keys) is { Value: { } value } ? value : throw new InvalidOperationException($"{statistic} is {table.Find(statistic, keys).Status}.");

    /// <summary>Asserts that an estimate is within three standard errors of the truth, and precise enough for that to mean something.</summary>
    public static void Recovers(this Estimate estimate, double truth, double largestSe)
    {
        Assert.InRange(estimate.Se!.Value, 0, largestSe);
        Assert.Equal(truth, estimate.Value!.Value, 3 * estimate.Se.Value);
    }

    private static Variable Column(string name, Woman[] women, Func<Woman, int?> valueOf)
    {
        int[] values = [.. women.Select(valueOf).OfType<int>().Distinct().Order()];
        return new(name, [.. values.Select(value => Level.Of(value))], [.. women.Select(woman => valueOf(woman) is { } value ? Array.IndexOf(values, value) : Variable.Missing)]);
    }
}
