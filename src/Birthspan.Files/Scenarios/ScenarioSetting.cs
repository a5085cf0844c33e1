using System.Globalization;

namespace Birthspan.Files;

/// <summary>One key of a scenario, and where the user wrote it.</summary>
/// <param name="Key">The key as written.</param>
/// <param name="Value">A double, a string, an array of such values, or null for anything else.</param>
/// <param name="Place">The file and line, or the option.</param>
internal sealed record ScenarioSetting(string Key, object? Value, string Place)
{
    /// <summary>Another way to write an empty list.</summary>
    public const string None = "none";

    private object? ValueOrEmpty => Value is None ? Array.Empty<object>() : Value;

    public static ScenarioSetting Of(TomlValue entry) => new(entry.Key, Plain(entry), entry.Place);

    public double Number() => Value as double? ?? throw Wants("a number, with no quotes");

    public int Whole() => Whole(Value) ?? throw Wants("a whole number, with no quotes");

    public string OneOf(IReadOnlyList<string> words) =>
        words.FirstOrDefault(word => word.Equals(Value as string, StringComparison.OrdinalIgnoreCase))
        ?? throw Wants(Wording.List(words.Select(word => $"\"{word}\""), "or"));

    public CenturyMonth Month() =>
        DateOnly.TryParseExact(
            Value as string,
            "yyyy-M",
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var date
        )
            ? CenturyMonth.Of(date.Year, date.Month)
            : throw Wants("a year and month in quotes, such as \"2020-06\"");

    public (double, double) MeanAndSd() =>
        Numbers(Value) is [var mean, var sd]
            ? (mean, sd)
            : throw Wants("two numbers, [mean, sd]; a constant has an sd of 0");

    public (int, int) WholeRange() =>
        Value is object[] { Length: 2 } ends && Whole(ends[0]) is { } from && Whole(ends[1]) is { } to
            ? (from, to)
            : throw Wants("two whole numbers, [from, to]");

    public (double, double)? RangeOrNone() =>
        Numbers(ValueOrEmpty) switch
        {
            [] => null,
            [var from, var to] => (from, to),
            _ => throw Wants("two numbers, [from, to], or [] for none"),
        };

    public int? WholeOrNone() =>
        ValueOrEmpty is object[] { Length: 0 } ? null : Whole(Value) ?? throw Wants("a whole number, or [] for none");

    public double[] List() => Numbers(Value) ?? throw Wants("a list of numbers, such as [0.01, 0.1]");

    public FertilityClass[] Classes() =>
        ValueOrEmpty is object[] classes && classes.All(one => Numbers(one) is { Length: 3 })
            ? [.. classes.Select(one => Numbers(one)!).Select(one => new FertilityClass(one[0], one[1], one[2]))]
            : throw Wants(
                "a list of [rate, dead time, share], such as [[0.05, 12, 0.4], [0.1, 15, 0.6]], or [] for none"
            );

    private static object? Plain(TomlValue value) =>
        value.IsNumber ? value.Number
        : value.IsText ? value.Text
        : value.IsList ? value.Items.Select(Plain).ToArray()
        : null;

    private static int? Whole(object? value) =>
        value is double number && double.IsInteger(number) ? int.CreateSaturating(number) : null;

    private static double[]? Numbers(object? value) =>
        value is object[] items && items.All(item => item is double) ? [.. items.Cast<double>()] : null;

    private UsageException Wants(string wanted) => ScenarioRules.Refusal(Place, Key, wanted);
}
