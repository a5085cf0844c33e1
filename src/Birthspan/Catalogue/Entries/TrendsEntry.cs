namespace Birthspan;

internal static class TrendsEntry
{
    private static readonly TrendOptions Usual = new();

    private static readonly Option<int> Periods = Option.Whole(
        "periods",
        hint: "N",
        $"The number of periods. A shorter span covers older women.",
        Usual.Periods
    );

    private static readonly Option<int> Years = Option.Whole(
        "years",
        hint: "N",
        $"The calendar years in each period.",
        Usual.Years
    );

    private static readonly Option<int?> LastYear = Option.Whole(
        "last-year",
        hint: "YEAR",
        $"The year in which the last period ends. Default: the last that ended six months before the survey."
    );

    private static readonly Option<int?> UnderAge = Option.Whole(
        "under-age",
        hint: "YEARS",
        $"Take intervals begun under this age. Default: the highest that every period covers."
    );

    private static readonly TableEntry[] Tables =
    [
        new("periods", UnitOfAnalysis.Spell, Computation.OfSurvey(OptionsOf, Trends.Periods))
        {
            Keys = ["period"],
            UsualGroups = "order",
            Statistics = [TrendMeasures.Median, TrendMeasures.Ratio, TrendMeasures.MedianWithin],
        },
        new("change", UnitOfAnalysis.Spell, Computation.OfSurvey(OptionsOf, Trends.Change))
        {
            Keys = ["periods", "measure"],
            UsualGroups = "order",
            Statistics = [ComparisonMeasures.Difference, ComparisonMeasures.PValue],
        },
    ];

    public static CatalogueEntry Entry { get; } =
        new(
            "trends",
            "Median intervals and progression by calendar period, at the same ages in every period.",
            CommandInput.Survey,
            Tables,
            [Periods, Years, LastYear, UnderAge, .. SelectionOptions.All]
        )
        {
            ExamplesOf = plain =>
                [
                    plain,
                    plain.WithTable("change").With("by", "residence"),
                    plain.With("periods", 3).With("orders", "1,2-3"),
                ],
        };

    private static TrendOptions OptionsOf(Call call) =>
        new()
        {
            Periods = call.Get(Periods),
            Years = call.Get(Years),
            LastYear = call.Get(LastYear),
            UnderAge = call.Get(UnderAge),
            Selection = SelectionOptions.Of(call),
        };
}
