namespace Birthspan.Tests;

public class OpenIntervalModelTests
{
    private static readonly FertilityClass[] FirstRowOfTable1 =
    [
        new(Rate: 0.5, DeadTime: 1, Share: 0.2),
        new(Rate: 0.5, DeadTime: 1.25, Share: 0.2),
        new(Rate: 1, DeadTime: 1, Share: 0.3),
        new(Rate: 1, DeadTime: 1.25, Share: 0.3),
    ];

    [Fact]
    public void The_moments_at_long_duration_are_those_of_a_length_biased_interval()
    {
        var table = OpenIntervalModel.Summary(OneClass(rate: 0.1, deadTime: 15));

        // E X = 25, E X² = 225 + 300 + 200 = 725, E X³ = 3375 + 6750 + 9000 + 6000 = 25125.
        Assert.Equal(725.0 / 50, table.ValueOf("mean"), 1e-12);
        Assert.Equal(25125.0 / 75, table.ValueOf("second-moment"), 1e-10);
    }

    [Theory]
    [InlineData(true, 1.313, 1.263)]
    [InlineData(false, 1.749, 1.661)]
    public void Only_the_printed_formula_gives_the_published_table(bool asPrinted, double pooled, double mean)
    {
        var table = OpenIntervalModel.Summary(new OpenIntervalModelOptions(FirstRowOfTable1) { AsPrinted = asPrinted });

        Assert.Equal(pooled, table.ValueOf("mean-pooled"), 0.00051);
        Assert.Equal(mean, table.ValueOf("mean"), 0.00051);
    }

    // The expected values are from quadrature of the density in 25-digit arithmetic (mpmath).
    [Theory]
    [InlineData(0.05, 18, 100, 23.270989433361, 18.4577837709124)]
    [InlineData(10, 60, 250, 2.26186988090557, 10.0391344806433)]
    [InlineData(0.7, 11, 15, 4.66277177639859, 1.218365099474)]
    [InlineData(0.002, 9, 90, 39.4811528640064, 23.3678370751475)]
    public void The_moments_at_a_finite_duration_match_quadrature(
        double rate,
        double deadTime,
        double duration,
        double mean,
        double sd
    )
    {
        var table = OpenIntervalModel.Summary(OneClass(rate, deadTime) with { Duration = duration });

        Assert.Equal(mean, table.ValueOf("mean"), 1e-10 * mean);
        Assert.Equal(sd, table.ValueOf("sd"), 1e-10 * sd);
    }

    [Fact]
    public void The_density_at_any_duration_integrates_to_one()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 300; trial++)
        {
            double rate = Math.Pow(10, 1 - (6 * random.NextDouble()));
            double deadTime = 0.5 + (400 * random.NextDouble());
            double span = deadTime * Math.Pow(200, (2 * random.NextDouble()) - 1);

            Assert.Equal(1, new OpenIntervalLaw(rate, deadTime).Moment(power: 0, centre: 0, span), 1e-10);
        }
    }

    [Fact]
    public void At_a_vanishing_rate_the_open_interval_is_uniform()
    {
        var table = OpenIntervalModel.Summary(OneClass(rate: 1e-200, deadTime: 15) with { Duration = 129 });

        Assert.Equal(60, table.ValueOf("mean"), 1e-9);
        Assert.Equal(120 / Math.Sqrt(12), table.ValueOf("sd"), 1e-9);
    }

    [Theory]
    [InlineData(0.001, 12)]
    [InlineData(0.1, 0)]
    [InlineData(10, 24)]
    public void The_inverse_gives_back_the_rate(double rate, double deadTime)
    {
        double mean = OpenIntervalModel.Summary(OneClass(rate, deadTime)).ValueOf("mean");

        Assert.Equal(rate, OpenIntervalModel.Inverse(mean, deadTime).ValueOf("rate"), 1e-11 * rate);
    }

    [Fact]
    public void No_rate_gives_a_mean_of_half_the_dead_time()
    {
        var table = OpenIntervalModel.Inverse(meanOpen: 7.5, deadTime: 15);

        Assert.All(table.Rows, row => Assert.Equal(Status.OutOfRange, row.Estimate.Status));
    }

    [Theory]
    [InlineData(0, 15, null, "--rate")]
    [InlineData(double.NaN, 15, null, "--rate")]
    [InlineData(0.1, -1, null, "--dead-time")]
    [InlineData(0.1, 8, 60.0, "--dead-time")]
    [InlineData(0.1, 15, 9.0, "--duration")]
    [InlineData(0.1, 15, 3001.0, "--duration")]
    public void An_impossible_parameter_is_refused_by_name(
        double rate,
        double deadTime,
        double? duration,
        string option
    )
    {
        var options = OneClass(rate, deadTime) with { Duration = duration };

        var refusal = Assert.Throws<UsageException>(() => OpenIntervalModel.Summary(options));

        Assert.StartsWith(option, refusal.Message);
    }

    private static OpenIntervalModelOptions OneClass(double rate, double deadTime) =>
        new([new FertilityClass(rate, deadTime)]);
}
