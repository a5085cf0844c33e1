namespace Birthspan.Tests;

/// <summary>The degrees of freedom of small groups, and the reasons for the flag <c>few</c>.</summary>
public class SmallGroupTests
{
    private static readonly IntervalOptions Closed = new() { Plans = [Plan.Closed] };

    /// <summary>The survey has 8 strata of 5 clusters, and so 32 degrees of freedom. The t's are from R's qt.</summary>
    [Theory]
    [InlineData("0,5,10,15,20", 2.776445105)] // Five clusters and no whole stratum: 4.
    [InlineData("0,1,2,3,4", 2.776445105)] // One whole stratum: 4.
    [InlineData("0,1,2,3,4,5,6,7,8,9,10", 2.262157163)] // Two whole strata and a cluster: 9.
    public void A_group_in_few_clusters_has_its_own_degrees_of_freedom(string clusters, double t)
    {
        var mean = Intervals.Summary(FortyClusters() with { Where = [$"x={clusters}"] }, Closed).Overall();

        Assert.Equal(t, (mean.Upper - mean.Value)!.Value / mean.Se!.Value, precision: 7);
    }

    [Fact]
    public void A_group_in_thirty_clusters_has_the_degrees_of_freedom_of_the_design()
    {
        var mean = Intervals.Summary(FortyClusters() with { Where = ["x<30"] }, Closed).Overall();

        Assert.Equal(2.036933343, (mean.Upper - mean.Value)!.Value / mean.Se!.Value, precision: 7);
    }

    [Fact]
    public void A_difference_takes_the_smaller_degrees_of_freedom_and_a_test_the_flag_of_its_smallest_group()
    {
        var table = Intervals.Differences(FortyClusters() with { By = ["x:0,37"] }, Closed);

        // The second group has three clusters.
        var difference = table.Rows.Single(row => row.Statistic == "difference").Estimate;
        Assert.Equal(4.302652730, (difference.Upper - difference.Value)!.Value / difference.Se!.Value, precision: 7);
        Assert.Equal(Status.Few, table.Rows.Single(row => row.Statistic == "p-value").Estimate.Status);
    }

    [Theory]
    [InlineData("x<4", VarianceMethod.Linearized, Status.Few)]
    [InlineData("x<4", VarianceMethod.None, Status.Few)]
    [InlineData("x<5", VarianceMethod.Linearized, Status.Ok)]
    public void Fewer_than_five_clusters_are_few(string domain, VarianceMethod variance, Status status)
    {
        var survey = FortyClusters() with { Where = [domain], Variance = variance };

        Assert.Equal(status, StatusOfMedian(survey));
    }

    /// <summary>Among 30, one weight of 3 leaves 32²/38 = 26.9 effective records; one of 4, 33²/45 = 24.2.</summary>
    [Theory]
    [InlineData(3, Status.Ok)]
    [InlineData(4, Status.Few)]
    public void Records_are_few_by_their_effective_number(double heaviest, Status status)
    {
        var women = Enumerable.Range(0, 30).Select(at => new Woman(100, 70 - at) { Weight = at == 0 ? heaviest : 1 });

        Assert.Equal(status, StatusOfMedian(Woman.Survey([.. women])));
    }

    [Fact]
    public void A_share_with_an_error_of_0_is_never_ok()
    {
        // Every first interval closes within five years.
        var quintum = LifeTable.Summary(FortyClusters() with { Orders = ["1"] }).Find("quintum", ("order", "1"));

        Assert.Equal((1, 0, 400, Status.Few), (quintum.Value, quintum.Se, quintum.N, quintum.Status));
    }

    /// <summary>If one has twice the weight, five clusters are worth 6²/8 = 4.5, and six 7²/9 = 5.4.</summary>
    [Theory]
    [InlineData(5, Status.Few)]
    [InlineData(6, Status.Ok)]
    public void Clusters_are_few_by_their_effective_number(int clusters, Status status)
    {
        var women = Enumerable
            .Range(0, 10 * clusters)
            .Select(at => new Woman(100, 80 - at) { Cluster = at / 10, Weight = at < 10 ? 2 : 1 });

        Assert.Equal(status, StatusOfMedian(Woman.Survey([.. women])));
    }

    [Fact]
    public void A_period_ratio_that_one_woman_decides_is_flagged()
    {
        // Of 60 women, 30 have a second birth at 24 months, and 29 are interviewed at 70. The last, alone at risk, has
        // hers at 80 months, and takes the ratio from a half to 1.
        var quick = Enumerable.Repeat(new Woman(50, 26), 30);
        var waiting = Enumerable.Repeat(new Woman(70), 29);
        var survey = Woman.Survey([.. quick, .. waiting, new Woman(90, 10)]) with
        {
            Orders = ["1"],
            Variance = VarianceMethod.None,
        };

        var ratio = Progression.Ratios(survey, new() { MonthsBefore = 100 }).Find("ratio");

        Assert.Equal((1, 60, Status.Few), (ratio.Value, ratio.N, ratio.Status));
    }

    [Fact]
    public void A_test_of_means_is_flagged_if_a_group_is_too_small_for_a_mean()
    {
        // The first group has 50 intervals in five clusters, and a mean needs 55.
        var table = Intervals.Differences(FortyClusters() with { By = ["x:0,5"] }, Closed);

        Assert.Equal(Status.Few, table.Find("p-value").Status);
    }

    [Fact]
    public void A_difference_and_a_test_are_flagged_if_everybody_in_a_group_has_had_a_birth()
    {
        // All 100 women of one group have a second birth, and half of the other's 100.
        Woman Numbered(int at) => at % 4 == 0 ? new Woman(100) { X = 0 } : new Woman(100, 70) { X = at % 2 };

        var survey = Woman.Survey([.. Enumerable.Range(0, 200).Select(Numbered)]) with { By = ["x"], Orders = ["1"] };

        var table = LifeTable.Differences(survey);

        Assert.Equal((0.5, Status.Few), (table.Find("difference").Value, table.Find("difference").Status));
        Assert.Equal(Status.Few, table.Find("p-value").Status);
    }

    [Fact]
    public void A_share_of_1_is_flagged_though_no_errors_are_asked_for()
    {
        var survey = FortyClusters() with { Orders = ["1"], Variance = VarianceMethod.None };

        Assert.Equal(Status.Few, LifeTable.Summary(survey).Find("quintum", ("order", "1")).Status);
    }

    [Fact]
    public void A_group_that_is_mostly_in_one_cluster_is_flagged_beside_other_groups_as_it_is_alone()
    {
        // Of ten clusters of 100, the group has all the first and one woman in each other: 109²/10,009 = 1.2 clusters.
        Woman Numbered(int at) =>
            new(100, 80 - (at % 31)) { Cluster = at / 100, X = at < 100 || at % 100 == 0 ? 1 : 0 };

        var survey = Woman.Survey([.. Enumerable.Range(0, 1000).Select(Numbered)]) with { By = ["x"] };

        var table = Intervals.Differences(survey, Closed);

        Assert.Equal(Status.Ok, table.Find("mean", ("x", "0")).Status);
        Assert.Equal(Status.Few, table.Find("mean", ("x", "1")).Status);
        Assert.Equal(Status.Few, table.Find("p-value").Status);
    }

    private static Status StatusOfMedian(Analysis survey) =>
        Intervals.Summary(survey, Closed).Find("median", ("order", "all")).Status;

    /// <summary>Ten women in each cluster, whose number is their x. Each has one closed interval.</summary>
    private static Analysis FortyClusters()
    {
        var random = new Random(1);
        Woman InCluster(int cluster) =>
            new(100, random.Next(50, 85))
            {
                Cluster = cluster,
                Stratum = cluster / 5,
                X = cluster,
            };

        return Woman.Survey([.. Enumerable.Range(0, 400).Select(woman => InCluster(woman / 10))]);
    }
}

file static class MeanOfAllOrders
{
    public static Estimate Overall(this ResultTable table) => table.Find("mean", ("order", "all"));
}
