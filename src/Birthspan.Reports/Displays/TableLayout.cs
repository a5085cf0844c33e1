namespace Birthspan.Reports;

/// <summary>Lays a presentation out as a table: a line for each group, and a column for each statistic.</summary>
internal sealed class TableLayout
{
    private const int MostClassesAcross = 8;

    private readonly Presentation shown;

    /// <summary>The key whose classes are columns, if there is one.</summary>
    private readonly int? across;

    /// <summary>The keys that name the lines.</summary>
    private readonly int[] down;

    public TableLayout(Presentation shown)
    {
        this.shown = shown;
        var result = shown.Result;
        if (shown.Display.Across is { } key && new Slice(result).KeysOf(key).Length <= MostClassesAcross)
        {
            across = result.ColumnOf(key);
        }

        down = [.. Enumerable.Range(0, result.Keys.Count).Where(column => column != across)];
    }

    /// <summary>The table with its title, its notes and warnings, the records left out, and its methods.</summary>
    public static PaperTable ForPaper(ResultTable result, bool showsAll)
    {
        var journal = new TableLayout(new Presentation(result, showsAll)).Table();
        var warnings = result.WithoutRecords().Warnings.Select(warning => $"Note: {warning}");
        string[] notes = [journal.Notes(result.Level), .. warnings, Prose.LeftOut(result.LeftOut) ?? ""];
        return new PaperTable(journal, result.Title, notes, result.Methods);
    }

    public JournalTable Table()
    {
        var columnOf = Columns();
        var cells = new List<JournalCell>();
        foreach (var (rows, isHeading) in Lines())
        {
            string line = rows[0].CodesOf(down);
            string[] names = Array.ConvertAll(down, column =>
                shown.IsSecondMargin(rows[0], column) ? "" : shown.NameOf(rows[0], column)
            );
            if (isHeading)
            {
                names[^1] = "";
            }

            cells.AddRange(rows.Select(row => new JournalCell(line, names, ColumnOf(row, columnOf), row)));
        }

        var order = across is null ? columnOf.Values.Select(column => column.Head) : [];
        var places = order.Index().ToDictionary(head => head.Item, head => head.Index);
        return new JournalTable(Array.ConvertAll(down, shown.HeadOf), cells, placeOf: column =>
            places.GetValueOrDefault(column.Head)
        )
        {
            Counts = shown.Display.Counts,
            IsFlat = shown.Display.IsFlat,
        };
    }

    /// <summary>The rows of each line. A margin heads its block if it is a variable's, or stands alone.</summary>
    private IEnumerable<(ResultRow[] Rows, bool IsHeading)> Lines()
    {
        foreach (var block in shown.Result.Rows.GroupBy(row => row.CodesOf(down.SkipLast(1))))
        {
            ResultRow[][] lines = [.. block.GroupBy(row => row.CodesOf(down)).Select(line => line.ToArray())];
            bool mayHead =
                down.Length > 1 && !shown.Display.IsFlat && (lines.Length == 1 || shown.HoldsGroups(down[^1]));
            bool IsHeading(ResultRow[] line) => mayHead && line[0].Keys[down[^1]] == Key.All;

            foreach (var line in lines.OrderByDescending(IsHeading))
            {
                yield return (line, IsHeading(line));
            }
        }
    }

    private JournalColumn ColumnOf(ResultRow row, OrderedDictionary<string, JournalColumn> columnOf) =>
        across is { } column ? $"{row.Keys[column]} {shown.Result.Keys[column].Name}" : columnOf[row.Statistic];

    /// <summary>The column of each statistic, in the order in which they are shown.</summary>
    private OrderedDictionary<string, JournalColumn> Columns()
    {
        var display = shown.Display;
        int PlaceOf(ResultRow row)
        {
            int leading = display.Leading.TakeWhile(measure => !row.Is(measure)).Count();
            return display.Rare.Any(row.Is) ? int.MaxValue : leading;
        }

        var columns = new OrderedDictionary<string, JournalColumn>();
        foreach (var rows in shown.Result.Rows.GroupBy(row => row.Statistic).OrderBy(rows => PlaceOf(rows.First())))
        {
            var measure = shown.MeasureOf(rows.First());
            string head = rows.All(row => row.Unit == Unit.Months) ? Glossary.WithUnit(measure) : measure.Label;

            // Columns are told apart by their heads, so two statistics must not share one.
            bool isTaken = columns.Values.Any(column => column.Head == head);
            columns.Add(
                rows.Key,
                new JournalColumn(isTaken ? $"{head}, {rows.Key}" : head) { StatesUnit = head.EndsWith(')') }
            );
        }

        return columns;
    }
}
