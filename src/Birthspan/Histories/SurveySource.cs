namespace Birthspan;

/// <summary>Where birth histories came from, and what was recognised there.</summary>
public sealed record SurveySource
{
    /// <summary>In a pool, the variable that says which survey a woman is from.</summary>
    internal const string SurveyVariable = "survey";

    internal SurveySource(string name, string format, string layout)
    {
        Name = name;
        Format = format;
        Layout = layout;
    }

    /// <summary>A short name for the survey: its file's name, followed by its code if the file holds several.</summary>
    public string Name { get; internal init; }

    /// <summary>The file format, such as <c>Stata 118</c>.</summary>
    public string Format { get; }

    /// <summary>The layout, such as <c>dhs-women</c>.</summary>
    public string Layout { get; }

    /// <summary>The size of the input on disk; null if there was no file.</summary>
    public long? Bytes { get; internal init; }

    /// <summary>The data files that were read. An entry of a zip follows the zip's path, after a slash.</summary>
    public IReadOnlyList<string> Files { get; internal init; } = [];

    /// <summary>Whether the women were made by the simulator.</summary>
    public bool IsSimulated { get; internal init; }

    /// <summary>What the reader noticed, and the user should know.</summary>
    public IReadOnlyList<string> Warnings => [.. Notes.Select(note => note.ToString())];

    /// <summary>The <see cref="Warnings"/>, with their ids and arguments.</summary>
    public IReadOnlyList<Message> Notes { get; internal init; } = [];

    /// <summary>Names the files that were read; null where <see cref="Name"/> is that of the only one.</summary>
    internal Message? FilesRead { get; init; }

    /// <summary>The sentences that say how several surveys were made one; none for a single survey.</summary>
    internal IReadOnlyList<Message> Pooling { get; init; } = [];

    /// <summary>A warning for each background variable whose labels the surveys of a pool could not match.</summary>
    internal IReadOnlyList<Message> Unpooled { get; init; } = [];

    internal bool IsPool => Pooling.Count > 0;

    /// <summary>The column chosen for each role, and why.</summary>
    internal IReadOnlyList<RoleChoice> Columns { get; init; } = [];

    /// <summary>Whether a built-in layout knows it as a DHS, an NSFG or the like, and not a user's own table.</summary>
    internal bool IsOfKnownFamily { get; init; }

    /// <summary>What the file calls the survey, such as DHS's <c>KE6</c>; null if it does not say.</summary>
    internal Key? Code { get; init; }

    /// <summary>Whether the file lists births alone, and so has no childless women.</summary>
    internal bool HasOnlyMothers { get; init; }

    /// <summary>Whether the reader gave months to dates that were known only to a year.</summary>
    internal bool HasPlacedDates { get; init; }

    /// <summary>Whether single women were left out of the sample.</summary>
    internal bool IsEverMarried { get; init; }

    /// <summary>The oldest age, in completed years, that the survey set out to interview.</summary>
    internal int OldestAge { get; init; } = 49;
}

/// <summary>The column that fills a role, or null if none does, with the reason.</summary>
internal sealed record RoleChoice(string Role, string? Column, Phrase Reason)
{
    /// <summary>Two choices are the same if their reasons have the same words.</summary>
    public bool Equals(RoleChoice? other) =>
        Role == other?.Role && Column == other.Column && Reason.ToString() == other.Reason.ToString();

    public override int GetHashCode() => HashCode.Combine(Role, Column);
}
