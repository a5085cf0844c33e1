namespace Birthspan;

/// <summary>Users and others, told apart by the renewal model from each woman's intervals before the window.</summary>
internal static class UsersInHistories
{
    private const string Command = "contraception";

    /// <summary>
    /// Only the intervals before the window tell a lower chance from a lowered one. With none, surveys that had no
    /// users gave reductions of up to 70%. With this share of them, they gave under 7%.
    /// </summary>
    private const double LeastShareBefore = 0.1;

    private static readonly Message OpensTooEarly = new(
        "window-opens-too-early",
        $"Where under {Wording.Percent(LeastShareBefore)} of the closed intervals end before the window opens, "
            + $"users cannot be told from women who were always slow, and no figure is given. Open the window later."
    );

    public static ResultTable Summary(Analysis analysis, RenewalOptions options)
    {
        var (tables, rows) = Tabulate(analysis, options, hasLengths: false);
        return SummaryOf(tables, rows, options.Window!);
    }

    public static ResultTable Intervals(Analysis analysis, RenewalOptions options) =>
        WithIntervals(analysis, options).Intervals;

    /// <summary>The summary and the interior intervals, from one climb.</summary>
    public static (ResultTable Summary, ResultTable Intervals) WithIntervals(Analysis analysis, RenewalOptions options)
    {
        var window = options.Window!;
        var (tables, both) = Tabulate(analysis, options, hasLengths: true);
        var intervals = both.Part(RenewalTables.IsOfLengths, new KeyColumn("months"))
            .Table(
                Command,
                name: "intervals",
                title: $"Interior intervals from {window}, observed and fitted",
                [.. MethodsOf(tables, window), InteriorMethods.CensoredIntervals, .. window.RankMethods]
            );
        return (SummaryOf(tables, both.Part(row => !RenewalTables.IsOfLengths(row)), window), intervals);
    }

    private static (RenewalTables Tables, Tabulation Rows) Tabulate(
        Analysis analysis,
        RenewalOptions options,
        bool hasLengths
    )
    {
        options.Window!.RequireWithin(analysis.Histories);
        var tables = new RenewalTables(analysis, options);
        RequireTimeInWindow(tables.Scope, options);
        tables.Scope.Warn(InteriorMethods.InferredFromBirths);
        bool anyOpensTooEarly = false;
        IEnumerable<Statistic> StatisticsIfKnown(FittedRenewal fitted)
        {
            if (fitted.Fit.Pool.ShareBeforeWindow >= LeastShareBefore || fitted.Fit.Status == Status.Empty)
            {
                return Statistics(fitted);
            }

            anyOpensTooEarly = true;
            return Statistics(fitted).Select(row => row with { Value = Linearized.None(Status.NotIdentified) });
        }

        var rows = tables.Tabulate(StatisticsIfKnown, hasLengths);
        if (anyOpensTooEarly)
        {
            tables.Scope.Warn(OpensTooEarly);
        }

        if (tables.AnyLacksUsers)
        {
            tables.Scope.Warn(InteriorMethods.NoClearUsers);
        }

        return (tables, rows);
    }

    /// <summary>Refuses a window that opens, for every mother, when she is past the age limit.</summary>
    private static void RequireTimeInWindow(Scope scope, RenewalOptions options)
    {
        var histories = scope.Histories;
        var window = options.Window!;
        var starts = window.Start.In(histories);
        var ages = Enumerable
            .Range(0, histories.Women)
            .Where(starts.Has)
            .Select(woman => starts[woman] - histories.WomanBirth[woman]);
        if (ages.Any() && ages.All(age => age >= 12 * options.UnderAge))
        {
            throw new UsageException(
                id: "window-after-age-limit",
                place: Mention.Option(window.Option),
                cause: $"the model follows women only to age {options.UnderAge}, and the window opens no earlier",
                remedy: $"Open the window earlier, or raise {Mention.Option("under-age")}."
            );
        }
    }

    private static ResultTable SummaryOf(RenewalTables tables, Tabulation rows, Window window) =>
        rows.Table(
            Command,
            name: "summary",
            title: $"Monthly conception rates and share of users, from {window}",
            MethodsOf(tables, window)
        );

    private static Message[] MethodsOf(RenewalTables tables, Window window) =>
        [.. tables.Methods, InteriorMethods.UsersInHistories(window), InteriorMethods.Reduction];

    private static IEnumerable<Statistic> Statistics(FittedRenewal fitted)
    {
        var rate = fitted.MeanFecundability;
        var users = fitted.Parameters[RenewalPoint.Users];
        var effectiveness = fitted.Parameters[RenewalPoint.Effectiveness];
        var fit = fitted.Fit;

        // The reduction can be near 0, or below, so its limits are symmetric.
        bool hasRisenBeyondLimit = fit.IsAtLowest(RenewalPoint.Effectiveness);
        bool areAllSterile = fit.LacksUsers && fit.IsAtHighest(RenewalPoint.Effectiveness);
        var reduction = (users * effectiveness).If(!hasRisenBeyondLimit && !areAllSterile, Status.OutOfRange);
        yield return fitted.Of(ContraceptionMeasures.Reduction, reduction) with
        {
            Scale = Scale.Linear,
        };
        yield return fitted.Of(ContraceptionMeasures.Rate, rate);

        bool isAtLimit = fit.IsAtHighest(RenewalPoint.Users) || fit.IsAtHighest(RenewalPoint.Effectiveness);
        Statistic OfUsers(Measure measure, Linearized value) =>
            fitted.Of(measure, value.If(!fit.LacksUsers, Status.NotIdentified).If(!isAtLimit, Status.OutOfRange));

        yield return OfUsers(ContraceptionMeasures.RateOfUsers, rate * (1 - effectiveness));
        yield return OfUsers(ContraceptionMeasures.Effectiveness, effectiveness);
        yield return OfUsers(ContraceptionMeasures.Users, users);
    }
}
