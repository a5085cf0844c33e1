namespace Birthspan.Tests;

/// <summary>A comparison that is made from another table's count is the one that counts the records itself.</summary>
public class HandoverTests
{
    /// <summary>Its records are counted in several parts.</summary>
    private static readonly BirthHistories Large = Simulator.Survey(new SimulationOptions { Women = 70_000 });

    [Theory]
    [InlineData("--by z")]
    [InlineData("--by z --method kaplan-meier --started-within 120")]
    [InlineData("--by z --where z!=1 --variance jackknife")]
    [InlineData("--by age-at-start --unweighted --variance none")]
    [InlineData("--orders 1,2-3,20+")]
    [InlineData("--by x,z")]
    public void Differences_in_waits_are_the_same_together_as_apart(string options) =>
        AssertSameTogether(
            DrawnSurvey.Of(DrawnSurvey.Women),
            $"lifetable {options}",
            ["summary", "survival", "differences"]
        );

    [Theory]
    [InlineData("--by z")]
    [InlineData("--by z --grouping 1 --plan open,closed")]
    [InlineData("--by z --where z!=1 --variance jackknife")]
    [InlineData("--by age-at-start --unweighted --variance none")]
    [InlineData("--by x,z")]
    public void Differences_in_means_are_the_same_together_as_apart(string options) =>
        AssertSameTogether(DrawnSurvey.Of(DrawnSurvey.Women), $"intervals {options}", ["differences", "standardized"]);

    [Fact]
    public void So_are_those_of_a_survey_that_is_counted_in_parts()
    {
        AssertSameTogether(new Survey(Large), "lifetable --by residence", ["summary", "survival", "differences"]);
        AssertSameTogether(new Survey(Large), "intervals --by residence", ["differences", "standardized"]);
    }

    [Fact]
    public void A_table_of_one_variable_hands_over_a_block_for_each_group_that_has_records()
    {
        // With z = 1 there are intervals of 30 and 20 months; with z = 3, one of 40 months that weighs 2.
        var survey = Woman.Survey(
            new Woman(60, 30, 10) { Z = 1 },
            new Woman(50, 10) { Z = 3, Weight = 2 },
            new Woman(5) { Z = 2 }
        );
        var scope = new Scope(new Analysis(survey.Histories) { By = ["z"] }, UnitOfAnalysis.Interval);
        var handover = new Handover(cells: 2, cellOf: months => months < 25 ? 0 : 1);
        var closed = new Selector(scope, new IntervalSelection()).Intervals(Plan.Closed);

        new Tabulation(scope) { Handover = handover }.Add(closed, new MonthShares(longest: 40));

        var totals = new ClusterTotals(handover.Take(leading: [])!.Parts, group: null);
        Assert.Equal([1, 1, 0, 2], totals.GrandTotals);
        Assert.Equal(new RecordCount(N: 3, Weight: 4, SquaredWeight: 6), totals.Records);
        Assert.Null(handover.Take(leading: []));
    }

    [Theory]
    [InlineData("z", VarianceMethod.Linearized)]
    [InlineData("order", VarianceMethod.Jackknife)]
    [InlineData("age-at-start", VarianceMethod.Linearized)]
    public void Groups_that_are_counted_as_their_spells_are_made_compare_as_those_of_a_list(
        string by,
        VarianceMethod variance
    )
    {
        var analysis = new Analysis(DrawnSurvey.Of(DrawnSurvey.Women).Histories)
        {
            By = [by],
            Where = ["z!=1"],
            Variance = variance,
        };
        ResultTable Compare(bool isListed)
        {
            var scope = new Scope(analysis, UnitOfAnalysis.Spell);
            var comparison = new Comparison(scope);
            var spells = new Selector(scope, new IntervalSelection()).SourceOfSpells();
            comparison.Add(isListed ? spells.ToList() : spells, new Quintum(LifeTableMethod.Actuarial));
            return comparison.Table(command: "lifetable", title: "", methods: []);
        }

        var (plain, quick) = (Compare(isListed: true), Compare(isListed: false));

        Assert.True(plain.LeftOut["outside-where"] > 0);
        SameTables.AssertSame(plain.Rows, quick.Rows);
        Assert.Equal(plain.LeftOut.Entries, quick.LeftOut.Entries);
    }

    private static void AssertSameTogether(Survey survey, string words, string[] names)
    {
        var requests = Array.ConvertAll(names, EveryTable.Parse(words).WithTable);

        var tables = new Executor(survey, RunOptions.Unwatched).RunTogether(requests);

        // A shared pass gives only the leading statistic of the survival table.
        foreach (var (request, table) in requests.Zip(tables).Where(pair => pair.Second.Name != "survival"))
        {
            var alone = survey.Run(request);
            SameTables.AssertSame(alone.Rows, table.Rows);
            Assert.Equal(alone.LeftOut.Entries, table.LeftOut.Entries);
            Assert.Equal(alone.Warnings, table.Warnings);
        }
    }
}
