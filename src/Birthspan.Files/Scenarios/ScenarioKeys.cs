namespace Birthspan.Files;

/// <summary>The keys of a scenario file, and what each one sets.</summary>
internal static class ScenarioKeys
{
    private static readonly OrderedDictionary<string, Func<Scenario, ScenarioSetting, Scenario>> Setters = new()
    {
        ["clock"] = (scenario, to) => scenario with { Clock = to.Clock() },
        ["interview"] = (scenario, to) => scenario with { Interview = to.Month() },
        ["ages"] = (scenario, to) => scenario with { Ages = to.WholeRange() },
        ["union-age"] = (scenario, to) => scenario with { UnionAge = to.MeanAndSd() },
        ["duration"] = (scenario, to) => scenario with { Duration = to.WholeOrNone() },
        ["fecundability"] = (scenario, to) => scenario with { Fecundability = to.MeanAndSd() },
        ["classes"] = (scenario, to) => scenario with { Classes = to.Classes() },
        ["decline"] = (scenario, to) => scenario with { Decline = to.RangeOrNone() },
        ["loss"] = (scenario, to) => scenario with { Loss = to.Number() },
        ["loss-months"] = (scenario, to) => scenario with { LossMonths = to.Whole() },
        ["gestation"] = (scenario, to) => scenario with { Gestation = to.Whole() },
        ["amenorrhoea"] = (scenario, to) => scenario with { Amenorrhoea = to.MeanAndSd() },
        ["infant-death"] = (scenario, to) => scenario with { InfantDeath = to.Number() },
        ["sterile"] = (scenario, to) => scenario with { Sterile = to.Number() },
        ["sterile-ages"] = (scenario, to) => scenario with { SterileAges = to.RangeOrNone() },
        ["stopping"] = (scenario, to) => scenario with { Stopping = to.List() },
        ["users"] = (scenario, to) => scenario with { Users = to.Number() },
        ["effectiveness"] = (scenario, to) => scenario with { Effectiveness = to.Number() },
        ["use-from"] = (scenario, to) => scenario with { UseFrom = to.Whole() },
        ["trend"] = (scenario, to) => scenario with { Trend = to.Number() },
        ["trend-months"] = (scenario, to) => scenario with { TrendMonths = to.WholeRange() },
        ["strata"] = (scenario, to) => scenario with { Strata = to.Whole() },
        ["clusters"] = (scenario, to) => scenario with { Clusters = to.Whole() },
        ["cluster-sd"] = (scenario, to) => scenario with { ClusterSd = to.Number() },
        ["rural-factor"] = (scenario, to) => scenario with { RuralFactor = to.Number() },
        ["rural-weight"] = (scenario, to) => scenario with { RuralWeight = to.Number() },
        ["heaping"] = (scenario, to) => scenario with { Heaping = to.Number() },
    };

    public static Scenario Apply(Scenario scenario, ScenarioSetting setting)
    {
        if (!Setters.TryGetValue(setting.Key, out var set))
        {
            throw new UsageException(
                id: "unknown-scenario-key",
                setting.Place,
                cause: $"a scenario has no key {setting.Key}",
                remedy: RemedyForUnknown(setting)
            );
        }

        return set(scenario, setting);
    }

    private static Phrase RemedyForUnknown(ScenarioSetting setting)
    {
        if (setting.Key is "women" or "seed")
        {
            return $"Give it as the option {Mention.Option(setting.Key)}.";
        }

        if (setting.Key is "base" or "version")
        {
            return $"Only a file has it. Choose the scenario to start from with {Mention.Option("scenario")}.";
        }

        if (setting.Value is null)
        {
            return $"A scenario has no sections: every key stands at the top level.";
        }

        string suggestion = Wording.Suggest(setting.Key, [.. Setters.Keys, "base", "version"]);
        return $"{suggestion}The keys are {Wording.List(Setters.Keys)}.";
    }
}
