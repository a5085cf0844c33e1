using System.Runtime.Intrinsics;

namespace Birthspan;

// The tuned part of a synthetic cohort. It adds what Count does for one child after another, but AlikeRecords are
// first counted in whole numbers of half children, with the eight segments side by side.
internal sealed partial class SyntheticCohort
{
    private readonly Vector128<short> firstAges = Vector128.Create(Array.ConvertAll(Ages, age => (short)age));

    /// <summary>For a child born so many months ago, twice the share that she would count in each segment.</summary>
    private readonly Vector128<short>[] halvesOfAge =
    [
        .. Enumerable.Range(0, monthsBefore + OldestAge + 1).Select(ago => HalvesOf(ago, monthsBefore)),
    ];

    public override void Count(Run<ChildLife> run, Tally tally)
    {
        Span<GroupCount> ofGroups = stackalloc GroupCount[tally.Groups];
        int first = 0;
        while (first < run.Records.Length)
        {
            int end = run.EndOfAlike(first);
            if (end - first > ofGroups.Length)
            {
                CountAlike(run, first..end, ofGroups, tally);
            }
            else
            {
                for (int at = first; at < end; at++)
                {
                    run.Begin(at, tally);
                    Count(run.Records[at], tally);
                }
            }

            first = end;
        }
    }

    private static Vector128<short> HalvesOf(int bornAgo, int window)
    {
        var halves = new short[Segments];
        foreach (var exposure in ExposuresOf(bornAgo, window))
        {
            halves[exposure.Segment] = (short)(2 * exposure.Share);
        }

        return Vector128.Create(halves);
    }

    private static void AddExposures(in GroupCount counted, Tally tally)
    {
        for (int segment = 0; segment < Segments; segment++)
        {
            tally.AddAlike(segment, counted.Children[segment], amount: 0.5 * counted.Halves[segment]);
        }
    }

    private void CountAlike(in Run<ChildLife> run, Range alike, Span<GroupCount> ofGroups, Tally tally)
    {
        var lives = run.Records[alike];
        var groups = run.Groups[alike];
        Span<int> dead = stackalloc int[lives.Length];
        ofGroups.Clear();
        int deaths = CountInGroups(lives, groups, ofGroups, dead);
        for (int group = 0; group < ofGroups.Length; group++)
        {
            tally.NextAlike(run.Clusters[alike.Start], run.Weights[alike.Start], group, ofGroups[group].Records);
            tally.Offset = group * tally.Width;
            AddExposures(ofGroups[group], tally);
        }

        foreach (int at in dead[..deaths])
        {
            tally.Offset = groups[at] * tally.Width;
            AddDeath(lives[at], tally);
        }
    }

    /// <summary>Counts the children's exposure, lists the places of those who died, and says how many did.</summary>
    private int CountInGroups(
        ReadOnlySpan<ChildLife> lives,
        ReadOnlySpan<int> groups,
        Span<GroupCount> ofGroups,
        Span<int> dead
    )
    {
        int deaths = 0;
        for (int at = 0; at < lives.Length; at++)
        {
            ref readonly var life = ref lives[at];
            var isReached = Vector128.GreaterThanOrEqual(Vector128.Create(life.AgeAtDeath), firstAges);
            var halves = halvesOfAge[life.MonthsAgo] & isReached;
            ref var ofGroup = ref ofGroups[groups[at]];
            ofGroup.Halves += halves;
            ofGroup.Children += Vector128.Min(halves, Vector128<short>.One);
            ofGroup.Records++;
            dead[deaths] = at;
            deaths += Unbranched.OneIf(life.EndsInEvent);
        }

        return deaths;
    }

    private record struct GroupCount(Vector128<short> Halves, Vector128<short> Children, int Records);
}
