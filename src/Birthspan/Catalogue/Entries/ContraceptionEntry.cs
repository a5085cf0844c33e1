namespace Birthspan;

internal static class ContraceptionEntry
{
    public static readonly double UsualDeadTime = new ContraceptionOptions(Window: null!).DeadTime;

    private static readonly Option<UseMethod> Method = Option.Choice(
        "method",
        $"What the model is fitted to: counts of births in the window, three moments of its intervals, "
            + $"or whole histories. Only the last can tell a user from a subfecund woman.",
        UseMethod.Counts
    );

    private static readonly Circumstance ByWindow = Circumstance.Is(Method, UseMethod.Counts, UseMethod.Moments);
    private static readonly Circumstance ByHistories = Circumstance.Is(Method, UseMethod.Histories);

    private static readonly Circumstance TakesIntervals = Circumstance.Of(
        $"{Mention.Option("method", "moments")} or {Mention.Option("table", "intervals")}",
        call => call.Get(Method) == UseMethod.Moments || call.Table.Name == "intervals"
    );

    private static readonly Option<double> DeadTime = Option
        .Number("dead-time", hint: "MONTHS", $"Gestation plus amenorrhoea.", UsualDeadTime)
        .OnlyWith(ByWindow);

    private static readonly Measure[] Parameters =
    [
        ContraceptionMeasures.Reduction,
        ContraceptionMeasures.Rate,
        ContraceptionMeasures.RateOfUsers,
        ContraceptionMeasures.Effectiveness,
        ContraceptionMeasures.Users,
    ];

    private static readonly TableEntry[] Tables =
    [
        new("summary", UnitOfAnalysis.Woman, Computation.OfSurvey(OptionsOf, Contraception.Summary))
        {
            When = ByWindow,
            Statistics = [.. Parameters, ContraceptionMeasures.Deviance],
            ReadsUnions = true,
        },
        new("counts", UnitOfAnalysis.Woman, Computation.OfSurvey(OptionsOf, Contraception.Counts))
        {
            When = ByWindow,
            Keys = ["births"],
            Statistics = [FitMeasures.Observed, FitMeasures.Fitted],
            ReadsUnions = true,
        },
        new("intervals", UnitOfAnalysis.Woman, Computation.OfSurvey(OptionsOf, Contraception.Intervals))
        {
            When = ByWindow,
            Keys = ["months"],
            Statistics = [FitMeasures.Observed, FitMeasures.Fitted],
            ReadsUnions = true,
        },
        new("summary", UnitOfAnalysis.Woman, Computation.OfSurvey(HistoryOptionsOf, UsersInHistories.Summary))
        {
            When = ByHistories,
            Statistics = Parameters,
            Reads = RenewalEntry.Roles,
        },
        new("intervals", UnitOfAnalysis.Woman, Computation.OfSurvey(HistoryOptionsOf, UsersInHistories.Intervals))
        {
            When = ByHistories,
            Keys = ["months"],
            Statistics = [FitMeasures.Observed, FitMeasures.Fitted],
            Reads = RenewalEntry.Roles,
        },
    ];

    private enum UseMethod
    {
        Counts,
        Moments,
        Histories,
    }

    public static CatalogueEntry Entry { get; } =
        new(
            "contraception",
            "How far women lower their fertility in a window. It infers use from births, and is not reported use.",
            CommandInput.Survey,
            Tables,
            [
                Method,
                .. PlanOptions.Windows,
                PlanOptions.Rank.OnlyWith(TakesIntervals),
                DeadTime,
                RenewalEntry.Amenorrhoea.OnlyWith(ByHistories),
                RenewalEntry.UnderAge.OnlyWith(ByHistories),
                RenewalEntry.Breaks.OnlyWith(Circumstance.TableIs("intervals")),
            ]
        )
        {
            IsModel = true,
            SharedPasses = [SharedPass.Of("summary", "intervals", WithIntervals)],
            ExamplesOf = plain =>
                [
                    plain.With("method", "histories").With("between-ages", "25,35"),
                    plain.With("method", "moments").WithTable("intervals").With("between-durations", "5,20"),
                    plain.WithTable("counts").With("between-durations", "10,20").With("dead-time", 15),
                ],
        };

    private static (ResultTable Summary, ResultTable Intervals) WithIntervals(Call call, Analysis analysis)
    {
        if (ByHistories.Holds(call))
        {
            return UsersInHistories.WithIntervals(analysis, HistoryOptionsOf(call));
        }

        var options = OptionsOf(call);
        return (Contraception.Summary(analysis, options), Contraception.Intervals(analysis, options));
    }

    private static ContraceptionOptions OptionsOf(Call call) =>
        new(WindowOf(call))
        {
            DeadTime = call.Get(DeadTime),
            ByMoments = call.Get(Method) == UseMethod.Moments,
            Breaks = call.Get(RenewalEntry.Breaks),
        };

    private static RenewalOptions HistoryOptionsOf(Call call) =>
        RenewalEntry.OptionsOf(call) with
        {
            Window = WindowOf(call),
        };

    private static Window WindowOf(Call call) =>
        PlanOptions.WindowOf(call)
        ?? throw new UsageException(
            id: "window-missing",
            place: $"{call.Request.Command}",
            cause: $"the model needs a window",
            remedy: $"Add {Window.Ways}."
        );
}
