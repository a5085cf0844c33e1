namespace Birthspan;

/// <summary>How marital fertility is regressed on the mean open interval.</summary>
/// <param name="Units">Variables, each of whose categories is one unit. They are not crossed.</param>
public sealed record MaritalRegressionOptions(IReadOnlyList<string> Units)
{
    /// <summary>The rate is that of months 1 to this before the interview.</summary>
    public int MonthsBefore { get; init; } = 36;

    /// <summary>A unit with fewer open intervals than this is dropped.</summary>
    public int FewestIntervals { get; init; } = 30;

    /// <summary>Which open intervals, and so which women, are kept.</summary>
    public IntervalSelection Selection { get; init; } = new();
}

/// <summary>Srinivasan (1980), section 3.5.2: a straight line from groups' mean open intervals to their marital fertility rates.</summary>
internal sealed class MaritalRegression
{
    private const int FewestUnits = 3;

    /// <summary>For each variable, a table whose last two keys are the age and the unit, and whose rows are pairs of X and Y.</summary>
    private readonly ResultTable[] tables;
    private readonly MaritalRegressionOptions options;
    private readonly Scope scope;

    public MaritalRegression(Analysis analysis, MaritalRegressionOptions options)
    {
        var histories = analysis.Histories;
        var estimator = new OpenMeanAndRate(histories, new(histories, options.MonthsBefore));
        if (options.Units.Count == 0)
        {
            throw new UsageException(
                "--units",
                "the regression needs variables whose categories are its points",
                "Add them like --units education,religion."
            );
        }

        ModelInput.Require(
            options.FewestIntervals >= 1,
            "--min-n",
            options.FewestIntervals,
            "a number of open intervals from 1 up"
        );
        histories.RequireUnions(Mention.Option("marital"));
        (this.options, scope) = (options, new(analysis with { HasLastMargin = false }, UnitOfAnalysis.Interval));
        var open = new Selector(scope, options.Selection).Intervals(Plan.Open);
        scope.Drop(open, "open intervals", interval =>
            histories.UnionOf(interval.Woman) is null ? "no-union-date" : null
        );
        tables =
        [
            .. options
                .Units.DistinctBy(Grouping.NameIn, StringComparer.OrdinalIgnoreCase)
                .Select(variable =>
                {
                    var tabulation = new Tabulation(
                        scope,
                        analysis.By.Concat(["age", variable]).Select(scope.GroupingOf)
                    );
                    tabulation.Add(open, estimator);
                    return tabulation.Table(
                        "rates",
                        "",
                        "",
                        $"Each category of {Wording.List(options.Units)} is a unit, unless it has fewer than {Wording.Count(options.FewestIntervals)} open intervals in the group of age at interview. "
                            + $"Its rate is the births per year since first union, in months 1 to {Wording.Count(options.MonthsBefore)} before the interview, "
                            + $"of the women whose open intervals make its mean (Srinivasan 1980, section 3.5.2).{options.Selection.Describe()}"
                    );
                }),
        ];
    }

    private IEnumerable<KeyColumn> GroupColumns => tables[0].Keys.SkipLast(1);

    /// <summary>The least-squares line through some points, and their correlation.</summary>
    public static (Estimate Intercept, Estimate Slope, Estimate R) Fit(IReadOnlyList<(double X, double Y)> points)
    {
        double meanX = points.Sum(point => point.X) / points.Count,
            meanY = points.Sum(point => point.Y) / points.Count;
        double xx = points.Sum(point => (point.X - meanX) * (point.X - meanX)),
            yy = points.Sum(point => (point.Y - meanY) * (point.Y - meanY));
        double xy = points.Sum(point => (point.X - meanX) * (point.Y - meanY));
        bool hasLine = points.Count >= FewestUnits && xx > 1e-20 * meanX * meanX;
        Estimate Of(double value, bool exists) =>
            (exists ? Estimate.Exact(value) : Estimate.None(Status.NotIdentified)) with
            {
                N = points.Count,
            };
        return (
            Of(meanY - (xy / xx * meanX), hasLine),
            Of(xy / xx, hasLine),
            Of(xy / Math.Sqrt(xx * yy), hasLine && yy > 1e-20 * meanY * meanY)
        );
    }

    public ResultTable Points() =>
        Table(
            "regression-points",
            "Mean open interval and marital fertility rate of each unit",
            [.. GroupColumns, new("unit", IsLabelled: true)],
            [.. Groups().SelectMany(group => group.Units).SelectMany(unit => new[] { unit.X, unit.Y })],
            ""
        );

    public ResultTable Lines()
    {
        scope.Warn(
            "A line holds only for the population that it came from. It has no standard errors, because units may share women."
        );
        return Table(
            "regression",
            "Regression of the marital fertility rate on the mean open interval",
            [.. GroupColumns],
            [
                .. Groups()
                    .SelectMany(group =>
                    {
                        var (intercept, slope, r) = Fit([
                            .. group.Units.Select(unit => (unit.X.Estimate.Value!.Value, unit.Y.Estimate.Value!.Value)),
                        ]);
                        return new ResultRow[]
                        {
                            new(group.Keys, "intercept", Unit.Number, intercept),
                            new(group.Keys, "slope", Unit.Number, slope),
                            new(group.Keys, "r", Unit.Number, r),
                        };
                    }),
            ],
            "The line is fitted by ordinary least squares, and n counts its units. "
        );
    }

    private IEnumerable<(Key[] Keys, (ResultRow X, ResultRow Y)[] Units)> Groups() =>
        tables
            .SelectMany(table =>
                table
                    .Rows.Chunk(2)
                    .Select(pair => (Variable: table.Keys[^1].Name, Unit: pair[0].Keys[^1], X: pair[0], Y: pair[1]))
            )
            .GroupBy(point => string.Join('\n', point.X.Keys.SkipLast(1).Select(key => key.Code)))
            .Select(group =>
                (
                    group.First().X.Keys.SkipLast(1).ToArray(),
                    group
                        .Where(point =>
                            point.Unit != Key.All
                            && point.Unit != Key.Missing
                            && point.X.Estimate.N >= options.FewestIntervals
                            && point.Y.Estimate.Value is not null
                        )
                        .Select(point =>
                        {
                            Key[] keys =
                            [
                                .. point.X.Keys.SkipLast(1),
                                new($"{point.Variable}={point.Unit.Code}", $"{point.Variable}: {point.Unit}"),
                            ];
                            return (point.X with { Keys = keys }, point.Y with { Keys = keys });
                        })
                        .ToArray()
                )
            );

    private ResultTable Table(string name, string title, KeyColumn[] keys, ResultRow[] rows, string fit) =>
        new("rates", name, title, keys, rows)
        {
            Methods = fit + tables[0].Methods,
            Warnings = [.. scope.Warnings],
            LeftOut = scope.LeftOut,
            Level = scope.Analysis.Level,
        };

    private sealed class OpenMeanAndRate(BirthHistories histories, ObservationWindow window) : Estimator<Interval>
    {
        private const int Women = 0,
            OpenMonths = 1,
            Births = 2,
            Years = 3;

        public override int Cells => 4;

        public override void Count(Interval open, Tally tally)
        {
            int woman = open.Woman;
            var (first, last) = (window.FirstInUnion(woman, histories.Union![woman]), window.Last(woman));
            tally.Add(Women);
            tally.Add(OpenMonths, open.Months);
            tally.Add(Years, Math.Max(0, last - first + 1) / 12.0);
            for (
                int delivery = open.Spell.Delivery;
                delivery >= histories.FirstDelivery[woman] && histories.DeliveryDate[delivery] >= first;
                delivery--
            )
            {
                if (histories.DeliveryDate[delivery] <= last)
                {
                    tally.Add(Births, histories.FirstBirth[delivery + 1] - histories.FirstBirth[delivery]);
                }
            }
        }

        public override IEnumerable<Statistic> Estimate(Totals totals) =>
            [
                new("mean-open", Unit.Months, totals[OpenMonths] / totals[Women]),
                new("rate", Unit.Rate, totals[Births] / totals[Years]),
            ];
    }
}
