namespace Birthspan.Tests;

public class InteriorModelTests
{
    private static readonly InteriorModelOptions Mixed = new(0.08, 15, 120) { Users = 0.4, Effectiveness = 0.7 };

    // The paper's own equation 2.11, with its first term corrected, in 400-digit arithmetic (mpmath).
    [Theory]
    [InlineData(0.08, 0.7, 2, 0.7449395377826873)]
    [InlineData(0.08, 0, 4, 0.8132124575050285)]
    [InlineData(0.08, 0.99999999, 3, 7.662894567008593e-16)]
    [InlineData(1e-30, 0.5, 2, 1.60425e-57)]
    [InlineData(0.3, 0.2, 6, 0.8902006195915906)]
    public void The_chance_of_so_many_births_is_the_papers_with_all_its_digits(
        double rate,
        double effectiveness,
        int births,
        double chance
    ) => Assert.Equal(chance, new WindowLaw(rate, effectiveness, 15, 9, 120).AtLeast(births, 120), 1e-11 * chance);

    [Fact]
    public void A_share_that_is_the_gap_between_two_near_certainties_keeps_its_digits() =>
        Assert.Equal(
            3.941875936950028e-78,
            InteriorModel.Counts(new(2, 15, 120)).Find("share", ("births", "1")).Value!.Value,
            1e-88
        );

    [Fact]
    public void Without_users_the_mean_count_is_the_window_over_the_mean_interval()
    {
        var counts = InteriorModel.Counts(new(0.08, 15, 110)).Rows.Select(row => row.Estimate.Value!.Value).ToList();

        Assert.Equal(1, counts.Sum(), 1e-13);
        Assert.Equal(110 / (15 + 12.5), counts.Select((share, births) => share * births).Sum(), 1e-12);
    }

    [Theory]
    [InlineData(null, false)]
    [InlineData(2, false)]
    [InlineData(1, true)]
    public void The_density_has_the_summarys_moments(int? rank, bool asPrinted)
    {
        double[] midpoints = [.. Enumerable.Range(0, 2100).Select(step => 15.025 + (0.05 * step))];
        var options = Mixed with { Rank = rank, AsPrinted = asPrinted, Months = midpoints };
        var density = InteriorModel
            .Density(options)
            .Rows.Select(row => 0.05 * row.Estimate.Value!.Value)
            .Zip(midpoints)
            .ToList();
        var summary = InteriorModel.Summary(options);
        double mean = summary.Find("mean").Value!.Value;

        Assert.Equal(1, density.Sum(at => at.First), 1e-5);
        Assert.Equal(mean, density.Sum(at => at.First * at.Second), 1e-4);
        Assert.Equal(
            summary.Find("sd").Value!.Value,
            Math.Sqrt(density.Sum(at => at.First * Math.Pow(at.Second - mean, 2))),
            1e-4
        );
    }

    [Fact]
    public void At_a_vanishing_rate_the_interval_is_triangular()
    {
        // Two uniform births at least 15 months apart in 120: the gap beyond 15 has mean 105/3 and variance 105²/18.
        var table = InteriorModel.Summary(new(1e-95, 15, 120));

        Assert.Equal(50, table.Find("mean").Value!.Value, 1e-9);
        Assert.Equal(105 / Math.Sqrt(18), table.Find("sd").Value!.Value, 1e-9);
    }

    [Fact]
    public void Perfect_users_bear_only_the_children_already_conceived()
    {
        var perfect = Mixed with { Users = 1, Effectiveness = 1 };

        Assert.Equal(9 / 27.5, InteriorModel.Counts(perfect).Find("share", ("births", "1")).Value!.Value, 1e-14);
        Assert.Equal(Status.Empty, InteriorModel.Summary(perfect).Find("mean").Status);
    }

    [Fact]
    public void A_rank_that_cannot_fit_the_window_is_refused() =>
        Assert.StartsWith(
            "--rank",
            Assert.Throws<UsageException>(() => InteriorModel.Summary(Mixed with { Rank = 8 })).Message
        );

    [Theory]
    [InlineData(0.08, 0.7, 0.4)]
    [InlineData(0.02, 0.9, 0.1)]
    [InlineData(0.5, 0.95, 0.8)]
    [InlineData(0.15, 0.5, 0.5)]
    public void The_likelihood_of_the_models_own_shares_peaks_at_its_parameters(
        double rate,
        double effectiveness,
        double users
    )
    {
        double[] shares =
        [
            .. InteriorModel
                .Counts(new(rate, 12, 120) { Users = users, Effectiveness = effectiveness })
                .Rows.Select(row => row.Estimate.Value!.Value),
        ];

        var summit = new CountLikelihood(shares, 12, 120).Maximum(withUsers: true);

        Assert.True(summit.IsSettled);
        Assert.Equal(Math.Log(rate), summit.Point[0], 1e-6);
        Assert.Equal(Math.Log(effectiveness / (1 - effectiveness)), summit.Point[1], 1e-6);
        Assert.Equal(Math.Log(users / (1 - users)), summit.Point[2], 1e-6);
    }

    [Fact]
    public void Of_two_peaks_the_fit_finds_the_higher()
    {
        double[] women = [0, 3, 15, 34, 45, 49, 45, 43, 29, 26, 22, 14, 75];
        var likelihood = new CountLikelihood([.. women.Select(count => count / 400)], 18, 224);

        var (lower, found) = (likelihood.Climb([0.1, 3.1, 1.3]), likelihood.Maximum(withUsers: true));

        Assert.True(lower.IsSettled);
        Assert.InRange(400 * (found.Height - lower.Height), 10, 12);
    }
}
