namespace Birthspan.Validation;

/// <summary>
/// Each paper's formulas, corrected and as printed, against the simulator under that paper's assumptions.
/// </summary>
internal static class FormulaChecks
{
    // The window of the interior intervals, in months since union.
    private const int WindowOpens = 120;
    private const int WindowCloses = 240;

    private static readonly InteriorModelOptions Interior = new(Rate: 0.08, DeadTime: 15, WindowCloses - WindowOpens)
    {
        Users = 0.4,
        Effectiveness = 0.7,
    };

    /// <summary>A figure of one woman, from the dates of her births in the window; null if she has none.</summary>
    private delegate double? FigureInWindow(bool isUser, int[] births);

    public static IEnumerable<Comparison> Run(int women) =>
        [
            .. SettledOpenIntervals(women),
            .. EarlyOpenIntervals(women),
            .. InteriorIntervals(women),
            .. FirstInteriorIntervals(women),
            .. UsersWithTwoBirths(women),
            .. StraddlingIntervals(women),
        ];

    private static Comparison Right(string scenario, string quantity, double formula, Estimate simulated) =>
        new(scenario, quantity, formula, simulated, ShouldAgree: true);

    private static Comparison Wrong(string scenario, string quantity, double formula, Estimate simulated) =>
        new(scenario, quantity, formula, simulated, ShouldAgree: false);

    private static ResultTable OpenIntervalsOf(Scenario scenario, int women) =>
        Intervals.Summary(Sample.Of(scenario, women), new IntervalOptions { Plans = [Plan.Open] });

    private static IEnumerable<Comparison> SettledOpenIntervals(int women)
    {
        var scenario = Scenario.Named("shukla");
        var model = new OpenIntervalModelOptions(scenario.Classes);
        var corrected = OpenIntervalModel.Summary(model);
        var printed = OpenIntervalModel.Summary(model with { AsPrinted = true });
        var simulated = OpenIntervalsOf(scenario, women);
        var mean = simulated.Overall("mean");

        yield return Right("shukla", "mean open, (8) corrected", corrected.ValueOf("mean"), mean);
        yield return Wrong("shukla", "mean open, (8) as printed", printed.ValueOf("mean"), mean);
        yield return Wrong("shukla", "mean open, pooled as in (7)", corrected.ValueOf("mean-pooled"), mean);
        yield return Right("shukla", "sd of open", corrected.ValueOf("sd"), simulated.Overall("sd"));
    }

    private static IEnumerable<Comparison> EarlyOpenIntervals(int women)
    {
        // The interview is half-way through its month.
        var scenario = Scenario.Named("shukla") with { Duration = 48 };
        var model = OpenIntervalModel.Summary(new OpenIntervalModelOptions(scenario.Classes) { Duration = 48.5 });
        var mean = OpenIntervalsOf(scenario, women).Overall("mean");
        var mothers = Sample.Mean(scenario, women, (woman, _) => Indicator(woman.Reported > 0));

        yield return Right("shukla, 4 years on", "mean open", model.ValueOf("mean"), mean);
        yield return Right("shukla, 4 years on", "share with a birth", model.ValueOf("share-with-birth"), mothers);
    }

    private static IEnumerable<Comparison> InteriorIntervals(int women)
    {
        var model = InteriorModel.Summary(Interior);
        var options = new IntervalOptions { Plans = [Plan.Interior], Window = Window.BetweenDurations(10, 20) };
        var mean = Intervals.Summary(Sample.Of(Scenario.Named("interior"), women), options).Overall("mean");
        var perWoman = MeanInWindow(women, (_, births) => Math.Max(0, births.Length - 1));

        yield return Right("interior", "mean, all ranks", model.ValueOf("mean"), mean);
        yield return Right("interior", "intervals per woman", model.ValueOf("intervals-per-woman"), perWoman);
    }

    private static IEnumerable<Comparison> FirstInteriorIntervals(int women)
    {
        const string Share = "share-from-users";
        var corrected = InteriorModel.Summary(Interior with { Rank = 1 });
        var printed = InteriorModel.Summary(Interior with { Rank = 1, AsPrinted = true });
        var mean = MeanInWindow(women, (_, births) => births.Length >= 2 ? births[1] - births[0] : null);
        var fromUsers = MeanInWindow(women, (isUser, births) => births.Length >= 2 ? Indicator(isUser) : null);

        yield return Right("interior", "mean at rank 1, (2.3) corrected", corrected.ValueOf("mean"), mean);
        yield return Right("interior", "users' share of rank 1, (2.3) corrected", corrected.ValueOf(Share), fromUsers);
        yield return Wrong("interior", "mean at rank 1, (2.3) as printed", printed.ValueOf("mean"), mean);
        yield return Wrong("interior", "users' share of rank 1, (2.3) as printed", printed.ValueOf(Share), fromUsers);
    }

    private static IEnumerable<Comparison> UsersWithTwoBirths(int women)
    {
        var simulated = MeanInWindow(women, (isUser, births) => isUser ? Indicator(births.Length >= 2) : null);
        double corrected = InteriorModel.Summary(Interior with { Users = 1, Rank = 1 }).ValueOf("intervals-per-woman");

        // The paper's first term has the two rates' factors 1 + rate × dead time the wrong way up.
        double before = Interior.Rate;
        double within = before * (1 - Interior.Effectiveness);
        double factorBefore = 1 + (before * Interior.DeadTime);
        double factorWithin = 1 + (within * Interior.DeadTime);
        double printedTerm = before * factorBefore / (within * factorWithin);
        double rightTerm = before * factorWithin / (within * factorBefore);
        double printed = corrected + (printedTerm - rightTerm);

        yield return Right("interior", "users with two births or more, (2.11) corrected", corrected, simulated);
        yield return Wrong("interior", "users with two births or more, (2.11) as printed", printed, simulated);
    }

    private static IEnumerable<Comparison> StraddlingIntervals(int women)
    {
        // A closed interval is 14 months and a geometric wait of mean 10 and variance 90.
        const double MeanClosed = 24;
        const double MeanStraddling = ((MeanClosed * MeanClosed) + 90) / MeanClosed;
        const double MeanOpen = (MeanStraddling - 1) / 2;
        const double Amenorrhoea = 5;

        var scenario = Scenario.Named("sehgal");
        var survey = Straddling.Summary(Sample.Of(scenario, women), new StraddlingOptions(Amenorrhoea));
        double sdOpen = survey.Overall("sd-open").Value!.Value;
        var model = StraddlingModel.Summary(new StraddlingModelOptions(MeanOpen, sdOpen, MeanClosed, Amenorrhoea));
        var straddling = Sample.Mean(scenario, women, StraddlingLength);

        yield return Right("sehgal", "mean open", MeanOpen, survey.Overall("mean-open"));
        yield return Right("sehgal", "mean straddling, 2U + 1", model.ValueOf("mean-renewal"), straddling);
        yield return Wrong("sehgal", "mean straddling, (16)", model.ValueOf("mean"), straddling);
    }

    private static double Indicator(bool holds) => holds ? 1 : 0;

    private static double? StraddlingLength(Life woman, Child[] children)
    {
        bool hasBothEnds = woman.Reported > 0 && woman.Reported < children.Length;
        return hasBothEnds ? children[woman.Reported].Date - children[woman.Reported - 1].Date : null;
    }

    private static Estimate MeanInWindow(int women, FigureInWindow figureOf) =>
        Sample.Mean(Scenario.Named("interior"), women, (woman, children) =>
        {
            var durations = children.Select(child => child.Date - woman.Union);
            return figureOf(woman.IsUser, [.. durations.Where(months => months is >= WindowOpens and < WindowCloses)]);
        });
}
