namespace Birthspan;

/// <summary>A survey's intervals, births or women as rows of data.</summary>
internal static class ExportEntry
{
    private static readonly Option<IReadOnlyList<string>> Keep = Option.Variables(
        "keep",
        $"Variables to add: columns of the file, or any name that {Mention.Option("by")} takes."
    );

    private static readonly Option<IReadOnlyList<Plan>> Plans = Option.Choices<Plan>(
        PlanOptions.Plans.Name,
        $"Which intervals are written; by default every closed and open one, woman by woman.",
        usual: []
    );

    private static readonly Option<ExportUnit> Unit = Option.Choice(
        "unit",
        $"What a row stands for.",
        ExportUnit.Intervals
    );

    private static readonly Circumstance OfBirths = Circumstance.Is(Unit, ExportUnit.Births);

    private static readonly Option<int> MonthsBefore = Option
        .Whole(
            "months-before",
            hint: "N",
            $"Write the children born in this many months before the interview.",
            PrecedingIntervals.UsualMonths
        )
        .OnlyWith(OfBirths);

    private static readonly Option<bool> Latest = Option
        .Flag("latest", $"Write only each woman's latest child.")
        .OnlyWith(OfBirths);

    /// <summary>Help does not repeat it under each of the many options of intervals.</summary>
    private static readonly Circumstance OfIntervals = Circumstance.Is(Unit, ExportUnit.Intervals) with
    {
        Description = null,
    };

    public static CatalogueEntry Entry { get; } =
        new(
            "export",
            "One row for each interval, birth or woman, with its weight, cluster and stratum, for R or Stata.",
            CommandInput.Survey,
            tables: [],
            [
                Keep,
                Unit,
                MonthsBefore,
                Latest,
                .. PlanOptions.Around(Plans).OnlyWith(OfIntervals),
                AnalysisOptions.Orders,
                AnalysisOptions.Where,
                AnalysisOptions.Define,
                AnalysisOptions.Missing,
                AnalysisOptions.Unweighted,
            ]
        )
        {
            Product = new OtherProduct(MadeBy: "Survey.Export", SurveyDetail.Ids, Check: call => OptionsOf(call))
            {
                MoreDetail = call =>
                    call.Get(Unit) == ExportUnit.Births ? SurveyDetail.CompletedMonths : SurveyDetail.None,
            },
            ExamplesOf = plain =>
                [
                    plain,
                    plain.With("keep", "residence,education,age-at-start"),
                    plain.With("unit", "births").With("keep", "interval,sex,alive"),
                ],
        };

    public static IntervalRows RowsOf(Call call, Analysis analysis) =>
        call.Get(Unit) switch
        {
            ExportUnit.Births => IntervalRows.OfBirths(analysis, ChildrenOf(call), call.Get(Keep)),
            ExportUnit.Women => IntervalRows.OfWomen(analysis, call.Get(Keep)),
            _ => IntervalRows.Of(analysis, OptionsOf(call), call.Get(Keep)),
        };

    private static ChildSelection ChildrenOf(Call call) => new(call.Get(MonthsBefore), call.Get(Latest));

    private static IntervalOptions OptionsOf(Call call) => PlanOptions.Of(call) with { Plans = call.Get(Plans) };
}
