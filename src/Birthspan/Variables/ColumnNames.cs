namespace Birthspan;

/// <summary>The columns that a survey's file holds, whether or not they have been read.</summary>
/// <param name="All">Their names, from which the nearest to a mistyped one is taken.</param>
/// <param name="Has">Whether a name can be read, in any spelling that the file's reader takes.</param>
internal sealed record ColumnNames(IEnumerable<string> All, Func<string, bool> Has)
{
    public static ColumnNames None { get; } = new([], _ => false);
}
