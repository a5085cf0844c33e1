namespace Birthspan;

/// <summary>The values that a scenario's keys may take.</summary>
/// <remarks>
/// Each rule says what holds, so that NaN fails it. Its limits stand beside the words that give them.
/// </remarks>
internal static class ScenarioRules
{
    public const int YoungestUnion = 12;
    private const int MostWomen = 10_000_000;
    private const int MostClasses = 100;
    private const double LargestShare = 1e12;
    private const double SmallestGammaMean = 1e-6;

    /// <summary>A beta distribution's variance must be under its limit by more than rounding.</summary>
    private const double VarianceMargin = 1 + 1e-9;

    public static void Check(SimulationOptions options)
    {
        if (options.Women is < 1 or > MostWomen)
        {
            throw new UsageException(
                id: "impossible-women",
                place: Mention.Option("women"),
                cause: $"a survey cannot have {Wording.Count(options.Women)} women",
                remedy: $"Give a number from 1 to {Wording.Count(MostWomen)}."
            );
        }

        if (FirstFault(options.Scenario) is { } fault)
        {
            throw Refusal(place: "scenario", fault.Key, fault.Wanted);
        }
    }

    /// <summary>The refusal of a key's value, at a place that names no option.</summary>
    public static UsageException Refusal(string place, string key, string wanted) => Refusal($"{place}", key, wanted);

    /// <summary>The refusal of a key's value.</summary>
    public static UsageException Refusal(Phrase place, string key, string wanted) =>
        new(
            id: "impossible-scenario",
            place,
            cause: $"{key} has a value that it cannot take",
            remedy: $"Give {wanted}."
        );

    /// <summary>The first key with an impossible value, as files write it, and what it should be.</summary>
    public static (string Key, string Wanted)? FirstFault(Scenario scenario)
    {
        Rule[] rules =
        [
            .. OfWomen(scenario),
            .. OfConception(scenario),
            .. OfBirths(scenario),
            .. OfLimitation(scenario),
            .. OfSurvey(scenario),
        ];
        return Array.Find(rules, rule => !rule.Holds) is { } broken ? (broken.Key, broken.Wanted) : null;
    }

    private static IEnumerable<Rule> OfWomen(Scenario scenario)
    {
        yield return new Rule("clock", Enum.IsDefined(scenario.Clock), "\"monthly\" or \"continuous\"");

        // From 2050 on, century-month codes look like years.
        yield return new Rule(
            "interview",
            scenario.Interview.Year is >= 1800 and <= 2048,
            "a month from \"1800-01\" to \"2048-12\""
        );
        yield return new Rule("ages", AreAges(scenario.Ages), "[youngest, oldest], in whole years from 10 to 100");

        var (mean, sd) = scenario.UnionAge;
        yield return new Rule(
            "union-age",
            mean <= 50 && sd <= 20 && IsGamma(mean - YoungestUnion, sd),
            "[mean, sd] in years, with a mean over 12 and at most 50, and an sd from 0 to 20"
        );
        yield return Months("duration", scenario.Duration ?? 0, from: 0, to: 600);
    }

    private static IEnumerable<Rule> OfConception(Scenario scenario)
    {
        // On the monthly clock, fecundability is a chance.
        int highestRate = scenario.Clock == SimulationClock.Continuous ? 10 : 1;
        bool IsRate(double rate) => rate > 0 && rate <= highestRate;
        bool IsClass(FertilityClass one) =>
            IsRate(one.Rate)
            && one.DeadTime >= scenario.Gestation
            && one.DeadTime <= 240
            && one.Share is > 0 and <= LargestShare;

        var (mean, sd) = scenario.Fecundability;
        yield return new Rule(
            "fecundability",
            IsRate(mean) && (sd == 0 || IsBeta(mean, sd)),
            $"[mean, sd], with a mean above 0 and at most {highestRate}, and an sd of 0 or under √(mean × (1 − mean))"
        );
        yield return Months("gestation", scenario.Gestation, from: 1, to: 24);
        yield return new Rule(
            "classes",
            scenario.Classes.Count <= MostClasses && scenario.Classes.All(IsClass),
            $"up to {MostClasses} of [rate, dead time, share], with rates above 0 and at most {highestRate}, "
                + "dead times from the gestation to 240 months, and positive shares"
        );
        yield return AgesOrNone("decline", scenario.Decline, none: "no decline");
    }

    private static IEnumerable<Rule> OfBirths(Scenario scenario)
    {
        yield return Chance("loss", scenario.Loss);
        yield return Months("loss-months", scenario.LossMonths, from: 0, to: 120);

        var (mean, sd) = scenario.Amenorrhoea;
        yield return new Rule(
            "amenorrhoea",
            mean <= 120 && sd <= 120 && IsGamma(mean, sd),
            "[mean, sd], both from 0 to 120 months; a mean of 0 has an sd of 0"
        );
        yield return Chance("infant-death", scenario.InfantDeath);
    }

    private static IEnumerable<Rule> OfLimitation(Scenario scenario)
    {
        yield return Chance("sterile", scenario.Sterile);
        yield return AgesOrNone("sterile-ages", scenario.SterileAges, none: "no onset");
        yield return new Rule(
            "stopping",
            scenario.Stopping.Count > 0 && scenario.Stopping.All(IsChance),
            "a list of one or more chances from 0 to 1, such as [0] or [0.01, 0.1]"
        );
        yield return Chance("users", scenario.Users);
        yield return Chance("effectiveness", scenario.Effectiveness);
        yield return Months("use-from", scenario.UseFrom, from: 0, to: 1200);
        yield return Factor("trend", scenario.Trend);

        var (from, to) = scenario.TrendMonths;
        yield return new Rule(
            "trend-months",
            from <= 1200 && from >= to && to >= -1200,
            "[from, to] in whole months before the interview, the larger first and neither beyond 1200, "
                + "such as [180, 0]"
        );
    }

    private static IEnumerable<Rule> OfSurvey(Scenario scenario)
    {
        string most = Wording.Count(MostWomen);
        yield return new Rule("strata", scenario.Strata is >= 1 and <= MostWomen, $"a whole number from 1 to {most}");
        yield return new Rule(
            "clusters",
            scenario.Clusters >= scenario.Strata && scenario.Clusters <= MostWomen,
            $"a whole number from the number of strata ({Wording.Count(scenario.Strata)}) to {most}"
        );
        yield return new Rule("cluster-sd", scenario.ClusterSd is >= 0 and <= 2, "a number from 0 to 2");
        yield return Factor("rural-factor", scenario.RuralFactor);
        yield return new Rule(
            "rural-weight",
            scenario.RuralWeight is >= 0.001 and <= 1000,
            "a number from 0.001 to 1000"
        );
        yield return Chance("heaping", scenario.Heaping);
    }

    private static Rule Chance(string key, double chance) => new(key, IsChance(chance), "a number from 0 to 1");

    private static Rule Factor(string key, double factor) =>
        new(key, factor is >= 0 and <= 10, "a factor from 0 to 10");

    private static Rule Months(string key, int months, int from, int to) =>
        new(key, months >= from && months <= to, $"whole months from {from} to {to}");

    private static Rule AgesOrNone(string key, (double From, double To)? ages, string none) =>
        new(
            key,
            ages is null || AreAges(ages.Value),
            $"[from, to] in years, in order and from 10 to 100, or [] for {none}"
        );

    private static bool IsChance(double value) => value is >= 0 and <= 1;

    private static bool IsGamma(double mean, double sd) => sd == 0 ? mean >= 0 : sd > 0 && mean >= SmallestGammaMean;

    private static bool IsBeta(double mean, double sd) => sd > 0 && sd * sd * VarianceMargin < mean * (1 - mean);

    private static bool AreAges((double From, double To) ages) =>
        ages.From >= 10 && ages.From <= ages.To && ages.To <= 100;

    /// <summary>Whether a key's value is possible, and what would be.</summary>
    private sealed record Rule(string Key, bool Holds, string Wanted);
}
