namespace Birthspan.Validation;

/// <summary>A known value beside an estimate from one large simulated survey.</summary>
/// <param name="Scenario">The population.</param>
/// <param name="Quantity">What is compared.</param>
/// <param name="Expected">The formula's value, or the truth.</param>
/// <param name="Found">The estimate.</param>
/// <param name="ShouldAgree">False for an erroneous formula, or an estimator whose assumptions fail.</param>
internal sealed record Comparison(
    string Scenario,
    string Quantity,
    double Expected,
    Estimate Found,
    bool ShouldAgree = true
)
{
    private const double MostErrors = 3.5;

    public bool Agrees => Gap <= MostErrors;

    /// <summary>An estimate that is missing neither agrees nor differs.</summary>
    public bool Holds => ShouldAgree ? Agrees : Gap > MostErrors;

    private double? Gap => Math.Abs((Found.Value ?? double.NaN) - Expected) / Found.Se;
}

/// <summary>Simulated surveys, and means over their women.</summary>
internal static class Sample
{
    public static Analysis Of(Scenario scenario, int women, long seed = 1) =>
        new(
            SimulatedRecords.Build(
                new()
                {
                    Scenario = scenario,
                    Women = women,
                    Seed = seed,
                },
                Shift.None,
                "simulation",
                everyColumn: false
            )
        );

    /// <summary>The mean of a figure over the women who have one, in a scenario with no weights and no differences between clusters.</summary>
    public static Estimate Mean(Scenario scenario, int women, Func<Life, Child[], double?> figureOf)
    {
        var figures = Simulator
            .Run(new() { Scenario = scenario, Women = women }, Shift.None)
            .SelectMany(lives => lives.Women.Select(woman => figureOf(woman, lives.ChildrenOf(woman).ToArray())))
            .OfType<double>();
        return ReplicateMeans
            .Rows([], [.. figures.Select(figure => new Linearized[] { figure })], means =>
                [new("mean", Unit.Number, means[0])]
            )[0]
            .Estimate;
    }

    /// <summary>A statistic of all orders together.</summary>
    public static Estimate Overall(this ResultTable table, string statistic) => table.Find(statistic, ("order", "all"));

    public static double ValueOf(this ResultTable table, string statistic, params (string Key, string Code)[] keys) =>
        table.Find(statistic, keys).Value ?? double.NaN;
}
