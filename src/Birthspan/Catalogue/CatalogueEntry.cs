namespace Birthspan;

/// <summary>What a command works on.</summary>
internal enum CommandInput
{
    /// <summary>A survey: see <see cref="Birthspan.Survey.Run"/>.</summary>
    Survey,

    /// <summary>Only the numbers of its options: see <see cref="Catalogue.Calculate(Request, RunOptions)"/>.</summary>
    Numbers,

    /// <summary>A frequency table of lengths.</summary>
    Frequencies,

    /// <summary>A scenario for the simulator: see <see cref="Catalogue.Simulate"/>.</summary>
    Scenario,
}

/// <summary>One command, described once: its tables, its options and how to compute it.</summary>
internal sealed class CatalogueEntry
{
    /// <summary>
    /// Describes a command. One that makes tables of a survey gets groups, domains and errors unasked.
    /// </summary>
    public CatalogueEntry(
        string name,
        string summary,
        CommandInput input,
        IReadOnlyList<TableEntry> tables,
        IReadOnlyList<RequestOption> options
    )
    {
        Name = name;
        Summary = summary;
        Input = input;
        Tables = tables;
        if (tables.Count == 0)
        {
            Options = options;
            return;
        }

        TableChoice = new RequestOption(Request.TableOption, OptionKind.Choice, hint: "NAME", $"Which table.")
        {
            Choices = [.. tables.Select(table => table.Name).Distinct()],
            Default = tables[0].Name,
        };
        var common = input == CommandInput.Survey ? AnalysisOptions.For(tables) : [];
        Options = [TableChoice, .. options, .. common];
    }

    /// <summary>The words that name it, such as <c>lifetable</c> or <c>model open</c>.</summary>
    public string Name { get; }

    /// <summary>What it gives, in one line.</summary>
    public string Summary { get; }

    /// <summary>What it works on.</summary>
    public CommandInput Input { get; }

    /// <summary>
    /// Its tables, the default first. A name may stand twice, for two methods. A report or export has none.
    /// </summary>
    public IReadOnlyList<TableEntry> Tables { get; }

    /// <summary>The options that a request for it may give.</summary>
    public IReadOnlyList<RequestOption> Options { get; }

    /// <summary>Some requests that show its use, made of the survey <c>zzir.dta</c> if it takes one.</summary>
    public IReadOnlyList<Request> Examples => [.. ExamplesOf(new Request(Name))];

    /// <summary>True if it fits one of the papers' models to a survey. Help lists those apart.</summary>
    public bool IsModel { get; init; }

    /// <summary>Makes the examples from the command's plainest request.</summary>
    public Func<Request, IEnumerable<Request>> ExamplesOf { get; init; } = plain => [plain];

    /// <summary>The sets of its tables that one pass over the records can give.</summary>
    public IReadOnlyList<SharedPass> SharedPasses { get; init; } = [];

    /// <summary>What it makes, if that is not a table.</summary>
    public OtherProduct? Product { get; init; }

    public RequestOption? TableChoice { get; }

    /// <summary>An option's name as the catalogue has it. A caller may write <c>_</c> for <c>-</c>.</summary>
    public static string NameOfOption(string option)
    {
        ArgumentNullException.ThrowIfNull(option);
        return option.Replace('_', '-');
    }

    public RequestOption OptionNamed(string name)
    {
        string wanted = NameOfOption(name);
        if (Options.FirstOrDefault(option => option.Name == wanted) is { } found)
        {
            return found;
        }

        string[] names = [.. Options.Where(option => option.IsUseful).Select(option => option.Name)];
        throw UsageException.UnknownName(
            $"{Name}",
            kind: "option",
            name,
            names,
            remedy: $"Its options are {Wording.List(names)}."
        );
    }
}

/// <summary>Tables of one command that are computed together.</summary>
/// <param name="Tables">Their names. The second may come with only its leading statistic.</param>
/// <param name="Compute">Gives them in that order, from the call for the last.</param>
internal sealed record SharedPass(string[] Tables, Func<Call, Analysis, ResultTable[]> Compute)
{
    /// <summary>The usual kind, of two tables.</summary>
    public static SharedPass Of(
        string first,
        string second,
        Func<Call, Analysis, (ResultTable, ResultTable)> compute
    ) => new([first, second], (call, analysis) =>
        {
            var (one, other) = compute(call, analysis);
            return [one, other];
        });
}

/// <summary>What a command makes of a survey in place of a table: a report, or rows of data.</summary>
/// <param name="MadeBy">The method that takes its requests.</param>
/// <param name="Detail">The parts of a survey that it needs.</param>
/// <param name="Check">Reads its own options, so that a wrong one is refused before any work.</param>
internal sealed record OtherProduct(string MadeBy, SurveyDetail Detail, Action<Call>? Check = null)
{
    /// <summary>The further parts of a survey that some requests need.</summary>
    public Func<Call, SurveyDetail> MoreDetail { get; init; } = _ => SurveyDetail.None;
}
