namespace Birthspan.Tests;

/// <summary>One pass for all the groups gives what a pass for each group gives.</summary>
public class TallyTests
{
    /// <summary>Its spells are counted in several parts.</summary>
    private static readonly Analysis Large = new(Simulator.Survey(new SimulationOptions { Women = 70_000 }));

    /// <summary>It has too few clusters for the design's degrees of freedom, and some are alone in a stratum.</summary>
    private static readonly Analysis Small = new(
        Simulator.Survey(
            new SimulationOptions
            {
                Women = 400,
                Scenario = new Scenario { Strata = 10, Clusters = 16 },
            }
        )
    );

    [Theory]
    [InlineData(true, "order", VarianceMethod.Linearized)]
    [InlineData(true, "residence", VarianceMethod.Jackknife)]
    [InlineData(false, "age-at-start", VarianceMethod.Linearized)]
    [InlineData(false, "order", VarianceMethod.Jackknife)]
    public void Groups_and_their_margin_are_those_of_a_partition(bool isLarge, string by, VarianceMethod variance)
    {
        var scope = new Scope((isLarge ? Large : Small) with { By = [by], Variance = variance }, UnitOfAnalysis.Spell);
        var selector = new Selector(scope, new IntervalSelection());
        var closed = selector.Intervals(Plan.Closed);

        AssertSameBothWays(scope, selector.Spells(), new WaitSummary(LifeTableMethod.Actuarial, months: 120));
        AssertSameBothWays(scope, closed, new MeanLength(grouping: null));
        AssertSameBothWays(scope, closed, new LengthCorrelation(scope.Histories));
    }

    [Fact]
    public void Parts_hold_every_record_and_cut_no_cluster()
    {
        var scope = new Scope(Large, UnitOfAnalysis.Spell);
        var spells = new Selector(scope, new IntervalSelection()).Spells();

        var parts = OnePass.Count(scope, spells, new Quintum(LifeTableMethod.Actuarial), grouping: null);
        var totals = new ClusterTotals(parts, group: null);

        Assert.True(parts.Length > 1);
        Assert.Equal(spells.Count, totals.Records.N);
        Assert.Equal(
            spells.Select(spell => Large.Histories.Cluster[spell.Woman]).Distinct(),
            Enumerable.Range(0, totals.Clusters).Select(totals.ClusterAt)
        );
    }

    [Theory]
    [InlineData(true, null)]
    [InlineData(true, 1)]
    [InlineData(false, null)]
    [InlineData(false, 5)]
    public void The_variances_of_a_whole_curve_are_those_of_each_point_alone(bool isLarge, int? order)
    {
        const int Months = 180;
        var scope = new Scope(isLarge ? Large : Small, UnitOfAnalysis.Spell);
        var spells = new Selector(scope, new IntervalSelection()).Spells();
        var parts = OnePass.Count(
            scope,
            spells,
            new WaitTable(LifeTableMethod.Actuarial, Months),
            scope.GroupingOf("order")
        );
        var tally = new ClusterTotals(parts, order);
        var totals = new Totals(Tape.Current.Begin(tally.GrandTotals), tally);
        var curve = new SurvivalCurve(totals, LifeTableMethod.Actuarial, Months);

        // A hazard's derivatives are no multiple of the curve's, so it must be left to the plain way.
        Linearized[] points =
        [
            curve.Hazard(24),
            .. Enumerable.Range(0, Months).Select(curve.Survival).Where(point => !point.IsNone),
        ];
        var plain = new Spread(points.Length);
        Linearization.Accumulate(tally, scope.Precision.Design, points, plain);
        var quick = CurveVariances.Of(tally, scope.Precision.Design, points);

        Assert.Null(quick[0]);
        Assert.True(quick.Count(variance => variance > 0) > points.Length / 2);
        foreach (var (at, variance) in quick.Index().Where(point => point.Item is not null))
        {
            double expected = plain.StandardError(at)!.Value;
            Assert.Equal(expected, Math.Sqrt(variance!.Value), tolerance: 1e-10 * expected);
        }
    }

    private static void AssertSameBothWays<T>(Scope scope, List<T> records, Estimator<T> estimator)
        where T : struct, IRecord
    {
        var (plain, quick) = (new Tabulation(scope), new Tabulation(scope));
        Assert.True(OnePass.Suits(scope, quick.Groupings, estimator.Cells));

        plain.Add(records, _ => estimator);
        quick.Add(records, estimator);

        SameTables.AssertSame(plain.Rows, quick.Rows);
    }
}
