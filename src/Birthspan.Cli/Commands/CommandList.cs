using System.CommandLine;
using System.CommandLine.Help;

namespace Birthspan.Cli;

/// <summary>Every command, in the order in which help lists them.</summary>
internal static class CommandList
{
    public static RootCommand Root()
    {
        var root = new RootCommand("Birth intervals from fertility surveys: weighted, with design-based errors.")
        {
            // The survey as a whole.
            new ReportCommand(),
            new InspectCommand(),
            new QualityCommand(),
            // Intervals.
            new IntervalsCommand(),
            new LifeTableCommand(),
            new FecundabilityCommand(),
            new PrecedingCommand(),
            new PostpartumCommand(),
            // The DHS tables.
            new RatesCommand(),
            // Progression and regression.
            new ProgressionCommand(),
            new TrendsCommand(),
            new HazardsCommand(),
            // Models of the wait, and simulation.
            new ConceptionRateCommand(),
            new StraddlingCommand(),
            new ContraceptionCommand(),
            new SimulateCommand(),
            new SensitivityCommand(),
            new Command("model", "The papers' formulas as calculators, with no survey.")
            {
                // Renewal models.
                new ModelOpenCommand(),
                new ModelInteriorCommand(),
                new ModelStraddlingCommand(),
                // Srinivasan's report.
                new ModelFecundabilityCommand(),
                new ModelProgressionCommand(),
                new ModelDigitsCommand(),
            },
            // Rows for other programs.
            new ExportCommand(),
            new ExtractCommand(),
        };
        root.Options.OfType<HelpOption>().Single().Action = new HelpWithExamples();
        return root;
    }
}
