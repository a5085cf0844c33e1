using System.Globalization;
using System.Text.RegularExpressions;

namespace Birthspan;

/// <summary>The codes of one column that the user calls missing: <c>v133=97,98,99</c>, or <c>v133=none</c>.</summary>
internal sealed partial class MissingCodes
{
    public const string Option = "missing";

    private const string NoCode = "none";

    private readonly Variable column;
    private readonly HashSet<string> codes = [];
    private readonly List<string> typed = [];
    private readonly List<Message> warnings = [];

    private MissingCodes(Variable column) => this.column = column;

    /// <summary>What the user wrote of this column.</summary>
    public IReadOnlyList<string> Typed => typed;

    /// <summary>Whether the user has said that every code of the column is an amount.</summary>
    public bool KeepsAll { get; private set; }

    /// <summary>A warning for the codes that no record has.</summary>
    public IReadOnlyList<Message> Warnings => warnings;

    /// <summary>The column in <c>v133=97,98,99</c>.</summary>
    public static string NameIn(string typed) => Split(typed).Name;

    /// <summary>One for each column that is named. The codes that are given for it in several places add up.</summary>
    public static List<MissingCodes> Parse(BirthHistories histories, IEnumerable<string> typed, Definitions definitions)
    {
        var all = new List<MissingCodes>();
        foreach (string text in typed)
        {
            string name = NameIn(text);
            if (VariableRegistry.DerivedNamed(histories, name) is not null || definitions.Named(name) is not null)
            {
                throw NotColumn(text, name);
            }

            var column = VariableRegistry.FindColumn(histories, name);
            var ofColumn = all.Find(earlier => earlier.AreOf(column));
            if (ofColumn is null)
            {
                ofColumn = new MissingCodes(column);
                all.Add(ofColumn);
            }

            ofColumn.Add(text);
        }

        return all;
    }

    /// <summary>Whether a variable is their column, under any name: <c>education</c> is <c>v106</c> in DHS.</summary>
    public bool AreOf(Variable variable) =>
        (variable.Column ?? variable.Name).Equals(column.Column ?? column.Name, StringComparison.OrdinalIgnoreCase);

    public bool Hold(Level level) => codes.Contains(level.Key.Code);

    private static (string Name, string Codes) Split(string typed)
    {
        if (typed.Split('=', count: 2, StringSplitOptions.TrimEntries) is not [[_, ..] name, [_, ..] codes])
        {
            throw Refusal("not-missing-codes", typed, $"it needs a column, an = and the column's codes");
        }

        if (name[^1] is '<' or '>' or '!' || codes[0] is '=' or '<' or '>')
        {
            throw Refusal("not-missing-codes", typed, $"it takes a list of codes, and no comparison");
        }

        if (DerivedVariables.Named(name) is { YieldsToColumn: false })
        {
            throw NotColumn(typed, name);
        }

        return (name, codes);
    }

    private static UsageException NotColumn(string typed, string name) =>
        new(
            id: "derived-variable-has-no-codes",
            place: Mention.QuotedOption(Option, typed),
            cause: $"{name} is worked out from the birth history or by a definition, and is no column of the file",
            remedy: $"To leave some of its values out, use {Mention.Option("where")}."
        );

    private static UsageException Refusal(string id, string typed, Phrase cause) =>
        new(
            id,
            place: Mention.QuotedOption(Option, typed),
            cause,
            remedy: $"Write it like {Mention.QuotedOption(Option, "v133=97,98,99")}, "
                + $"or {Mention.Option(Option, $"v133={NoCode}")} to keep every code."
        );

    private static bool IsNoCode(string text) => text.Equals(NoCode, StringComparison.OrdinalIgnoreCase);

    private static double NumberIn(Capture digits) => double.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^(?<from>-?[0-9]+(\.[0-9]+)?)\s*(\.\.|-)\s*(?<to>-?[0-9]+(\.[0-9]+)?)$")]
    private static partial Regex Range();

    private void Add(string text)
    {
        var (name, list) = Split(text);
        bool keepsAll = IsNoCode(list);
        string[] items = keepsAll ? [] : ItemsIn(TextQuotes.AsDouble(list, item => LevelsNamed(item).Length > 0));
        if (items.Any(IsNoCode) || (typed.Count > 0 && keepsAll != KeepsAll))
        {
            throw Refusal("missing-codes-conflict", text, $"{name} is given both {NoCode} and some codes");
        }

        if (items.Contains(""))
        {
            throw Refusal("empty-item", text, $"the list has an empty item");
        }

        typed.Add(text);
        KeepsAll = keepsAll;
        codes.UnionWith(items.SelectMany(LevelsNamed).Select(level => level.Key.Code));
        WarnOfAbsent(name, [.. items.Where(item => LevelsNamed(item).Length == 0)]);
    }

    /// <summary>A label may hold a comma, so the whole text is tried before it is taken as a list.</summary>
    private string[] ItemsIn(string list) =>
        LevelsNamed(list).Length > 0 ? [list] : list.Split(',', StringSplitOptions.TrimEntries);

    /// <summary>The levels that a code, a label or a range such as <c>9996..9999</c> stands for.</summary>
    private Level[] LevelsNamed(string item)
    {
        string text = item.Trim('"');
        Level[] named = LevelWords.Named(column.Levels, text);
        var range = Range().Match(text);
        if (named.Length > 0 || !range.Success)
        {
            return named;
        }

        double from = NumberIn(range.Groups["from"]);
        double to = NumberIn(range.Groups["to"]);
        return [.. column.Levels.Where(level => level.Number >= from && level.Number <= to)];
    }

    private void WarnOfAbsent(string name, string[] absent)
    {
        if (absent.Length == 0)
        {
            return;
        }

        var words = column.Levels.Where(level => level.Number is null || level.Key.Label is not null);
        string suggestion = Wording.Suggest(absent[0], words.Select(level => level.Key.ToString()));
        warnings.Add(
            new Message(
                "missing-code-absent",
                $"{Mention.Option(Option)} names {name} = {Wording.List(absent, "or")}, which no record has. "
                    + $"{suggestion}{LevelWords.Present(name, column.Levels)}"
            )
        );
    }
}
