namespace Birthspan.Tests;

public class RecentIntervalTests
{
    /// <summary>
    /// Intervals of 20 and 30 months, of 40 (closed by twins), and of 24; and one mother of a first child.
    /// </summary>
    private static readonly Survey Survey = new(
        Woman
            .Survey(
                new Woman(60, 40, 10) { X = 1 },
                new Woman(45, 5, 5) { X = 1 },
                new Woman(64, 40) { X = 2 },
                new Woman(12) { X = 2 }
            )
            .Histories
    );

    [Fact]
    public void Breaks_name_the_shares_of_preceding_intervals()
    {
        var table = Survey.Run(new Request("preceding").With("breaks", "0,24,33,1000"));

        // The five children came after 20, 30, 40, 40 and 24 months.
        string[] shares = ["share-0-23", "share-24-32", "share-33-999", "share-1000+"];
        Assert.Equal([0.2, 0.4, 0.4, 0], shares.Select(share => table.ValueOf(share)));
    }

    [Fact]
    public void The_latest_child_is_one_for_each_woman()
    {
        var table = Survey.Run(new Request("preceding").With("latest").With("breaks", "0,33"));

        // 30, 40 and 24 months. Not latest are the children of 40 and 45 months ago, and the elder twin.
        Assert.Equal(2.0 / 3, table.ValueOf("share-0-32"), tolerance: 1e-12);
        Assert.Equal((3, 1), (table.LeftOut["not-latest"], table.LeftOut["first-delivery"]));
    }

    [Fact]
    public void Differences_compare_the_shares_under_24_months()
    {
        var table = Survey.Run(new Request("preceding").WithTable("differences").With("by", "x"));

        // None of 1, less 1 of 4.
        Assert.Equal(-0.25, table.ValueOf("difference", ("x", "2")), tolerance: 1e-12);
    }

    [Theory]
    [InlineData(40, 28.5, 0)]
    [InlineData(39, 35, 2)]
    public void An_interval_that_ended_just_so_many_months_before_is_kept(int months, double mean, int leftOut)
    {
        var table = Survey.Run(
            new Request("intervals").With("plan", "closed").With("ended-within", months).With("by", "z")
        );

        // (20 + 30 + 40 + 24) / 4, and (30 + 40) / 2.
        Assert.Equal(mean, table.ValueOf("mean", ("z", "all")), tolerance: 1e-12);
        Assert.Equal(leftOut, table.LeftOut["ended-earlier"]);
    }

    [Fact]
    public void A_life_table_of_intervals_that_ended_lately_warns_of_its_bias() =>
        Assert.Contains(Survey.Run(new Request("lifetable").With("ended-within", 20)).Notes, note =>
            note.Id == "ended-within-favours-long-waits"
        );
}
