using System.CommandLine;

namespace Birthspan.Cli;

/// <summary>A command that does something. It declares its options in its constructor.</summary>
/// <param name="name">The word that is typed.</param>
/// <param name="description">What it gives, in one line.</param>
internal abstract class BirthspanCommand(string name, string description) : Command(name, description)
{
    /// <summary>Whole command lines, with which its help ends.</summary>
    public abstract IEnumerable<string> Examples { get; }

    /// <summary>The words that lead to a command, each followed by a space.</summary>
    public static string PathOf(Command command) =>
        command.Parents.OfType<Command>().FirstOrDefault() is { } parent ? $"{PathOf(parent)}{command.Name} " : "";

    /// <summary>Does the work, and gives the exit code.</summary>
    public abstract int Run(Invocation call);
}
