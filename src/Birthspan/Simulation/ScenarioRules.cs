namespace Birthspan;

/// <summary>The values that a scenario's keys may take.</summary>
internal static class ScenarioRules
{
    public const int YoungestUnion = 12;
    private const int MostWomen = 10_000_000;
    private const int MostClasses = 100;
    private const string Chance = "a number from 0 to 1";

    public static void Check(SimulationOptions options)
    {
        if (options.Women is < 1 or > MostWomen)
        {
            throw new UsageException(
                "--women",
                $"a survey cannot have {Wording.Count(options.Women)} women",
                $"Give a number from 1 to {Wording.Count(MostWomen)}."
            );
        }

        if (FirstFault(options.Scenario) is var (key, wanted))
        {
            throw Refusal("scenario", key, wanted);
        }
    }

    public static UsageException Refusal(string place, string key, string wanted) =>
        new(place, $"{key} has a value that it cannot take", $"Give {wanted}.");

    /// <summary>The first key with an impossible value, as files write it, and what it should be.</summary>
    public static (string Key, string Wanted)? FirstFault(Scenario scenario) =>
        Rules(scenario)
            .Where(rule => !rule.Holds)
            .Select(rule => ((string, string)?)(rule.Key, rule.Wanted))
            .FirstOrDefault();

    // Each rule says what holds, so that NaN fails it.
    private static IEnumerable<(string Key, bool Holds, string Wanted)> Rules(Scenario s)
    {
        bool isContinuous = s.Clock == SimulationClock.Continuous;
        double highestRate = isContinuous ? 10 : 1;
        yield return ("clock", Enum.IsDefined(s.Clock), "\"monthly\" or \"continuous\"");

        // From 2050 on, century-month codes look like years.
        yield return ("interview", s.Interview.Year is >= 1800 and <= 2048, "a month from \"1800-01\" to \"2048-12\"");
        yield return (
            "ages",
            s.Ages.From >= 10 && s.Ages.From <= s.Ages.To && s.Ages.To <= 100,
            "[youngest, oldest], in whole years from 10 to 100"
        );
        yield return (
            "union-age",
            s.UnionAge.Mean <= 50 && s.UnionAge.Sd <= 20 && IsGamma(s.UnionAge.Mean - YoungestUnion, s.UnionAge.Sd),
            "[mean, sd] in years, with a mean over 12 and at most 50, and an sd from 0 to 20"
        );
        yield return ("duration", s.Duration is null or (>= 0 and <= 600), "whole months from 0 to 600");
        var (mean, sd) = s.Fecundability;
        yield return (
            "fecundability",
            mean > 0 && mean <= highestRate && (sd == 0 || (sd > 0 && sd * sd * (1 + 1e-9) < mean * (1 - mean))),
            $"[mean, sd], with a mean above 0 and at most {Wording.Number(highestRate)}, and an sd of 0 or under √(mean × (1 − mean))"
        );
        yield return ("gestation", s.Gestation is >= 1 and <= 24, "whole months from 1 to 24");
        yield return (
            "classes",
            s.Classes.Count <= MostClasses
                && s.Classes.All(c =>
                    c.Rate > 0
                    && c.Rate <= highestRate
                    && c.DeadTime >= s.Gestation
                    && c.DeadTime <= 240
                    && c.Share is > 0 and <= 1e12
                ),
            $"up to {MostClasses} of [rate, dead time, share], with rates above 0 and at most {Wording.Number(highestRate)}, dead times from the gestation to 240 months, and positive shares"
        );
        yield return (
            "decline",
            IsAgeRange(s.Decline),
            "[from, to] in years, in order and from 10 to 100, or [] for no decline"
        );
        yield return ("loss", IsChance(s.Loss), Chance);
        yield return ("loss-months", s.LossMonths is >= 0 and <= 120, "whole months from 0 to 120");
        yield return (
            "amenorrhoea",
            s.Amenorrhoea.Mean <= 120 && s.Amenorrhoea.Sd <= 120 && IsGamma(s.Amenorrhoea.Mean, s.Amenorrhoea.Sd),
            "[mean, sd], both from 0 to 120 months; a mean of 0 has an sd of 0"
        );
        yield return ("infant-death", IsChance(s.InfantDeath), Chance);
        yield return ("sterile", IsChance(s.Sterile), Chance);
        yield return (
            "sterile-ages",
            IsAgeRange(s.SterileAges),
            "[from, to] in years, in order and from 10 to 100, or [] for no onset"
        );
        yield return (
            "stopping",
            s.Stopping.Count > 0 && s.Stopping.All(IsChance),
            "a list of one or more chances from 0 to 1, such as [0] or [0.01, 0.1]"
        );
        yield return ("users", IsChance(s.Users), Chance);
        yield return ("effectiveness", IsChance(s.Effectiveness), Chance);
        yield return ("use-from", s.UseFrom is >= 0 and <= 1200, "whole months from 0 to 1200");
        yield return ("trend", s.Trend is >= 0 and <= 10, "a factor from 0 to 10");
        yield return (
            "trend-months",
            s.TrendMonths.From <= 1200 && s.TrendMonths.From >= s.TrendMonths.To && s.TrendMonths.To >= -1200,
            "[from, to] in whole months before the interview, the larger first and neither beyond 1200, such as [180, 0]"
        );
        yield return (
            "strata",
            s.Strata is >= 1 and <= MostWomen,
            $"a whole number from 1 to {Wording.Count(MostWomen)}"
        );
        yield return (
            "clusters",
            s.Clusters >= s.Strata && s.Clusters <= MostWomen,
            $"a whole number from the number of strata ({Wording.Count(s.Strata)}) to {Wording.Count(MostWomen)}"
        );
        yield return ("cluster-sd", s.ClusterSd is >= 0 and <= 2, "a number from 0 to 2");
        yield return ("rural-factor", s.RuralFactor is >= 0 and <= 10, "a factor from 0 to 10");
        yield return ("rural-weight", s.RuralWeight is >= 0.001 and <= 1000, "a number from 0.001 to 1000");
        yield return ("heaping", IsChance(s.Heaping), Chance);
    }

    private static bool IsChance(double value) => value is >= 0 and <= 1;

    private static bool IsGamma(double mean, double sd) => sd == 0 ? mean >= 0 : sd > 0 && mean >= 1e-6;

    private static bool IsAgeRange((double From, double To)? ages) =>
        ages is not var (from, to) || (from >= 10 && from <= to && to <= 100);
}
