using System.Text.RegularExpressions;

namespace Birthspan;

/// <summary>One test of a domain, such as <c>v012&gt;=35</c>. A missing value passes only <c>=missing</c>.</summary>
internal sealed partial class Condition
{
    /// <summary>The answer for each level, one place on, so that the missing level, −1, has the first place.</summary>
    private readonly bool[] passes;

    public Condition(VariableSet variables, string typed)
    {
        var (name, comparison, text) = Split(typed);
        if (comparison is "=" or "==" or "!=")
        {
            Classifier = variables.AsCategories(name);

            // Two signs are one comparison, unless the second begins a label.
            bool beginsWithSign = comparison == "==" && !IsPresent(text) && IsPresent($"={text}");
            string[] values = ValuesIn(beginsWithSign ? $"={text}" : text);
            if (BeginsWithSign(text) && !IsPresent(values[0]))
            {
                throw NotCondition(typed);
            }

            passes = TestMembership(values, isWanted: comparison != "!=");
            Notes = WarningOfAbsent(values) is { } warning ? [warning] : [];
        }
        else
        {
            var quantity = variables.AsQuantity(name);
            Classifier = quantity.Classifier;
            passes = TestSize(comparison, BoundIn(text, comparison, typed));

            // A doubtful code that fails the test is left out, as it would be if it were missing.
            Notes = [.. quantity.NotesFor(Levels.Where((_, level) => Passes(level)))];
        }
    }

    public Classifier Classifier { get; }

    public IReadOnlyList<Message> Notes { get; }

    private IReadOnlyList<Level> Levels => Classifier.Levels;

    public static string NameIn(string typed) => Split(typed).Name;

    public bool Passes(int level) => passes[level + 1];

    /// <summary>Says what the variable holds.</summary>
    public string ValuesPresent()
    {
        string present = LevelWords.Present(Classifier.Name, Levels);
        if (Classifier.SetAside.Count == 0)
        {
            return present;
        }

        string are = Classifier.SetAside.Count == 1 ? "is" : "are";
        return $"{present} Its {LevelWords.List(Classifier.SetAside)} {are} taken as missing.";
    }

    private static (string Name, string Comparison, string Value) Split(string typed)
    {
        var match = Pattern().Match(typed);
        bool comparesSize = match.Groups["comparison"].Value is ['<' or '>', ..];
        if (!match.Success || (comparesSize && BeginsWithSign(match.Groups["value"].Value)))
        {
            throw NotCondition(typed);
        }

        return (match.Groups["name"].Value, match.Groups["comparison"].Value, match.Groups["value"].Value.Trim('"'));
    }

    private static bool BeginsWithSign(string text) => text is ['<' or '>' or '=', ..];

    private static UsageException NotCondition(string typed) =>
        new(
            id: "not-a-condition",
            place: Where(typed),
            cause: $"a condition needs a variable, a comparison and a value",
            remedy: $"Write it in quotes, like {Where("v025=1")}, {Where("v106=2,3")} or {Where("age>=35")}."
        );

    private static Phrase Where(string condition) => Mention.QuotedOption("where", condition);

    [GeneratedRegex(@"^\s*(?<name>[^=!<>]*[^=!<>\s])\s*(?<comparison>==|=|!=|<=|>=|<|>)\s*(?<value>\S.*?)\s*$")]
    private static partial Regex Pattern();

    /// <summary>
    /// A label may hold commas, so each item of a set is the longest run of parts that names a level.
    /// </summary>
    private string[] ValuesIn(string text)
    {
        string[] parts = text.Split(',');
        int mostParts = 1 + Levels.Select(CommasIn).DefaultIfEmpty().Max();
        var values = new List<string>();
        int start = 0;
        while (start < parts.Length)
        {
            int end = Math.Min(parts.Length, start + mostParts);
            while (end > start + 1 && !IsPresent(Joined(start, end)))
            {
                end--;
            }

            values.Add(Joined(start, end));
            start = end;
        }

        return [.. values];

        string Joined(int first, int end) => string.Join(',', parts[first..end]).Trim();
    }

    private static int CommasIn(Level level) => $"{level.Key.Code}{level.Key.Label}".AsSpan().Count(',');

    private bool[] TestMembership(string[] values, bool isWanted)
    {
        bool missingPasses = isWanted && values.Contains(Key.Missing.Code);
        var named = values.SelectMany(LevelsNamed).ToHashSet();
        return [missingPasses, .. Levels.Select(level => named.Contains(level) == isWanted)];
    }

    private Message? WarningOfAbsent(string[] values)
    {
        string? absent = values.FirstOrDefault(value => value != Key.Missing.Code && !IsPresent(value));
        if (absent is null)
        {
            return null;
        }

        string suggestion = Wording.Suggest(absent, Levels.Select(level => level.Key.ToString()));
        return new Message(
            "value-absent",
            $"No record has {Classifier.Name} = {absent}. {suggestion}{ValuesPresent()}"
        );
    }

    private double BoundIn(string text, string comparison, string typed)
    {
        if (LevelWords.NumberIn(text) is not { } bound)
        {
            throw NotNumbers($"'{text}' is not one");
        }

        if (Levels.Any(level => level.Number is null))
        {
            throw NotNumbers($"{Classifier.Name} holds text");
        }

        return bound;

        UsageException NotNumbers(Phrase why) =>
            new(
                id: "comparison-needs-numbers",
                place: Where(typed),
                cause: $"{comparison} compares numbers, and {why}",
                remedy: $"Use = or != for text and for sets."
            );
    }

    private bool[] TestSize(string comparison, double bound)
    {
        const bool MissingPasses = false;
        return [MissingPasses, .. Levels.Select(IsWithinBound)];

        bool IsWithinBound(Level level) =>
            comparison switch
            {
                "<" => level.Number < bound,
                "<=" => level.Number <= bound,
                ">" => level.Number > bound,
                _ => level.Number >= bound,
            };
    }

    private bool IsPresent(string value) => LevelsNamed(value).Length > 0;

    private Level[] LevelsNamed(string value)
    {
        // A number is never the name of a group.
        bool mayNameGroup = LevelWords.NumberIn(value) is null;
        var ofGroup = Levels.Where(level => mayNameGroup && value == Classifier.GroupOf(level).Code);
        return [.. ofGroup.Union(LevelWords.Named(Levels, value))];
    }
}
