using System.Globalization;

namespace Birthspan.Files;

/// <summary>The labels that DHS and NSFG ship beside a fixed-width file. What cannot be read is passed over.</summary>
internal sealed class FixedLabels
{
    /// <summary>An item's line ends in: start, length, type, item, occurrences, decimals and two flags.</summary>
    private const int FieldsOfItem = 8;
    private const int TypeField = 2;

    private readonly Dictionary<string, string> descriptions = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>A column's value labels are made only when it is read.</summary>
    private readonly Dictionary<string, Func<Dictionary<Cell, string>?>> tables = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The labels of a CSPro listing (<c>.MAP</c>).</summary>
    public static FixedLabels FromMap(string text)
    {
        var labels = new FixedLabels();
        int start = 0;
        while (start < text.Length)
        {
            int end = EndOfItem(text, start);
            labels.AddItem(text.AsMemory(start..end));
            start = end;
        }

        return labels;
    }

    /// <summary>The labels of a Stata do-file.</summary>
    public static FixedLabels FromDoFile(string text)
    {
        var labels = new FixedLabels();
        var defined = new Dictionary<string, Dictionary<Cell, string>>();
        var tokens = StataScript.Tokens(text, marks: ";,");
        for (int at = 0; at + 3 < tokens.Count; at++)
        {
            if (!tokens[at].Is("label"))
            {
                continue;
            }

            string name = tokens[at + 2].Text;
            string argument = tokens[at + 3].Text;
            switch (tokens[at + 1].Text)
            {
                case "variable" or "var":
                    labels.descriptions[name] = argument;
                    break;
                case "values" or "val":
                    labels.tables[name] = () => defined.GetValueOrDefault(argument);
                    break;
                case "define" or "def":
                    defined.TryAdd(name, []);
                    AddDefinitions(defined[name], tokens, first: at + 3);
                    break;
            }
        }

        return labels;
    }

    public string? DescriptionOf(string column) =>
        descriptions.GetValueOrDefault(column) ?? descriptions.GetValueOrDefault(Stem(column));

    public Dictionary<Cell, string>? LabelsOf(string column)
    {
        var table = tables.GetValueOrDefault(column) ?? tables.GetValueOrDefault(Stem(column));
        return table?.Invoke();
    }

    /// <summary>A listing has one item for all the slots of a column: <c>b4</c> for <c>b4_01</c>.</summary>
    private static string Stem(string column)
    {
        int gap = column.LastIndexOf('_');
        return gap > 0 ? column[..gap] : column;
    }

    /// <summary>Reads codes and their labels in turn, for as long as there is a code.</summary>
    private static void AddDefinitions(Dictionary<Cell, string> table, List<ScriptToken> tokens, int first)
    {
        for (int at = first; at + 1 < tokens.Count && tokens[at].Number is { } code; at += 2)
        {
            table[Cell.Of(code)] = tokens[at + 1].Text;
        }
    }

    /// <summary>An item runs on through its indented lines.</summary>
    private static int EndOfItem(string text, int start)
    {
        int end = start;
        do
        {
            int feed = text.IndexOf('\n', end);
            end = feed < 0 ? text.Length : feed + 1;
        } while (end < text.Length && char.IsWhiteSpace(text[end]));

        return end;
    }

    /// <summary>A value's line holds its code, two spaces and its label. "(m)" marks a missing code.</summary>
    private static Dictionary<Cell, string>? ValuesOf(ReadOnlySpan<char> item)
    {
        const string MissingMark = "(m)";
        var values = new Dictionary<Cell, string>();
        foreach (var line in item.EnumerateLines())
        {
            var entry = line.Trim();
            if (entry.StartsWith(MissingMark))
            {
                entry = entry[MissingMark.Length..].TrimStart();
            }

            int gap = entry.IndexOf("  ");
            if (gap > 0 && int.TryParse(entry[..gap], CultureInfo.InvariantCulture, out int code))
            {
                values.TryAdd(Cell.Of(code), entry[gap..].Trim().ToString());
            }
        }

        return values.Count > 0 ? values : null;
    }

    /// <summary>An item's first line holds its name, its description and its fields.</summary>
    private void AddItem(ReadOnlyMemory<char> item)
    {
        int feed = item.Span.IndexOf('\n');
        string firstLine = (feed < 0 ? item : item[..feed]).ToString();
        string[] words = firstLine.Split(separator: (char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        if (words.Length > FieldsOfItem && words[^FieldsOfItem..][TypeField] is "N" or "AN")
        {
            descriptions[words[0]] = string.Join(' ', words[1..^FieldsOfItem].Where(word => word != "(id)"));
            tables[words[0]] = () => ValuesOf(item.Span);
        }
    }
}
