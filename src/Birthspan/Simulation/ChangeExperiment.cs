namespace Birthspan;

/// <summary>One measure on three surveys with the same draws.</summary>
internal readonly record struct Outcome(Linearized Unchanged, Linearized Changed, Linearized Always)
{
    /// <summary>The proportional difference that the change has made so far.</summary>
    public Linearized Change => ProportionalDifference(Changed);

    /// <summary>The proportional difference that it makes in the end.</summary>
    public Linearized LongRun => ProportionalDifference(Always);

    private Linearized ProportionalDifference(Linearized figure) =>
        (figure / Unchanged.If(Unchanged.Value != 0, Status.NotIdentified)) - 1;
}

/// <summary>
/// Takes every measure, as the commands would, on surveys in which one determinant changed never, lately or always.
/// </summary>
/// <param name="determinant">What is changed.</param>
/// <param name="factor">What it is multiplied by.</param>
/// <param name="after">The months from the change to the interview.</param>
/// <param name="run">Who watches over the tables of each survey.</param>
internal sealed class ChangeExperiment(Determinant determinant, double factor, int[] after, RunOptions run)
{
    private const int RecentMonths = 60;

    private static readonly Key[] AgeGroups =
    [
        .. Enumerable.Range(2, 20).Select(group => Classes.Span(5 * group, 5 * (group + 1))),
    ];

    /// <summary>What is followed. Each name is a code of the key <c>measure</c>.</summary>
    public static IReadOnlyList<Measure> Measures { get; } =
    [
        new("closed", Unit.Months, "Mean closed interval"),
        new("last-closed", Unit.Months, "Mean last closed interval"),
        new("open", Unit.Months, "Mean open interval"),
        new("straddling", Unit.Months, "Mean straddling interval"),
        new("prospective", Unit.Months, "Mean prospective interval"),
        new("sehgal", Unit.Months, "Sehgal's mean"),
        new("median", Unit.Months, "Life-table median"),
        new("tfr", Unit.Children, "Total fertility rate"),
    ];

    /// <summary>Whether each measure is also taken within five-year groups of age at the interview.</summary>
    public bool IsByAge { get; init; }

    /// <summary>Each measure for all women, followed by its groups of age. A group may turn out to be empty.</summary>
    public IReadOnlyList<(Measure Measure, Key Age)> Series =>
        [.. Measures.SelectMany(measure => Ages.Select(age => (measure, age)))];

    private IEnumerable<Key> Ages => IsByAge ? AgeGroups.Prepend(Key.All) : [Key.All];

    /// <summary>The outcome of each of the <see cref="Series"/>, for each number of months since the change.</summary>
    public Outcome[,] Run(SimulationOptions options)
    {
        CenturyMonth[] dates = Array.ConvertAll(after, months => options.Scenario.Interview - months);
        var unchanged = Take(options, Shift.None, dates);
        var always = Take(options, new Shift(determinant, factor, From: int.MinValue), dates);

        int series = Series.Count;
        var outcomes = new Outcome[series, dates.Length];
        foreach (var (point, date) in dates.Index())
        {
            var changed = Take(options, new Shift(determinant, factor, From: date.Code), [date])[0];
            for (int at = 0; at < series; at++)
            {
                outcomes[at, point] = new Outcome(unchanged[point][at], changed[at], always[point][at]);
            }
        }

        return outcomes;
    }

    private Linearized[] MeanInterval(Analysis survey, Plan plan, CenturyMonth date = default)
    {
        var options = new IntervalOptions { Plans = [plan], Point = ReferencePoint.AtDate(date) };
        return OverAllOrders(Intervals.Summary(survey, options), LengthMeasures.Mean);
    }

    private Linearized[] SehgalMean(Analysis survey, Scenario scenario)
    {
        var options = new StraddlingOptions(MeanAmenorrhoea(scenario)) { HasProjection = false };
        var table = Straddling.Summary(survey, options);
        return OverAllOrders(table, StraddlingMeasures.Mean);
    }

    private Linearized[] RecentMedian(Analysis survey)
    {
        var options = new LifeTableOptions { Selection = new IntervalSelection { StartedWithin = RecentMonths } };
        return OverAllOrders(LifeTable.Summary(survey, options), LifeTableMeasures.Median);
    }

    private Linearized[] TotalFertility(Analysis survey)
    {
        // Total fertility belongs to no one age.
        var total = Rates.Summary(survey with { Orders = [], By = [] }).Find(RateMeasures.TotalFertility.Name);
        return [.. Ages.Select(age => age == Key.All ? total.Figure() : Linearized.None(Status.Empty))];
    }

    private Linearized[] OverAllOrders(ResultTable table, Measure measure)
    {
        Linearized FigureOf(Key group)
        {
            var row = table.Select(measure.Name, (IsByAge ? "age" : "order", group.Code)).SingleOrDefault();
            return row?.Estimate.Figure() ?? Linearized.None(Status.Empty);
        }

        return [.. Ages.Select(FigureOf)];
    }

    private static double MeanAmenorrhoea(Scenario scenario)
    {
        if (scenario.Classes.Count == 0)
        {
            return scenario.Amenorrhoea.Mean;
        }

        double months = scenario.Classes.Sum(one => one.Share * (one.DeadTime - scenario.Gestation));
        return months / scenario.Classes.Sum(one => one.Share);
    }

    /// <summary>The <see cref="Series"/> of one survey, at each reference date.</summary>
    private Linearized[][] Take(SimulationOptions options, Shift shift, CenturyMonth[] dates)
    {
        run.Cancellation.ThrowIfCancellationRequested();
        var histories = SimulatedRecords.Build(options, shift, name: "simulation", everyColumn: false);
        var survey = new Analysis(histories)
        {
            Variance = VarianceMethod.None,
            WantsValuesOnly = true,
            Orders = ["1+"],
            By = IsByAge ? ["age"] : [],
            Run = run,
        };

        var closed = MeanInterval(survey, Plan.Closed);
        var lastClosed = MeanInterval(survey, Plan.LastClosed);
        var open = MeanInterval(survey, Plan.Open);
        var sehgal = SehgalMean(survey, options.Scenario);
        var median = RecentMedian(survey);
        var totalFertility = TotalFertility(survey);

        var figures = new Linearized[dates.Length][];
        foreach (var (point, date) in dates.Index())
        {
            var straddling = MeanInterval(survey, Plan.Straddling, date);
            var prospective = MeanInterval(survey, Plan.Prospective, date);
            figures[point] =
            [
                .. closed,
                .. lastClosed,
                .. open,
                .. straddling,
                .. prospective,
                .. sehgal,
                .. median,
                .. totalFertility,
            ];
        }

        return figures;
    }
}
