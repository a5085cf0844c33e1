namespace Birthspan;

/// <summary>A group, as one cell of a key column.</summary>
/// <param name="Code">Its code: <c>2</c>, <c>25-29</c>, <c>all</c> for a margin, <c>missing</c>.</param>
/// <param name="Label">The file's value label, if it has one.</param>
public readonly record struct Key(string Code, string? Label = null)
{
    internal static Key All { get; } = new("all");

    internal static Key Missing { get; } = new("missing");

    internal static Key Of(double number) => new(Wording.Number(number));

    /// <summary>The codes of some keys as one text, by which rows or groups can be gathered.</summary>
    internal static string CodesOf(IEnumerable<Key> keys) => string.Join('\0', keys.Select(key => key.Code));

    /// <summary>The label, or else the code.</summary>
    public override string ToString() => string.IsNullOrEmpty(Label) ? Code : Label;
}

/// <summary>A column that tells a table's rows apart.</summary>
/// <param name="Name">Its name, as the user typed it.</param>
/// <param name="IsLabelled">Whether its codes have labels, and so a <c>_label</c> column.</param>
public sealed record KeyColumn(string Name, bool IsLabelled = false);
