using System.Globalization;

namespace Birthspan;

/// <summary>How users name a variable's levels, and how messages show them.</summary>
internal static class LevelWords
{
    private const int MostListed = 12;

    /// <summary>The number that a user typed; null if the text is not one.</summary>
    public static double? NumberIn(string text)
    {
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        return isNumber && double.IsFinite(number) ? number : null;
    }

    /// <summary>The levels that a text names, by their code or their label.</summary>
    /// <remarks>
    /// A number is first a code as it is spelt, so that 1.10 is not 1.1, and then a code of that value. It is a label
    /// only where it is no code, so that a label such as "2" cannot select another level.
    /// </remarks>
    public static Level[] Named(IReadOnlyList<Level> levels, string text)
    {
        bool IsText(string? name) => text.Equals(name?.Trim(), StringComparison.OrdinalIgnoreCase);
        bool IsShownAs(Key key) => key.Label is not null && IsText(WithCode(key));

        if (NumberIn(text) is not { } number)
        {
            return
            [
                .. levels.Where(level => IsText(level.Key.Code) || IsText(level.Key.Label) || IsShownAs(level.Key)),
            ];
        }

        Func<Level, bool>[] tests =
        [
            level => IsText(level.Key.Code),
            level => level.Number == number,
            level => IsText(level.Key.Label),
        ];
        var found = tests.Select(test => levels.Where(test).ToArray());
        return found.FirstOrDefault(named => named.Length > 0) ?? [];
    }

    /// <summary>The same for a variable, whose groups can be named too: <c>25-29</c>, of an age.</summary>
    public static Level[] Named(Classifier variable, string text)
    {
        // A number is never the name of a group.
        bool mayNameGroup = NumberIn(text) is null;
        var ofGroup = variable.Levels.Where(level => mayNameGroup && text == variable.GroupOf(level).Code);
        return [.. ofGroup.Union(Named(variable.Levels, text))];
    }

    /// <summary>The warning for a value that no record has.</summary>
    public static Message Absent(Classifier variable, string value)
    {
        string suggestion = Wording.Suggest(value, variable.Levels.Select(level => level.Key.ToString()));
        return new Message("value-absent", $"No record has {variable.Name} = {value}. {suggestion}{Present(variable)}");
    }

    /// <summary>Says what a variable holds, and which of its codes are missing here.</summary>
    public static string Present(Classifier variable)
    {
        string present = Present(variable.Name, variable.Levels);
        if (variable.SetAside.Count == 0)
        {
            return present;
        }

        string are = variable.SetAside.Count == 1 ? "is" : "are";
        return $"{present} Its {List(variable.SetAside)} {are} taken as missing.";
    }

    /// <summary>"Coast (2)", for a label that does not tell its group from another.</summary>
    public static string WithCode(Key key) => $"{key.Label?.Trim()} ({key.Code})";

    /// <summary>"97 (inconsistent) and 99".</summary>
    public static string List(IReadOnlyList<Level> levels) => Shortened([.. levels.Select(Shown)]);

    /// <summary>Some levels of a column with their records: "97 (inconsistent; 12 women) and 99 (1 woman)".</summary>
    public static string Counted(IReadOnlyList<Level> levels, Variable column)
    {
        var counts = new Dictionary<Level, int>();
        int[] records = column.CountRecords();
        foreach (var (place, level) in column.Levels.Index())
        {
            counts[level] = records[place];
        }

        return Shortened([.. levels.Select(WithCount)]);

        string WithCount(Level level)
        {
            var (one, many) = column.IsOfBirth ? ("birth", "births") : ("woman", "women");
            string count = Wording.Count(counts[level], one, many);
            return level.Key.Label is { } label
                ? $"{level.Key.Code} ({label}; {count})"
                : $"{level.Key.Code} ({count})";
        }
    }

    /// <summary>A sentence that lists what a variable holds.</summary>
    public static string Present(string name, IReadOnlyList<Level> levels)
    {
        if (levels.Count == 0)
        {
            return $"{name} is empty.";
        }

        if (levels.Count <= MostListed)
        {
            return $"{name} has the values {List(levels)}.";
        }

        return $"{name} runs from {Shown(levels[0])} to {Shown(levels[^1])}.";
    }

    private static string Shown(Level level) =>
        level.Key.Label is null ? level.Key.Code : $"{level.Key.Code} ({level.Key.Label})";

    private static string Shortened(string[] items)
    {
        if (items.Length <= MostListed)
        {
            return Wording.List(items);
        }

        string rest = Wording.Count(items.Length - MostListed, "other", "others");
        return Wording.List([.. items[..MostListed], rest]);
    }
}
