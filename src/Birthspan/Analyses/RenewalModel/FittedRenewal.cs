namespace Birthspan;

/// <summary>A fit's parameters as functions of the totals, and the cells that count the women behind them.</summary>
/// <param name="Fit">The fit.</param>
/// <param name="Parameters">Its parameters, or the reason why there are none.</param>
/// <param name="Options">How it was fitted.</param>
/// <param name="Mothers">Those whose histories were followed.</param>
/// <param name="Recent">Those who gave birth lately, if amenorrhoea was fitted to them.</param>
/// <param name="Orders">Those who reached each class of order, if they were counted.</param>
internal sealed record FittedRenewal(
    RenewalFit Fit,
    Linearized[] Parameters,
    RenewalOptions Options,
    Range Mothers,
    Range? Recent,
    Range[] Orders
)
{
    public Linearized MeanFecundability => Linearized.Logistic(Parameters[RenewalPoint.LogitMean]);

    /// <summary>A statistic that rests on the histories, and on the recent births if amenorrhoea does.</summary>
    public Statistic Of(Measure measure, Linearized value)
    {
        var statistic = new Statistic(measure, value) { Needs = Needs.Tail }.Of(Mothers);
        if (Recent is not { } cells)
        {
            return statistic;
        }

        var amenorrhoea = new Statistic(RenewalMeasures.MeanAmenorrhoea, Parameters[RenewalPoint.LogMeanAmenorrhoea]);
        return statistic with { Compared = [amenorrhoea.Of(cells) with { Needs = Needs.Composite }] };
    }
}
