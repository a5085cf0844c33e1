namespace Birthspan.Files;

/// <summary>The changes that <c>--map ROLE=COLUMN</c> makes to a layout.</summary>
internal sealed class RoleMap
{
    private readonly Dictionary<string, Source?> changes = [];

    public RoleMap(IEnumerable<string> entries)
    {
        string[] roles = [.. RoleNames.OfWomen.Union(RoleNames.OfBirths).Union(Variable.Background)];
        foreach (string entry in entries)
        {
            UsageException Wrong(string cause, string remedy) => new($"--map {entry}", cause, remedy);

            if (
                entry.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } typed, var column]
                || column.Split('+', StringSplitOptions.TrimEntries) is var columns && columns.Contains("")
            )
            {
                throw Wrong(
                    "a role and a column are both needed",
                    "Write --map ROLE=COLUMN, such as --map weight=wt, once for each role."
                );
            }

            string role = Header.Normal(typed);
            bool isDropped = column.Equals("none", StringComparison.OrdinalIgnoreCase);
            if (!roles.Contains(role))
            {
                throw Wrong(
                    $"there is no role {typed}",
                    $"{Wording.Suggest(role, roles)}The roles are {Wording.List(roles)}."
                );
            }

            if (isDropped && RoleNames.IsRequired(role, Shape.Wide))
            {
                throw Wrong($"{role} cannot be dropped", "Name its column.");
            }

            if (columns.Length > 1 && !RoleNames.IsGrouping(role) && !Variable.Background.Contains(role))
            {
                throw Wrong($"{role} takes a single column", "A date held as a year and a month needs a layout file.");
            }

            if (column.Contains(Source.Slot, StringComparison.Ordinal) && !IsOfBirths(role))
            {
                throw Wrong($"{role} belongs to the woman, and has no slots", $"Leave out {Source.Slot}.");
            }

            if (!changes.TryAdd(role, isDropped ? null : new(columns)))
            {
                throw Wrong($"{role} is given twice", "Give each role once.");
            }
        }
    }

    public Layout Apply(Layout layout)
    {
        if (changes.Count == 0)
        {
            return layout;
        }

        var (women, births, variables) = (
            layout.Women.ToDictionary(),
            layout.Births.ToDictionary(),
            layout.Variables.ToDictionary(StringComparer.OrdinalIgnoreCase)
        );
        var replaced = new HashSet<string>();
        foreach (var (role, source) in changes)
        {
            var section =
                Variable.Background.Contains(role) ? variables
                : IsOfBirths(role) ? births
                : women;
            var usual = section.GetValueOrDefault(role) ?? [];
            replaced.UnionWith(
                usual
                    .SelectMany(old => old.Columns)
                    .Select(column => Header.Normal(column.Replace(Source.Slot, "1", StringComparison.Ordinal)))
            );

            // A column that the layout knows keeps its codes, and another weight of the same survey has the same scale.
            section[role] = source is null
                ? []
                :
                [
                    usual.FirstOrDefault(old => Header.Normal(old.ToString()) == Header.Normal(source.ToString()))
                        ?? source with
                        {
                            Scale =
                                role == RoleNames.Weight && layout.IsBuiltIn && usual.Length > 0 ? usual[0].Scale : 1,
                        },
                ];
            if (role == RoleNames.WomanId && layout.Shape == Shape.TwoFiles)
            {
                births[role] = [.. women[role], .. births[role]];
            }
        }

        bool isWide = births[RoleNames.BirthDate][0].HasSlots;

        // With all its dates mapped, any file would pass for any family of surveys.
        bool isUnknowable =
            layout.IsBuiltIn
            && !layout.Is("plain")
            && new[] { RoleNames.Interview, RoleNames.WomanBirth, RoleNames.BirthDate }.All(changes.ContainsKey);
        return layout with
        {
            Shape =
                isWide ? Shape.Wide
                : layout.Shape == Shape.Wide ? Shape.Long
                : layout.Shape,

            // A layout whose shape the map changes is not recognised, so that its sibling of that shape is.
            Recognise =
                isUnknowable ? [.. layout.Recognise, layout.Women[RoleNames.Interview][0].Columns[0]]
                : isWide == (layout.Shape == Shape.Wide)
                    ? [.. layout.Recognise.Where(name => !replaced.Contains(Header.Normal(name)))]
                : layout.Is("ipums") ? layout.Births[RoleNames.BirthDate][0].Columns
                : layout.Recognise,
            Women = women,
            Births = births.ToDictionary(
                role => role.Key,
                role => Array.FindAll(role.Value, source => source.HasSlots == isWide || changes.ContainsKey(role.Key))
            ),
            Variables = variables,
            Mapped = [.. changes.Keys],
        };
    }

    public UsageException? FirstUnknown(IReadOnlyList<Header> headers)
    {
        foreach (var (role, source) in changes)
        {
            if (source?.Columns.FirstOrDefault(column => !headers.Any(header => header.Has(column))) is { } unknown)
            {
                return new(
                    $"--map {role}={source}",
                    $"{headers[0].File} has no column {unknown}",
                    $"{Wording.Suggest(unknown, headers.SelectMany(header => header.Names))}The first row of birthspan extract lists its columns."
                );
            }
        }

        return null;
    }

    /// <summary>The first slot alone would pass for a list of births, in which nobody has a second.</summary>
    public void RefuseLoneSlot(Header header)
    {
        if (
            changes.GetValueOrDefault(RoleNames.BirthDate) is { HasSlots: false, Columns: [var column] }
            && header.PatternOf(column) is { } pattern
            && !changes.Values.Any(source =>
                source is { Columns: [var other] }
                && Header.Normal(other) == Header.Normal(pattern.Replace(Source.Slot, "2", StringComparison.Ordinal))
            )
        )
        {
            throw new UsageException(
                $"--map birth_date={column}",
                $"in {header.File} this is the first of several numbered columns, and the others' births would be lost",
                $"Write --map 'birth_date={pattern}'. If the others are not births, rename this one."
            );
        }
    }

    private static bool IsOfBirths(string role) =>
        !RoleNames.OfWomen.Contains(role) && RoleNames.OfBirths.Contains(role);
}
