namespace Birthspan;

/// <summary>The test of the last term, which is another one again at long durations.</summary>
internal sealed class LateEffect(GroupFit<Spell> group) : FitEstimator<Spell>(group)
{
    protected override IEnumerable<Statistic> Rows(Fit fitted, Linearized[] parameters, Totals? totals)
    {
        var term = fitted.Terms[^1];
        var change = parameters[^1] / term.Scale;
        return
        [
            new Antilog(HazardMeasures.Ratio, change) { Parts = PartsOf(term), HasOwnFreedom = false },
            new ZeroTest(change) { Parts = PartsOf(term) },
        ];
    }
}
