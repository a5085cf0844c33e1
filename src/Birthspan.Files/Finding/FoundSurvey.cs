namespace Birthspan.Files;

/// <summary>The table or pair of tables that holds a survey, ready to be read, and its layout.</summary>
internal sealed record FoundSurvey(Layout Layout, OpenTable Women, OpenTable? Births = null)
{
    /// <summary>What the user should know of how it was chosen.</summary>
    public IReadOnlyList<Message> Notes { get; init; } = [];

    public IReadOnlyList<OpenTable> Tables => Births is null ? [Women] : [Women, Births];

    public SurveyOutline Outline => new(Layout, Women.Header, Births?.Header);

    /// <summary>What the readers of its tables have noticed so far.</summary>
    public IReadOnlyList<Message> ReadersNotes => [.. Tables.SelectMany(NotesOf)];

    /// <summary>Names every file that is read; null if there is just the one, and the survey has its name.</summary>
    public Message? FilesRead(string surveyName)
    {
        if (Women.Entrance is null || (Births is null && FilesOf(Women) == surveyName))
        {
            return null;
        }

        return Births is null
            ? new Message("files-read", $"The survey is read from {FilesOf(Women)}.")
            : new Message(
                "files-read",
                $"The women are read from {FilesOf(Women)}, and the births from {FilesOf(Births)}."
            );
    }

    private static string FilesOf(OpenTable table)
    {
        string files = string.Join(" with ", table.Reader.Files.Select(file => file.ShortName));
        return table.Sheet is null ? files : $"sheet {table.Sheet} of {files}";
    }

    private IEnumerable<Message> NotesOf(OpenTable table) =>
        table.Reader.Notes.Select(note => table == Births ? note.Of(FilesOf(table)) : note);
}
