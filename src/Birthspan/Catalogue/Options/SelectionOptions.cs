namespace Birthspan;

/// <summary>The options that say which intervals are kept.</summary>
internal static class SelectionOptions
{
    private const string TwoMonths = "2000-01,2004-12";

    public static readonly Option<bool> FromUnion = Option.Flag(
        "from-union",
        $"Add the interval from first union to first birth, as order 0."
    );

    public static readonly Option<EligibilityRules> Rules = Option.Choice(
        "rules",
        $"Which women and intervals are eligible.",
        new IntervalSelection().Rules
    );

    public static readonly Option<int?> StartedWithin = Option.Whole(
        "started-within",
        hint: "MONTHS",
        $"Keep intervals begun at most this long before the interview."
    );

    private static readonly Option<int?> StartedBefore = Option.Whole(
        "started-before",
        hint: "MONTHS",
        $"Keep intervals begun at least this long before the interview."
    );

    private static readonly Option<IReadOnlyList<string>> StartedBetween = Option.Texts(
        "started-between",
        hint: TwoMonths,
        $"Keep intervals begun in these months, ends included.",
        Multiplicity.List
    );

    private static readonly Option<int?> EndedWithin = Option.Whole(
        "ended-within",
        hint: "MONTHS",
        $"Keep intervals that closed at most this long before the interview, and open ones."
    );

    public static IReadOnlyList<RequestOption> All { get; } =
    [FromUnion, Rules, StartedWithin, StartedBefore, StartedBetween, EndedWithin];

    public static IntervalSelection Of(Call call) =>
        new()
        {
            FromUnion = call.Get(FromUnion),
            Rules = call.Get(Rules),
            StartedWithin = call.Get(StartedWithin),
            StartedBefore = call.Get(StartedBefore),
            StartedBetween = MonthsOf(call),
            EndedWithin = call.Get(EndedWithin),
        };

    /// <summary>What must be read for these options.</summary>
    public static SurveyDetail Detail(Call call) =>
        call.Get(Rules) == EligibilityRules.Standard ? SurveyDetail.None : SurveyDetail.Unions;

    private static (CenturyMonth From, CenturyMonth To)? MonthsOf(Call call)
    {
        string name = StartedBetween.Name;
        return call.Get(StartedBetween) switch
        {
            [] => null,
            [var from, var to] => (OptionText.ToMonth(name, from), OptionText.ToMonth(name, to)),
            _ => throw new UsageException(
                id: "not-two-months",
                place: Mention.Option(name),
                cause: $"it takes two months",
                remedy: $"Write it like {Mention.Option(name, TwoMonths)}."
            ),
        };
    }
}
