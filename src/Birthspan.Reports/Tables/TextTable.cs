namespace Birthspan.Reports;

/// <summary>A result as plain text for a terminal: a line for each group, and estimates with their limits.</summary>
public static class TextTable
{
    private const int Gap = 2;
    private const int NarrowestWidth = 40;

    /// <summary>Names wrap to this width if the whole table then fits on one panel.</summary>
    private const int NarrowestNames = 16;

    /// <summary>The room that longer names, and other words, are given when panels are made up.</summary>
    private const int WidestWords = 32;

    /// <summary>A head wraps, but not to less than this.</summary>
    private const int NarrowestHead = 10;

    /// <summary>
    /// Writes the title, every statistic and the notes. Columns that do not fit go into further panels.
    /// </summary>
    public static void Write(ResultTable table, TextWriter output, int width = 100) =>
        Write(table, output, width, showsAll: true);

    /// <summary>The records left out, as a sentence; null if there were none.</summary>
    public static string? LeftOut(Ledger ledger) => Prose.LeftOutByCode(ledger);

    /// <remarks>The option that shows more is spelt by <paramref name="say"/>, or as on a command line.</remarks>
    internal static void Write(
        ResultTable result,
        TextWriter output,
        int width,
        bool showsAll,
        Func<Phrase, string>? say = null
    )
    {
        width = Math.Max(width, NarrowestWidth);
        var shown = new Presentation(result, showsAll);
        var journal = new TableLayout(shown).Table();
        var offer = OfferOf(shown.LeftOff);
        string notes = $"{journal.Notes(result.Level)} {say?.Invoke(offer) ?? offer.ToString()}".Trim();
        var table = new PaperTable(journal, result.Title, [notes, result.Methods], methods: "");
        List<List<string>> passages =
        [
            TextWidth.Wrap(table.Title, width),
            .. Panels(table, width).Select(columns => Draw(table, columns, width)),
            .. table.Notes.Select(note => TextWidth.Wrap(note, width)),
        ];
        foreach (string line in passages.SelectMany(lines => lines.Prepend("")).Skip(1))
        {
            output.Write(line.TrimEnd());
            output.Write('\n');
        }
    }

    private static Phrase OfferOf(Measure[] leftOff)
    {
        if (leftOff.Length == 0)
        {
            return Phrase.Empty;
        }

        string names = Wording.List(leftOff.Select(measure => measure.Name));
        return $"{Mention.Option("all")} adds {names}.";
    }

    private static int WidthOf(string text) => TextWidth.Columns(SafeText.Line(text));

    private static int WidthOf(IEnumerable<Column> columns) => columns.Sum(column => Gap + column.Width);

    private static int LongestName(PaperTable table) =>
        table
            .Lines.Select(line => WidthOf(line.Name) + (PagePanel.Indent * line.Depth))
            .Append(WidthOfHead(table.NameHead, least: WidestWords))
            .Max();

    /// <summary>A head takes no more than its longest word, or than some least width.</summary>
    private static int WidthOfHead(string head, int least) =>
        TextWidth.Wrap(head, Math.Max(least, head.Split(' ').Max(WidthOf))).Max(WidthOf);

    /// <summary>Every panel repeats the names of the lines.</summary>
    private static List<List<Column>> Panels(PaperTable table, int width)
    {
        List<Column> columns = [.. table.Heads.Select((_, place) => ColumnOf(table, place, width))];
        int names = Math.Min(LongestName(table), WidestWords);
        if (Math.Min(names, NarrowestNames) + WidthOf(columns) <= width)
        {
            return [columns];
        }

        List<List<Column>> panels =
        [
            [],
        ];
        foreach (var column in columns)
        {
            if (panels[^1].Count > 0 && names + WidthOf([.. panels[^1], column]) > width)
            {
                panels.Add([]);
            }

            panels[^1].Add(column);
        }

        return panels;
    }

    private static Column ColumnOf(PaperTable table, int place, int pageWidth)
    {
        PaperCell[] cells = Array.ConvertAll(table.Lines, line => line.Cells[place]);
        bool holdsWords = place < table.WordColumns;
        string[] texts = holdsWords ? Array.ConvertAll(cells, cell => cell.Value) : Aligned(cells);
        int widest = texts.Select(WidthOf).DefaultIfEmpty().Max();
        if (holdsWords)
        {
            widest = Math.Min(widest, Math.Min(WidestWords, pageWidth / 2));
        }

        int ofHead = WidthOfHead(table.Heads[place], least: Math.Max(widest, NarrowestHead));
        return new Column(table.Heads[place], texts, Math.Max(widest, ofHead), holdsWords);
    }

    /// <summary>Padded so that the estimates line up, whatever mark or limits follow them.</summary>
    private static string[] Aligned(PaperCell[] cells)
    {
        static bool HasMark(PaperCell cell) => cell.Value is [.., '!' or ')'];

        int widestLimits = cells.Select(cell => cell.ToString().Length - cell.Value.Length).DefaultIfEmpty().Max();
        bool hasMarks = Array.Exists(cells, HasMark);
        return Array.ConvertAll(cells, cell =>
        {
            if (!cell.Value.Any(char.IsAsciiDigit))
            {
                return cell.Value;
            }

            string roomForMark = hasMarks && !HasMark(cell) ? " " : "";
            return cell.Value + roomForMark + cell.ToString()[cell.Value.Length..].PadRight(widestLimits);
        });
    }

    private static List<string> Draw(PaperTable table, List<Column> columns, int width)
    {
        int room = Math.Max(width - WidthOf(columns), NarrowestHead);
        var names = new Column(table.NameHead, Cells: [], Math.Min(LongestName(table), room), HoldsWords: true);
        List<Column> all = [names, .. columns];

        // Heads stand on the rule, so the short ones begin lower.
        var heads = all.ConvertAll(column => TextWidth.Wrap(column.Head, column.Width));
        int height = heads.Max(head => head.Count);
        heads.ForEach(head => head.InsertRange(0, Enumerable.Repeat("", height - head.Count)));
        List<string> lines = [.. Joined(all, heads), .. Joined(all, all.ConvertAll(RuleOf))];
        foreach (var (place, line) in table.Lines.Index())
        {
            // A heading with no figures on this panel may run across it.
            bool isBare = columns.TrueForAll(column => column.Cells[place].Length == 0) && line.IsHeading;
            string indent = new(' ', PagePanel.Indent * line.Depth);
            var name = TextWidth.Wrap(line.Name, (isBare ? width : names.Width) - indent.Length);
            var cells = columns.Select(column => column.LinesOf(place));
            lines.AddRange(Joined(all, [name.ConvertAll(part => indent + part), .. cells]));
        }

        return lines;
    }

    private static List<string> RuleOf(Column column) => [new string('─', column.Width)];

    /// <summary>The lines of some cells, side by side.</summary>
    private static IEnumerable<string> Joined(List<Column> columns, List<List<string>> cells) =>
        from line in Enumerable.Range(0, cells.Max(cell => cell.Count))
        let padded = columns.Zip(cells, (column, cell) => column.Padded(cell.ElementAtOrDefault(line) ?? ""))
        select string.Join(new string(' ', Gap), padded);

    private sealed record Column(string Head, string[] Cells, int Width, bool HoldsWords)
    {
        /// <summary>Words wrap; numbers never do.</summary>
        public List<string> LinesOf(int place) => HoldsWords ? TextWidth.Wrap(Cells[place], Width) : [Cells[place]];

        public string Padded(string text)
        {
            string padding = new(' ', Math.Max(0, Width - TextWidth.Columns(text)));
            return HoldsWords ? text + padding : padding + text;
        }
    }
}
