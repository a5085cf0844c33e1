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
            new InspectCommand(),
<<<<<<< Updated upstream
=======
            new QualityCommand(),
>>>>>>> Stashed changes

            // Intervals.
            new IntervalsCommand(),
            new LifeTableCommand(),
<<<<<<< Updated upstream
=======
            new FecundabilityCommand(),
            new PrecedingCommand(),
            new PostpartumCommand(),
>>>>>>> Stashed changes

            // The DHS tables.

            // Progression and regression.

            // Models of the wait, and simulation.

            new Command("model", "The papers' formulas as calculators, with no survey.")
            {
                // Renewal models.

                // Srinivasan's report.
<<<<<<< Updated upstream
=======
                new ModelFecundabilityCommand(),
>>>>>>> Stashed changes
            },

            // Rows for other programs.
        };
        root.Options.OfType<HelpOption>().Single().Action = new HelpWithExamples();
        return root;
    }
}
