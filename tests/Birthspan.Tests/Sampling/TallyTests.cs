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
