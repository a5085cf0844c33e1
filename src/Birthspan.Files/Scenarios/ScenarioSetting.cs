using System.Globalization;

namespace Birthspan.Files;

/// <summary>One key of a scenario, and where the user wrote it.</summary>
/// <param name="Key">The key as written.</param>
/// <param name="Value">A double, a string, an array of such values, or null for anything else.</param>
/// <param name="Place">The file and line, or the option.</param>
internal sealed record ScenarioSetting(string Key, object? Value, Phrase Place)
{
    /// <summary>Another way to write an empty list.</summary>
    public const string None = "none";

    private bool IsNone => Value is None or object[] { Length: 0 };

    public static ScenarioSetting Of(TomlValue entry) => new(entry.Key, Plain(entry), $"{entry.Place}");

    public double Number() => Value as double? ?? throw Wants("a number, with no quotes");

    public int Whole() => Whole(Value) ?? throw Wants("a whole number, with no quotes");

    public string OneOf(IReadOnlyList<string> words) =>
        words.FirstOrDefault(word => word.Equals(Value as string, StringComparison.OrdinalIgnoreCase))
        ?? throw Wants(Wording.List(words.Select(word => $"\"{word}\""), "or"));

    public SimulationClock Clock() =>
        OneOf(["monthly", "continuous"]) == "monthly" ? SimulationClock.Monthly : SimulationClock.Continuous;

    public CenturyMonth Month()
    {
        var culture = CultureInfo.InvariantCulture;
        if (!DateOnly.TryParseExact(Value as string, "yyyy-M", culture, DateTimeStyles.None, out var date))
        {
            throw Wants("a year and month in quotes, such as \"2020-06\"");
        }

        return CenturyMonth.Of(date.Year, date.Month);
    }

    public (double Mean, double Sd) MeanAndSd() =>
        Pair() ?? throw Wants("two numbers, [mean, sd]; a constant has an sd of 0");

    public (int From, int To) WholeRange()
    {
        if (Pair() is { } ends && Whole(ends.First) is { } from && Whole(ends.Second) is { } to)
        {
            return (from, to);
        }

        throw Wants("two whole numbers, [from, to]");
    }

    public (double From, double To)? RangeOrNone()
    {
        if (IsNone)
        {
            return null;
        }

        return Pair() ?? throw Wants("two numbers, [from, to], or [] for none");
    }

    public int? WholeOrNone()
    {
        if (IsNone)
        {
            return null;
        }

        return Whole(Value) ?? throw Wants("a whole number, or [] for none");
    }

    public double[] List() => Numbers(Value) ?? throw Wants("a list of numbers, such as [0.01, 0.1]");

    public FertilityClass[] Classes()
    {
        const string Wanted =
            "a list of [rate, dead time, share], such as [[0.05, 12, 0.4], [0.1, 15, 0.6]], or [] for none";
        if (IsNone)
        {
            return [];
        }

        object[] classes = Value as object[] ?? throw Wants(Wanted);
        return Array.ConvertAll(classes, one => ClassOf(one) ?? throw Wants(Wanted));
    }

    private static FertilityClass? ClassOf(object? value) =>
        Numbers(value) is [var rate, var deadTime, var share] ? new FertilityClass(rate, deadTime, share) : null;

    private static object? Plain(TomlValue value) =>
        value switch
        {
            { IsNumber: true } => value.Number,
            { IsText: true } => value.Text,
            { IsList: true } => value.Items.Select(Plain).ToArray(),
            _ => null,
        };

    private static int? Whole(object? value) =>
        value is double number && double.IsInteger(number) ? int.CreateSaturating(number) : null;

    private static double[]? Numbers(object? value) =>
        value is object[] items && items.All(item => item is double) ? [.. items.Cast<double>()] : null;

    private (double First, double Second)? Pair() => Numbers(Value) is [var first, var second] ? (first, second) : null;

    private UsageException Wants(string wanted) => ScenarioRules.Refusal(Place, Key, wanted);
}
