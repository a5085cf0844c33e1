using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;

namespace Birthspan.Cli;

/// <summary>Runs a command, and turns every way in which it can end into a message and an exit code.</summary>
internal static class Program
{
    public static int Main(string[] args)
    {
        Heap.Prepare();
        using var interruption = Interruption.Watch();
        return Run(args is [] && Launch.IsByDoubleClick() ? [OpenCommand.Word] : args, Terminal.OfProcess());
    }

    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            return Dispatch(
                args.Length == 0 ? ["--help"] : TypedWords.Meant(args, OperatingSystem.IsWindows()),
                terminal
            );
        }
        catch (BirthspanException refusal)
        {
            return terminal.Refuse(refusal);
        }
        catch (ClosedPipeException)
        {
            return ExitCode.Done;
        }
        catch (OutputException failure)
        {
            terminal.Say(failure.Message);
            return ExitCode.NoResult;
        }
        catch (OutOfMemoryException)
        {
            terminal.Say("There is not enough memory for this survey and these groups.");
            terminal.Say("Close other programs, or ask for fewer groups.");
            return ExitCode.NoResult;
        }
        catch (Exception bug)
        {
            terminal.Say($"Birthspan has a bug: {bug.GetType().Name}: {bug.Message}");
            terminal.Say(
                "Please report it with the command that you typed. BIRTHSPAN_DEBUG=1 shows where it happened."
            );
            if (Environment.GetEnvironmentVariable("BIRTHSPAN_DEBUG") is not null)
            {
                terminal.Say(bug.ToString());
            }

            return ExitCode.Bug;
        }
    }

    private static int Dispatch(string[] args, Terminal terminal)
    {
        // Dropping files on the program gives it their paths alone.
        var root = CommandList.Root();
        if (args.All(Path.Exists) && !root.Subcommands.Any(command => command.Name == args[0]))
        {
            args = [OpenCommand.Word, .. args];
        }

        // With no replacer, a word that begins with @ is a file's name and not a file of further words.
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        bool asksForHelpOrVersion = parsed.Action is { Terminating: true } and not ParseErrorAction;
        if (asksForHelpOrVersion)
        {
            terminal.Write(output =>
                parsed.Invoke(new InvocationConfiguration { Output = output, EnableDefaultExceptionHandler = false })
            );
            return ExitCode.Done;
        }

        return CommandOf(parsed).Run(new Invocation(parsed, terminal));
    }

    /// <summary>The command that was typed, once its words are known to be well formed.</summary>
    private static BirthspanCommand CommandOf(ParseResult parsed)
    {
        var typed = parsed.CommandResult.Command;
        string help = $"See birthspan {BirthspanCommand.PathOf(typed)}--help.";
        if (typed is not BirthspanCommand command)
        {
            string[] names = [.. typed.Subcommands.Select(known => known.Name)];
            string remedy = $"The commands are {string.Join(", ", names)}. {help}";
            throw parsed.UnmatchedTokens is [var word, ..]
                ? UsageException.Unknown(place: null, kind: "command", word, names, remedy)
                : new UsageException(typed.Name, cause: "a command is missing", remedy);
        }

        if (UnknownOption(parsed) is { } option)
        {
            throw UsageException.Unknown(
                command.Name,
                kind: "option",
                option,
                command.Options.Select(known => known.Name),
                help
            );
        }

        if (parsed.Errors is [var error, ..])
        {
            throw new UsageException(command.Name, cause: error.Message.TrimEnd('.'), help);
        }

        return command;
    }

    /// <summary>An unknown option would otherwise be taken for a survey's name.</summary>
    private static string? UnknownOption(ParseResult parsed)
    {
        bool hasEndOfOptions = parsed.Tokens.Any(token => token.Type == TokenType.DoubleDash);
        if (hasEndOfOptions)
        {
            return null;
        }

        var arguments = parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(result => result.Tokens);
        var words = arguments.Select(token => token.Value).Concat(parsed.UnmatchedTokens);
        return words.FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal))?.Split('=')[0];
    }
}
