using System.CommandLine;
using System.CommandLine.Parsing;

namespace Birthspan.Cli;

/// <summary>Runs a command, and turns every way in which it can end into a message and an exit code.</summary>
internal static class Program
{
    public static int Main(string[] args)
    {
        Heap.Prepare();
        using var interruption = Interruption.Watch();
        return Run(args, Terminal.OfProcess());
    }

    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            var parsed = CommandList
                .Root()
                .Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
            if (parsed.Action is { Terminating: true } and not System.CommandLine.Invocation.ParseErrorAction)
            {
                terminal.Write(output =>
                    parsed.Invoke(new() { Output = output, EnableDefaultExceptionHandler = false })
                );
                return ExitCode.Done;
            }

            RefuseWrongCall(parsed);
            return ((BirthspanCommand)parsed.CommandResult.Command).Run(new(parsed, terminal));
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
            terminal.Say(
                "There is not enough memory for this survey and these groups.\nClose other programs, or ask for fewer groups."
            );
            return ExitCode.NoResult;
        }
        catch (Exception bug)
        {
            terminal.Say(
                $"Birthspan has a bug: {bug.GetType().Name}: {bug.Message}\nPlease report it with the command that you typed. BIRTHSPAN_DEBUG=1 shows where it happened."
            );
            terminal.Say(Environment.GetEnvironmentVariable("BIRTHSPAN_DEBUG") is null ? null : bug.ToString());
            return ExitCode.Bug;
        }
    }

    private static void RefuseWrongCall(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        string help = $"See birthspan {BirthspanCommand.PathOf(command)}--help.";

        // An unknown option would otherwise be taken for a survey's name.
        bool hasEndOfOptions = parsed.Tokens.Any(token => token.Type == TokenType.DoubleDash);
        var strays = parsed
            .CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(result => result.Tokens)
            .Select(token => token.Value);
        if (
            strays
                .Concat(parsed.UnmatchedTokens)
                .FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal))
                is { } option
            && !hasEndOfOptions
            && command is BirthspanCommand
        )
        {
            throw UsageException.Unknown(
                command.Name,
                "option",
                option.Split('=')[0],
                command.Options.Select(known => known.Name),
                help
            );
        }

        if (command is not BirthspanCommand)
        {
            string names =
                $"The commands are {string.Join(", ", command.Subcommands.Select(known => known.Name))}. {help}";
            throw parsed.UnmatchedTokens is [var typed, ..]
                ? UsageException.Unknown(null, "command", typed, command.Subcommands.Select(known => known.Name), names)
                : new UsageException(command.Name, "a command is missing", names);
        }

        if (parsed.Errors.Count > 0)
        {
            throw new UsageException(command.Name, parsed.Errors[0].Message.TrimEnd('.'), help);
        }
    }
}

internal static class ExitCode
{
    public const int Done = 0;
    public const int NoResult = 1;
    public const int WrongCall = 2;
    public const int Bug = 70;
}
