namespace Birthspan.Validation;

/// <summary>Simulated surveys, and means over their women.</summary>
internal static class Sample
{
    public static Analysis Of(Scenario scenario, int women, long seed = 1)
    {
        var options = new SimulationOptions
        {
            Scenario = scenario,
            Women = women,
            Seed = seed,
        };
        return new Analysis(SimulatedRecords.Build(options, Shift.None, name: "simulation", everyColumn: false));
    }

    /// <summary>
    /// The mean of a figure over the women who have one, in a scenario with no weights and no differences between
    /// clusters.
    /// </summary>
    public static Estimate Mean(Scenario scenario, int women, Func<Life, Child[], double?> figureOf)
    {
        // Each woman stands as a replicate of her own.
        var figures = new List<Linearized[]>();
        foreach (var lives in Simulator.Run(new SimulationOptions { Scenario = scenario, Women = women }, Shift.None))
        {
            foreach (var woman in lives.Women)
            {
                if (figureOf(woman, lives.ChildrenOf(woman).ToArray()) is { } figure)
                {
                    figures.Add([figure]);
                }
            }
        }

        var rows = ReplicateMeans.Rows(keys: [], figures, means => [new Statistic(FormulaMeasures.Mean, means[0])]);
        return rows[0].Estimate;
    }

    /// <summary>A statistic of all orders together.</summary>
    public static Estimate Overall(this ResultTable table, string statistic) => table.Find(statistic, ("order", "all"));

    public static double ValueOf(this ResultTable table, string statistic, params (string Key, string Code)[] keys) =>
        table.Find(statistic, keys).Value ?? double.NaN;
}
