using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Classes that put the heaps at multiples of six months near their middles.</summary>
/// <remarks>
/// Srinivasan (1980), section 3.2.4. The top midpoints are 119.5 and 120.5. The report prints 120 and 121, but only
/// these give the means of its Table 6.
/// </remarks>
internal sealed class SixMonthGrouping
{
    public const string TopClassHeavy = "top-class-heavy";

    private const int Width = 6;
    private const int FullClasses = 20;
    private const double NotableTopShare = 0.05;

    /// <summary>Where the first class of full width begins.</summary>
    private readonly int firstBreak;

    public SixMonthGrouping(int scheme)
    {
        if (scheme is not (1 or 2))
        {
            throw new UsageException(
                id: "unknown-grouping",
                place: Mention.Option("grouping"),
                cause: $"there is no grouping {scheme}",
                remedy: $"Use 1 (0-2, 3-8, …) or 2 (0-3, 4-9, …)."
            );
        }

        firstBreak = scheme == 1 ? 3 : 4;
        Classes = new Classes([0, .. Enumerable.Range(0, FullClasses).Select(place => firstBreak + (Width * place))]);
    }

    public Classes Classes { get; }

    private Key TopClass => Classes.KeyOf(Classes.Count - 1);

    public static Message Method(int scheme) =>
        new(
            "six-month-midpoints",
            $"Means use the midpoints of Srinivasan's (1980) six-month grouping {scheme}.",
            Works.Srinivasan1980
        );

    public double Midpoint(int months)
    {
        if (months < firstBreak)
        {
            return (firstBreak - 1) / 2.0;
        }

        return Classes.LowerEnd(Classes.Of(months)) + ((Width - 1) / 2.0);
    }

    /// <summary>Warns if the open-ended class, whose lengths all count as about 120, holds much weight.</summary>
    public void WarnOfTopClass(Scope scope, List<Interval> intervals)
    {
        double all = 0;
        double inTop = 0;
        double[]? weights = scope.Weights;
        int shortestInTop = Classes.LowerEnd(Classes.Count - 1);
        foreach (ref readonly var interval in CollectionsMarshal.AsSpan(intervals))
        {
            Prefetch.Beyond(interval);
            double weight = weights?[interval.Woman] ?? 1;
            all += weight;
            inTop += Unbranched.OneIf(interval.Months >= shortestInTop) * weight;
        }

        WarnOfTopClass(scope, share: inTop / all);
    }

    /// <summary>The same from the shares by plan, groups and class, with the margin of the groups.</summary>
    public void WarnOfTopClass(Scope scope, List<ResultRow> shares)
    {
        foreach (var row in shares.Where(row => row.Keys[^1] == TopClass))
        {
            bool isOfWholePlan = row.Keys.Skip(1).SkipLast(1).All(key => key == Key.All);
            if (isOfWholePlan && row.Estimate.Value is { } share)
            {
                WarnOfTopClass(scope, share);
            }
        }
    }

    private void WarnOfTopClass(Scope scope, double share)
    {
        if (share > NotableTopShare)
        {
            scope.Warn(
                TopClassHeavy,
                $"The class {TopClass} holds {Wording.Percent(share)} of one plan's intervals, "
                    + $"so its grouped mean and sd are too low."
            );
        }
    }
}
