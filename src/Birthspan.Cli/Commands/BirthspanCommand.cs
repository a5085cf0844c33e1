using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Birthspan.Cli;

/// <summary>A command that does something. It declares its options in its constructor, and its help ends with examples.</summary>
/// <param name="name">The word that is typed.</param>
/// <param name="description">What it gives, in one line.</param>
/// <param name="examples">Whole command lines, less the word <c>birthspan</c>.</param>
internal abstract class BirthspanCommand(string name, string description, params string[] examples)
    : Command(name, description)
{
    private int ownOptions;

    public IReadOnlyList<string> Examples => examples;

    /// <summary>The words that lead to a command, each followed by a space.</summary>
    public static string PathOf(Command command) =>
        command.Parents.OfType<Command>().FirstOrDefault() is { } parent ? $"{PathOf(parent)}{command.Name} " : "";

    /// <summary>The words with which these options were typed.</summary>
    public static IEnumerable<string> Typed(Call call, params Option[] options) =>
        options.SelectMany(option =>
            call.Parsed.GetResult(option)?.Tokens.SelectMany(token => new[] { option.Name, token.Value }) ?? []
        );

    /// <summary>Adds an option. Help lists these in the order in which they are added.</summary>
    public Setting<T> Use<T>(Setting<T> setting)
    {
        Options.Insert(ownOptions++, setting.Option);
        return setting;
    }

    /// <summary>Adds an option that many commands share, which help lists after the command's own.</summary>
    public Setting<T> UseLast<T>(Setting<T> setting)
    {
        Options.Add(setting.Option);
        return setting;
    }

    /// <summary>Says so if any of some options were given to a call that does not use them.</summary>
    public void WarnUnless(bool isUsed, Call call, string user, params string[] names) =>
        call.Terminal.Warn(
            Options
                .Where(option =>
                    !isUsed && names.Contains(option.Name) && call.Parsed.GetResult(option) is { Implicit: false }
                )
                .Select(option => $"{option.Name} has no effect: it applies only to {user}.")
        );

    /// <summary>The value typed for an option that takes one, in lower case; null if it was not given.</summary>
    public static string? Chosen<T>(Call call, Setting<T> setting) =>
        Typed(call, setting.Option).LastOrDefault()?.ToLowerInvariant();

    /// <summary>Does the work, and gives the exit code.</summary>
    public abstract int Run(Call call);
}

/// <summary>The usual help, followed by the command's examples; for a list of commands, by an example of its first.</summary>
internal sealed class HelpWithExamples : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        new HelpAction
        {
            MaxWidth = Console.IsOutputRedirected
                ? Terminal.JournalWidth
                : Math.Clamp(Console.WindowWidth, 60, Terminal.JournalWidth),
        }.Invoke(parseResult);
        var command = parseResult.CommandResult.Command;
        var output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach (
            string example in (
                command as BirthspanCommand ?? command.Subcommands.OfType<BirthspanCommand>().First()
            ).Examples
        )
        {
            output.WriteLine($"  birthspan {example}");
        }

        return ExitCode.Done;
    }
}
