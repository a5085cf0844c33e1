using System.CommandLine;
using System.Text.RegularExpressions;
using Birthspan.Cli;
using TypedOption = System.CommandLine.Option;

namespace Birthspan.Manual;

/// <summary>The parts of the manual's reference page that are made from the catalogue and the command line.</summary>
internal static partial class ReferencePage
{
    public const string Path = "docs/commands.md";

    private const string Reading = "reading the file";

    /// <summary>The sets of options that many commands take. Each has a heading of its name on the page.</summary>
    private static readonly (string Name, IReadOnlyList<RequestOption> Options)[] CommonSets =
    [
        ("groups and errors", AnalysisOptions.All),
        ("selecting intervals", SelectionOptions.All),
        ("plans", [.. PlanOptions.All.Except(SelectionOptions.All)]),
    ];

    private static readonly TypedOption[] ReadingOptions = OptionsAddedBy(command => new SurveySettings(command));
    private static readonly TypedOption[] OutputOptions = OptionsAddedBy(command => new TableOutput(command));

    /// <summary>The page, with what stands between each pair of marks made afresh.</summary>
    public static string Updated(string page) =>
        Block()
            .Replace(page, block =>
                $"{block.Groups["mark"].Value}\n\n{Make(block.Groups["name"].Value)}\n\n<!-- end -->"
            );

    private static string Make(string name) =>
        name switch
        {
            "variables" => Variables(),
            "commands" => string.Join("\n\n", Leaves(CommandList.Root()).Select(Section)),
            Reading => OptionTable(ReadingOptions),
            _ => OptionTable(CommonSets.Single(set => set.Name == name).Options),
        };

    private static string Variables()
    {
        var rows = DerivedVariables.All.Select(variable =>
            new[] { Markdown.Code(variable.Name), UnitRule.Owner(variable.Units), variable.Meaning }
        );
        return Markdown.Table(["variable", "of", "meaning"], rows);
    }

    private static IEnumerable<BirthspanCommand> Leaves(Command command) =>
        command is BirthspanCommand leaf ? [leaf] : command.Subcommands.SelectMany(Leaves);

    private static string Section(BirthspanCommand command)
    {
        string name = BirthspanCommand.PathOf(command).TrimEnd();
        var entry = Catalogue.Entries.FirstOrDefault(entry => entry.Name == name);
        var own = command.Options.Where(option => !option.Hidden).ToList();
        var common = new List<string>();
        if (entry is not null)
        {
            common.AddRange(TakeCommonSets(entry, own));
        }

        if (entry?.Input == CommandInput.Survey)
        {
            own.RemoveAll(option => IsAmong(ReadingOptions, option));
            common.Add(Link(Reading));
        }

        // The tables' own column shows the choice of table, and the page's last part says where output goes.
        own.RemoveAll(option => option.Name == Mention.Flag(Request.TableOption) || IsAmong(OutputOptions, option));
        List<string> parts = [$"### {name}", command.Description!];
        if (entry is { Tables.Count: > 0 })
        {
            parts.Add(Markdown.Table(["table", "with", "keys", "statistics", "roles"], entry.Tables.Select(Row)));
        }

        if (own.Count > 0)
        {
            parts.Add(OptionTable(own));
        }

        if (common.Count > 0)
        {
            parts.Add($"Common options: {string.Join("; ", common)}.");
        }

        return string.Join("\n\n", parts);
    }

    /// <summary>Takes out of a command's options each common set that it has whole, and gives a link to each.</summary>
    private static List<string> TakeCommonSets(CatalogueEntry entry, List<TypedOption> options)
    {
        var links = new List<string>();
        foreach (var (name, set) in CommonSets)
        {
            RequestOption[] taken =
            [
                .. entry.Options.Where(option => option.IsUseful && set.Any(common => common.Help == option.Help)),
            ];
            if (taken.Length == set.Count)
            {
                options.RemoveAll(option => taken.Any(common => Mention.Flag(common.Name) == option.Name));
                var conditions = taken[0]
                    .Circumstances.Select(circumstance => circumstance.Description)
                    .OfType<Phrase>();
                links.Add(
                    Link(name)
                        + string.Concat(
                            conditions.Select(condition => $", with {Markdown.Prose(condition.ToString())}")
                        )
                );
            }
        }

        return links;
    }

    private static string[] Row(TableEntry table)
    {
        var keys = table.Keys.Select(Markdown.Code);
        if (table.UsualGroups is { } groups)
        {
            keys = keys.Append($"({Markdown.Code(groups)})");
        }

        return
        [
            Markdown.Code(table.Name),
            Markdown.Prose(table.When?.Description?.ToString() ?? ""),
            string.Join(", ", keys),
            Markdown.Codes(table.Statistics.Select(measure => measure.Name)),
            Markdown.Codes(table.Roles),
        ];
    }

    private static string OptionTable(IEnumerable<RequestOption> options) =>
        OptionTable(options.Select(option => (Mention.Flag(option.Name), option.Hint, option.WholeHelp.ToString())));

    private static string OptionTable(IEnumerable<TypedOption> options) =>
        OptionTable(options.Select(option => (option.Name, option.HelpName ?? "", option.Description!)));

    private static string OptionTable(IEnumerable<(string Flag, string Hint, string Help)> options)
    {
        var rows = options.Select(option =>
            new[] { Markdown.Code($"{option.Flag} {option.Hint}".TrimEnd()), Markdown.Prose(option.Help) }
        );
        return Markdown.Table(["option", "meaning"], rows);
    }

    private static string Link(string heading) => $"[{heading}](#{heading.Replace(' ', '-')})";

    private static bool IsAmong(TypedOption[] options, TypedOption option) =>
        options.Any(other => other.Name == option.Name && other.Description == option.Description);

    private static TypedOption[] OptionsAddedBy(Func<Command, object> add)
    {
        var command = new Command("any");
        add(command);
        return [.. command.Options];
    }

    [GeneratedRegex("(?<mark><!-- generated: (?<name>[a-z ]+) -->).*?<!-- end -->", RegexOptions.Singleline)]
    private static partial Regex Block();
}
