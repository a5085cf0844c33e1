namespace Birthspan;

/// <summary>Joins tables of one kind, such as those of several surveys, under a new first key.</summary>
internal sealed class TableStack(IReadOnlyList<(string Code, ResultTable Table)> parts)
{
    /// <summary>The one table. Its <paramref name="notes"/> go before those of the parts.</summary>
    public ResultTable Join(string key, IEnumerable<Message> notes)
    {
        var first = parts[0].Table;
        var columns = AllColumns();
        string title = string.Join("; ", Attributed(table => [new Message("title", $"{table.Title}")]));
        return new ResultTable(first.Command, first.Name, title, [new KeyColumn(key), .. columns], AllRows(columns))
        {
            MethodSentences = Attributed(table => table.MethodSentences),
            Notes = [.. notes, .. Attributed(table => table.Notes)],
            LeftOut = AllLeftOut(),
            Level = first.Level,
            Measures = first.Measures,
            VariableLabels = AgreedLabels(),
        };
    }

    /// <summary>A name that two surveys label differently gets neither label.</summary>
    private List<(string Name, string Label)> AgreedLabels()
    {
        var labels = parts.SelectMany(part => part.Table.VariableLabels);
        var byName = labels.GroupBy(variable => variable.Name, StringComparer.OrdinalIgnoreCase);
        var agreed = byName.Where(same =>
            same.DistinctBy(variable => variable.Label, StringComparer.OrdinalIgnoreCase).Count() == 1
        );
        return [.. agreed.Select(same => same.First())];
    }

    private List<KeyColumn> AllColumns()
    {
        var byName = parts.SelectMany(part => part.Table.Keys).GroupBy(column => column.Name);
        return [.. byName.Select(same => new KeyColumn(same.Key, same.Any(column => column.IsLabelled)))];
    }

    /// <summary>In a column that a part lacks, its rows are margins.</summary>
    private List<ResultRow> AllRows(List<KeyColumn> columns)
    {
        var rows = new List<ResultRow>();
        foreach (var (code, table) in parts)
        {
            string[] ownNames = [.. table.Keys.Select(column => column.Name)];
            int[] ownPlaces = [.. columns.Select(column => Array.IndexOf(ownNames, column.Name))];
            foreach (var row in table.Rows)
            {
                var keys = ownPlaces.Select(place => place < 0 ? Key.All : row.Keys[place]);
                rows.Add(row with { Keys = [new Key(code), .. keys] });
            }
        }

        return rows;
    }

    private Ledger AllLeftOut()
    {
        var leftOut = new Ledger();
        foreach (var (code, table) in parts)
        {
            foreach (var (records, reason, count) in table.LeftOut.Entries)
            {
                leftOut.Add($"{records} of {code}", reason, count);
            }
        }

        return leftOut;
    }

    /// <summary>A sentence that holds for every part stands once; the others are prefixed with their parts.</summary>
    private List<Message> Attributed(Func<ResultTable, IEnumerable<Message>> sentencesOf)
    {
        var partsSaying = new OrderedDictionary<Message, List<string>>();
        foreach (var (code, table) in parts)
        {
            foreach (var sentence in sentencesOf(table).Distinct())
            {
                partsSaying.TryAdd(sentence, []);
                partsSaying[sentence].Add(code);
            }
        }

        var attributed = new List<Message>();
        foreach (var (sentence, codes) in partsSaying)
        {
            bool holdsForAll = codes.Count == parts.Count;
            attributed.Add(holdsForAll ? sentence : sentence.Of(string.Join(", ", codes)));
        }

        return attributed;
    }
}
