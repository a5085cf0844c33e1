namespace Birthspan.Files;

/// <summary>What a file is to a layout.</summary>
internal enum Part
{
    Whole,
    Women,
    Births,
}

/// <summary>The layouts that a call allows, with its <c>--map</c> applied, and the test of a header against them.</summary>
internal sealed class LayoutChoice
{
    private const string Plain = "plain";

    private static readonly string[] DateWords = ["dob", "birth", "born", "date", "naiss", "naci", "nasc", "fecha"];

    /// <summary>In the order tried. Each is parsed when first needed, so that the commonest costs least.</summary>
    private static readonly (string Name, Lazy<Layout> Layout)[] BuiltIn =
    [
        Embedded("dhs-women", () => Parse("dhs-women")),
        Embedded("dhs-births", () => AsBirthsFile(Parse("dhs-women"), "dhs-births", ["v008", "v011", "b3", "caseid"])),
        Embedded("ipums-dhs", () => Parse("ipums-dhs")),
        Embedded("ipums-dhs", () => AsBirthsFile(Parse("ipums-dhs"), "ipums-dhs", [])),
        Embedded("mics", () => Parse("mics")),
        Embedded("wfs", () => Parse("wfs")),
        Embedded("nsfg", () => Parse("nsfg")),
        Embedded(Plain, () => Parse(Plain)),
    ];

    private readonly Lazy<Layout>[] layouts;
    private readonly RoleMap map;

    public LayoutChoice(ReadOptions options)
    {
        map = new(options.Map);
        IsNamed = options.Layout is not null;
        var named = BuiltIn
            .Where(entry => options.Layout is null || Header.Normal(entry.Name) == Header.Normal(options.Layout))
            .Select(entry => entry.Layout)
            .ToList();
        if (named.Count == 0)
        {
            string[] names = [.. BuiltIn.Select(entry => entry.Name).Distinct()];
            named.Add(
                File.Exists(options.Layout) || Path.HasExtension(options.Layout)
                    ? new(LayoutFile.Read(options.Layout!))
                    : throw new UsageException(
                        "--layout",
                        $"there is no layout or file called {options.Layout}",
                        $"{Wording.Suggest(options.Layout!, names)}Give a .toml file, or {Wording.List(names, "or")}."
                    )
            );
        }

        layouts = [.. named.Select(layout => new Lazy<Layout>(() => map.Apply(layout.Value)))];
    }

    public bool IsNamed { get; }

    public bool Fits(IReadOnlyList<string> names) => Match(new("", names)) is not null;

    public (Layout Layout, Part Part)? Match(Header header)
    {
        foreach (var layout in layouts.Select(layout => layout.Value))
        {
            bool isRecognised = (IsNamed && layout.IsBuiltIn) || layout.Recognise.All(header.Has);
            if (layout.Shape == Shape.TwoFiles && IsBirthsOf(layout, header) && (isRecognised || IsNamed))
            {
                return (layout, Part.Births);
            }

            if (isRecognised && Lacking(layout, header).Count == 0)
            {
                return (layout, layout.Shape == Shape.TwoFiles ? Part.Women : Part.Whole);
            }
        }

        return null;
    }

    /// <summary>The births file of a pair need not have the columns by which the women's file is known.</summary>
    public static bool IsBirthsOf(Layout layout, Header header) =>
        header.HasAny(layout.Births[RoleNames.BirthDate]) && header.HasAny(layout.Births[RoleNames.WomanId]);

    /// <summary>The required roles that a header cannot fill; of a pair, those of the women's file.</summary>
    public static List<string> Lacking(Layout layout, Header header) =>
        [
            .. RoleNames.OfWomen.Where(role =>
                RoleNames.IsRequired(role, layout.Shape) && !header.HasAny(layout.Women.GetValueOrDefault(role))
            ),
            .. layout.Shape == Shape.TwoFiles || header.HasAny(layout.Births[RoleNames.BirthDate])
                ? (string[])[]
                : [RoleNames.BirthDate],
        ];

    /// <summary>Says what the nearest layout lacks, with a <c>--map</c> line to start from.</summary>
    public BirthspanException Unrecognised(Header header)
    {
        if ((map.FirstUnknown([header]) ?? (BirthspanException?)KnownTraps.WrongFile(header)) is { } known)
        {
            return known;
        }

        // The plain layout is last, and wins a tie.
        var layout = layouts
            .Select(layout => layout.Value)
            .Reverse()
            .MaxBy(layout =>
                RoleNames
                    .OfWomen.Concat(RoleNames.OfBirths)
                    .Distinct()
                    .Count(role =>
                        RoleNames.IsRequired(role, Shape.Long)
                        && header.HasAny(
                            (role == RoleNames.BirthDate ? layout.Births : layout.Women).GetValueOrDefault(role)
                        )
                    )
            )!;
        var lacking = Lacking(layout, header);
        string[] names =
        [
            .. header.Names.Where(name => name.Length > 0).Select(name => name.Length > 30 ? name[..30] + "…" : name),
        ];
        string columns =
            $"Its columns are {string.Join(", ", names.Take(12))}{(names.Length > 12 ? $" and {Wording.Count(names.Length - 12)} more" : "")}.";
        if (lacking.Count == 0)
        {
            return new SurveyDataException(
                header.File,
                null,
                $"the layout {layout.Name} is known by {Wording.List(layout.Recognise.Where(name => !header.Has(name)))}, which the file lacks",
                $"{columns} {(layout.IsBuiltIn ? $"To read it so anyway, add --layout {layout.Name}." : "Check the file, or the layout's recognise line.")}"
            );
        }

        string Usual(string role) =>
            (role == RoleNames.BirthDate ? layout.Births : layout.Women)[role].FirstOrDefault()?.ToString() ?? role;
        string Guess(string role) =>
            Wording.Suggest(Usual(role), header.Names) is { Length: > 0 } hint && layout.Name == Plain
                ? hint["Did you mean ".Length..^2] is var name && name.Contains(' ', StringComparison.Ordinal)
                    ? $"\"{name}\""
                    : name
                : "COLUMN";

        // Births are in slots if some columns are numbered; of several such runs, only one may have a date's name.
        string[] patterns = [.. header.Names.Select(header.PatternOf).OfType<string>()];
        string? slots = Array.Find(patterns, pattern =>
            DateWords.Any(word => pattern.Contains(word, StringComparison.OrdinalIgnoreCase))
        ) ?? (patterns is [var only] ? only : null);
        string Mapping(string role) =>
            role == RoleNames.BirthDate && slots is not null
                ? $"--map 'birth_date={slots}'"
                : $"--map {role}={Guess(role)}";

        string shape =
            names.Length == 1 ? "Values must be parted by commas, semicolons, tabs or bars. "
            : patterns.Length > 0 && lacking.Contains(RoleNames.BirthDate)
                ? $"Where a woman's births are in numbered columns, write {Source.Slot} for the number. "
            : "";
        string plain =
            layout.Name != Plain
                ? ""
                : "A list of births needs the headings woman_id, woman_birth, birth_date and interview; the last is the date up to which "
                    + "her births are known, and may be the same in every row. ";
        string roles = Wording.List(lacking.Select(role => Usual(role) == role ? role : $"{role} ({Usual(role)})"));
        return new SurveyDataException(
            header.File,
            null,
            layout.Name == Plain && !IsNamed
                ? $"the layout is not recognised: no column was found for {roles}"
                : $"as {layout.Name}, it has no column for {roles}",
            $"{columns} {plain}{shape}If it holds dated birth histories, name the columns:\n  {(layout.Name == Plain || IsNamed ? "" : $"--layout {layout.Name} ")}"
                + string.Join(' ', lacking.Select(Mapping))
        );
    }

    /// <summary>Refuses a <c>--map</c> that names a column which none of the survey's files has, or one slot of many.</summary>
    public void CheckMap(IReadOnlyList<Header> headers)
    {
        if (map.FirstUnknown(headers) is { } unknown)
        {
            throw unknown;
        }

        map.RefuseLoneSlot(headers[^1]);
    }

    private static (string, Lazy<Layout>) Embedded(string name, Func<Layout> make) => (name, new(make));

    private static Layout Parse(string name)
    {
        using var text = new StreamReader(typeof(LayoutChoice).Assembly.GetManifestResourceStream($"{name}.toml")!);
        return LayoutFile.Parse(name, text.ReadToEnd()) with { IsBuiltIn = true };
    }

    /// <summary>DHS and IPUMS make a births file from the women's by dropping the slot numbers.</summary>
    private static Layout AsBirthsFile(Layout women, string name, string[] recognise) =>
        women with
        {
            Name = name,
            Shape = Shape.Long,
            Recognise = recognise,
            HasOnlyMothers = true,
            Births = new Dictionary<string, Source[]>(
                women.Births.Select(role =>
                    KeyValuePair.Create(
                        role.Key,
                        Array.ConvertAll(role.Value, source =>
                            source with
                            {
                                Columns = [source.Columns[0].Replace("_" + Source.Slot, "", StringComparison.Ordinal)],
                                Link = null,
                            }
                        )
                    )
                )
            )
            {
                [RoleNames.Sequence] = [new(["bidx"])],
            },
        };
}
