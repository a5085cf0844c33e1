using System.CommandLine;
using System.CommandLine.Help;

namespace Birthspan.Cli;

/// <summary>Every command: the page, those of the catalogue, and those that only move data.</summary>
internal static class CommandList
{
    /// <summary>The word that leads to the models that take no survey.</summary>
    public const string Model = "model";

    public static RootCommand Root()
    {
        var root = new RootCommand("Birth intervals from fertility surveys: weighted, with design-based errors.");
        var models = new Command(Model, "The papers' formulas as calculators, with no survey.");
        root.Add(new OpenCommand());
        foreach (var entry in Catalogue.Entries)
        {
            var parent = entry.Name.Split(' ')[0] == models.Name ? models : root;
            parent.Add(CommandOf(entry));
        }

        root.Add(new ExtractCommand());
        root.Add(new SimulateCommand());
        root.Add(new ServeCommand());
        root.Add(models);
        root.Options.OfType<HelpOption>().Single().Action = new HelpWithExamples();
        return root;
    }

    private static CatalogueCommand CommandOf(CatalogueEntry entry) =>
        entry switch
        {
            { Name: "report" } => new ReportCommand(entry),
            { Name: "export" } => new ExportCommand(entry),
            { Name: "model fit" } => new FitCommand(entry),
            { Input: CommandInput.Survey } => new SurveyCommand(entry),
            _ => new FormulaCommand(entry),
        };
}
