using System.Globalization;
using Birthspan.Files;

namespace Birthspan.Cli;

/// <summary>The options that say which survey is simulated.</summary>
internal sealed class SimulationSettings(BirthspanCommand command, SimulationOptions defaults)
{
    private readonly Setting<string?> scenario = command.Use(
        Setting.Text(
            "--scenario",
            "NAME|FILE.toml",
            $"The population and its survey: a file, or one of {string.Join(", ", Scenario.Names)}."
        )
    );

    private readonly Setting<string[]> set = command.Use(
        Setting.Repeated(
            "--set",
            "KEY=VALUE",
            "Change one key of the scenario, in TOML: users=0.4, \"ages=[20,44]\". Repeat it. An unknown key lists them all."
        )
    );

    private readonly Setting<int?> women = command.Use(
        Setting.Whole(
            "--women",
            "N",
            string.Create(CultureInfo.InvariantCulture, $"The women interviewed. Default: {defaults.Women}.")
        )
    );
    private readonly Setting<int?> seed = command.Use(
        Setting.Whole("--seed", "N", "One seed gives one survey, on any machine. Default: 1.")
    );

    /// <summary>The scenario's file, which no output may replace.</summary>
    public string[] Paths(Call call) => scenario.Of(call) is { } path ? [path] : [];

    public SimulationOptions Of(Call call) =>
        new()
        {
            Scenario = ScenarioFile.Read(scenario.Of(call) ?? "default", set.Of(call)),
            Women = women.Of(call) ?? defaults.Women,
            Seed = seed.Of(call) ?? defaults.Seed,
        };
}
