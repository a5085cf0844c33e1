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

/// <summary>Which column plays which role. Of a role's sources, the first that holds anything is used.</summary>
internal sealed record Layout(string Name, Shape Shape)
{
    /// <summary>The name of the built-in layout in which each column is called what its role is.</summary>
    public const string Plain = "plain";

    /// <summary>The name of the built-in layout, and of the shape, that has a row for each interval.</summary>
    public const string Durations = "durations";

    /// <summary>No calendar differs from the Gregorian by more months than this.</summary>
    public const int LargestOffset = 12 * 3000;
    public const int UsualOldestAge = 49;

    /// <summary>The columns by which a file of this layout is known.</summary>
    public IReadOnlyList<string> Recognise { get; init; } = [];

    public DateOrder Dates { get; init; }

    public int MonthOffset { get; init; }

    /// <summary>The codes that stand for no date.</summary>
    public IReadOnlyList<Cell> MissingDates { get; init; } = [];

    /// <summary>The one of <see cref="MissingDates"/> that always marks an empty slot, and never a birth.</summary>
    public double? Padding { get; init; }

    /// <summary>Whether slot 1 is the latest birth, so that a woman who runs out of slots loses her earliest.</summary>
    public bool IsLatestFirst { get; init; }

    /// <summary>Whether a column with a slot's name and no number is known to be the first slot.</summary>
    public bool HasUnnumberedSlots { get; init; }

    public bool HasOnlyMothers { get; init; }

    /// <summary>Whether a row of its one long table is an interval, with the <see cref="IntervalRoles"/>.</summary>
    public bool HasIntervals { get; init; }

    public int OldestAge { get; init; } = UsualOldestAge;

    /// <summary>False for a user's own file, in which a column that is not there is likely a slip.</summary>
    public bool IsBuiltIn { get; init; }

    public IReadOnlyDictionary<string, Source[]> Women { get; init; } = new Dictionary<string, Source[]>();

    public IReadOnlyDictionary<string, Source[]> Births { get; init; } = new Dictionary<string, Source[]>();

    public IReadOnlyDictionary<string, Source[]> Variables { get; init; } = new Dictionary<string, Source[]>();

    /// <summary>The roles that the caller's map set or dropped.</summary>
    public IReadOnlyList<string> Mapped { get; init; } = [];

    /// <summary>Whether the user made the table, which no survey's own editing has then checked.</summary>
    public bool IsUsersOwn => !IsBuiltIn || Is(Plain) || HasIntervals;

    /// <summary>Whether this is a built-in layout whose name begins so.</summary>
    public bool Is(string family) => IsBuiltIn && Name.StartsWith(family, StringComparison.Ordinal);

    /// <summary>The births file of a pair need not have the columns by which the women's file is known.</summary>
    public bool IsBirthsFile(Header header) =>
        header.HasAny(Births[RoleNames.BirthDate]) && header.HasAny(Births[RoleNames.WomanId]);

    /// <summary>Whether a column is named for one of the woman's own roles.</summary>
    public bool GivesToWomen(string column) =>
        Women
            .Values.SelectMany(sources => sources)
            .SelectMany(source => source.Columns)
            .Any(name => ColumnName.AreSame(name, column));

    public bool HasWomensRoles(Header header) => RolesLackingIn(header).Count == 0;

    /// <summary>Whether two tables are the women and the births of a pair, in that order.</summary>
    /// <remarks>
    /// Where both could be of births, as when both have a dob, the one with all the women's roles is theirs.
    /// </remarks>
    public bool ArePair(Header women, Header births) =>
        HasWomensRoles(women) && IsBirthsFile(births) && !(IsBirthsFile(women) && HasWomensRoles(births));

    /// <summary>The required roles that a header cannot fill; of a pair, those of the women's file.</summary>
    public List<string> RolesLackingIn(Header header)
    {
        if (HasIntervals)
        {
            return IntervalRoles.LackingIn(this, header);
        }

        var required = RoleNames.OfWomen.Where(role => RoleNames.IsRequired(role, Shape));
        var lacking = required.Where(role => !header.HasAny(Women.GetValueOrDefault(role))).ToList();
        if (Shape != Shape.TwoFiles && !header.HasAny(Births[RoleNames.BirthDate]))
        {
            lacking.Add(RoleNames.BirthDate);
        }

        return lacking;
    }
}
