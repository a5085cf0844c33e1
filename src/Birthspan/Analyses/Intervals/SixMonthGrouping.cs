namespace Birthspan;

/// <summary>The classes of Srinivasan (1980), section 3.2.4, which put the heaps at multiples of six months near their middles.</summary>
/// <remarks>The top midpoints are 119.5 and 120.5. The report prints 120 and 121, but only these give the means of its Table 6.</remarks>
internal sealed class SixMonthGrouping
{
    private const int Width = 6;
    private const int FullClasses = 20;
    private const double NotableTopShare = 0.05;

    private readonly int first;

    public SixMonthGrouping(int scheme)
    {
        first = scheme is 1 or 2
            ? scheme + 2
            : throw new UsageException(
                "--grouping",
                $"there is no grouping {scheme}",
                "Use 1 (0-2, 3-8, …) or 2 (0-3, 4-9, …)."
            );
        Classes = new([0, .. Enumerable.Range(0, FullClasses).Select(place => first + (Width * place))]);
    }

    public Classes Classes { get; }

    public double Midpoint(int months) =>
        months < first ? (first - 1) / 2.0 : Classes.LowerEnd(Classes.Of(months)) + ((Width - 1) / 2.0);

    /// <summary>Warns if the open-ended class, whose lengths are all taken as about 120, holds much of the weight.</summary>
    public void WarnOfTopClass(Scope scope, List<Interval> intervals)
    {
        int top = Classes.Count - 1;
        double all = 0,
            inTop = 0;
        foreach (var interval in intervals)
        {
            double weight = scope.Weights?[interval.Woman] ?? 1;
            all += weight;
            inTop += interval.Months >= Classes.LowerEnd(top) ? weight : 0;
        }

        if (inTop / all is var share and > NotableTopShare)
        {
            scope.Warn(
                $"The class {Classes.KeyOf(top)} holds {Wording.Percent(share)} of one plan's intervals, so its grouped mean and sd are too low."
            );
        }
    }
}
