namespace Birthspan;

/// <summary>Compares the conceptions in classes of the wait with those that the fitted model expects.</summary>
/// <remarks>
/// A month expects its women at risk times the fitted hazard. The parameters are functions of the totals too, so the
/// errors of the differences allow for their having been fitted. The fit uses up two of the differences, so the test
/// takes all the classes but the first and the last.
/// </remarks>
internal sealed class ConceptionTest(int deadTime, int months) : WaitToConceive(deadTime, months)
{
    /// <summary>
    /// With fewer conceptions in a class, its difference is too skewed for the test to hold its size.
    /// </summary>
    public const int FewestConceptions = 50;

    private const int Parameters = 2;

    /// <summary>The months of waiting at which classes may begin.</summary>
    private static readonly int[] Starts = [0, 1, 3, 6, 12, 24, 48];

    protected override IEnumerable<Statistic> Describe(Totals totals, SurvivalCurve observed, BetaFit fit)
    {
        var ratios = new List<Statistic>();
        var differences = new List<Linearized>();
        int[] starts = ClassesOf(totals);
        foreach (var (first, end) in starts.Zip([.. starts[1..], LongestWait + 1]))
        {
            var waits = Enumerable.Range(first, end - first);
            var conceived = Linearized.Sum(waits.Select(wait => totals[SurvivalCurve.Events(wait)]));
            var expected = Linearized.Sum(waits.Select(wait => observed.AtRisk(wait) * fit.HazardAt(wait)));
            differences.Add(conceived - expected);
            ratios.Add(
                new Statistic(FecundabilityMeasures.ObservedOverExpected, conceived / expected)
                {
                    Keys = [Classes.Span(first, end)],
                    Counted = SurvivalCurve.RiskSet(first),
                    Support = Conceptions(totals, first, end),
                }
            );
        }

        Linearized[] tested = [.. differences.Skip(1).Take(differences.Count - Parameters)];
        var freedom = fit.Mean.IsNone ? fit.Mean : tested.Length;
        var test = new WaldTest(fit.Mean.IsNone ? [fit.Mean] : tested) { Needs = Needs.Slope };
        return
        [
            test.At(Key.All),
            new Statistic(FecundabilityMeasures.Freedom, freedom) { Keys = [Key.All], HasError = false },
            .. ratios,
        ];
    }

    /// <summary>Unweighted, and in the whole sample, so that every replicate has the same classes.</summary>
    private static int Conceptions(Totals totals, int first, int end) =>
        Enumerable.Range(first, end - first).Select(SurvivalCurve.Events).Sum(cell => totals.Count(cell..(cell + 1)));

    /// <summary>The starts of the classes, joined from the last backwards until each has enough conceptions.</summary>
    private int[] ClassesOf(Totals totals)
    {
        var starts = new List<int>();
        int end = LongestWait + 1;
        foreach (int start in Starts.Where(start => start <= LongestWait).OrderDescending())
        {
            if (Conceptions(totals, start, end) >= FewestConceptions)
            {
                starts.Insert(0, start);
                end = start;
            }
        }

        // What is left at the start joins its neighbour.
        return [0, .. starts.Skip(1)];
    }
}
