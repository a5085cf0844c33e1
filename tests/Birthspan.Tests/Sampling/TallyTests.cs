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
    [InlineData(true, null, LifeTableMethod.Actuarial)]
    [InlineData(true, null, LifeTableMethod.KaplanMeier)]
    [InlineData(true, 1, LifeTableMethod.KaplanMeier)]
    [InlineData(true, 1, LifeTableMethod.Actuarial)]
    [InlineData(false, null, LifeTableMethod.Actuarial)]
    [InlineData(false, 5, LifeTableMethod.Actuarial)]
    public void The_variances_of_a_whole_curve_are_those_of_each_point_alone(
        bool isLarge,
        int? order,
        LifeTableMethod method
    )
    {
        const int Months = 180;
        var scope = new Scope(isLarge ? Large : Small, UnitOfAnalysis.Spell);
        var spells = new Selector(scope, new IntervalSelection()).Spells();
        var parts = OnePass.Count(scope, spells, new WaitTable(method, Months), scope.GroupingOf("order"));
        var tally = new ClusterTotals(parts, order);
        var totals = new Totals(Tape.Current.Begin(tally.GrandTotals), tally);
        var curve = new SurvivalCurve(totals, method, Months);

        // A hazard's derivatives are no multiple of the curve's, so it must be left to the plain way.
        Linearized[] points =
        [
            curve.Hazard(24),
            .. Enumerable.Range(0, Months).Select(curve.Survival).Where(point => !point.IsNone),
        ];
        var plain = new Spread(points.Length);
        Linearization.Accumulate(tally, scope.Precision.Design, points, plain);
        var quick = CurveVariances.Of(tally, scope.Precision.Design, points);

        AssertAgreeButForTheFirst(plain, quick);
    }

    [Theory]
    [InlineData(null, LifeTableMethod.Actuarial)]
    [InlineData(1, LifeTableMethod.KaplanMeier)]
    [InlineData(5, LifeTableMethod.Actuarial)]
    public void The_trimeans_shortcut_gives_the_variance_of_the_jackknife(int? order, LifeTableMethod method)
    {
        // Some strata have one cluster, and some clusters have no spell of a high order.
        var design = new Scenario { Strata = 200, Clusters = 330 };
        var histories = Simulator.Survey(new SimulationOptions { Women = 3000, Scenario = design });
        var scope = new Scope(new Analysis(histories), UnitOfAnalysis.Spell);
        var spells = new Selector(scope, new IntervalSelection()).Spells();
        var parts = OnePass.Count(scope, spells, new WaitTable(method, months: 120), scope.GroupingOf("order"));
        var tally = new ClusterTotals(parts, order);
        var trimean = Trimean.Of(new Totals(Tape.Current.Begin(tally.GrandTotals), tally), method);

        var plain = new Spread(size: 1);
        new Jackknife(
            tally,
            histories.Design,
            [trimean],
            totals => [Trimean.Of(totals, method)],
            plain,
            default
        ).Accumulate();
        double? quick = TrimeanJackknife.Variance(tally, histories.Design, method, trimean.Value);

        double expected = plain.StandardError(0)!.Value;
        Assert.True(histories.Design.LoneClusters > 0);
        Assert.Equal(expected, Math.Sqrt(quick!.Value), tolerance: 1e-10 * expected);
    }

    [Fact]
    public void The_variances_of_a_fitted_curve_are_those_of_each_point_alone()
    {
        var scope = new Scope(Large with { Orders = ["0"] }, UnitOfAnalysis.Spell);
        var spells = new Selector(scope, new IntervalSelection { FromUnion = true }).Spells();
        spells.RemoveAll(spell => spell.Months < Pregnancy.Months);
        var curves = new WaitingCurves(deadTime: Pregnancy.Months, months: 120);
        var tally = new ClusterTotals(OnePass.Count(scope, spells, curves, grouping: null), group: null);
        Statistic[] rows = [.. curves.Estimate(new Totals(Tape.Current.Begin(tally.GrandTotals), tally))];

        // An observed point is no function of the two parameters, so it must be left to the plain way.
        var observed = rows.Where(row => row.IsOnCurve).ElementAt(6).Value;
        Linearized[] points = [observed, .. rows.Where(row => row.IsOnFittedCurve).Skip(1).Select(row => row.Value)];
        var plain = new Spread(points.Length);
        Linearization.Accumulate(tally, scope.Precision.Design, points, plain);
        var quick = FittedVariances.Of(tally, scope.Precision.Design, points);

        AssertAgreeButForTheFirst(plain, quick);
    }

    [Fact]
    public void The_trimeans_shortcut_gives_up_where_a_replicate_has_no_birth()
    {
        // Each of three clusters has a spell of over five years, and only the first has a birth.
        var tally = new Tally(SurvivalCurve.Cells(months: 60), groups: 1, records: 4, clusters: 3);
        int late = SurvivalCurve.CellOf(duration: 90, isEvent: false, months: 60);
        tally.AddEach(
            [SurvivalCurve.Events(month: 24), late, late, late],
            [new(0, First: 0, Count: 2, 1), new(1, First: 2, Count: 1, 1), new(2, First: 3, Count: 1, 1)],
            weightOf: []
        );
        tally.Finish();

        var totals = new ClusterTotals([tally], group: null);

        Assert.Null(TrimeanJackknife.Variance(totals, new SampleDesign([0, 0, 0]), LifeTableMethod.Actuarial, 24));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(2)]
    public void The_variances_of_blocks_are_those_of_each_estimate_alone(int? order)
    {
        var scope = new Scope(Large, UnitOfAnalysis.Spell, RecordShape.SpellsByChild);
        var spells = ParitySpells.Take(scope, new FromOrder(lowest: 1), reason: "order-0");
        var cohorts = new PairedCohorts(Large.Histories, cohorts: 7, months: 60);
        var tally = new ClusterTotals(OnePass.Count(scope, spells, cohorts, scope.GroupingOf("order")), order);
        var totals = new Totals(Tape.Current.Begin(tally.GrandTotals), tally);
        Linearized[] estimates = [.. cohorts.Estimate(totals).Select(row => row.Value).Where(value => !value.IsNone)];

        var plain = new Spread(estimates.Length);
        Linearization.Accumulate(tally, scope.Precision.Design, estimates, plain);
        var quick = BlockVariances.Of(tally, scope.Precision.Design, estimates);

        Assert.True(quick.Count(variance => variance > 0) > estimates.Length / 2);
        foreach (var (at, variance) in quick.Index().Where(estimate => estimate.Item is not null))
        {
            double expected = plain.StandardError(at)!.Value;
            Assert.Equal(expected, Math.Sqrt(variance!.Value), tolerance: 1e-10 * expected);
        }
    }

    [Fact]
    public void A_cluster_whose_weights_differ_is_counted_like_one_whose_weights_are_even()
    {
        // The first cluster's records weigh 2 each, and the second's 1 and 3.
        var tally = new Tally(cells: 2, groups: 1, records: 5, clusters: 2);
        tally.AddEach(
            cellOf: [0, 1, 1, 1, 1],
            [new(0, First: 0, Count: 3, EvenWeight: 2), new(1, First: 3, Count: 2, double.NaN)],
            weightOf: [0, 0, 0, 1, 3]
        );
        tally.Finish();

        var totals = new ClusterTotals([tally], group: null);

        Assert.Equal([2, 8], totals.GrandTotals);
        Assert.Equal(new RecordCount(N: 4, Weight: 8, SquaredWeight: 18), totals.RecordsIn(1..2));
        Assert.Equal((6, 4), (totals.WeightAt(0), totals.WeightAt(1)));
    }

    [Fact]
    public void Tables_of_period_progression_that_share_a_tally_are_those_made_alone()
    {
        var sharing = Small with { Cache = new SurveyCache() };
        Func<Analysis, ResultTable>[] tables =
        [
            analysis => Progression.Ratios(analysis),
            analysis => Progression.Summary(analysis),
            analysis => Progression.Ratios(analysis with { By = ["period"] }),
            analysis => Progression.Ratios(analysis with { Weighted = false }),
        ];

        foreach (var make in tables)
        {
            var (alone, shared) = (make(Small), make(sharing));
            Assert.Equal(alone.Rows.Select(row => row.Estimate), shared.Rows.Select(row => row.Estimate));
            Assert.Equal(alone.LeftOut.Entries, shared.LeftOut.Entries);
        }

        Assert.True(sharing.Cache.Hits >= 4);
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

    private static void AssertAgreeButForTheFirst(Spread plain, double?[] quick)
    {
        Assert.Null(quick[0]);
        Assert.True(quick.Count(variance => variance > 0) > quick.Length / 2);
        foreach (var (at, variance) in quick.Index().Where(point => point.Item is not null))
        {
            double expected = plain.StandardError(at)!.Value;
            Assert.Equal(expected, Math.Sqrt(variance!.Value), tolerance: 1e-10 * expected);
        }
    }
}
