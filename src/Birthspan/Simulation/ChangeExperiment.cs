namespace Birthspan;

/// <summary>One measure on three surveys with the same draws.</summary>
internal readonly record struct Outcome(Linearized Unchanged, Linearized Changed, Linearized Always);

/// <summary>Takes every measure, as the commands would, on surveys in which one determinant changed never, lately or always.</summary>
internal static class ChangeExperiment
{
    private const int RecentMonths = 60;

    public static IReadOnlyList<string> Measures { get; } =
    ["closed", "last-closed", "open", "straddling", "prospective", "sehgal", "median", "tfr"];

    /// <summary>The outcome of each measure, for each number of months since the change.</summary>
    public static Outcome[,] Run(SimulationOptions options, Determinant determinant, double factor, int[] after)
    {
        var dates = Array.ConvertAll(after, months => options.Scenario.Interview - months);
        var (unchanged, always) = (
            Take(options, Shift.None, dates),
            Take(options, new(determinant, factor, int.MinValue), dates)
        );
        var outcomes = new Outcome[Measures.Count, after.Length];
        for (int point = 0; point < after.Length; point++)
        {
            var changed = Take(options, new(determinant, factor, dates[point].Code), [dates[point]])[0];
            for (int measure = 0; measure < Measures.Count; measure++)
            {
                outcomes[measure, point] = new(unchanged[point][measure], changed[measure], always[point][measure]);
            }
        }

        return outcomes;
    }

    /// <summary>The <see cref="Measures"/> of one survey, at each reference date.</summary>
    private static Linearized[][] Take(SimulationOptions options, Shift shift, CenturyMonth[] dates)
    {
        var survey = new Analysis(SimulatedRecords.Build(options, shift, "simulation", everyColumn: false))
        {
            Variance = VarianceMethod.None,
            Orders = ["1+"],
        };
        static Linearized Overall(ResultTable table, string statistic) =>
            table.Find(statistic, ("order", "all")).Figure();
        Linearized Mean(Plan plan, CenturyMonth date = default) =>
            Overall(Intervals.Summary(survey, new() { Plans = [plan], Point = ReferencePoint.AtDate(date) }), "mean");

        Linearized[] means = [Mean(Plan.Closed), Mean(Plan.LastClosed), Mean(Plan.Open)];
        Linearized[] others =
        [
            Overall(Straddling.Summary(survey, new(MeanAmenorrhoea(options.Scenario))), "mean"),
            Overall(LifeTable.Summary(survey, new() { Selection = new() { StartedWithin = RecentMonths } }), "median"),
            Rates.Summary(survey with { Orders = [] }).Find("tfr").Figure(),
        ];
        return
        [
            .. dates.Select(date =>
                (Linearized[])[.. means, Mean(Plan.Straddling, date), Mean(Plan.Prospective, date), .. others]
            ),
        ];
    }

    private static double MeanAmenorrhoea(Scenario scenario) =>
        scenario.Classes.Count == 0
            ? scenario.Amenorrhoea.Mean
            : scenario.Classes.Sum(one => one.Share * (one.DeadTime - scenario.Gestation))
                / scenario.Classes.Sum(one => one.Share);
}
