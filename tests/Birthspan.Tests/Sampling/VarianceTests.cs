using CsCheck;

namespace Birthspan.Tests;

public class VarianceTests
{
    private static readonly IntervalOptions Open = new() { Plans = [Plan.Open] };

    private static readonly Woman[] TwoStrata =
    [
        Sampled(new Woman(10), stratum: 0, cluster: 1, x: 1),
        Sampled(new Woman(20), stratum: 0, cluster: 1, x: 1),
        Sampled(new Woman(30) { Weight = 2 }, stratum: 0, cluster: 2, x: 1),
        Sampled(new Woman(40), stratum: 1, cluster: 1, x: 1),
        Sampled(new Woman(50), stratum: 1, cluster: 2, x: 2),
        Sampled(new Woman(), stratum: 1, cluster: 3, x: 2),
    ];

    [Fact]
    public void Scores_are_summed_by_cluster_and_centred_by_stratum()
    {
        var mean = Mean(Woman.Survey(TwoStrata));

        // The mean is 180/6 = 30, and the scores are −30/6 and 0; and 10/6, 20/6 and, for the childless cluster, 0.
        // V = 2 × (2.5² + 2.5²) + 3/2 × 2 × (10/6)² = 25 + 25/3. With 3 degrees of freedom, t is 3.182446.
        Assert.Equal(30, mean.Value!.Value, 12);
        Assert.Equal(Math.Sqrt(100.0 / 3), mean.Se!.Value, 12);
        Assert.Equal(30 + (3.182446305 * Math.Sqrt(100.0 / 3)), mean.Upper!.Value, 7);
        Assert.Equal((5, 6.0, Status.Few), (mean.N, mean.WeightedN, mean.Status));
    }

    [Fact]
    public void A_domain_keeps_the_clusters_that_it_has_no_record_in()
    {
        var mean = Mean(Woman.Survey(TwoStrata) with { Where = ["x=1"] });

        // The mean is 26, and the scores are −4.4 and 1.6; and 2.8, 0 and 0. V = 6² + 2.8².
        Assert.Equal(Math.Sqrt(36 + 7.84), mean.Se!.Value, 12);
    }

    [Fact]
    public void A_lone_cluster_adds_its_squared_score()
    {
        // The scores are −20/3 and −10/3, and 10 alone. V = (10/3)² + 10².
        Assert.Equal(
            Math.Sqrt((100.0 / 9) + 100),
            Mean(Woman.Survey(new(10), new(20), new(60) { Stratum = 1 })).Se!.Value,
            12
        );
    }

    [Fact]
    public void The_jackknife_drops_each_cluster_and_scales_up_the_rest()
    {
        var analysis = Woman.Survey(new(10), new(20), new(60) { Stratum = 1 }) with
        {
            Variance = VarianceMethod.Jackknife,
        };

        // Against 30, the replicates are 100/3 and 80/3 with factor 1/2; and 15 with the factor 1/2 of two strata.
        Assert.Equal(Math.Sqrt((100.0 / 9) + (225.0 / 2)), Mean(analysis).Se!.Value, 12);
    }

    [Theory]
    [InlineData(1, "one cluster")]
    [InlineData(0, "no stratum has two clusters")]
    public void Where_no_error_can_be_had_the_estimate_stands_and_a_warning_says_why(int otherClusters, string why)
    {
        Woman[] mothers = [new(10) { Cluster = 1 }, new(20) { Cluster = 1 }];
        var childless = Enumerable.Repeat(new Woman(), otherClusters);

        var table = Intervals.Summary(Woman.Survey([.. mothers, .. childless]), Open);

        Assert.Equal(new Estimate(15, null, null, null, 2, 2, Status.Few), table.Find("mean", ("order", "all")));
        Assert.Contains(table.Warnings, warning => warning.Contains(why, StringComparison.Ordinal));
    }

    [Fact]
    public void The_limits_of_a_median_are_read_back_through_its_curve()
    {
        var median = Intervals
            .Summary(Woman.Survey([.. Enumerable.Range(1, 100).Select(months => new Woman(months))]), Open)
            .Find("median", ("order", "all"));

        // The share below 50.5 has the error √(0.25/99), the curve rises by 0.01 a month, and t is 1.984217.
        Assert.Equal(50.5, median.Value!.Value, 10);
        Assert.Equal(100 * Math.Sqrt(0.25 / 99), median.Se!.Value, 10);
        Assert.Equal(50.5 - (198.4216952 * Math.Sqrt(0.25 / 99)), median.Lower!.Value, 6);
    }

    [Fact]
    public void The_limits_of_a_share_are_symmetric_in_its_logit()
    {
        var share = Intervals
            .Distribution(Woman.Survey(new(1), new(20), new(20), new(20)), Open)
            .Find("share", ("order", "all"), ("months", "0-11"));

        // The error is √(0.1875/3) = 0.25, and so 4/3 in the logit.
        Assert.Equal(1 / (1 + (3 * Math.Exp(-3.182446305 * 4 / 3))), share.Upper!.Value, 9);
    }

    /// <summary>From R's qt.</summary>
    [Theory]
    [InlineData(0.975, 1, 12.70620473617)]
    [InlineData(0.975, 190, 1.97252818200)]
    [InlineData(0.975, 1000, 1.96233908083)]
    [InlineData(0.995, 5377, 2.57674397550)]
    [InlineData(0.95, 700_000, 1.64485580377)]
    public void Student_quantiles_are_right_at_any_size(double p, int freedom, double expected) =>
        Assert.Equal(expected, Precision.StudentQuantile(p, freedom), 1e-9);

    [Fact]
    public void Gradients_match_finite_differences() =>
        Gen.Double[0.5, 3].Array[3].Sample(CheckGradientAt, seed: "0000000000a1", iter: 50, threads: 1);

    /// <summary>The example in the remarks of <see cref="Tape"/>.</summary>
    [Fact]
    public void A_sweep_adds_up_every_path_from_a_total_to_the_result()
    {
        var totals = Tape.Current.Begin([1, 3]);

        var share = totals[0] / (totals[0] + totals[1]);

        Assert.Equal([3.0 / 16, -1.0 / 16], Tape.Current.Gradient(share).ToArray());
    }

    /// <summary>The example in the remarks of <see cref="Linearization"/> and <see cref="Jackknife"/>.</summary>
    [Theory]
    [InlineData(VarianceMethod.Linearized, 25)]
    [InlineData(VarianceMethod.Jackknife, 500.0 / 9)]
    public void Two_unequal_clusters_have_the_variances_worked_in_the_source(VarianceMethod method, double variance)
    {
        Woman[] women =
        [
            new(20) { Cluster = 1 },
            new(30) { Cluster = 2 },
            new(30) { Cluster = 2 },
            new(40) { Cluster = 2 },
        ];

        var mean = Mean(Woman.Survey(women) with { Variance = method });

        Assert.Equal(Math.Sqrt(variance), mean.Se!.Value, 12);
    }

    [Fact]
    public void No_answer_spreads_and_a_division_by_zero_spoils_nothing_else()
    {
        var totals = Tape.Current.Begin([0, 2]);
        _ = totals[0] / totals[0];

        Assert.Equal(Status.NotReached, (totals[1] * (1 + Linearized.None(Status.NotReached))).Status);
        Assert.Equal([0.0, 4.0], Tape.Current.Gradient(totals[1] * totals[1]).ToArray());
    }

    private static void CheckGradientAt(double[] totals)
    {
        const double Step = 1e-6;
        double[] gradient = Tape.Current.Gradient(Formula(Tape.Current.Begin(totals))).ToArray();
        for (int cell = 0; cell < totals.Length; cell++)
        {
            double slope = (Moved(cell, Step) - Moved(cell, -Step)) / (2 * Step);
            Assert.Equal(slope, gradient[cell], 1e-6 * (1 + Math.Abs(gradient[cell])));
        }

        double Moved(int cell, double by)
        {
            var moved = Array.ConvertAll(totals, total => (Linearized)total);
            moved[cell] += by;
            return Formula(moved).Value;
        }

        static Linearized Formula(Linearized[] t) =>
            Linearized.Log(t[0] + (t[1] * t[1])) - (Linearized.Sqrt(t[2]) / Linearized.Exp(-t[0] * t[2]));
    }

    private static Woman Sampled(Woman woman, int stratum, int cluster, double x) =>
        woman with
        {
            Stratum = stratum,
            Cluster = cluster,
            X = x,
        };

    private static Estimate Mean(Analysis analysis) => Intervals.Summary(analysis, Open).Find("mean", ("order", "all"));
}
