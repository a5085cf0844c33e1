namespace Birthspan;

/// <summary>Where an open survey gets the columns that it has not yet read: a file, or a table in memory.</summary>
/// <param name="Columns">Every name that can be loaded as a variable, with the source's own label for it.</param>
/// <param name="Load">
/// Gives the same histories with some more variables and details. It is asked only for those that they lack. For a
/// derived name it reads nothing, but adds a note if that name hides a column.
/// </param>
internal sealed record ColumnSource(IReadOnlyList<(string Name, string? Label)> Columns, ColumnLoader Load)
{
    /// <summary>Whether a name can be loaded. A reader may take other spellings than those that it lists.</summary>
    public Func<string, bool> Has { get; init; } =
        name => Columns.Any(column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Reads at most so many columns now, so that loading one of them later needs no pass.</summary>
    public Action<int, RunOptions> ReadAhead { get; init; } = (_, _) => { };
}

internal delegate BirthHistories ColumnLoader(
    BirthHistories histories,
    IReadOnlyList<string> variables,
    SurveyDetail detail,
    RunOptions run
);
