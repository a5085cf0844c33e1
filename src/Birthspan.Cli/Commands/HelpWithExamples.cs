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
        new HelpAction { MaxWidth = Math.Clamp(window, NarrowestHelp, Terminal.JournalWidth) }.Invoke(parseResult);

        var asked = parseResult.CommandResult.Command;
        var command = asked as BirthspanCommand ?? asked.Subcommands.OfType<BirthspanCommand>().First();
        var output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach (string example in command.Examples)
        {
            output.WriteLine($"  {example}");
        }

        return ExitCode.Done;
    }
}
