namespace Birthspan.Tests;

public class EachAloneTests
{
    private static readonly Survey Survey = DrawnSurvey.Of(DrawnSurvey.Women);

    public static TheoryData<string> WithGroups =>
        EveryTable.Where(request =>
            EveryTable.TableOf(request) is { Unit: not UnitOfAnalysis.None, TakesEachAlone: false }
            && request.Entry.Input == CommandInput.Survey
        );

    [Theory]
    [MemberData(nameof(WithGroups))]
    public void A_variable_has_the_estimates_that_it_has_as_the_only_groups(string words)
    {
        var request = EveryTable.Parse(words).Without("by");

        var stacked = Survey.Run(request.With("each", "x"));

        int variable = stacked.ColumnOf("variable");
        Assert.Equal("group", stacked.Keys[variable + 1].Name);
        Assert.Distinct(stacked.Keys.Select(key => key.Name));
        Assert.Equal(
            EstimatesOf(Survey.Run(request.With("by", "x")), "x").ToHashSet(),
            EstimatesOf(stacked, "group").ToHashSet()
        );
    }

    [Fact]
    public void Variables_follow_one_another_within_the_groups_that_are_crossed()
    {
        var table = Survey.Run(EveryTable.Parse("intervals --plan closed --by x --each z,order"));
        var byZ = Survey.Run(EveryTable.Parse("intervals --plan closed --by x,z"));

        Assert.Equal(["plan", "x", "variable", "group"], table.Keys.Select(key => key.Name));
        Assert.Equal(
            ["all z", "all order", "1 z", "1 order", "2 z", "2 order"],
            table.Rows.Select(row => $"{row.Keys[1].Code} {row.Keys[2].Code}").Distinct()
        );
        Assert.Equal(
            byZ.Find("mean", ("x", "1"), ("z", "2")),
            table.Find("mean", ("x", "1"), ("variable", "z"), ("group", "2"))
        );
    }

    [Fact]
    public void Records_that_are_left_out_are_counted_once()
    {
        var request = EveryTable.Parse("lifetable --started-within 100");

        var leftOut = Survey.Run(request.With("each", "x,z")).LeftOut.Entries;

        Assert.NotEmpty(leftOut);
        Assert.Equal(Survey.Run(request).LeftOut.Entries, leftOut);
    }

    [Fact]
    public void A_description_takes_either_option_alike()
    {
        var request = EveryTable.Parse("describe --outcome interval<33");

        Assert.Equal(
            EstimatesOf(Survey.Run(request.With("by", "x,z")), "group"),
            EstimatesOf(Survey.Run(request.With("each", "x,z")), "group")
        );
    }

    [Fact]
    public void A_variable_that_is_cut_in_two_ways_has_two_blocks()
    {
        var table = Survey.Run(EveryTable.Parse("lifetable --each z:0,1,z:0,2"));

        Assert.Equal(["z:0,1", "z:0,2"], table.Rows.Select(row => row.Keys[0].Code).Distinct());
    }

    [Fact]
    public void A_refusal_names_the_option_that_was_typed()
    {
        var refusal = Assert.Throws<UsageException>(() => Survey.Run(EveryTable.Parse("lifetable --each z:2,1")));

        Assert.StartsWith("--each", refusal.Message);
    }

    private static List<(string, string, Estimate)> EstimatesOf(ResultTable table, string key) =>
        [.. table.Rows.Select(row => (row.Keys[table.ColumnOf(key)].Code, row.Statistic, row.Estimate))];
}
