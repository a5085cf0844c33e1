namespace Birthspan.Files;

/// <summary>The labels that DHS ships beside a fixed-width file, in a CSPro listing (<c>.MAP</c>) or a Stata do-file. What cannot be read is passed over.</summary>
internal sealed class FixedLabels
{
    private readonly Dictionary<string, string> descriptions = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Func<Dictionary<Cell, string>?>> tables = new(StringComparer.OrdinalIgnoreCase);

    public static FixedLabels FromMap(string text)
    {
        // An item's line ends in eight fields: start, length, type, item, occurrences, decimals and two flags.
        const int Fields = 8;
        var labels = new FixedLabels();
        for (int start = 0, end; start < text.Length; start = end)
        {
            // An item runs on through its indented lines.
            end = start;
            do
            {
                end = text.IndexOf('\n', end) is >= 0 and var feed ? feed + 1 : text.Length;
            } while (end < text.Length && char.IsWhiteSpace(text[end]));

            var item = text.AsMemory(start..end);
            string[] words = item.Span[..(item.Span.IndexOf('\n') is >= 0 and var first ? first : item.Length)]
                .ToString()
                .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (words.Length > Fields && words[^6] is "N" or "AN")
            {
                labels.descriptions[words[0]] = string.Join(' ', words[1..^Fields].Where(word => word != "(id)"));
                labels.tables[words[0]] = () => ValuesOf(item.Span);
            }
        }

        return labels;
    }

    public static FixedLabels FromDoFile(string text)
    {
        var labels = new FixedLabels();
        var defined = new Dictionary<string, Dictionary<Cell, string>>();
        var tokens = StataScript.Tokens(text, ";,");
        for (int at = 0; at + 3 < tokens.Count; at++)
        {
            var (verb, name, argument) = (
                tokens[at].Is("label") ? tokens[at + 1].Text : "",
                tokens[at + 2].Text,
                tokens[at + 3].Text
            );
            if (verb is "variable" or "var")
            {
                labels.descriptions[name] = argument;
            }
            else if (verb is "values" or "val")
            {
                labels.tables[name] = () => defined.GetValueOrDefault(argument);
            }
            else if (verb is "define" or "def")
            {
                var table = defined[name] = defined.GetValueOrDefault(name) ?? [];
                for (int pair = at + 3; pair + 1 < tokens.Count && tokens[pair].Number is { } code; pair += 2)
                {
                    table[Cell.Of(code)] = tokens[pair + 1].Text;
                }
            }
        }

        return labels;
    }

    public string? DescriptionOf(string column) =>
        descriptions.GetValueOrDefault(column) ?? descriptions.GetValueOrDefault(Stem(column));

    public Dictionary<Cell, string>? LabelsOf(string column) =>
        (tables.GetValueOrDefault(column) ?? tables.GetValueOrDefault(Stem(column)))?.Invoke();

    /// <summary>A listing has one item for all the slots of a column.</summary>
    private static string Stem(string column) => column.LastIndexOf('_') is > 0 and var gap ? column[..gap] : column;

    private static Dictionary<Cell, string>? ValuesOf(ReadOnlySpan<char> item)
    {
        var values = new Dictionary<Cell, string>();
        foreach (var line in item.EnumerateLines())
        {
            var entry = line.Trim() is var trimmed && trimmed.StartsWith("(m)") ? trimmed[3..].TrimStart() : trimmed;
            if (
                entry.IndexOf("  ") is > 0 and var gap
                && int.TryParse(entry[..gap], System.Globalization.CultureInfo.InvariantCulture, out int code)
            )
            {
                values.TryAdd(Cell.Of(code), entry[gap..].Trim().ToString());
            }
        }

        return values.Count > 0 ? values : null;
    }
}
