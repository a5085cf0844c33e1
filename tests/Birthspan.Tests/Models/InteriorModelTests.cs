namespace Birthspan.Tests;

public class InteriorModelTests
{
    private static readonly InteriorModelOptions Mixed = new(Rate: 0.08, DeadTime: 15, Window: 120)
    {
        Users = 0.4,
        Effectiveness = 0.7,
    };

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
    )
    {
        var law = new WindowLaw(rate, effectiveness, DeadTime: 15, Gestation: 9, Window: 120);

        Assert.Equal(chance, law.AtLeast(births, months: 120), 1e-11 * chance);
    }

    [Fact]
    public void A_short_window_has_the_shares_of_the_worked_example()
    {
        var law = new WindowLaw(Rate: 0.1, Effectiveness: 0.5, DeadTime: 15, Gestation: 9, Window: 30);

        // One birth or more: 0.8 × (1.5 − 0.2224 − 0.3250) = 0.762. Two: 0.8 × (0.2224 − 0.0185) = 0.163.
        Assert.Equal([0.238, 0.599, 0.163], law.Shares(most: 2).Select(share => Math.Round(share, 3)));
    }

    [Fact]
    public void A_share_that_is_the_gap_between_two_near_certainties_keeps_its_digits()
    {
        var table = InteriorModel.Counts(new InteriorModelOptions(Rate: 2, DeadTime: 15, Window: 120));

        Assert.Equal(3.941875936950028e-78, table.ValueOf("share", ("births", "1")), 1e-88);
    }

    [Fact]
    public void Without_users_the_mean_count_is_the_window_over_the_mean_interval()
    {
        double[] counts = ValuesOf(
            InteriorModel.Counts(new InteriorModelOptions(Rate: 0.08, DeadTime: 15, Window: 110))
        );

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
        double[] chances = [.. ValuesOf(InteriorModel.Density(options)).Select(density => 0.05 * density)];
        double MeanOf(Func<double, double> figure) => chances.Zip(midpoints, (chance, at) => chance * figure(at)).Sum();

        var summary = InteriorModel.Summary(options);

        double mean = summary.ValueOf("mean");
        Assert.Equal(1, chances.Sum(), 1e-5);
        Assert.Equal(mean, MeanOf(length => length), 1e-4);
        Assert.Equal(summary.ValueOf("sd"), Math.Sqrt(MeanOf(length => Math.Pow(length - mean, 2))), 1e-4);
    }

    [Fact]
    public void At_a_vanishing_rate_the_interval_is_triangular()
    {
        // Two uniform births at least 15 months apart in 120: the gap beyond 15 has mean 105/3 and variance 105²/18.
        var table = InteriorModel.Summary(new InteriorModelOptions(Rate: 1e-95, DeadTime: 15, Window: 120));

        Assert.Equal(50, table.ValueOf("mean"), 1e-9);
        Assert.Equal(105 / Math.Sqrt(18), table.ValueOf("sd"), 1e-9);
    }

    [Fact]
    public void Perfect_users_bear_only_the_children_already_conceived()
    {
        var perfect = Mixed with { Users = 1, Effectiveness = 1 };

        Assert.Equal(9 / 27.5, InteriorModel.Counts(perfect).ValueOf("share", ("births", "1")), 1e-14);
        Assert.Equal(Status.Empty, InteriorModel.Summary(perfect).Find("mean").Status);
    }

    [Fact]
    public void A_rank_that_cannot_fit_the_window_is_refused()
    {
        var refusal = Assert.Throws<UsageException>(() => InteriorModel.Summary(Mixed with { Rank = 8 }));

        Assert.StartsWith("--rank", refusal.Message);
    }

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
        var model = new InteriorModelOptions(rate, DeadTime: 12, Window: 120)
        {
            Users = users,
            Effectiveness = effectiveness,
        };
        var likelihood = new CountLikelihood(ValuesOf(InteriorModel.Counts(model)), deadTime: 12, window: 120);

        var summit = Summit.WithUsers(likelihood, CancellationToken.None);

        Assert.True(summit.IsSettled);
        Assert.Equal(Math.Log(rate), summit.Point[0], 1e-6);
        Assert.Equal(Math.Log(effectiveness / (1 - effectiveness)), summit.Point[1], 1e-6);
        Assert.Equal(Math.Log(users / (1 - users)), summit.Point[2], 1e-6);
    }

    [Fact]
    public void Of_two_peaks_the_fit_finds_the_higher()
    {
        double[] women = [0, 3, 15, 34, 45, 49, 45, 43, 29, 26, 22, 14, 75];
        var likelihood = new CountLikelihood([.. women.Select(count => count / 400)], deadTime: 18, window: 224);

        var lower = Summit.From([0.1, 3.1, 1.3], likelihood, CancellationToken.None);
        var found = Summit.WithUsers(likelihood, CancellationToken.None);

        Assert.True(lower.IsSettled);
        Assert.InRange(400 * (found.Height - lower.Height), 10, 12);
    }

    private static double[] ValuesOf(ResultTable table) => [.. table.Rows.Select(row => row.Estimate.Value!.Value)];
}
