namespace Birthspan.Reports;

/// <summary>An exhibit's table, with its notes and the files that are saved from it.</summary>
/// <remarks>It does not depend on its place in the page, so several can be made at once.</remarks>
internal sealed class ExhibitTable
{
    private const string WordType = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

    /// <param name="exhibit">The exhibit.</param>
    /// <param name="survey">The survey's name, which saved files carry.</param>
    public ExhibitTable(Exhibit exhibit, string survey)
    {
        var table = exhibit.Table.ToTable();
        HasLimits = table.HasLimits;
        Notes = $"{exhibit.Note} {table.Notes(exhibit.Level)}".Trim();
        Warnings = WarningsOf(exhibit, table);
        Paper = new PaperTable(
            table,
            $"{exhibit.Title}: {survey}",
            [Notes, .. Warnings.Select(RoleWords.Explained)],
            MethodsText.OfOne(exhibit)
        );
        CsvLink = Markup.DataLink("text/csv", ShownCsv.Of(table, exhibit.Level));

        using var file = new MemoryStream();
        WordTable.Write(Paper, file);
        WordLink = Markup.DataLink(WordType, file.ToArray());
    }

    public PaperTable Paper { get; }

    public bool HasLimits { get; }

    public string Notes { get; }

    public IReadOnlyList<Message> Warnings { get; }

    public string CsvLink { get; }

    public string WordLink { get; }

    private static List<Message> WarningsOf(Exhibit exhibit, JournalTable table)
    {
        var cells = table.Lines.SelectMany(line => line.Cells);
        bool lacksErrors = cells.Any(cell => cell?.Estimate is { Value: not null, Se: null });
        var notes = exhibit.Sources.SelectMany(source => source.Table.Notes);
        return [.. notes.Where(note => lacksErrors || !MissingErrorNotes.Explains(note)).Distinct()];
    }
}
