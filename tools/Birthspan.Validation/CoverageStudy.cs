namespace Birthspan.Validation;

/// <summary>The size of a coverage study.</summary>
/// <param name="Samples">The surveys drawn.</param>
/// <param name="Women">The women in each.</param>
/// <param name="PopulationWomen">The women from whom a population's value is found.</param>
internal sealed record Effort(int Samples, int Women, int PopulationWomen);

/// <summary>How often one estimate's 95% limits held the truth.</summary>
/// <param name="Study">The population and design.</param>
/// <param name="Quantity">The estimate.</param>
/// <param name="Truth">Its true value.</param>
/// <param name="Estimates">Its value in each sample.</param>
internal sealed record Coverage(string Study, string Quantity, double Truth, Estimate[] Estimates)
{
    public int WithLimits => Limited.Count();

    /// <summary>A sample that gives no limits counts as a miss.</summary>
    public double Share =>
        (double)Estimates.Count(estimate => estimate.Lower <= Truth && Truth <= estimate.Upper) / Estimates.Length;

    public double MeanEstimate => Limited.Average(estimate => estimate.Value) ?? double.NaN;

    /// <summary>The root mean square of the standard errors, over the standard deviation of the estimates.</summary>
    public double ErrorRatio =>
        MeanEstimate is var mean && WithLimits > 1
            ? Math.Sqrt(
                Limited.Average(estimate => estimate.Se * estimate.Se)!.Value
                    * (WithLimits - 1)
                    / Limited.Sum(estimate => Math.Pow(estimate.Value!.Value - mean, 2))
            )
            : double.NaN;

    /// <summary>From 93% to 97% in 1,000 samples; the band widens with the Monte Carlo error of fewer.</summary>
    public bool Holds => Math.Round(Math.Abs(Share - 0.95), 9) <= 0.02 * Math.Sqrt(1000.0 / Estimates.Length);

    private IEnumerable<Estimate> Limited =>
        Estimates.Where(estimate => estimate is { Lower: not null, Upper: not null });
}

/// <summary>Draws many surveys of one scenario, and sets their limits beside the truth.</summary>
/// <param name="Name">What the manual calls it.</param>
/// <param name="Scenario">The population and the design.</param>
/// <param name="Measure">The estimates of one survey.</param>
/// <param name="Parameters">Their true values, if the model holds exactly; otherwise the truth is the estimate in the whole population.</param>
internal sealed record CoverageStudy(
    string Name,
    Scenario Scenario,
    Func<Analysis, (string Quantity, Estimate Estimate)[]> Measure,
    double[]? Parameters = null
)
{
    private const int WomenAtOnce = 500_000;

    public static IReadOnlyList<CoverageStudy> All { get; } =
    [
        new("default", new(), Spacing),
        new("interior, clustered", Clustered(Scenario.Named("interior")), Mixture),
        new(
            "interior, weighted",
            Scenario.Named("interior") with
            {
                RuralWeight = 2,
            },
            Mixture,
            [0.08, 0.024, 0.7, 0.4]
        ),
        new(
            "interior, no users, weighted",
            EstimatorChecks.Alike with
            {
                RuralWeight = 2,
            },
            survey => [Rate(survey, 15)],
            [0.08]
        ),
        new("sehgal, clustered", Clustered(Scenario.Named("sehgal")), survey => StraddlingMeans(survey, 5)),
    ];

    public IEnumerable<Coverage> Run(Effort effort)
    {
        var samples = new (string Quantity, Estimate Estimate)[effort.Samples][];
        Threads.For(effort.Samples, sample =>
            samples[sample] = Measure(Sample.Of(Scenario, effort.Women, seed: sample + 1))
        );
        double[] truth = Parameters ?? PopulationValues(effort.PopulationWomen);
        return truth.Select(
            (value, at) =>
                new Coverage(Name, samples[0][at].Quantity, value, [.. samples.Select(sample => sample[at].Estimate)])
        );
    }

    private static Scenario Clustered(Scenario scenario) =>
        scenario with
        {
            ClusterSd = 0.15,
            RuralFactor = 1.2,
            RuralWeight = 2,
        };

    private static (string, Estimate)[] Spacing(Analysis survey)
    {
        var (lengths, table) = (
            Intervals.Summary(survey, new() { Plans = [Plan.Closed, Plan.Open] }),
            LifeTable.Summary(survey)
        );
        var rural = LifeTable.Summary(
            survey with
            {
                Where = ["residence=rural"],
            },
            new() { Method = LifeTableMethod.KaplanMeier }
        );
        return
        [
            ("mean closed interval", lengths.Find("mean", ("plan", "closed"), ("order", "all"))),
            ("mean closed interval, order 2", lengths.Find("mean", ("plan", "closed"), ("order", "2"))),
            ("mean open interval", lengths.Find("mean", ("plan", "open"), ("order", "all"))),
            ("median closed interval", lengths.Find("median", ("plan", "closed"), ("order", "all"))),
            ("life-table median", table.Overall("median")),
            ("life-table median, order 2", table.Find("median", ("order", "2"))),
            ("Kaplan–Meier median, rural, order 4", rural.Find("median", ("order", "4"))),
            ("quintum", table.Overall("quintum")),
            ("quintum, order 2", table.Find("quintum", ("order", "2"))),
            ("Kaplan–Meier quintum, rural, order 4", rural.Find("quintum", ("order", "4"))),
            ("trimean", table.Overall("trimean")),
            ("total fertility", Rates.Summary(survey).Find("tfr")),
            .. StraddlingMeans(survey, 11),
            Rate(survey, 20),
        ];
    }

    private static (string, Estimate)[] StraddlingMeans(Analysis survey, double amenorrhoea) =>
        Named(
            Straddling.Summary(survey with { Orders = ["1+"] }, new(amenorrhoea)),
            ["mean", "mean-renewal"],
            ("order", "all")
        );

    private static (string, Estimate) Rate(Analysis survey, double deadTime) =>
        Named(ConceptionRate.Summary(survey, new() { DeadTime = deadTime }), ["rate"])[0];

    private static (string, Estimate)[] Mixture(Analysis survey) =>
        Named(
            Contraception.Summary(survey, EstimatorChecks.SecondDecade),
            ["rate", "rate-users", "effectiveness", "users"]
        );

    private static (string, Estimate)[] Named(ResultTable table, string[] statistics, params (string, string)[] keys) =>
        [.. statistics.Select(statistic => ($"`{table.Command}`: {statistic}", table.Find(statistic, keys)))];

    /// <summary>
    /// Each sample draws new clusters, so its target is the population of all clusters, with the same strata and weights.
    /// Here every woman has a cluster of her own, and the seeds are not those of any sample.
    /// </summary>
    private double[] PopulationValues(int women)
    {
        int each = Math.Min(women, WomenAtOnce);
        var parts = Enumerable
            .Range(1, women / each)
            .Select(part =>
                Measure(
                    Sample.Of(Scenario with { Clusters = each }, each, seed: -part) with
                    {
                        Variance = VarianceMethod.None,
                    }
                )
            )
            .ToList();
        return [.. parts[0].Select((_, at) => parts.Average(part => part[at].Estimate.Value ?? double.NaN))];
    }
}
