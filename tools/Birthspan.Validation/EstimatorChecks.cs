namespace Birthspan.Validation;

/// <summary>Each estimator against the simulator's truth: where its assumptions hold, and where they do not.</summary>
internal static class EstimatorChecks
{
    private const string UnequalRates = "the same, rates with an sd of 0.04";

    private static readonly Scenario Interior = Scenario.Named("interior");

    /// <summary>One class of women in a steady state, with a dead time of 15 months.</summary>
    public static Scenario Alike { get; } = Interior with { Users = 0 };

    public static ContraceptionOptions SecondDecade { get; } = new(Window.BetweenDurations(10, 20)) { DeadTime = 15 };

    private static double TrueRate => Interior.Fecundability.Mean;

    public static IEnumerable<Comparison> Run(int women) =>
        ConceptionRates(women).Concat(Mixtures(women)).Concat(StraddlingMeans(women));

    private static Scenario Unequal(Scenario scenario) => scenario with { Fecundability = (TrueRate, 0.04) };

    private static IEnumerable<Comparison> ConceptionRates(int women)
    {
        Comparison Rate(string name, Scenario scenario, bool isUnbiased)
        {
            var table = ConceptionRate.Summary(Sample.Of(scenario, women), new ConceptionRateOptions { DeadTime = 15 });
            return new Comparison(name, "`conception-rate`", TrueRate, table.Find("rate"), isUnbiased);
        }

        yield return Rate("interior, no users", Alike, isUnbiased: true);
        yield return Rate(UnequalRates, Unequal(Alike), isUnbiased: false);
        yield return Rate("the same, 2% stop at each birth", Alike with { Stopping = [0.02] }, isUnbiased: false);
    }

    private static IEnumerable<Comparison> Mixtures(int women)
    {
        static Comparison Compare(string name, ResultTable table, string statistic, double truth, bool isUnbiased) =>
            new(name, $"`contraception`: {statistic}", truth, table.Find(statistic), isUnbiased);

        var survey = Sample.Of(Interior, women);
        var exact = Contraception.Summary(survey, SecondDecade);
        yield return Compare("interior", exact, "rate", TrueRate, isUnbiased: true);
        yield return Compare("interior", exact, "effectiveness", Interior.Effectiveness, isUnbiased: true);
        yield return Compare("interior", exact, "users", Interior.Users, isUnbiased: true);

        var misjudged = Contraception.Summary(survey, SecondDecade with { DeadTime = 12 });
        yield return Compare("the same, dead time taken as 12", misjudged, "rate", TrueRate, isUnbiased: false);

        var unequal = Contraception.Summary(Sample.Of(Unequal(Interior), women), SecondDecade);
        yield return Compare(UnequalRates, unequal, "users", Interior.Users, isUnbiased: false);
    }

    private static IEnumerable<Comparison> StraddlingMeans(int women)
    {
        (string Name, Scenario Population, bool IsSteady)[] populations =
        [
            ("sehgal", Scenario.Named("sehgal"), IsSteady: true),
            ("default", new Scenario(), IsSteady: false),
            ("default, ages 15 to 29", new Scenario { Ages = (15, 29) }, IsSteady: false),
        ];
        foreach (var (name, population, isSteady) in populations)
        {
            var scenario = population with { Clusters = women };
            var truths = Simulator.Truth(new SimulationOptions { Scenario = scenario, Women = women });
            double truth = truths.ValueOf("mean-straddling", ("order", "all"));

            var table = Straddling.Summary(
                Sample.Of(scenario, women),
                new StraddlingOptions(scenario.Amenorrhoea.Mean)
            );
            var renewal = table.Overall("mean-renewal");
            yield return new Comparison(name, "`straddling`: mean-renewal", truth, renewal, ShouldAgree: isSteady);
            yield return new Comparison(name, "`straddling`: mean", truth, table.Overall("mean"), ShouldAgree: false);
        }
    }
}
