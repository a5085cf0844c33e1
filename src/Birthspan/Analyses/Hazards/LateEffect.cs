namespace Birthspan;

/// <summary>The test of the last term, which is another one again at long durations.</summary>
internal sealed class LateEffect(GroupFit group) : FitEstimator(group)
{
    protected override IEnumerable<Statistic> Rows(HazardFit fit, Linearized[] parameters, Totals? totals)
    {
        var term = fit.Terms[^1];
        var change = parameters[^1] / term.Scale;
        return
        [
            new Antilog(HazardMeasures.Ratio, change) { Parts = PartsOf(term), HasOwnFreedom = false },
            new ZeroTest(change) { Parts = PartsOf(term) },
        ];
    }
}
