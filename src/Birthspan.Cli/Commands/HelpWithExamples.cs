using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Birthspan.Cli;

/// <summary>
/// The usual help, followed by the command's examples; for a list of commands, by those of its first.
/// </summary>
internal sealed class HelpWithExamples : SynchronousCommandLineAction
{
    private const int NarrowestHelp = 60;

    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        int window = Console.IsOutputRedirected ? Terminal.JournalWidth : Console.WindowWidth;
        int width = Math.Clamp(window, NarrowestHelp, Terminal.JournalWidth);
        var asked = parseResult.CommandResult.Command;
        var output = parseResult.InvocationConfiguration.Output;
        if (asked is RootCommand root)
        {
            ModelHelp.HideIn(root);
        }

        new HelpAction { MaxWidth = width }.Invoke(parseResult);
        if (asked is RootCommand)
        {
            ModelHelp.Write(output, width);
        }

        var command = asked as BirthspanCommand ?? asked.Subcommands.OfType<BirthspanCommand>().First();
        output.WriteLine("Examples:");
        foreach (string example in command.Examples)
        {
            output.WriteLine($"  {example}");
        }

        return ExitCode.Done;
    }
}
