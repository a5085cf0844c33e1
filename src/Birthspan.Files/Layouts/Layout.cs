namespace Birthspan.Files;

/// <summary>How a survey's births are arranged.</summary>
internal enum Shape
{
    /// <summary>A row for each woman, with her births in numbered slots.</summary>
    Wide,

    /// <summary>A row for each birth.</summary>
    Long,

    /// <summary>A file of women, and a file of births.</summary>
    TwoFiles,
}

/// <summary>Which column plays which role. Each role has a list of sources, of which the first that holds anything is used.</summary>
internal sealed record Layout(string Name, Shape Shape)
{
    public IReadOnlyList<string> Recognise { get; init; } = [];

    public DateOrder Dates { get; init; }

    public int MonthOffset { get; init; }

    /// <summary>The codes that stand for no date.</summary>
    public IReadOnlyList<Cell> MissingDates { get; init; } = [];

    /// <summary>Whether slot or sequence 1 is the latest birth, so that a woman who runs out of slots loses her earliest.</summary>
    public bool IsLatestFirst { get; init; }

    public bool HasOnlyMothers { get; init; }

    public int OldestAge { get; init; } = 49;

    /// <summary>False for a user's own file, in which a column that is not there is likely a slip.</summary>
    public bool IsBuiltIn { get; init; }

    public IReadOnlyDictionary<string, Source[]> Women { get; init; } = new Dictionary<string, Source[]>();

    public IReadOnlyDictionary<string, Source[]> Births { get; init; } = new Dictionary<string, Source[]>();

    public IReadOnlyDictionary<string, Source[]> Variables { get; init; } = new Dictionary<string, Source[]>();

    /// <summary>The roles that <c>--map</c> set or dropped.</summary>
    public IReadOnlyList<string> Mapped { get; init; } = [];

    /// <summary>Whether the user made the table, which no survey's own editing has then checked.</summary>
    public bool IsUsersOwn => !IsBuiltIn || Is("plain");

    /// <summary>Whether this is the built-in layout whose name begins so.</summary>
    public bool Is(string family) => IsBuiltIn && Name.StartsWith(family, StringComparison.Ordinal);
}

/// <summary>One column, several crossed, or a year and a month; and how to read its values.</summary>
internal sealed record Source(string[] Columns)
{
    public const string Slot = "{n}";

    public bool IsYearAndMonth { get; init; }

    public IReadOnlyList<Cell> Missing { get; init; } = [];

    public IReadOnlyList<(Cell Value, double Code)> Codes { get; init; } = [];

    public IReadOnlyList<Cell>? Yes { get; init; }

    /// <summary>Names for the values that the file does not label itself.</summary>
    public IReadOnlyDictionary<Cell, string>? Labels { get; init; }

    public double Scale { get; init; } = 1;

    /// <summary>For slots that are not the birth history's own: the columns that say which birth each belongs to.</summary>
    public string? Link { get; init; }

    public bool HasSlots => Columns[0].Contains(Slot, StringComparison.Ordinal);

    public override string ToString() => string.Join(IsYearAndMonth ? " and " : "+", Columns);
}
