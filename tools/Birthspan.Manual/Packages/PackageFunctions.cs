using System.CommandLine;
using System.Text.RegularExpressions;
using Birthspan.Cli;
using Birthspan.Workbench;
using TypedOption = System.CommandLine.Option;

namespace Birthspan.Manual;

/// <summary>The functions of a package: one for each command, made from the catalogue and the command line.</summary>
internal sealed partial class PackageFunctions(Language language)
{
    /// <summary>The options of the command line that a data frame has no need of.</summary>
    private static readonly string[] OfOutput = ["format", "output", "plot", "all", "truth"];
    private static readonly string[] Paths = ["layout", "definitions", "scenario"];

    public IEnumerable<PackageFunction> All() =>
        [Opening(), .. Catalogue.Entries.Select(Of), Extract(), Simulate(), Truth()];

    /// <summary>The first argument of a call, for a command that needs a table of lengths.</summary>
    public string SampleLengths =>
        language == Language.R
            ? "data.frame(months = 12:47, count = 60:25)"
            : """pandas.DataFrame({"months": range(12, 48), "count": range(60, 24, -1)})""";

    private static Command CommandOf(string name) =>
        name.Split(' ')
            .Aggregate((Command)CommandList.Root(), (parent, word) =>
                parent.Subcommands.Single(one => one.Name == word)
            );

    private static Takes TakesOf(RequestOption option) =>
        option switch
        {
            _ when GivenOptions.OfPairs.Contains(option.Name) => Takes.Pairs,
            { Multiplicity: Multiplicity.Variables } => Takes.Pairs,
            { TakesMany: true } => Takes.Several,
            { Kind: OptionKind.Flag } => Takes.Flag,
            { Kind: OptionKind.WholeNumber } => Takes.Whole,
            { Kind: OptionKind.Number } => Takes.Number,
            { Kind: OptionKind.Choice } => Takes.Choice,
            _ => Takes.Text,
        };

    private static Takes TakesOf(string name, TypedOption option) =>
        option switch
        {
            System.CommandLine.Option<bool> => Takes.Flag,
            _ when GivenOptions.OfPairs.Contains(name) => Takes.Pairs,
            _ when Paths.Contains(name) => Takes.Path,
            { HelpName: "N" } => Takes.Whole,
            { HelpName: "A,B" } => Takes.Several,
            _ => Takes.Text,
        };

    /// <summary>An example of an option whose values have names.</summary>
    private static (string Name, string[] Values) PairOf(string option) =>
        option switch
        {
            "map" => ("weight", ["wt"]),
            "define" => ("schooled", ["v106 >= 1"]),
            "missing" => ("v133", ["97", "98"]),
            "reference" => ("v106", ["2"]),
            "change" => ("fecundability", ["0.7"]),
            GivenOptions.Set => ("ages", ["20", "44"]),
            _ => throw new ArgumentOutOfRangeException(nameof(option), option, "It needs an example."),
        };

    /// <summary>A function is given a list where a command line repeats an option.</summary>
    private static string WithoutRepeating(string help) =>
        help.Replace("Repeat it for \"and\".", "If there are several, all must hold.", StringComparison.Ordinal)
            .Replace("Repeat it for each", "Give one for each", StringComparison.Ordinal)
            .Replace("Repeat it.", "There may be several.", StringComparison.Ordinal);

    [GeneratedRegex("--(?<name>[a-z-]+)( (?<value>random))?")]
    private static partial Regex Flag();

    private PackageFunction Of(CatalogueEntry entry)
    {
        Parameter[] own = [.. entry.Options.Where(option => option.IsUseful).Select(ParameterOf)];
        var command = CommandOf(entry.Name);
        var others = command.Options.Where(option =>
            entry.Options.All(known => Mention.Flag(known.Name) != option.Name)
        );
        var job = entry switch
        {
            { Name: "report" } => Job.Report,
            { Name: "export" } => Job.Export,
            { Input: CommandInput.Survey } => Job.Table,
            _ => Job.Formula,
        };
        string[] lengths = entry.Input == CommandInput.Frequencies ? [SampleLengths] : [];
        return new PackageFunction(
            entry.Name,
            job,
            entry.Summary,
            job == Job.Formula ? [.. own, .. ParametersOf(others)] : own
        )
        {
            Input = InputOf(job, command, entry),
            Details = [.. entry.Tables.Select(TableInWords)],
            Example = [.. lengths, .. new Script(entry.Examples[0]).Arguments(language)],
        };
    }

    private static Parameter? InputOf(Job job, Command command, CatalogueEntry entry)
    {
        if (job == Job.Report)
        {
            return new Parameter("output", Takes.Path, "The folder for index.html and tables.xlsx.")
            {
                Default = ReportCommand.UsualFolder,
            };
        }

        if (job != Job.Formula || command.Arguments is not [var file])
        {
            return null;
        }

        return new Parameter("frequencies", Takes.Frequencies, $"{file.Description} Give its file, or a data frame.")
        {
            IsRequired = entry.Input == CommandInput.Frequencies,
        };
    }

    private PackageFunction Opening()
    {
        var command = new Command("survey");
        _ = new SurveySettings(command);
        string help = $"A data frame, or some paths. {command.Arguments[0].Description}";
        return new PackageFunction(
            "survey",
            Job.Open,
            "Open a survey, to be asked many times.",
            ParametersOf(command.Options)
        )
        {
            Input = new Parameter(language == Language.R ? "x" : "source", Takes.Source, help),
            Details =
            [
                "The format and the layout are recognised from the content. A column is read when an analysis first "
                    + "names it. Interrupting an analysis keeps the survey open.",
                "A data frame may have numbers, text, categories, dates and missing values. The groups of a column of "
                    + "categories keep their order. A column of any other type is an error only if it is used.",
            ],
            Example = [language.Argument("example", language.True)],
        };
    }

    private PackageFunction Extract()
    {
        var command = CommandOf("extract");
        return new PackageFunction(
            "extract",
            Job.Extract,
            "A file's own columns, as a data frame.",
            ParametersOf(command.Options)
        )
        {
            Input = new Parameter("file", Takes.Path, command.Arguments[0].Description!) { IsRequired = true },
        };
    }

    private PackageFunction Simulate()
    {
        var command = CommandOf("simulate");
        return new PackageFunction("simulate", Job.Simulate, command.Description!, ParametersOf(command.Options))
        {
            Example = [language.Argument("women", "500"), language.Argument("seed", "7")],
        };
    }

    private PackageFunction Truth() =>
        Simulate() with
        {
            Command = "truth",
            Job = Job.Truth,
            Summary = "The true values of a simulated survey, from its women's complete histories.",
            Details = [$"Give it the arguments that you gave to {language.FunctionOf("simulate")}()."],
        };

    private string TableInWords(TableEntry table)
    {
        string condition = table.When?.Description is { } when ? $", with {language.Say(when)}," : "";
        string statistics = Wording.List(table.Statistics.Select(measure => measure.Name));
        return $"The table \"{table.Name}\"{condition} gives {statistics}.";
    }

    private Parameter ParameterOf(RequestOption option) =>
        new(option.Name, TakesOf(option), HelpOf(option.Name, language.Say(option.WholeHelp), option.Hint))
        {
            Choices = option.Choices,
        };

    private Parameter[] ParametersOf(IEnumerable<TypedOption> options)
    {
        string Spelt(Match flag) =>
            flag.Groups["value"].Success
                ? language.Say(Mention.Option(flag.Groups["name"].Value, flag.Groups["value"].Value))
                : language.Say(Mention.Option(flag.Groups["name"].Value));

        var parameters =
            from option in options
            let name = option.Name.TrimStart('-')
            where !OfOutput.Contains(name)
            let help = HelpOf(name, Flag().Replace(option.Description!, Spelt), option.HelpName ?? "")
            select new Parameter(name, TakesOf(name, option), help);
        return [.. parameters];
    }

    /// <summary>The command line shows the form of a value beside an option's name. Here it follows the help.</summary>
    private string HelpOf(string option, string help, string hint)
    {
        help = WithoutRepeating(help);
        if (GivenOptions.OfPairs.Contains(option))
        {
            var (name, values) = PairOf(option);
            string value = language.ListOf([.. values.Select(Language.Literal)]);
            string pair = language == Language.R ? $"list({name} = {value})" : $"{{\"{name}\": {value}}}";
            return $"{help} It may also be written like {pair}.";
        }

        if (hint.Contains('|', StringComparison.Ordinal) && !hint.Any(char.IsUpper))
        {
            return $"{help} One of: {hint.Replace("|", ", ", StringComparison.Ordinal)}.";
        }

        if (hint.Contains(':', StringComparison.Ordinal))
        {
            return $"{help} Write each as {hint}.";
        }

        string[] items = hint.Split(',');
        var literals = items.All(item => Language.Literal(item) == item) ? items : items.Select(Language.Quoted);
        string unit = hint == "MONTHS" && !help.Contains("month", StringComparison.Ordinal) ? " In months." : "";
        return hint.Any(char.IsDigit) ? $"{help} For example, {language.ListOf([.. literals])}." : help + unit;
    }
}
