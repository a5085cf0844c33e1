namespace Birthspan.Validation;

/// <summary>Each estimator against the simulator's truth: where its assumptions hold, and where they do not.</summary>
internal static class EstimatorChecks
{
    /// <summary>One class of women in a steady state, with a dead time of 15 months.</summary>
    public static Scenario Alike { get; } = Scenario.Named("interior") with { Users = 0 };

    public static ContraceptionOptions SecondDecade { get; } = new(Window.BetweenDurations(10, 20)) { DeadTime = 15 };

    public static IEnumerable<Comparison> Run(int women) =>
        ConceptionRates(women).Concat(Mixtures(women)).Concat(StraddlingMeans(women));

    private static IEnumerable<Comparison> ConceptionRates(int women)
    {
        Comparison Rate(string name, Scenario scenario, bool isUnbiased) =>
            new(
                name,
                "`conception-rate`",
                0.08,
                ConceptionRate.Summary(Sample.Of(scenario, women), new() { DeadTime = 15 }).Find("rate"),
                isUnbiased
            );

        yield return Rate("interior, no users", Alike, isUnbiased: true);
        yield return Rate(
            "the same, rates with an sd of 0.04",
            Alike with
            {
                Fecundability = (0.08, 0.04),
            },
            isUnbiased: false
        );
        yield return Rate("the same, 2% stop at each birth", Alike with { Stopping = [0.02] }, isUnbiased: false);
    }

    private static IEnumerable<Comparison> Mixtures(int women)
    {
        var interior = Scenario.Named("interior");
        var survey = Sample.Of(interior, women);
        var exact = Contraception.Summary(survey, SecondDecade);
        yield return new("interior", "`contraception`: rate", 0.08, exact.Find("rate"));
        yield return new("interior", "`contraception`: effectiveness", 0.7, exact.Find("effectiveness"));
        yield return new("interior", "`contraception`: users", 0.4, exact.Find("users"));
        yield return new(
            "the same, dead time taken as 12",
            "`contraception`: rate",
            0.08,
            Contraception.Summary(survey, SecondDecade with { DeadTime = 12 }).Find("rate"),
            ShouldAgree: false
        );

        var unequal = Contraception.Summary(
            Sample.Of(interior with { Fecundability = (0.08, 0.04) }, women),
            SecondDecade
        );
        yield return new(
            "the same, rates with an sd of 0.04",
            "`contraception`: users",
            0.4,
            unequal.Find("users"),
            ShouldAgree: false
        );
    }

    private static IEnumerable<Comparison> StraddlingMeans(int women)
    {
        (string, Scenario)[] populations =
        [
            ("sehgal", Scenario.Named("sehgal")),
            ("default", new()),
            ("default, ages 15 to 29", new() { Ages = (15, 29) }),
        ];
        foreach (var (name, population) in populations)
        {
            var scenario = population with { Clusters = women };
            double truth = Simulator
                .Truth(new() { Scenario = scenario, Women = women })
                .ValueOf("mean-straddling", ("order", "all"));
            var table = Straddling.Summary(Sample.Of(scenario, women), new(scenario.Amenorrhoea.Mean));
            yield return new(
                name,
                "`straddling`: mean-renewal",
                truth,
                table.Overall("mean-renewal"),
                ShouldAgree: name == "sehgal"
            );
            yield return new(name, "`straddling`: mean", truth, table.Overall("mean"), ShouldAgree: false);
        }
    }
}
