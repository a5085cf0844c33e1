namespace Birthspan;

/// <summary>A model's share of open intervals that are shorter than some months.</summary>
internal delegate Linearized ShareUnder(double months);

/// <summary>The shares of open intervals in classes, observed and under a model fitted to their moments.</summary>
/// <param name="classes">The classes.</param>
/// <param name="modelFor">The model that has these moments.</param>
internal sealed class OpenIntervalFit(Classes classes, Func<OpenMoments, ShareUnder> modelFor) : Estimator<SeenLength>
{
    /// <summary>0, 6, 12 and so on to 120.</summary>
    public static IReadOnlyList<int> DefaultBreaks { get; } = [.. Enumerable.Range(0, 21).Select(step => 6 * step)];

    public override int Cells => OpenMoments.Cells + classes.Count;

    public override void Count(SeenLength length, Tally tally)
    {
        OpenMoments.Count(length.Months, tally);
        tally.Add(OpenMoments.Cells + classes.Of(length.Months));
    }

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var shareUnder = modelFor(new OpenMoments(totals));
        Linearized before = 0;
        for (int place = 0; place < classes.Count; place++)
        {
            // A difference of two months' codes is m for lengths from m − ½ to m + ½.
            bool isLast = place == classes.Count - 1;
            var through = isLast ? 1 : shareUnder(classes.LowerEnd(place + 1) - 0.5);
            var observed = totals[OpenMoments.Cells + place] / totals[OpenMoments.CountCell];

            var key = classes.KeyOf(place);
            yield return new Statistic(FitMeasures.Observed, observed).At(key);
            yield return new Statistic(FitMeasures.Fitted, through - before) { Needs = Needs.Tail }.At(key);
            before = through;
        }
    }
}
