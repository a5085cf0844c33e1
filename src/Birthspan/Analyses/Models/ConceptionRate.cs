namespace Birthspan;

/// <summary>How the conception rate is read from open intervals.</summary>
public sealed record ConceptionRateOptions
{
    /// <summary>Gestation plus amenorrhoea, in months, taken as known.</summary>
    public double DeadTime { get; init; } = 12;

    /// <summary>The years since first union that a woman needs, for her births to have reached a steady state. With 0, every mother is taken.</summary>
    public double MinDuration { get; init; } = 10;

    /// <summary>The lower ends, in months, of the classes of <see cref="ConceptionRate.Fit"/>.</summary>
    public IReadOnlyList<int> Breaks { get; init; } = OpenIntervalFit.DefaultBreaks;
}

/// <summary>The open-interval model, fitted to the open intervals of women long in union.</summary>
public static class ConceptionRate
{
    private const string Command = "conception-rate";

    /// <summary>The monthly rate of conception that gives the observed mean open interval, and the wait and closed interval that go with it.</summary>
    public static ResultTable Summary(Analysis analysis, ConceptionRateOptions? options = null)
    {
        var (scope, lengths) = Select(analysis, options ??= new());
        var tabulation = new Tabulation(scope);
        tabulation.Add(lengths, new RateEstimator(options.DeadTime));
        return tabulation.Table(
            Command,
            "summary",
            "Monthly conception rate implied by the mean open interval",
            Methods(options)
        );
    }

    /// <summary>The open intervals' observed distribution, beside the model's at the fitted rate.</summary>
    public static ResultTable Fit(Analysis analysis, ConceptionRateOptions? options = null)
    {
        var (scope, lengths) = Select(analysis, options ??= new());
        var tabulation = new Tabulation(scope) { OwnKeys = [new("months")] };
        tabulation.Add(
            lengths,
            new OpenIntervalFit(new(options.Breaks), open =>
                Distribution(Wait(open.Mean, options.DeadTime), options.DeadTime)
            )
        );
        return tabulation.Table(
            Command,
            "fit",
            "Open intervals, observed and under the renewal model",
            $"{Methods(options)} More very long intervals than are fitted point to sterility, stopping or unequal rates."
        );
    }

    private static Linearized Wait(Linearized meanOpen, double deadTime)
    {
        if (OpenIntervalLaw.WaitFor(meanOpen.Value, deadTime) is not { } wait)
        {
            return meanOpen.If(false, Status.OutOfRange);
        }

        // The mean is (μ + w²/μ)/2 with μ = h + w, and its slope in w is 1 − h²/2μ².
        return meanOpen.Through(wait, 1 / (1 - (Math.Pow(deadTime / (deadTime + wait), 2) / 2)));
    }

    private static Func<double, Linearized> Distribution(Linearized wait, double deadTime) =>
        months =>
            (months < deadTime ? months : deadTime + wait - (wait * Linearized.Exp((deadTime - months) / wait)))
            / (deadTime + wait);

    private static string Methods(ConceptionRateOptions options) =>
        $"{OpenIntervalModel.Assumptions} All women of a group are taken to be alike, with a dead time of {Wording.Number(options.DeadTime)} months. "
        + "The rate is the one at which the model's mean open interval equals that observed among mothers"
        + (
            options.MinDuration > 0
                ? $" whose first union began at least {Wording.Number(options.MinDuration)} years before the interview."
                : "."
        );

    private static (Scope Scope, List<SeenLength> Lengths) Select(Analysis analysis, ConceptionRateOptions options)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        ModelInput.Require(
            options.DeadTime is >= 0 and <= 120,
            "--dead-time",
            options.DeadTime,
            "gestation plus amenorrhoea in months, from 0 to 120"
        );
        var settled = ReferencePoint.AtDuration(options.MinDuration, "min-duration");
        var (scope, histories) = (new Scope(analysis, UnitOfAnalysis.Woman), analysis.Histories);
        scope.Warn(OpenIntervalModel.InverseWarning);
        scope.Warn(
            options.MinDuration < 10
                ? "Women new to union have had no time for long open intervals, which raises the rate."
                : null
        );
        var women = scope.Drop(scope.Women(), "women", respondent => histories.DeliveriesOf(respondent.Number).IsEmpty
                ? "no-birth"
            : options.MinDuration == 0 ? null
            : settled.Of(histories, respondent.Number) is not { } date ? "no-union-date"
            : date > histories.Interview[respondent.Number] ? "union-too-recent"
            : null);
        return (
            scope,
            women.ConvertAll(respondent =>
            {
                var line = new Timeline(histories, respondent.Number, fromUnion: false);
                return new SeenLength(line[line.Open], line[line.Open].Months, IsOpen: true);
            })
        );
    }

    private sealed class RateEstimator(double deadTime) : Estimator<SeenLength>
    {
        public override int Cells => OpenMoments.Cells;

        public override void Count(SeenLength length, Tally tally) => OpenMoments.Count(length.Months, tally);

        public override IEnumerable<Statistic> Estimate(Totals totals)
        {
            var mean = new OpenMoments(totals).Mean;
            var wait = Wait(mean, deadTime);
            yield return new("rate", Unit.Rate, 1 / wait);
            yield return new("wait", Unit.Months, wait) { Scale = Scale.Log };
            yield return new("mean-closed", Unit.Months, deadTime + wait);
            yield return new("mean-open", Unit.Months, mean);
        }
    }
}
