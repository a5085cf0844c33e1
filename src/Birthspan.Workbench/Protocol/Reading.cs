using Birthspan.Files;

namespace Birthspan.Workbench;

/// <summary>The surveys to open, and how to read them.</summary>
internal sealed record Reading
{
    /// <summary>The options of reading that take one value.</summary>
    public static readonly string[] SingleOptions =
    [
        "layout",
        "dates",
        "sheet",
        "encoding",
        "month-offset",
        "impute",
        "seed",
        "pool",
    ];

    /// <summary>Each is a file, or a folder or zip that holds a survey.</summary>
    public IReadOnlyList<string> Paths { get; init; } = [];

    /// <summary>Whether the simulated example is among them.</summary>
    public bool HasExample { get; init; }

    /// <summary>How their files are read.</summary>
    public ReadOptions Options { get; init; } = new();

    /// <summary>Null if the surveys are analysed side by side.</summary>
    public PoolWeights? Pool { get; init; }

    /// <summary>The options that differ from their defaults, by their names on the command line.</summary>
    public IEnumerable<(string Name, IReadOnlyList<string> Values)> Settings
    {
        get
        {
            static string[] One(string? value) => value is null ? [] : [value];

            var usual = new ReadOptions();
            (string Name, IReadOnlyList<string> Values)[] all =
            [
                ("layout", One(Options.Layout)),
                ("map", Options.Map),
                ("dates", Options.Dates == usual.Dates ? [] : [Wording.Name(Options.Dates)]),
                ("sheet", One(Options.Sheet)),
                ("encoding", One(Options.Encoding)),
                ("month-offset", Options.MonthOffset is { } offset ? [Wording.Number(offset)] : []),
                ("impute", Options.Impute == usual.Impute ? [] : [Wording.Name(Options.Impute)]),
                ("seed", Options.Seed == usual.Seed ? [] : [Wording.Number(Options.Seed)]),
                ("pool", Pool is { } weights ? [Wording.Name(weights)] : []),
            ];
            return all.Where(setting => setting.Values.Count > 0);
        }
    }

    /// <summary>Reads <c>paths</c>, <c>example</c>, and the options by their names on the command line.</summary>
    public static Reading Of(Arguments arguments)
    {
        var usual = new ReadOptions();
        return new Reading
        {
            Paths = arguments.Texts("paths"),
            HasExample = arguments.Flag("example"),
            Pool = arguments.Choice<PoolWeights>("pool"),
            Options = new ReadOptions
            {
                Layout = arguments.Text("layout"),
                Map = arguments.Texts("map"),
                Dates = arguments.Choice<DateOrder>("dates") ?? usual.Dates,
                Sheet = arguments.Text("sheet"),
                Encoding = arguments.Text("encoding"),
                MonthOffset = arguments.Whole("month-offset"),
                Impute = arguments.Choice<DateImputation>("impute") ?? usual.Impute,
                Seed = arguments.Whole("seed") ?? usual.Seed,
            },
        };
    }

    public static IEnumerable<string> WordsOf(string option, IEnumerable<string> values) =>
        values.SelectMany(value => new[] { Mention.Flag(option), value });

    /// <summary>The same reading, with other names for its files.</summary>
    public Reading Renamed(Func<string, string> rename)
    {
        string? layout = File.Exists(Options.Layout) ? rename(Options.Layout) : Options.Layout;
        return this with { Paths = [.. Paths.Select(rename)], Options = Options with { Layout = layout } };
    }

    /// <summary>The words that give it on a command line.</summary>
    public IEnumerable<string> Words()
    {
        // Otherwise such a name would be read as an option.
        var paths = Paths.Select(path => path.StartsWith('-') ? $"./{path}" : path);
        string[] example = HasExample ? [Mention.Flag("example")] : [];
        var options = Settings.SelectMany(setting => WordsOf(setting.Name, setting.Values));
        return [.. paths, .. example, .. options];
    }

    /// <summary>The words by which a report's commands name one of its surveys, or a pool.</summary>
    /// <param name="paths">The paths of that survey or pool. The example's is null.</param>
    public string[] WordsInReport(IReadOnlyList<string?> paths)
    {
        var own = this with { Paths = [.. paths.OfType<string>()], HasExample = paths.Contains(null) };
        if (own.Paths.Count == 0)
        {
            // The other options concern only files.
            own = own with
            {
                Options = new ReadOptions { Impute = Options.Impute, Seed = Options.Seed },
            };
        }

        return [.. own.Renamed(path => ShortPath.Of(path, among: Paths)).Words()];
    }
}
