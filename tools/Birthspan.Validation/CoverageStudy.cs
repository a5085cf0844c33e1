namespace Birthspan.Validation;

/// <summary>The size of a coverage study.</summary>
/// <param name="Samples">The surveys drawn.</param>
/// <param name="Women">The women in each.</param>
/// <param name="PopulationWomen">The women from whom a population's value is found.</param>
internal sealed record Effort(int Samples, int Women, int PopulationWomen);

/// <summary>One estimate of one survey, under the name that the manual gives it.</summary>
internal sealed record NamedEstimate(string Quantity, Estimate Estimate);

/// <summary>Draws many surveys of one scenario, and sets their limits beside the truth.</summary>
/// <param name="Name">What the manual calls it.</param>
/// <param name="Scenario">The population and the design.</param>
/// <param name="Measure">The estimates of one survey.</param>
/// <param name="Parameters">
/// Their true values, if the model holds exactly; otherwise the truth is the estimate in the whole population.
/// </param>
internal sealed record CoverageStudy(
    string Name,
    Scenario Scenario,
    Func<Analysis, NamedEstimate[]> Measure,
    double[]? Parameters = null
)
{
    private const int WomenAtOnce = 500_000;

    public static IReadOnlyList<CoverageStudy> All { get; } =
    [
        new("default", new Scenario(), Spacing),
        new("interior, clustered", Clustered(Scenario.Named("interior")), Mixture),
        new("interior, weighted", Weighted(Scenario.Named("interior")), Mixture, Parameters: [0.08, 0.024, 0.7, 0.4]),
        new(
            "interior, no users, weighted",
            Weighted(EstimatorChecks.Alike),
            survey => Rate(survey, deadTime: 15),
            Parameters: [0.08]
        ),
        new("sehgal, clustered", Clustered(Scenario.Named("sehgal")), survey =>
            StraddlingMeans(survey, amenorrhoea: 5)
        ),
    ];

    /// <summary>Gives the true values from the simulator's own lives, for so many women.</summary>
    public Func<Scenario, int, double[]>? TruthsOf { get; init; }

    /// <inheritdoc cref="Coverage.Least"/>
    public double? LeastCoverage { get; init; }

    public IEnumerable<Coverage> Run(Effort effort)
    {
        var samples = new NamedEstimate[effort.Samples][];
        Threads.For(effort.Samples, sample =>
        {
            var survey = Sample.Of(Scenario, effort.Women, seed: sample + 1);
            samples[sample] = Measure(survey);
        });

        double[] truths = Parameters
            ?? TruthsOf?.Invoke(Scenario, effort.PopulationWomen)
            ?? PopulationValues(effort.PopulationWomen);
        foreach (var (at, truth) in truths.Index())
        {
            Estimate[] estimates = Array.ConvertAll(samples, sample => sample[at].Estimate);
            yield return new Coverage(Name, samples[0][at].Quantity, truth, estimates) { Least = LeastCoverage };
        }
    }

    private static Scenario Weighted(Scenario scenario) => scenario with { RuralWeight = 2 };

    private static Scenario Clustered(Scenario scenario) =>
        Weighted(scenario) with
        {
            ClusterSd = 0.15,
            RuralFactor = 1.2,
        };

    private static NamedEstimate[] Spacing(Analysis survey)
    {
        var lengths = Intervals.Summary(survey, new IntervalOptions { Plans = [Plan.Closed, Plan.Open] });
        var table = LifeTable.Summary(survey);
        var ruralWomen = survey with { Where = ["residence=rural"] };
        var rural = LifeTable.Summary(ruralWomen, new LifeTableOptions { Method = LifeTableMethod.KaplanMeier });
        return
        [
            new("mean closed interval", lengths.Find("mean", ("plan", "closed"), ("order", "all"))),
            new("mean closed interval, order 2", lengths.Find("mean", ("plan", "closed"), ("order", "2"))),
            new("mean open interval", lengths.Find("mean", ("plan", "open"), ("order", "all"))),
            new("median closed interval", lengths.Find("median", ("plan", "closed"), ("order", "all"))),
            new("life-table median", table.Overall("median")),
            new("life-table median, order 2", table.Find("median", ("order", "2"))),
            new("Kaplan–Meier median, rural, order 4", rural.Find("median", ("order", "4"))),
            new("quintum", table.Overall("quintum")),
            new("quintum, order 2", table.Find("quintum", ("order", "2"))),
            new("Kaplan–Meier quintum, rural, order 4", rural.Find("quintum", ("order", "4"))),
            new("trimean", table.Overall("trimean")),
            new("total fertility", Rates.Summary(survey).Find("tfr")),
            .. StraddlingMeans(survey, amenorrhoea: 11),
            .. Rate(survey, deadTime: 20),
        ];
    }

    private static NamedEstimate[] StraddlingMeans(Analysis survey, double amenorrhoea)
    {
        var table = Straddling.Summary(
            survey with
            {
                Orders = ["1+"],
            },
            new StraddlingOptions(amenorrhoea) { HasProjection = false }
        );
        return Named(table, ["mean", "mean-renewal"], ("order", "all"));
    }

    private static NamedEstimate[] Rate(Analysis survey, double deadTime)
    {
        var table = ConceptionRate.Summary(survey, new ConceptionRateOptions { DeadTime = deadTime });
        return Named(table, ["rate"]);
    }

    private static NamedEstimate[] Mixture(Analysis survey)
    {
        var table = Contraception.Summary(survey, EstimatorChecks.SecondDecade);
        return Named(table, ["rate", "rate-users", "effectiveness", "users"]);
    }

    public static NamedEstimate[] Named(ResultTable table, string[] statistics, params (string, string)[] keys) =>
        Array.ConvertAll(statistics, name => new NamedEstimate($"`{table.Command}`: {name}", table.Find(name, keys)));

    /// <summary>
    /// Each sample draws new clusters, so its target is the population of all clusters, with the same strata and
    /// weights. Here every woman has a cluster of her own, and the seeds are not those of any sample.
    /// </summary>
    private double[] PopulationValues(int women)
    {
        int womenInPart = Math.Min(women, WomenAtOnce);
        var parts = new List<NamedEstimate[]>();
        for (int part = 1; part <= women / womenInPart; part++)
        {
            var survey = Sample.Of(Scenario with { Clusters = womenInPart }, womenInPart, seed: -part);
            parts.Add(Measure(survey with { Variance = VarianceMethod.None }));
        }

        double MeanOverParts(int at) => parts.Average(part => part[at].Estimate.Value ?? double.NaN);

        return [.. Enumerable.Range(0, parts[0].Length).Select(MeanOverParts)];
    }
}
