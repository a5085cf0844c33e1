namespace Birthspan;

/// <summary>
/// The options that place an ascertainment plan in each woman's life: a reference point, or a window.
/// </summary>
internal static class PlanOptions
{
    public static readonly Option<double?> AtAge = Option.Number(
        "at-age",
        hint: "YEARS",
        $"The reference point, as the woman's age."
    );

    private static readonly Option<double?> AtDuration = Option.Number(
        "at-duration",
        hint: "YEARS",
        $"The reference point, as time since first union."
    );

    private static readonly Option<CenturyMonth?> AtDate = new(
        new RequestOption("at-date", OptionKind.Text, hint: "2010-06", $"The reference point, as a calendar month."),
        items => items is [var text] ? OptionText.ToMonth("at-date", text) : null
    );

    private static readonly Option<CenturyMonth?> Straddling = new(
        new RequestOption(
            "straddling",
            OptionKind.Text,
            hint: "2010-06",
            $"Keep the last closed intervals that span this month, such as the start of a programme."
        ),
        items => items is [var text] ? OptionText.ToMonth("straddling", text) : null
    );

    public static readonly Option<IReadOnlyList<double>> BetweenAges = Option.Numbers(
        "between-ages",
        hint: "25,35",
        $"The window, as two ages in years.",
        usual: []
    );

    private static readonly Option<IReadOnlyList<double>> BetweenDurations = Option.Numbers(
        "between-durations",
        hint: "10,20",
        $"The window, as years since first union.",
        usual: []
    );

    private static readonly Option<IReadOnlyList<string>> BetweenDates = Option.Texts(
        "between-dates",
        hint: "2005-01,2009-12",
        $"The window, as two calendar months, both included.",
        Multiplicity.List
    );

    private static readonly Option<double?> LastYears = Option.Number(
        "last-years",
        hint: "YEARS",
        $"The window, as the years before the month of interview."
    );

    public static readonly Option<int?> Rank = Option.Whole(
        "rank",
        hint: "N",
        $"Keep only the interval from the window's birth N to the next."
    );

    public static readonly Option<IReadOnlyList<Plan>> Plans = Option.Choices(
        "plan",
        $"Which intervals are measured.",
        new IntervalOptions().Plans
    );

    public static IReadOnlyList<RequestOption> Points { get; } = [AtAge, AtDuration, AtDate];

    public static IReadOnlyList<RequestOption> Windows { get; } =
    [BetweenAges, BetweenDurations, BetweenDates, LastYears];

    /// <summary>The usual plans, with all that places and selects their intervals.</summary>
    public static IReadOnlyList<RequestOption> All { get; } = Around(Plans);

    /// <summary>A list of plans, with all that places and selects their intervals.</summary>
    public static IReadOnlyList<RequestOption> Around(Option<IReadOnlyList<Plan>> plans)
    {
        var hasPoint = Circumstance.Includes(plans, Plan.Straddling, Plan.Prospective, Plan.ProspectiveAll);
        var straddling = Straddling.OnlyWith(Circumstance.Includes(plans, Plan.LastClosed));
        var hasWindow = Circumstance.Includes(plans, Plan.Interior);
        return
        [
            plans,
            .. Points.OnlyWith(hasPoint),
            straddling,
            .. Windows.Append(Rank).OnlyWith(hasWindow),
            .. SelectionOptions.All,
        ];
    }

    public static IEnumerable<RequestOption> OnlyWith(
        this IEnumerable<RequestOption> options,
        Circumstance circumstance
    ) => options.Select(option => option.OnlyWith(circumstance));

    public static IntervalOptions Of(Call call) =>
        new()
        {
            Plans = call.Get(Plans),
            Point = PointOf(call),
            Window = WindowOf(call),
            Selection = SelectionOptions.Of(call) with { LastClosedAround = call.Get(Straddling) },
        };

    public static ReferencePoint? PointOf(Call call) =>
        (call.Get(AtAge), call.Get(AtDuration), call.Get(AtDate)) switch
        {
            (null, null, null) => null,
            ({ } years, null, null) => ReferencePoint.AtAge(years),
            (null, { } years, null) => ReferencePoint.AtDuration(years),
            (null, null, { } month) => ReferencePoint.AtDate(month),
            _ => throw new UsageException(
                id: "several-points",
                place: null,
                cause: $"There is more than one reference point",
                remedy: $"Give only one of {Phrase.List(Points.Select(option => Mention.Option(option.Name)))}."
            ),
        };

    public static Window? WindowOf(Call call)
    {
        var span = SpanOf(call);
        return call.Get(Rank) is { } rank ? span?.AtRank(rank) : span;
    }

    private static Window? SpanOf(Call call) =>
        (call.Get(BetweenAges), call.Get(BetweenDurations), call.Get(BetweenDates), call.Get(LastYears)) switch
        {
            ([], [], [], null) => null,
            ([var from, var to], [], [], null) => Window.BetweenAges(from, to),
            ([], [var from, var to], [], null) => Window.BetweenDurations(from, to),
            ([], [], [var first, var last], null) => Window.BetweenDates(MonthOf(first), MonthOf(last)),
            ([], [], [], { } years) => Window.LastYears(years),
            _ => throw new UsageException(
                id: "not-one-window",
                place: null,
                cause: $"A window is one span, with a start and an end",
                remedy: $"Give one of {Window.Ways}."
            ),
        };

    private static CenturyMonth MonthOf(string text) => OptionText.ToMonth(BetweenDates.Name, text);
}
