namespace Birthspan.Files;

/// <summary>The layouts of the known families of surveys, which are layout files inside the library.</summary>
internal static class BuiltInLayouts
{
    /// <summary>In the order tried. Each is parsed when first needed, so that the commonest costs least.</summary>
    private static readonly Entry[] Entries =
    [
        OfFile("dhs-women"),
        OfBirths("dhs-births", womensFile: "dhs-women", recognise: ["v008", "v011", "b3", "caseid"]),
        OfFile("ipums-dhs"),
        OfBirths("ipums-dhs", womensFile: "ipums-dhs", recognise: []),
        OfFile("mics"),
        OfFile("wfs"),
        OfFile("nsfg"),
        OfFile(Layout.Plain),
        OfFile(Layout.Durations),
    ];

    public static IEnumerable<Lazy<Layout>> All => Entries.Select(entry => entry.Layout);

    public static IReadOnlyList<string> Names => [.. Entries.Select(entry => entry.Name).Distinct()];

    public static List<Lazy<Layout>> Named(string name) =>
        [.. Entries.Where(entry => ColumnName.AreSame(entry.Name, name)).Select(entry => entry.Layout)];

    private static Entry OfFile(string name) => new(name, new Lazy<Layout>(() => Parse(name)));

    private static Entry OfBirths(string name, string womensFile, string[] recognise) =>
        new(name, new Lazy<Layout>(() => AsBirthsFile(Parse(womensFile)) with { Name = name, Recognise = recognise }));

    private static Layout Parse(string name)
    {
        var resource = typeof(BuiltInLayouts).Assembly.GetManifestResourceStream($"{name}.toml")!;
        using var text = new StreamReader(resource);
        return LayoutFile.Parse(name, text.ReadToEnd()) with { IsBuiltIn = true };
    }

    /// <summary>DHS and IPUMS make a births file from the women's by dropping the slot numbers.</summary>
    private static Layout AsBirthsFile(Layout women)
    {
        var births = women.Births.ToDictionary(role => role.Key, role => Array.ConvertAll(role.Value, WithoutSlots));
        births[RoleNames.Sequence] = [new Source(["bidx"])];
        return women with { Shape = Shape.Long, HasOnlyMothers = true, Births = births };
    }

    private static Source WithoutSlots(Source source)
    {
        string name = source.Columns[0].Replace($"_{Source.Slot}", "", StringComparison.Ordinal);
        return source with { Columns = [name], Link = null };
    }

    private sealed record Entry(string Name, Lazy<Layout> Layout);
}
