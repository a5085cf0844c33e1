using System.Globalization;
using System.Text.RegularExpressions;

namespace Birthspan;

/// <summary>One test of a domain, such as <c>v012&gt;=35</c>. A missing value passes only <c>=missing</c>.</summary>
internal sealed partial class Condition
{
    private readonly bool[] passes;

    public Condition(BirthHistories histories, string typed)
    {
        var (name, comparison, text) = Split(typed);
        Classifier = Classifier.Find(histories, name);
        var levels = Classifier.Levels;
        if (comparison is "=" or "==" or "!=")
        {
            // A label may hold a comma, so the whole text is tried before it is taken as a set.
            string[] values = levels.Any(level => Matches(level, text))
                ? [text]
                : text.Split(',', StringSplitOptions.TrimEntries);
            bool wanted = comparison != "!=";
            passes =
            [
                wanted && values.Contains(Key.Missing.Code),
                .. levels.Select(level => values.Any(value => Matches(level, value)) == wanted),
            ];
            if (
                values.FirstOrDefault(value =>
                    value != Key.Missing.Code && !levels.Any(level => Matches(level, value))
                ) is
                { } absent
            )
            {
                Warning =
                    $"No record has {name} = {absent}. {Wording.Suggest(absent, levels.Select(level => level.Key.ToString()))}{ValuesPresent()}";
            }

            return;
        }

        if (Number(text) is not { } bound || levels.Any(level => level.Number is null))
        {
            throw new UsageException(
                $"--where '{typed}'",
                $"{comparison} compares numbers, and {(Number(text) is null ? $"'{text}' is not one" : $"{name} holds text")}",
                "Use = or != for text and for sets."
            );
        }

        passes =
        [
            false,
            .. levels.Select(level =>
                comparison switch
                {
                    "<" => level.Number < bound,
                    "<=" => level.Number <= bound,
                    ">" => level.Number > bound,
                    _ => level.Number >= bound,
                }
            ),
        ];
        Warning = Classifier.WarningAbout(levels.Where((_, at) => passes[at + 1]))?.ToString();
    }

    public Classifier Classifier { get; }

    public string? Warning { get; }

    public static string NameIn(string typed) => Split(typed).Name;

    public bool Passes(int level) => passes[level + 1];

    /// <summary>A sentence that lists what the variable holds.</summary>
    public string ValuesPresent()
    {
        const int Most = 12;
        var levels = Classifier.Levels;
        string[] shown =
        [
            .. levels.Select(level =>
                level.Key.Label is null ? level.Key.Code : $"{level.Key.Code} ({level.Key.Label})"
            ),
        ];
        return levels.Count == 0 ? $"{Classifier.Name} is empty."
            : levels.Count <= Most ? $"{Classifier.Name} has the values {Wording.List(shown)}."
            : $"{Classifier.Name} runs from {shown[0]} to {shown[^1]}.";
    }

    private static (string Name, string Comparison, string Value) Split(string typed) =>
        Pattern().Match(typed) is { Success: true } match
            ? (match.Groups[1].Value, match.Groups[2].Value, match.Groups[3].Value.Trim('"'))
            : throw new UsageException(
                $"--where '{typed}'",
                "a condition needs a variable, a comparison and a value",
                "Write it in quotes, like --where 'v025=1', --where 'v106=2,3' or --where 'age>=35'."
            );

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number)
            ? number
            : null;

    [GeneratedRegex(@"^\s*([^=!<>]*[^=!<>\s])\s*(==|=|!=|<=|>=|<|>)\s*([^=<>\s].*?)\s*$")]
    private static partial Regex Pattern();

    /// <summary>A number is only ever a code, so that a label such as "2" cannot select another level.</summary>
    private bool Matches(Level level, string value) =>
        Number(value) is { } number && level.Number is { } code
            ? code == number
            : value.Equals(level.Key.Code, StringComparison.OrdinalIgnoreCase)
                || value.Equals(level.Key.Label, StringComparison.OrdinalIgnoreCase)
                || value == Classifier.GroupOf(level).Code;
}
