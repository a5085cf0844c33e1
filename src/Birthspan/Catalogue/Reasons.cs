namespace Birthspan;

/// <summary>The reasons for which records are left out, in words for a reader. A ledger holds only codes.</summary>
internal static class Reasons
{
    private const string Missing = "missing-";
    private const string NotAtRisk = "not-at-risk-";

    /// <summary>What is true of a record that was left out for a reason; the code, if it has no words.</summary>
    public static string InWords(string reason) =>
        OfFile(reason) ?? OfChoice(reason) ?? OfRules(reason) ?? OfMeasure(reason) ?? OfPattern(reason) ?? reason;

    private static string? OfFile(string reason) =>
        reason switch
        {
            "no-order-event-or-length" => "no order, event or length",
            "repeated-under-another-plan" => "listed again under another plan",
            "no-union-date" => "no date of first union",
            "birth-before-union" => "first birth before the first union",
            "undated-births" => "some births have no date",
            "unknown-survival" => "not known to be alive or dead",
            "unknown-age-at-death" => "age at death not known",
            "unknown-duration" => "duration not known",
            "longer-than-possible" => "duration longer than is possible",
            _ => CheckDescription.All.FirstOrDefault(check => check.Name == reason)?.Finding,
        };

    private static string? OfChoice(string reason) =>
        reason switch
        {
            "began-earlier" => "began before the time covered",
            "began-later" => "began after the time covered",
            "ended-earlier" => "ended before the time covered",
            "born-earlier" => "born before the time covered",
            "not-latest" => "not the mother's latest child",
            "other-order" => "of another birth order",
            "order-0-without-from-union" => "from first union, which was not asked for",
            "outside-where" => "excluded by the filter",
            "missing-in-where" => "a variable of the filter is missing",
            "missing-outcome" => "the outcome is missing",
            _ => null,
        };

    private static string? OfRules(string reason) =>
        reason switch
        {
            "never-in-union" => "never in a union, or its date is not known",
            "under-8" => "shorter than 8 months",
            "union-inside" => "the first union began within the interval",
            "not-in-union" => "not in a union now",
            "several-unions" => "more than one union",
            "age-unknown" => "the woman's age is not known",
            "age-45+" => "the woman is 45 or over",
            _ => null,
        };

    private static string? OfMeasure(string reason) =>
        reason switch
        {
            "first-delivery" => "first births, which follow no interval",
            "born-in-month-of-interview" => "born in the month of interview",
            "no-birth" => "no birth",
            "order-0" => "before a first birth",
            "under-15" => "the woman is under 15",
            "under-40" => "the woman is under 40",
            "over-oldest-age" => "the woman is older than the survey covers",
            "over-age-ceiling" => "began at an age that not every period covers",
            "in-a-middle-period" => "began between the two periods compared",
            "within-dead-time" => "shorter than the dead time",
            "no-months-in-union" => "no months in a union",
            "union-too-recent" => "the first union is too recent",
            "union-after-start" => "first union after the window opens",
            "window-not-over" => "interviewed before the window ends",
            "point-not-reached" => "interviewed before the reference point",
            "first-birth-too-late" => "first birth after the time that is followed",
            _ => null,
        };

    /// <summary>These end in the name of a variable or of a window.</summary>
    private static string? OfPattern(string reason)
    {
        if (reason.StartsWith(Missing, StringComparison.Ordinal))
        {
            return $"{reason[Missing.Length..]} is missing";
        }

        if (!reason.StartsWith(NotAtRisk, StringComparison.Ordinal))
        {
            return null;
        }

        string window = reason[NotAtRisk.Length..];
        return window == "in-window"
            ? "not at risk in the window"
            : $"not at risk {window} months before the interview";
    }
}
