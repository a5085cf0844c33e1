using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The shares of intervals in classes of length: observed, and expected under the same censoring.</summary>
/// <remarks>
/// With no window they are the closed and the open intervals, from each woman's first delivery. With one they are the
/// interior intervals, from her first delivery in it.
/// </remarks>
internal sealed class LengthShares
{
    private readonly Classes classes;
    private readonly Window? window;
    private readonly Plan[] plans;
    private readonly Status status;

    /// <summary>Takes each woman as she is counted; null if the fit failed.</summary>
    private readonly ExpectedLengths? expectedLengths;

    /// <summary>The expected shares, which are worked out once all the women have been counted.</summary>
    private Linearized[]? fitted;

    public LengthShares(RenewalOptions options, RenewalFit fit)
    {
        classes = new Classes(options.Breaks);
        window = options.Window;
        plans = window is null ? [Plan.Closed, Plan.Open] : [Plan.Interior];
        status = fit.Status;
        expectedLengths = status == Status.Ok ? new ExpectedLengths(fit, hasUsers: window is not null) : null;
    }

    public int Cells => plans.Length * classes.Count;

    /// <summary>Adds a woman's intervals to their cells, and her to those of whom intervals are expected.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Count(in CensoredHistory history, int firstClass, double weight, Span<RecordSums> cells)
    {
        // She may have had too few deliveries to be followed.
        int inWindow = history.FirstInWindow();
        int first = inWindow + Math.Min(history.Deliveries.Length, (window?.Rank ?? 1) - 1);
        if (first > history.Open)
        {
            return;
        }

        expectedLengths?.Add(history, first, inWindow, firstClass, weight);
        int end = window?.Rank is null ? history.Open : Math.Min(history.Open, first + 1);
        for (int interval = first; interval < end; interval++)
        {
            cells[classes.Of(history.MonthsOf(interval))].Add(weight);
        }

        if (window is null)
        {
            cells[classes.Count + classes.Of(history.MonthsLeftAt(history.Open))].Add(weight);
        }
    }

    public IEnumerable<Statistic> Statistics(Totals totals, int firstCell)
    {
        fitted ??= Fitted();
        foreach (var (block, plan) in plans.Index())
        {
            int from = firstCell + (block * classes.Count);
            var cells = from..(from + classes.Count);
            var all = totals.Sum(cells);
            for (int place = 0; place < classes.Count; place++)
            {
                Key[] keys = window is null
                    ? [new Key(Wording.Name(plan)), classes.KeyOf(place)]
                    : [classes.KeyOf(place)];
                var expected = fitted[(block * classes.Count) + place].If(all.Value > 0, Status.Empty);
                yield return new Statistic(FitMeasures.Observed, totals[from + place] / all).Of(cells).At(keys);
                yield return new Statistic(FitMeasures.Fitted, expected) { HasError = false, Needs = Needs.Composite }
                    .Of(cells)
                    .At(keys);
            }
        }
    }

    private Linearized[] Fitted()
    {
        if (expectedLengths is null)
        {
            return [.. Enumerable.Repeat(Linearized.None(status), Cells)];
        }

        var (closed, open) = expectedLengths.Follow(onlyFirst: window?.Rank is not null);
        return [.. SharesOf(closed), .. SharesOf(open)];
    }

    private IEnumerable<Linearized> SharesOf(double[] byMonth)
    {
        var byClass = new double[classes.Count];
        foreach (var (months, weight) in byMonth.Index())
        {
            byClass[classes.Of(months)] += weight;
        }

        double all = byClass.Sum();
        return byClass.Select(weight => (Linearized)(weight / all));
    }
}
