namespace Birthspan.Tests;

public class SensitivityTests
{
    private static readonly SensitivityOptions Steady = new()
    {
        Simulation = new() { Scenario = Scenario.Named("sehgal"), Women = 1000 },
        Replicates = 5,
        Factor = 0.5,
        After = [6, 120],
    };

    [Fact]
    public void Halving_fecundability_moves_the_measures_as_renewal_theory_says()
    {
        var table = Sensitivity.Response(Steady);
        Estimate At(string measure, int after, string statistic) =>
            table.Find(statistic, ("measure", measure), ("after", $"{after}"));

        // The wait goes from 10 months (variance 90) to 20 (380), and the open mean is (E B²/E B − 1)/2.
        double before = (((24.0 * 24) + 90) / 24) - 1;
        double after = (((34.0 * 34) + 380) / 34) - 1;
        Assert.Equal(before / 2, At("open", 120, "baseline").Value!.Value, 0.5);
        Assert.Equal((after / before) - 1, At("open", 120, "long-run").Value!.Value, 0.06);
        Assert.Equal(1, At("open", 120, "response").Value!.Value, 0.1);
        Assert.InRange(At("closed", 120, "response").Value!.Value, 0.2, 0.6);

        // No conception after the change has led to a birth within 6 months.
        Assert.All(["closed", "last-closed", "open", "sehgal", "median"], measure =>
            Assert.Equal(0, At(measure, 6, "change").Value)
        );
        Assert.Equal(Status.Empty, At("prospective", 6, "response").Status);
    }

    [Fact]
    public void A_change_that_does_nothing_has_no_response()
    {
        var table = Sensitivity.Response(Steady with { Change = Determinant.Loss, Replicates = 2, After = [120] });

        Assert.All(table.Rows.Where(row => row.Statistic == "response"), row =>
            Assert.Equal(Status.NotIdentified, row.Estimate.Status)
        );
    }

    [Theory]
    [InlineData(Determinant.Amenorrhoea, 1)]
    [InlineData(Determinant.Loss, 1)]
    [InlineData(Determinant.InfantDeath, -1)]
    [InlineData(Determinant.Stopping, 1)]
    public void Each_determinant_moves_the_open_interval_its_own_way(Determinant determinant, int sign)
    {
        var options = new SensitivityOptions
        {
            Simulation = new() { Women = 1500 },
            Replicates = 2,
            Change = determinant,
            Factor = 5,
            After = [60],
        };

        Assert.Equal(sign, Math.Sign(Sensitivity.Response(options).ValueOf("change", ("measure", "open"))));
    }

    [Fact]
    public void The_truncated_mean_is_that_of_intervals_averaged_over_consecutive_seeds()
    {
        var simulation = new SimulationOptions { Women = 2000, Seed = 7 };
        (string, string)[] cell = [("plan", "last-closed"), ("order", "2"), ("duration", "5-9")];
        double MeanWith(long seed)
        {
            var survey = new Analysis(Simulator.Survey(simulation with { Seed = seed })) { By = ["order", "duration"] };
            return Intervals.Summary(survey).ValueOf("mean", cell);
        }

        var table = Sensitivity.Truncation(new SensitivityOptions { Simulation = simulation, Replicates = 2 });

        double first = MeanWith(seed: 7);
        double second = MeanWith(seed: 8);
        var mean = table.Find("mean", cell);
        Assert.Equal((first + second) / 2, mean.Value!.Value, 1e-10);
        Assert.Equal(Math.Abs(first - second) / 2, mean.Se!.Value, 1e-10);
    }

    [Fact]
    public void Truncation_bias_dies_away_with_duration()
    {
        var simulation = new SimulationOptions { Scenario = Scenario.Named("bare"), Women = 5000 };
        var table = Sensitivity.Truncation(new SensitivityOptions { Simulation = simulation, Replicates = 4 });
        double At(string duration, string statistic) =>
            table.ValueOf(statistic, ("plan", "closed"), ("order", "1"), ("duration", duration));

        Assert.Equal(24, At("0-4", "true-mean"), 0.6);
        Assert.InRange(At("0-4", "bias"), -6, -2);
        Assert.Equal(0, At("25+", "bias"));
    }

    [Fact]
    public void Each_replicate_reports_its_share_of_the_work()
    {
        var progress = new Log();

        Sensitivity.Response(Steady with { Replicates = 2, After = [120] }, new RunOptions { Progress = progress });

        Assert.Equal([new RunProgress("Simulating", 0), new RunProgress("Simulating", 0.5)], progress.Reports);
    }

    [Fact]
    public void A_cancelled_analysis_simulates_no_more()
    {
        var run = new RunOptions { Cancellation = new CancellationToken(canceled: true) };

        Assert.Throws<OperationCanceledException>(() => Sensitivity.Response(Steady, run));
        Assert.Throws<OperationCanceledException>(() => Sensitivity.Truncation(Steady, run));
    }

    private sealed class Log : IProgress<RunProgress>
    {
        public List<RunProgress> Reports { get; } = [];

        public void Report(RunProgress value) => Reports.Add(value);
    }
}
