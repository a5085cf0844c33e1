namespace Birthspan;

internal static class ProgressionEntry
{
    private static readonly ProgressionOptions Usual = new();

    private static readonly Option<ProgressionMethod> Method = Option.Choice(
        "method",
        $"Recent births; women of 40 or more; Srinivasan's formula; or Brass and Juárez's.",
        Usual.Method
    );

    private static readonly Circumstance ByPeriodOrCohort = Circumstance.Is(
        Method,
        ProgressionMethod.Period,
        ProgressionMethod.Cohort
    );
    private static readonly Circumstance ByPairedCohorts = Circumstance.Is(Method, ProgressionMethod.PairedCohort);
    private static readonly Circumstance ByOpenIntervals = Circumstance.Is(Method, ProgressionMethod.OpenInterval);

    private static readonly Option<int> MonthsBefore = Option
        .Whole(
            "months-before",
            hint: "N",
            $"The window before the interview. {Mention.Option("by", "period")} adds earlier windows.",
            Usual.MonthsBefore
        )
        .OnlyWith(Circumstance.Is(Method, ProgressionMethod.Period));

    private static readonly Option<int?> Months = Option
        .Whole(
            "months",
            hint: "N",
            $"The time allowed for the next birth. Default: {Usual.PeriodMonths}; for paired cohorts, {Usual.Months}."
        )
        .OnlyWith(Circumstance.Is(Method, ProgressionMethod.Period, ProgressionMethod.PairedCohort));

    private static readonly Option<Plan> Lengths = Option
        .Choice(
            "plan",
            $"Which closed intervals stand for the wait of those who go on.",
            Usual.Plan,
            among: [Plan.LastClosed, Plan.Closed]
        )
        .OnlyWith(ByOpenIntervals);

    private static readonly TableEntry[] Tables =
    [
        new("ratios", UnitOfAnalysis.Spell, Computation.OfSurvey(OptionsOf, Progression.Ratios))
        {
            When = ByPeriodOrCohort,
            Keys = ["order"],
            Statistics = [ProgressionMeasures.Ratio],
        },
        new("summary", UnitOfAnalysis.Woman, Computation.OfSurvey(OptionsOf, Progression.Summary))
        {
            When = ByPeriodOrCohort,
            Statistics = [ProgressionMeasures.TotalFertility],
        },
        new("ratios", UnitOfAnalysis.Spell, Computation.OfSurvey(OptionsOf, Progression.Ratios))
        {
            When = ByPairedCohorts,
            Keys = ["order", "age"],
            Statistics =
            [
                ProgressionMeasures.Ratio,
                ProgressionMeasures.Unadjusted,
                ProgressionMeasures.Truncated,
                ProgressionMeasures.Index,
            ],
        },
        new("ratios", UnitOfAnalysis.Interval, Computation.OfSurvey(OptionsOf, Progression.Ratios))
        {
            When = ByOpenIntervals,
            Keys = ["order"],
            Statistics =
            [
                ProgressionMeasures.Ratio,
                ProgressionMeasures.ShareGoingOn,
                ProgressionMeasures.MeanOpen,
                ProgressionMeasures.MeanClosed,
                ProgressionMeasures.MeanSquareClosed,
                ProgressionMeasures.MeanRemaining,
                ProgressionMeasures.MeanSquareRemaining,
            ],
        },
    ];

    public static CatalogueEntry Entry { get; } =
        new(
            "progression",
            "Parity progression ratios: the share of women with i children who go on to another.",
            CommandInput.Survey,
            Tables,
            [Method, MonthsBefore, Months, Lengths, .. SelectionOptions.All.OnlyWith(ByOpenIntervals)]
        )
        {
            ExamplesOf = plain =>
                [
                    plain,
                    plain.WithTable("summary").With("by", "residence"),
                    plain.With("by", "period"),
                    plain.With("method", "paired-cohort").With("orders", "2"),
                ],
        };

    private static ProgressionOptions OptionsOf(Call call) =>
        new()
        {
            Method = call.Get(Method),
            MonthsBefore = call.Get(MonthsBefore),
            Months = call.Get(Months) ?? Usual.Months,
            PeriodMonths = call.Get(Months) ?? Usual.PeriodMonths,
            Plan = call.Get(Lengths),
            Selection = SelectionOptions.Of(call),
        };
}
