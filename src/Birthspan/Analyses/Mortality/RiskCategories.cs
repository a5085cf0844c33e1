namespace Birthspan;

/// <summary>The categories of DHS's table of high-risk fertility.</summary>
internal static class RiskCategories
{
    public const int None = 0;

    private const int FirstBirth = 1;
    private const int YoungUnder = 18 * 12;
    private const int OldFrom = 35 * 12;
    private const int ShortUnder = 24;
    private const int HighOrderFrom = 4;

    /// <summary>The risks of each category but the first two, which have none.</summary>
    private static readonly Risks[] RisksOf =
    [
        Risks.None,
        Risks.None,
        Risks.Young,
        Risks.Old,
        Risks.Short,
        Risks.HighOrder,
        Risks.Young | Risks.Short,
        Risks.Old | Risks.Short,
        Risks.Old | Risks.HighOrder,
        Risks.Old | Risks.Short | Risks.HighOrder,
        Risks.Short | Risks.HighOrder,
    ];

    [Flags]
    private enum Risks
    {
        None = 0,
        Young = 1,
        Old = 2,
        Short = 4,
        HighOrder = 8,
    }

    public static int Count => RisksOf.Length;

    /// <summary>The table's lines, each with the categories that it adds up.</summary>
    public static IReadOnlyList<(Key Key, Range Categories)> Lines { get; } =
    [
        (new Key("none", "No risk"), 0..1),
        (new Key("first-birth", "First birth at 18-34 (unavoidable)"), 1..2),
        (new Key("young", "Mother under 18"), 2..3),
        (new Key("old", "Mother over 34"), 3..4),
        (new Key("short", "Interval under 24 months"), 4..5),
        (new Key("high-order", "Birth order over 3"), 5..6),
        (new Key("any-single", "Any one risk"), 2..6),
        (new Key("young+short", "Under 18, short interval or high order"), 6..7),
        (new Key("old+short", "Over 34, short interval"), 7..8),
        (new Key("old+high-order", "Over 34, high order"), 8..9),
        (new Key("old+short+high-order", "Over 34, short interval, high order"), 9..10),
        (new Key("short+high-order", "Short interval, high order"), 10..11),
        (new Key("any-multiple", "Several risks"), 6..11),
        (new Key("any-avoidable", "Any avoidable risk"), 2..11),
    ];

    /// <summary>The category of a birth.</summary>
    /// <param name="mothersAge">Her age then, in months.</param>
    /// <param name="interval">The months since the delivery before, if there was one.</param>
    /// <param name="order">The birth order of the delivery's first child.</param>
    public static int Of(int mothersAge, int? interval, int order)
    {
        var risks = Risks.None;
        risks |= mothersAge >= OldFrom ? Risks.Old : Risks.None;
        risks |= interval < ShortUnder ? Risks.Short : Risks.None;
        risks |= order >= HighOrderFrom ? Risks.HighOrder : Risks.None;
        if (mothersAge < YoungUnder)
        {
            risks = risks == Risks.None ? Risks.Young : Risks.Young | Risks.Short;
        }

        if (risks == Risks.None)
        {
            return order == 1 ? FirstBirth : None;
        }

        return RisksOf.AsSpan().IndexOf(risks);
    }
}
