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
    private readonly Linearized[] fitted;

    public LengthShares(CensoredHistories histories, int[] women, RenewalFit fit)
    {
        classes = new Classes(histories.Options.Breaks);
        window = histories.Options.Window;
        plans = window is null ? [Plan.Closed, Plan.Open] : [Plan.Interior];
        if (fit.Status != Status.Ok)
        {
            fitted = [.. Enumerable.Repeat(Linearized.None(fit.Status), Cells)];
            return;
        }

        var (closed, open) = Expected(histories, women, fit).Follow(onlyFirst: window?.Rank is not null);
        fitted = [.. SharesOf(closed), .. SharesOf(open)];
    }

    public int Cells => plans.Length * classes.Count;

    public void Count(in CensoredHistory history, Tally tally, int firstCell)
    {
        int first = FirstOf(history);
        int end = window?.Rank is null ? history.Open : Math.Min(history.Open, first + 1);
        for (int interval = first; interval < end; interval++)
        {
            tally.Add(firstCell + classes.Of(history.MonthsOf(interval)));
        }

        if (window is null)
        {
            tally.Add(firstCell + classes.Count + classes.Of(history.MonthsOf(history.Open)));
        }
    }

    public IEnumerable<Statistic> Statistics(Totals totals, int firstCell)
    {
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

    /// <summary>The delivery from which she is followed. She may have had too few.</summary>
    private int FirstOf(in CensoredHistory history) =>
        history.FirstInWindow + Math.Min(history.Deliveries.Length, (window?.Rank ?? 1) - 1);

    private ExpectedLengths Expected(CensoredHistories histories, int[] women, RenewalFit fit)
    {
        int mostMonths = 0;
        foreach (int woman in women)
        {
            var history = histories.Of(woman);
            int first = FirstOf(history);
            mostMonths = first <= history.Open ? Math.Max(mostMonths, history.MonthsLeftAt(first)) : mostMonths;
        }

        var expected = new ExpectedLengths(fit, mostMonths, hasUsers: window is not null);
        foreach (int woman in women)
        {
            var history = histories.Of(woman);
            int first = FirstOf(history);
            if (first <= history.Open)
            {
                int firstClass = histories.FirstClassOf(woman);
                expected.Add(history, first, firstClass, histories.WeightOf(woman));
            }
        }

        return expected;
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
