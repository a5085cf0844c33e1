namespace Birthspan.Files;

/// <summary>One column, several crossed, or a year and a month; and how to read its values.</summary>
internal sealed record Source(string[] Columns)
{
    /// <summary>What stands for the slot number in a column's name.</summary>
    public const string Slot = "{n}";

    public bool IsYearAndMonth { get; init; }

    /// <summary>How its numbers stand for dates, if they are ages in completed years.</summary>
    public AgeKind Age { get; init; }

    public IReadOnlyList<Cell> Missing { get; init; } = [];

    public IReadOnlyList<(Cell Value, double Code)> Codes { get; init; } = [];

    public IReadOnlyList<Cell>? Yes { get; init; }

    /// <summary>The value that an empty cell stands for; null if it is missing.</summary>
    public double? Blank { get; init; }

    /// <summary>Names for the values that the file does not label itself.</summary>
    public IReadOnlyDictionary<Cell, string>? Labels { get; init; }

    public double Scale { get; init; } = 1;

    /// <summary>For slots that are not the birth history's own: the columns that say which birth each is of.</summary>
    public string? Link { get; init; }

    /// <summary>Whether some code that is read differs from the one in the file.</summary>
    public bool Recodes => Codes.Count > 0 || Yes is not null || Scale != 1;

    public bool HasSlots => HasSlot(Columns[0]);

    public static bool HasSlot(string name) => name.Contains(Slot, StringComparison.Ordinal);

    public static string WithSlot(string pattern, string number) =>
        pattern.Replace(Slot, number, StringComparison.Ordinal);

    public override string ToString() => string.Join(IsYearAndMonth ? " and " : "+", Columns);
}
