namespace Birthspan.Validation;

/// <summary>Each paper's formulas, corrected and as printed, against the simulator under that paper's assumptions.</summary>
internal static class FormulaChecks
{
    private static readonly InteriorModelOptions Interior = new(0.08, 15, 120) { Users = 0.4, Effectiveness = 0.7 };

    public static IEnumerable<Comparison> Run(int women) =>
        OpenIntervals(women).Concat(InteriorIntervals(women)).Concat(StraddlingIntervals(women));

    private static IEnumerable<Comparison> OpenIntervals(int women)
    {
        var scenario = Scenario.Named("shukla");
        var model = new OpenIntervalModelOptions(scenario.Classes);
        ResultTable Open(int duration) =>
            Intervals.Summary(Sample.Of(scenario with { Duration = duration }, women), new() { Plans = [Plan.Open] });

        var (settled, corrected) = (Open(300), OpenIntervalModel.Summary(model));
        yield return new("shukla", "mean open, (8) corrected", corrected.ValueOf("mean"), settled.Overall("mean"));
        yield return new(
            "shukla",
            "mean open, (8) as printed",
            OpenIntervalModel.Summary(model with { AsPrinted = true }).ValueOf("mean"),
            settled.Overall("mean"),
            ShouldAgree: false
        );
        yield return new(
            "shukla",
            "mean open, pooled as in (7)",
            corrected.ValueOf("mean-pooled"),
            settled.Overall("mean"),
            ShouldAgree: false
        );
        yield return new("shukla", "sd of open", corrected.ValueOf("sd"), settled.Overall("sd"));

        // The interview is half-way through its month.
        var early = OpenIntervalModel.Summary(model with { Duration = 48.5 });
        yield return new("shukla, 4 years on", "mean open", early.ValueOf("mean"), Open(48).Overall("mean"));
        yield return new(
            "shukla, 4 years on",
            "share with a birth",
            early.ValueOf("share-with-birth"),
            Sample.Mean(scenario with { Duration = 48 }, women, (woman, _) => woman.Reported > 0 ? 1 : 0)
        );
    }

    private static IEnumerable<Comparison> InteriorIntervals(int women)
    {
        var scenario = Scenario.Named("interior");
        Estimate Mean(Func<bool, int[], double?> figureOf) =>
            Sample.Mean(scenario, women, (woman, children) =>
                figureOf(
                    woman.IsUser,
                    [
                        .. children
                            .Select(child => child.Date - woman.Union)
                            .Where(duration => duration is >= 120 and < 240),
                    ]
                )
            );

        var all = Intervals.Summary(
            Sample.Of(scenario, women),
            new() { Plans = [Plan.Interior], Window = Window.BetweenDurations(10, 20) }
        );
        yield return new(
            "interior",
            "mean, all ranks",
            InteriorModel.Summary(Interior).ValueOf("mean"),
            all.Overall("mean")
        );
        yield return new(
            "interior",
            "intervals per woman",
            InteriorModel.Summary(Interior).ValueOf("intervals-per-woman"),
            Mean((_, births) => Math.Max(0, births.Length - 1))
        );

        var first = Mean((_, births) => births is [var start, var end, ..] ? end - start : null);
        var fromUsers = Mean(
            (isUser, births) =>
                births.Length < 2 ? null
                : isUser ? 1
                : 0
        );
        foreach (bool asPrinted in (bool[])[false, true])
        {
            var model = InteriorModel.Summary(Interior with { Rank = 1, AsPrinted = asPrinted });
            string form = asPrinted ? "as printed" : "corrected";
            yield return new(
                "interior",
                $"mean at rank 1, (2.3) {form}",
                model.ValueOf("mean"),
                first,
                ShouldAgree: !asPrinted
            );
            yield return new(
                "interior",
                $"users' share of rank 1, (2.3) {form}",
                model.ValueOf("share-from-users"),
                fromUsers,
                ShouldAgree: !asPrinted
            );
        }

        var twice = Mean(
            (isUser, births) =>
                !isUser ? null
                : births.Length >= 2 ? 1
                : 0
        );
        double corrected = InteriorModel.Summary(Interior with { Users = 1, Rank = 1 }).ValueOf("intervals-per-woman");
        double m = Interior.Rate,
            r = m * (1 - Interior.Effectiveness),
            h = Interior.DeadTime;
        double slip = (m * (1 + (m * h)) / (r * (1 + (r * h)))) - (m * (1 + (r * h)) / (r * (1 + (m * h))));
        yield return new("interior", "users with two births or more, (2.11) corrected", corrected, twice);
        yield return new(
            "interior",
            "users with two births or more, (2.11) as printed",
            corrected + slip,
            twice,
            ShouldAgree: false
        );
    }

    private static IEnumerable<Comparison> StraddlingIntervals(int women)
    {
        // A closed interval is 14 months and a geometric wait of mean 10 and variance 90.
        const double Biased = ((24.0 * 24) + 90) / 24;
        var scenario = Scenario.Named("sehgal");
        var survey = Straddling.Summary(Sample.Of(scenario, women), new(5));
        var straddling = Sample.Mean(scenario, women, (woman, children) =>
            woman.Reported > 0 && woman.Reported < children.Length
                ? children[woman.Reported].Date - children[woman.Reported - 1].Date
                : null
        );
        var model = StraddlingModel.Summary(new((Biased - 1) / 2, survey.Overall("sd-open").Value!.Value, 24, 5));

        yield return new("sehgal", "mean open", (Biased - 1) / 2, survey.Overall("mean-open"));
        yield return new("sehgal", "mean straddling, 2U + 1", model.ValueOf("mean-renewal"), straddling);
        yield return new("sehgal", "mean straddling, (16)", model.ValueOf("mean"), straddling, ShouldAgree: false);
    }
}
