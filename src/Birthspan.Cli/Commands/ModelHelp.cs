using System.CommandLine;
using Birthspan.Reports;

namespace Birthspan.Cli;

/// <summary>The part of the first page of help that lists the models, apart from the other commands.</summary>
internal static class ModelHelp
{
    private const string Indent = "  ";

    /// <summary>Takes the models out of the usual list of commands. They can still be run.</summary>
    public static void HideIn(RootCommand root)
    {
        foreach (var command in root.Subcommands)
        {
            command.Hidden = Catalogue.Entries.Any(entry => IsModel(entry) && entry.Name.Split(' ')[0] == command.Name);
        }
    }

    public static void Write(TextWriter output, int width)
    {
        CatalogueEntry[] models = [.. Catalogue.Entries.Where(IsModel)];
        int column = models.Max(entry => entry.Name.Length) + (2 * Indent.Length);
        foreach (var group in models.GroupBy(entry => entry.IsModel))
        {
            output.WriteLine(group.Key ? "Models, fitted to a survey:" : "Models, with no survey:");
            foreach (var entry in group)
            {
                string lead = Indent + entry.Name;
                foreach (string line in TextWidth.Wrap(entry.Summary, width - column))
                {
                    output.WriteLine(lead.PadRight(column) + line);
                    lead = "";
                }
            }

            output.WriteLine();
        }
    }

    private static bool IsModel(CatalogueEntry entry) => entry.IsModel || entry.Name.Split(' ')[0] == CommandList.Model;
}
