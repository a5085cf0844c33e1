namespace Birthspan.Tests;

/// <summary>A caller can follow a table's estimation, and stop it.</summary>
public class WatchingTests
{
    /// <summary>With its margin, x makes four groups. Each woman is a cluster.</summary>
    private static readonly Analysis Four = Woman.Survey(
        new Woman(10) { X = 1 },
        new Woman(20) { X = 2 },
        new Woman(30) { X = 3 },
        new Woman(40) { X = 3 }
    );

    [Fact]
    public void Progress_is_the_share_of_the_groups_that_are_done()
    {
        var reports = new List<RunProgress>();
        var run = new RunOptions { Progress = new Watcher(reports.Add) };

        LifeTable.Summary(Four with { By = ["x"], Run = run });

        Assert.Equal([0.25, 0.5, 0.75, 1], reports.Select(report => report.Share));
        Assert.All(reports, report => Assert.Equal("Estimating", report.Stage));
    }

    [Fact]
    public void A_jackknife_reports_each_cluster_that_it_drops()
    {
        var reports = new List<RunProgress>();
        var run = new RunOptions { Progress = new Watcher(reports.Add) };

        LifeTable.Summary(Four with { By = [], Variance = VarianceMethod.Jackknife, Run = run });

        Assert.Contains(reports, report => report.Share is > 0 and < 1);
        Assert.Equal(reports.Select(report => report.Share).Order(), reports.Select(report => report.Share));
    }

    [Fact]
    public void No_group_is_reported_after_the_one_that_cancels()
    {
        using var source = new CancellationTokenSource();
        int reports = 0;
        var watcher = new Watcher(_ =>
        {
            reports++;
            source.Cancel();
        });
        var run = new RunOptions { Cancellation = source.Token, Progress = watcher };

        Assert.Throws<OperationCanceledException>(() => LifeTable.Summary(Four with { By = ["x"], Run = run }));
        Assert.Equal(1, reports);
    }

    [Fact]
    public void A_jackknife_stops_at_its_next_replicate()
    {
        using var source = new CancellationTokenSource();
        var run = new RunOptions { Cancellation = source.Token };
        var scope = new Scope(Four with { Variance = VarianceMethod.Jackknife, Run = run }, UnitOfAnalysis.Woman);
        var estimator = new CancelsInReplicate(source);

        Assert.Throws<OperationCanceledException>(() => new Tabulation(scope).Add(scope.Women(), estimator));
        Assert.Equal(1, estimator.Replicates);
    }

    /// <summary>Unlike <see cref="Progress{T}"/>, it is told at once, on the thread that reports.</summary>
    private sealed class Watcher(Action<RunProgress> onReport) : IProgress<RunProgress>
    {
        public void Report(RunProgress value) => onReport(value);
    }

    private sealed class CancelsInReplicate(CancellationTokenSource source) : Estimator<Birthspan.Woman>
    {
        public int Replicates { get; private set; }

        public override int Cells => 1;

        public override void Count(Birthspan.Woman record, Tally tally) => tally.Add(0);

        public override IEnumerable<Statistic> Estimate(Totals totals)
        {
            if (totals.Replicate is not null)
            {
                Replicates++;
                source.Cancel();
            }

            return [new Statistic(LengthMeasures.Count, totals[0])];
        }
    }
}
