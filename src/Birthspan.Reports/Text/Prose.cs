namespace Birthspan.Reports;

/// <summary>Estimates in sentences.</summary>
internal static class Prose
{
    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>A column's head with a capital, unless it begins with a symbol, as "n" and "p-value" do.</summary>
    public static string Head(string text) =>
        text is [_, var second, ..] && char.IsLetter(second) ? Capital(text) : text;

    /// <summary>"35.1 months" or "74.9%".</summary>
    public static string Value(ResultRow row)
    {
        string figure = Figures.Of(row.Estimate.Value!.Value, row.Unit);
        return row.Unit switch
        {
            Unit.Months => $"{figure} months",
            Unit.Share => $"{figure}%",
            Unit.PerThousand => $"{figure} per 1,000",
            _ => figure,
        };
    }

    /// <summary>"35.1 months (34.2–36.4)".</summary>
    public static string WithLimits(ResultRow row) => Value(row) + Limits(row);

    /// <summary>" (34.2–36.4)", or nothing if there are no limits.</summary>
    public static string Limits(ResultRow row) =>
        Figures.Limits(row.Estimate, row.Unit) is { } limits ? $" ({limits})" : "";

    /// <summary>"Left out: women: 3 (weight missing or 0)."; null if no record was.</summary>
    public static string? LeftOut(Ledger ledger) => LeftOut(ledger, reason => $"({Reasons.InWords(reason)})");

    /// <summary>"Left out: women: 3 no-weight.", with the codes that programs and the manual use.</summary>
    public static string? LeftOutByCode(Ledger ledger) => LeftOut(ledger, reason => reason);

    /// <summary>Whether both limits lie on one side of a value.</summary>
    public static bool Excludes(Estimate estimate, double value) =>
        estimate.Status == Status.Ok && (estimate.Lower > value || estimate.Upper < value);

    /// <summary>"p &lt; 0.001" or "p = 0.046", with a word of caution if the test is flagged.</summary>
    public static string P(ResultRow test)
    {
        double value = test.Estimate.Value!.Value;
        string p = value < Figures.SmallestP ? "p < 0.001" : $"p = {Figures.Of(value, Unit.PValue)}";
        return test.Estimate.Status == Status.Ok ? p : $"{p} (unreliable, since a group is too small)";
    }

    private static string? LeftOut(Ledger ledger, Func<string, string> wordsOf)
    {
        if (ledger.Entries.Count == 0)
        {
            return null;
        }

        var reasons = ledger.Entries.GroupBy(
            entry => entry.Records,
            entry => $"{Wording.Count(entry.Count)} {wordsOf(entry.Reason)}"
        );
        var kinds = reasons.Select(same => $"{same.Key}: {string.Join(", ", same)}");
        return $"Left out: {string.Join("; ", kinds)}.";
    }
}
