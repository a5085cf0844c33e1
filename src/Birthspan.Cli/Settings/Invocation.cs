using System.CommandLine;
using TypedOption = System.CommandLine.Option;

namespace Birthspan.Cli;

/// <summary>A parsed command line, and the terminal that it was typed at.</summary>
internal sealed record Invocation(ParseResult Parsed, Terminal Terminal)
{
    /// <summary>Has the library show its progress on the terminal, and leave memory to the program.</summary>
    public RunOptions Run { get; } = new() { Progress = Terminal.Progress, Memory = new Collector() };

    public string CommandName => Parsed.CommandResult.Command.Name;

    public bool IsGiven(TypedOption option) => Parsed.GetResult(option) is { Implicit: false };

    /// <summary>What was typed after each use of an option.</summary>
    public string[] ValuesOf(TypedOption option) =>
        [.. Parsed.GetResult(option)?.Tokens.Select(token => token.Value) ?? []];
}
