namespace Birthspan.Files;

/// <summary>The changes that a caller's map makes to a layout.</summary>
internal sealed class RoleMap
{
    private static readonly string[] RequiredDates = [RoleNames.Interview, RoleNames.WomanBirth, RoleNames.BirthDate];

    /// <summary>Each role's new source; null if it is dropped.</summary>
    private readonly Dictionary<string, Source?> changes = [];

    public RoleMap(IEnumerable<string> entries)
    {
        foreach (string entry in entries)
        {
            var (role, source) = MapEntry.Parse(entry);
            if (!changes.TryAdd(role, source))
            {
                throw MapEntry.Wrong(entry, cause: $"{role} is given twice", remedy: $"Give each role once.");
            }
        }
    }

    public Layout Apply(Layout layout)
    {
        if (changes.Count == 0)
        {
            return layout;
        }

        var women = layout.Women.ToDictionary();
        var births = layout.Births.ToDictionary();
        var variables = layout.Variables.ToDictionary(StringComparer.OrdinalIgnoreCase);
        var replaced = new List<Source>();
        foreach (var (role, source) in changes)
        {
            var roles = MapEntry.IsOfBirths(role) ? births : women;
            var section = Variable.Background.Contains(role) ? variables : roles;
            var usual = section.GetValueOrDefault(role) ?? [];
            replaced.AddRange(usual);
            section[role] = source is null ? [] : [Replacement(layout, role, source, usual)];
            if (role == RoleNames.Survey)
            {
                women[RoleNames.Pool] = usual;
            }

            if (role == RoleNames.WomanId && layout.Shape == Shape.TwoFiles)
            {
                births[role] = [.. women[role], .. births[role]];
            }
        }

        bool isWide = !layout.HasIntervals && births[RoleNames.BirthDate][0].HasSlots;
        return layout with
        {
            Shape = ShapeAfter(layout, isWide),
            Recognise = KnownBy(layout, isWide, replaced),
            Women = women,
            Births = births.ToDictionary(role => role.Key, role => SourcesThatFit(role.Key, role.Value, isWide)),
            Variables = variables,
            Mapped = [.. changes.Keys],
        };
    }

    public void RefuseUnknownColumns(IReadOnlyList<Header> headers)
    {
        foreach (var (role, source) in changes)
        {
            if (source?.Columns.FirstOrDefault(column => !headers.Any(header => header.Has(column))) is { } unknown)
            {
                string suggestion = Wording.Suggest(unknown, headers.SelectMany(header => header.Names));
                throw new UsageException(
                    id: "unknown-column",
                    place: Mention.Option("map", $"{role}={source}"),
                    cause: $"{headers[0].File} has no column {unknown}",
                    remedy: $"{suggestion}The first row of {Mention.Command("extract")} lists its columns."
                );
            }
        }
    }

    /// <summary>The first slot alone would pass for a list of births, in which nobody has a second.</summary>
    public void RefuseLoneSlot(Header header)
    {
        if (changes.GetValueOrDefault(RoleNames.BirthDate) is not { HasSlots: false, Columns: [var column, ..] })
        {
            return;
        }

        if (header.PatternOf(column) is not { } pattern || Names(Source.WithSlot(pattern, "2")))
        {
            return;
        }

        var allSlots = Mention.QuotedOption("map", $"birth_date={pattern}");
        throw new UsageException(
            id: "lone-slot",
            place: Mention.Option("map", $"birth_date={column}"),
            cause: $"in {header.File} this is the first of several numbered columns, "
                + $"and the others' births would be lost",
            remedy: $"Write {allSlots}. If the others are not births, rename this one."
        );
    }

    /// <summary>A column that the layout knows keeps its codes, and another weight of a survey has its scale.</summary>
    private static Source Replacement(Layout layout, string role, Source source, Source[] usual)
    {
        bool IsSame(Source old) => old.Age == source.Age && ColumnName.AreSame(old.ToString(), source.ToString());

        if (usual.FirstOrDefault(IsSame) is { } known)
        {
            return known;
        }

        bool keepsScale = role == RoleNames.Weight && layout.Is("dhs") && usual.Length > 0;
        return keepsScale ? source with { Scale = usual[0].Scale } : source;
    }

    private static Shape ShapeAfter(Layout layout, bool isWide)
    {
        if (isWide)
        {
            return Shape.Wide;
        }

        return layout.Shape == Shape.Wide ? Shape.Long : layout.Shape;
    }

    private bool Names(string column) =>
        changes.Values.Any(source => source is { Columns: [var named] } && ColumnName.AreSame(named, column));

    /// <summary>A birth's role keeps those of its usual sources that suit the new shape.</summary>
    private Source[] SourcesThatFit(string role, Source[] sources, bool isWide) =>
        changes.ContainsKey(role) ? sources : Array.FindAll(sources, source => source.HasSlots == isWide);

    /// <summary>The columns by which a file of the changed layout is known.</summary>
    private IReadOnlyList<string> KnownBy(Layout layout, bool isWide, List<Source> replaced)
    {
        // With all its dates mapped, any file would pass for any family of surveys.
        if (!layout.IsUsersOwn && RequiredDates.All(changes.ContainsKey))
        {
            return [.. layout.Recognise, layout.Women[RoleNames.Interview][0].Columns[0]];
        }

        // A layout whose shape the map changes is not recognised, so that its sibling of that shape is.
        if (isWide != (layout.Shape == Shape.Wide))
        {
            return layout.Is("ipums") ? layout.Births[RoleNames.BirthDate][0].Columns : layout.Recognise;
        }

        var unused = replaced.SelectMany(source => source.Columns).Select(name => Source.WithSlot(name, "1")).ToList();
        return [.. layout.Recognise.Where(name => !unused.Exists(other => ColumnName.AreSame(name, other)))];
    }
}
