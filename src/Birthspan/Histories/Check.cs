namespace Birthspan;

/// <summary>What can be wrong with a record. <see cref="CheckDescription.All"/> says what is done about each.</summary>
internal enum Check
{
    NotInterviewed,
    NoWeight,
    NoDesign,
    MissingDate,
    WomanAge,
    BirthAfterInterview,
    BirthBeforeAge10,
    IncompleteHistory,
    StrayInterview,
    ShortInterval,
    BirthAfterAge50,
    SameMonth,
    MultipleApart,
    EarlyUnion,
    BadUnion,
    OrphanBirth,
}

/// <summary>One row of the table of checks.</summary>
/// <param name="Check">The check.</param>
/// <param name="Name">Its name in ledgers and tables.</param>
/// <param name="Finding">What is wrong with a record that fails it.</param>
/// <param name="Action">What is done with that record.</param>
/// <param name="LeavesWomanOut">Whether the woman is left out, with her whole history.</param>
internal sealed record CheckDescription(Check Check, string Name, string Finding, string Action, bool LeavesWomanOut)
{
    /// <summary>Every check, in the order in which ledgers and tables list them.</summary>
    public static IReadOnlyList<CheckDescription> All { get; } =
    [
        Fatal(Check.NotInterviewed, "not-interviewed", "listed, but not interviewed", action: "outside the survey"),
        Fatal(Check.NoWeight, "no-weight", "weight missing or 0"),
        Fatal(Check.NoDesign, "no-design", "cluster or stratum missing"),
        Fatal(Check.MissingDate, "missing-date", "her birth, the interview or a child's birth has no month and year"),
        Fatal(Check.WomanAge, "woman-age", "under 10 or over 110 at interview"),
        Fatal(Check.BirthAfterInterview, "birth-after-interview", "a birth after the month of interview"),
        Fatal(Check.BirthBeforeAge10, "birth-before-age-10", "a birth before age 10"),
        Fatal(Check.IncompleteHistory, "incomplete-history", "fewer births than her children ever born"),
        Fatal(Check.StrayInterview, "stray-interview", "an interview years after all the others"),
        Odd(Check.ShortInterval, "short-interval", "1 to 6 months between deliveries"),
        Odd(Check.BirthAfterAge50, "birth-after-age-50", "a birth at age 50 or over"),
        Odd(
            Check.SameMonth,
            "same-month",
            "a second birth in one month, not flagged as multiple",
            action: "kept as one delivery"
        ),
        Odd(
            Check.MultipleApart,
            "multiple-apart",
            "a twin dated the month after its sibling",
            action: "kept as one delivery"
        ),
        Odd(Check.EarlyUnion, "early-union", "first union before age 10"),
        Odd(
            Check.BadUnion,
            "bad-union",
            "first union before her birth or after the interview",
            action: "kept, with union unknown"
        ),
        Odd(
            Check.OrphanBirth,
            "orphan-birth",
            "a birth whose mother is not in the women's file",
            action: "birth left out"
        ),
    ];

    private static CheckDescription Fatal(Check check, string name, string finding, string action = "woman left out") =>
        new(check, name, finding, action, LeavesWomanOut: true);

    private static CheckDescription Odd(Check check, string name, string finding, string action = "kept") =>
        new(check, name, finding, action, LeavesWomanOut: false);
}
