using System.CommandLine;
using Birthspan.Files;

namespace Birthspan.Cli;

/// <summary>The options that say which population is simulated.</summary>
internal sealed class ScenarioSettings(Command command)
{
    private readonly Setting<string?> scenario = command.AddText(
        "--scenario",
        hint: "NAME|FILE.toml",
        $"The population and its survey: a file, or one of {string.Join(", ", Scenario.Names)}."
    );

    private readonly Setting<string[]> set = command.AddRepeated(
        "--set",
        hint: "KEY=VALUE",
        "Change one key of the scenario, in TOML: users=0.4, \"ages=[20,44]\". Repeat it. "
            + "An unknown key lists them all."
    );

    /// <summary>The scenario's file, which no output may replace.</summary>
    public string[] Paths(Invocation call) => scenario.Of(call) is { } path ? [path] : [];

    public Scenario Of(Invocation call) => ScenarioFile.Read(scenario.Of(call) ?? "default", set.Of(call));
}
