namespace Birthspan.Validation;

/// <summary>The estimators that allow women to differ and to stop, against the truth.</summary>
internal static class RealisticChecks
{
    private const double OfProjection = 0.05;
    private const double OfFecundability = 0.08;

    private static readonly Scenario Default = new();

    /// <summary>Half the women stop after a second birth, and half of the rest after each later one.</summary>
    private static readonly Scenario HalfStop = Default with { Stopping = [0.01, 0.5] };

    /// <summary>Women who differ and stop as the renewal model says, interviewed 25 years after union.</summary>
    private static readonly Scenario Exact = Scenario.Named("bare") with
    {
        Duration = 300,
        Fecundability = (0.1, 0.05),
        Amenorrhoea = (11, 6),
        Stopping = [0.05, 0.08, 0.1, 0.15],
        RuralWeight = 2,
    };

    /// <summary>Everyone enters a union at 15, so the users begin at 22.</summary>
    private static readonly Scenario WithUsers = Exact with
    {
        Duration = null,
        Users = 0.4,
        Effectiveness = 0.7,
        UseFrom = 84,
    };

    /// <summary>The hazard is 0 for 11 months and then constant, so the projection's classes are exact.</summary>
    private static readonly Scenario EvenHazards = Scenario.Named("bare") with
    {
        Amenorrhoea = (2, 0),
        RuralWeight = 2,
    };

    public static IReadOnlyList<CoverageStudy> Studies { get; } =
    [
        new("renewal model", Exact, survey => RenewalFigures(Redated(survey)), [0.1, 0.05, 11, 6, 0.08, 0.15]),
        new("default, renewal", Default, survey => CoverageStudy.Named(Run(survey, "renewal"), ["mean-fecundability"])),
        new("users among equal women", WithUsers with { Fecundability = (0.1, 0) }, UsersFromHistories, [0.28, 0.1]),
        new("interior, weighted, by moments", Scenario.Named("interior") with { RuralWeight = 2 }, UsersFromMoments),
        new("default, projected", Default, ProjectedFigures) { LeastCoverage = 0.91 },
        new("even hazards, projected", EvenHazards, survey => ProjectedFigures(survey)[1..2])
        {
            TruthsOf = (scenario, women) => [TruthOf(scenario, women, "mean-straddling")],
        },
    ];

    public static IEnumerable<Comparison> Run(int women) =>
        Projections(women).Concat(Fecundabilities(women)).Concat(Reductions(women));

    private static ResultTable Run(Analysis survey, string words)
    {
        var request = TableRequests.Parse(words);
        bool hasErrors = survey.Variance != VarianceMethod.None;
        return new Survey(survey.Histories).Run(hasErrors ? request : request.With("variance", "none"));
    }

    /// <summary>Each woman has a cluster of her own, so that the sample stands for all clusters.</summary>
    private static Analysis Population(Scenario scenario, int women) =>
        Sample.Of(scenario with { Clusters = women }, women);

    private static double TruthOf(Scenario scenario, int women, string statistic)
    {
        var options = new SimulationOptions { Scenario = scenario with { Clusters = women }, Women = women };
        return Simulator.Truth(options).ValueOf(statistic, ("order", "all"));
    }

    /// <summary>The mean monthly chance of a conception that ends in a live birth, which is the model's.</summary>
    /// <remarks>With a chance p, and losses l of k months each, the wait for one is (1/p + l·k)/(1 − l).</remarks>
    private static double LiveBirthFecundability(Scenario scenario, int women)
    {
        double sum = 0;
        double weight = 0;
        var lives = Simulator.Run(new SimulationOptions { Scenario = scenario, Women = women }, Shift.None);
        foreach (var woman in lives.SelectMany(batch => batch.Women))
        {
            double chance = woman.Fecundability * (woman.IsRural ? scenario.RuralFactor : 1);
            sum += woman.Weight * (1 - scenario.Loss) / ((1 / chance) + (scenario.Loss * scenario.LossMonths));
            weight += woman.Weight;
        }

        return sum / weight;
    }

    /// <summary>
    /// A fecund woman has her first birth sooner, which the model ignores. So that it holds, each mother is given an
    /// age of 17 to 23 at that birth, whatever her wait for it was.
    /// </summary>
    private static Analysis Redated(Analysis survey)
    {
        var histories = survey.Histories.Copy();
        CenturyMonth BirthOf(CenturyMonth born, int woman) =>
            histories.DeliveriesOf(woman) is [var first, ..] ? first - (17 * 12) - (woman % (7 * 12)) : born;

        histories.WomanBirth = [.. histories.WomanBirth.Select(BirthOf)];
        return survey with { Histories = histories };
    }

    private static IEnumerable<Comparison> Projections(int women)
    {
        (string Name, Scenario Population, bool IsSteady)[] populations =
        [
            ("default", Default, IsSteady: true),
            ("half stop after two births", HalfStop, IsSteady: true),
            (
                "fecundability halves in ten years",
                Default with
                {
                    Trend = 0.5,
                    TrendMonths = (120, 0),
                },
                IsSteady: false
            ),
        ];
        foreach (var (name, scenario, isSteady) in populations)
        {
            double truth = TruthOf(scenario, women, "mean-straddling");
            var table = Run(Population(scenario, women), "straddling --amenorrhoea 11 --orders 1+");
            yield return new Comparison(
                name,
                "`straddling`: mean-projected",
                truth,
                table.Overall("mean-projected"),
                isSteady
            )
            {
                Within = isSteady ? OfProjection : null,
            };
            yield return new Comparison(name, "`straddling`: mean", truth, table.Overall("mean"), ShouldAgree: false);
        }
    }

    private static IEnumerable<Comparison> Fecundabilities(int women)
    {
        (string Name, Scenario Population)[] populations = [("default", Default), ("half stop", HalfStop)];
        foreach (var (label, population) in populations)
        {
            string name = $"{label}, no users or trend";
            var scenario = population with { Users = 0, Trend = 1 };
            double truth = LiveBirthFecundability(scenario, women);
            var survey = Population(scenario, women);
            var fitted = Run(survey, "renewal").Find("mean-fecundability");
            var published = Run(survey, "conception-rate --dead-time 20").Find("rate");
            yield return new Comparison(name, "`renewal`: mean-fecundability", truth, fitted)
            {
                Within = OfFecundability,
            };
            yield return new Comparison(name, "`conception-rate`", truth, published, ShouldAgree: false);
        }
    }

    private static IEnumerable<Comparison> Reductions(int women)
    {
        var realistic = Default with { UnionAge = (15, 0), Trend = 1, UseFrom = 120 };
        foreach (double users in new[] { 0, 0.4 })
        {
            string name = $"default, no trend, {Wording.Percent(users)} use from age 25";
            double truth = users * realistic.Effectiveness;
            var survey = Population(realistic with { Users = users }, women);
            var histories = Run(survey, "contraception --method histories --between-ages 25,35").Find("reduction");
            var counts = Run(survey, "contraception --between-ages 25,35 --dead-time 20").Find("reduction");
            yield return new Comparison(name, "reduction, by `histories`", truth, histories) { WithinPoints = 0.08 };
            yield return new Comparison(name, "reduction, by `counts`", truth, counts, ShouldAgree: false);
        }
    }

    private static NamedEstimate[] RenewalFigures(Analysis survey)
    {
        string[] statistics = ["mean-fecundability", "sd-fecundability", "mean-amenorrhoea", "sd-amenorrhoea"];
        var stopping = Run(survey, "renewal --table stopping");
        return
        [
            .. CoverageStudy.Named(Run(survey, "renewal"), statistics),
            new("`renewal`: stopping, order 2", stopping.Find("share", ("order", "2"))),
            new("`renewal`: stopping, order 4+", stopping.Find("share", ("order", "4+"))),
        ];
    }

    private static NamedEstimate[] UsersFromHistories(Analysis survey) =>
        CoverageStudy.Named(
            Run(survey, "contraception --method histories --between-ages 22,32"),
            ["reduction", "rate"]
        );

    private static NamedEstimate[] UsersFromMoments(Analysis survey) =>
        CoverageStudy.Named(
            Run(survey, "contraception --method moments --between-durations 10,20 --dead-time 15"),
            ["reduction", "rate"]
        );

    private static NamedEstimate[] ProjectedFigures(Analysis survey) =>
        CoverageStudy.Named(
            Run(survey, "straddling --orders 1+"),
            ["share-closing", "mean-projected", "sd-projected"],
            ("order", "all")
        );
}
