using System.Runtime.InteropServices;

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

    private readonly RecentHazards hazards;
    private readonly LengthPowers[] byDuration = new LengthPowers[Ages];
    private readonly int[] cellAfter = new int[Ages];
    private readonly double[] joining = new double[Ages];

    public Projection(RecentHazards hazards, List<OpenWait> mothers)
    {
        this.hazards = hazards;
        OfMother = GC.AllocateUninitializedArray<LengthPowers>(mothers.Count);
        int[] pathOf = [.. mothers.Select(mother => mother.Path)];
        var (starts, members) = Buckets.Sort(pathOf, HazardCells.Orders * Ages);
        for (int path = 0; path < HazardCells.Orders * Ages; path++)
        {
            var (orderClass, ageAtStart) = Math.DivRem(path, Ages);
            Follow(
                orderClass,
                ageAtStart,
                CollectionsMarshal.AsSpan(mothers),
                members.AsSpan(starts[path]..starts[path + 1])
            );
        }
    }

    /// <summary>The moments of each mother's interval.</summary>
    public LengthPowers[] OfMother { get; }

    /// <summary>The derivatives of their weighted totals by the logarithm of each cell's rate.</summary>
    public LengthPowers[] Slopes { get; } = new LengthPowers[HazardCells.Count];

    /// <summary>The weight that is still waiting when it comes, young enough to matter, to an unseen cell.</summary>
    public double WeightUnseen { get; private set; }

    /// <summary>The number of the path that an interval follows.</summary>
    public static short PathOf(int orderClass, int ageAtStart) =>
        (short)((orderClass * Ages) + Math.Min(ageAtStart, Ages - 1));

    private void Follow(int orderClass, int ageAtStart, ReadOnlySpan<OpenWait> mothers, ReadOnlySpan<int> onPath)
    {
        int last = Math.Max(0, HazardCells.EndOfChildbearing - 1 - ageAtStart);
        int first = last;
        foreach (int mother in onPath)
        {
            int months = Unbranched.Min(mothers[mother].Months, last);
            first = Unbranched.Min(first, months);
            joining[months] += mothers[mother].Weight;
        }

        SweepBack(orderClass, ageAtStart, first, last);
        foreach (int mother in onPath)
        {
            OfMother[mother] = byDuration[Unbranched.Min(mothers[mother].Months, last)];
        }

        SweepForward(ageAtStart, first, last);
        joining.AsSpan(first..(last + 1)).Clear();
    }

    private void SweepBack(int orderClass, int ageAtStart, int first, int last)
    {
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

    private void SweepForward(int ageAtStart, int first, int last)
    {
        double waiting = 0;
        double notYetUnseen = 0;
        for (int duration = first; duration < last; duration++)
        {
            int cell = cellAfter[duration];
            double hazard = HazardOf(cell);
            waiting += joining[duration];
            notYetUnseen += joining[duration];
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
}

/// <summary>A mother's open interval, as a projection needs it.</summary>
internal readonly record struct OpenWait(int Woman, short Path, short Months, double Weight);
