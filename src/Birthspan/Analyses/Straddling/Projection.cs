using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>Carries open intervals forward, month by month, until they close or the mother is 50.</summary>
/// <remarks>
/// <para>
/// Let Mᵣ(d) be the expected r-th power of the length of an interval that is still open after d months, counting 0 if
/// it never closes. With h the hazard of the next month, Mᵣ(d) = h·(d + 1)ʳ + (1 − h)·Mᵣ(d + 1). Mothers whose
/// intervals have one class of order and began at one age follow one path, so one sweep back from 50 serves them all.
/// </para>
/// <para>
/// A sweep forward gives the weight W(d) that is still waiting. The derivative of the mothers' total by that month's
/// hazard is then W(d)·[(d + 1)ʳ − Mᵣ(d + 1)].
/// </para>
/// </remarks>
internal sealed class Projection
{
    /// <summary>From this age on, births are so few that it matters little if no woman was seen there.</summary>
    private const int AgeOfFewBirths = 41 * 12;
    private const int Ages = HazardCells.EndOfChildbearing + 1;
    private const int Paths = HazardCells.Orders * Ages;

    private readonly RecentHazards hazards;
    private readonly LengthPowers[] byDuration = new LengthPowers[Ages];
    private readonly int[] cellAfter = new int[Ages];

    /// <summary>For each path, the durations at which mothers join it.</summary>
    private readonly Joins[] joins = new Joins[Paths];

    /// <summary>The moments of an interval that joins a path at a duration.</summary>
    private readonly LengthPowers[] moments;

    /// <param name="hazards">The hazards.</param>
    /// <param name="mothers">The open intervals.</param>
    /// <param name="weights">Each woman's weight; null if all are 1.</param>
    public Projection(RecentHazards hazards, ReadOnlySpan<OpenWait> mothers, double[]? weights)
    {
        this.hazards = hazards;
        int places = PlanJoins(mothers);
        moments = GC.AllocateUninitializedArray<LengthPowers>(places);
        var joining = new double[places];
        foreach (var mother in mothers)
        {
            joining[PlaceOf(mother)] += weights?[mother.Woman] ?? 1;
        }

        Weight = joining.Sum();
        for (int path = 0; path < Paths; path++)
        {
            var (first, count, place) = joins[path];
            if (count > 0)
            {
                var (orderClass, ageAtStart) = Math.DivRem(path, Ages);
                SweepBack(orderClass, ageAtStart, first);
                byDuration.AsSpan(first, count).CopyTo(moments.AsSpan(place));
                SweepForward(ageAtStart, first, joining.AsSpan(place, count));
            }
        }
    }

    /// <summary>The weight of the mothers.</summary>
    public double Weight { get; }

    /// <summary>The derivatives of their moments' weighted totals by the logarithm of each cell's rate.</summary>
    public LengthPowers[] Slopes { get; } = new LengthPowers[HazardCells.Count];

    /// <summary>The weight that is still waiting when it comes, young enough to matter, to an unseen cell.</summary>
    public double WeightUnseen { get; private set; }

    /// <summary>An interval that began at an age, and has been open for some months.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OpenWait WaitOf(int woman, int order, int ageAtStart, int months)
    {
        int path = (HazardCells.ClassOf(order) * Ages) + Unbranched.Min(ageAtStart, Ages - 1);
        return new OpenWait(woman, (short)path, (short)Unbranched.Min(months, LastDuration(ageAtStart)));
    }

    /// <summary>The moments of the interval of one of the mothers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LengthPowers MomentsOf(OpenWait mother) => moments[PlaceOf(mother)];

    private static int LastDuration(int ageAtStart) =>
        Unbranched.Max(0, HazardCells.EndOfChildbearing - 1 - ageAtStart);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PlaceOf(OpenWait mother)
    {
        ref var own = ref joins[mother.Path];
        return own.Place + mother.Months - own.First;
    }

    /// <summary>Gives each path a place for each duration from its mothers' least to their greatest.</summary>
    /// <returns>The number of places.</returns>
    private int PlanJoins(ReadOnlySpan<OpenWait> mothers)
    {
        var ranges = new (int Least, int Greatest)[Paths];
        Array.Fill(ranges, (Ages, -1));
        foreach (var mother in mothers)
        {
            ref var range = ref ranges[mother.Path];
            range.Least = Unbranched.Min(range.Least, mother.Months);
            range.Greatest = Unbranched.Max(range.Greatest, mother.Months);
        }

        int places = 0;
        for (int path = 0; path < Paths; path++)
        {
            var (least, greatest) = ranges[path];
            joins[path] = new Joins(least, Count: Math.Max(0, greatest - least + 1), places);
            places += joins[path].Count;
        }

        return places;
    }

    private void SweepBack(int orderClass, int ageAtStart, int first)
    {
        int last = LastDuration(ageAtStart);
        LengthPowers later = default;
        byDuration[last] = later;
        for (int duration = last - 1; duration >= first; duration--)
        {
            int next = duration + 1;
            int cell = HazardCells.Of(orderClass, next, ageAtStart + next);
            double hazard = HazardOf(cell);
            later = (hazard * LengthPowers.Of(next)) + ((1 - hazard) * later);
            byDuration[duration] = later;
            cellAfter[duration] = cell;
        }
    }

    /// <param name="ageAtStart">The age at which the path began.</param>
    /// <param name="first">The least duration of its mothers.</param>
    /// <param name="joining">Their weight at each duration from that on.</param>
    private void SweepForward(int ageAtStart, int first, ReadOnlySpan<double> joining)
    {
        int last = LastDuration(ageAtStart);
        double waiting = 0;
        double notYetUnseen = 0;
        for (int duration = first; duration < last; duration++)
        {
            int cell = cellAfter[duration];
            double hazard = HazardOf(cell);
            double joined = duration - first < joining.Length ? joining[duration - first] : 0;
            waiting += joined;
            notYetUnseen += joined;
            if (hazard < 1)
            {
                Slopes[cell] += waiting * hazard * (LengthPowers.Of(duration + 1) - byDuration[duration + 1]);
            }

            if (hazards.IsUnseen[cell] && ageAtStart + duration < AgeOfFewBirths)
            {
                WeightUnseen += notYetUnseen;
                notYetUnseen = 0;
            }

            waiting *= 1 - hazard;
            notYetUnseen *= 1 - hazard;
        }
    }

    private double HazardOf(int cell) => double.MinNative(1, hazards.Rate[cell]);

    /// <summary>A run of durations, and the place of its first among those of all the paths.</summary>
    private readonly record struct Joins(int First, int Count, int Place);
}

/// <summary>A mother's open interval, as a projection needs it.</summary>
/// <param name="Woman">Her number.</param>
/// <param name="Path">The path that it follows.</param>
/// <param name="Months">The duration at which it joins that path, whose end it does not pass.</param>
internal readonly record struct OpenWait(int Woman, short Path, short Months);
