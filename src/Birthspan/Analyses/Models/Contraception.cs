namespace Birthspan;

/// <summary>How the interior-interval model is fitted to a survey.</summary>
/// <param name="Window">The span of age or duration in which each woman's deliveries are counted.</param>
public sealed record ContraceptionOptions(Window Window)
{
    /// <summary>Gestation plus amenorrhoea, in months, taken as known.</summary>
    public double DeadTime { get; init; } = 12;
}

/// <summary>The share of women who limit their births, and by how much, judged from their numbers of births in a window.</summary>
public static class Contraception
{
    private const string Command = "contraception";
    private const int FewestDeadTimes = 4;

    /// <summary>The conception rates of users and others, the effectiveness, the users' share, and the deviance.</summary>
    public static ResultTable Summary(Analysis analysis, ContraceptionOptions options) =>
        Tabulate(analysis, options, asCounts: false);

    /// <summary>The shares of women by their births in the window, observed and fitted.</summary>
    public static ResultTable Counts(Analysis analysis, ContraceptionOptions options) =>
        Tabulate(analysis, options, asCounts: true);

    private static ResultTable Tabulate(Analysis analysis, ContraceptionOptions options, bool asCounts)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        int most = MostBirths(options);
        analysis.Histories.RequireChildlessWomen($"the contraception model");
        var scope = new Scope(analysis, UnitOfAnalysis.Woman);
        scope.Warn(
            "The model's users are any women of lower fertility: the subfecund, the sterile and the separated too. They are not a measure of contraceptive use."
        );
        scope.Warn("The result leans on the dead time. Try others with --dead-time.");
        scope.Warn(
            analysis.Histories.Union is null
                ? "The survey has no dates of union, so women who were single when the window opened are counted too, and look like users."
                : null
        );

        var tabulation = new Tabulation(scope) { OwnKeys = asCounts ? [new("births")] : [] };
        tabulation.Add(Select(scope, options.Window), _ => new MixtureEstimator(
            most,
            options.DeadTime,
            options.Window.Months,
            asCounts
        ));
        return tabulation.Table(
            Command,
            asCounts ? "counts" : "summary",
            asCounts
                ? $"Women by deliveries from {options.Window}, observed and fitted"
                : $"Monthly conception rates and share of users, from {options.Window}",
            $"{InteriorModel.Assumptions} The model is fitted by weighted maximum likelihood to the deliveries from {options.Window} of women who "
                + $"{(analysis.Histories.Union is null ? "" : "had entered a union by its start and ")}had reached its end by the interview, with a dead time of {Wording.Number(options.DeadTime)} months. "
                + $"Counts of {most} or more are pooled. If the model holds and the sample is not clustered, the deviance is about chi-squared on {Wording.Count(most - 3, "degree", "degrees")} of freedom."
        );
    }

    private static int MostBirths(ContraceptionOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        ModelInput.Require(
            options.DeadTime is >= 9 and <= 120,
            "--dead-time",
            options.DeadTime,
            "gestation plus amenorrhoea in months, from 9 to 120"
        );
        int most = (int)(options.Window.Months / options.DeadTime);
        return most >= FewestDeadTimes
            ? most
            : throw new UsageException(
                Mention.Flag(options.Window.Option),
                $"a window of {Wording.Count(options.Window.Months)} months holds under {FewestDeadTimes} dead times of {Wording.Number(options.DeadTime)}, too few to tell users from others",
                "Widen the window, or lower --dead-time."
            );
    }

    private static List<BirthsInWindow> Select(Scope scope, Window window)
    {
        var histories = scope.Histories;
        string? ReasonAgainst(int woman) =>
            window.Start.Of(histories, woman) is not { } start ? "no-union-date"
            : start + window.Months > histories.Interview[woman] ? "window-not-over"
            : histories.Union is not null && histories.UnionOf(woman) is null ? "no-union-date"
            : histories.UnionOf(woman) > start ? "union-after-start"
            : histories.LostBirths[woman] > 0 && histories.DeliveriesOf(woman)[0] > start ? "undated-births"
            : null;

        return scope
            .Drop(scope.Women(), "women", respondent => ReasonAgainst(respondent.Number))
            .ConvertAll(respondent =>
            {
                int woman = respondent.Number;
                var line = new Timeline(histories, woman, fromUnion: false);
                var start = window.Start.Of(histories, woman)!.Value;
                return new BirthsInWindow(
                    woman,
                    line.FirstFrom(start + window.Months) - line.FirstFrom(start),
                    scope.Weights?[woman] ?? 1
                );
            });
    }
}
