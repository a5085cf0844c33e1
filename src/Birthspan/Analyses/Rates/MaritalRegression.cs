namespace Birthspan;

/// <summary>A straight line from groups' mean open intervals to their marital fertility rates.</summary>
/// <remarks>Srinivasan (1980), section 3.5.2. Each group of age has a line, and each unit is a point on it.</remarks>
internal sealed class MaritalRegression
{
    private const string Command = "rates";
    private const int FewestUnits = 3;

    /// <summary>A sum of squares below this share of the squared mean is rounding.</summary>
    private const double Rounding = 1e-20;

    /// <summary>
    /// A table for each variable. Its last two keys are the age and the unit; its rows go X, Y, X, Y.
    /// </summary>
    private readonly List<ResultTable> tables = [];
    private readonly MaritalRegressionOptions options;
    private readonly Scope scope;

    public MaritalRegression(Analysis analysis, MaritalRegressionOptions options)
    {
        this.options = options;
        var histories = analysis.Histories;
        var window = new ObservationWindow(histories, options.MonthsBefore);
        CheckOptions();
        histories.RequireUnions(Mention.Option("marital"));

        scope = new Scope(analysis with { HasLastMargin = false }, UnitOfAnalysis.Interval);
        CalendarWarnings.OfWindows(scope, options.MonthsBefore);
        var open = new Selector(scope, options.Selection).Intervals(Plan.Open);
        scope.Drop(open, "open intervals", new Screen<Interval>(["no-union-date"], (intervals, verdicts) =>
            {
                for (int at = 0; at < intervals.Length; at++)
                {
                    verdicts[at] = Screen.If(!histories.HasUnion(intervals[at].Woman), reason: 1);
                }
            }));
        var women = open.ConvertAll(interval => OpenAndRecent.Of(histories, window, interval.Spell));

        foreach (string variable in options.Units.DistinctBy(Grouping.NameIn, StringComparer.OrdinalIgnoreCase))
        {
            var lines = analysis.By.Append("age").Select(scope.GroupingOf);
            var tabulation = new Tabulation(scope, [.. lines, scope.GroupingIn(option: "units", variable)]);
            tabulation.Add(women, new OpenMeanAndRate());
            tables.Add(tabulation.Table(Command, name: "", title: "", MethodsOfPoints()));
        }
    }

    /// <summary>The keys that tell one line from another.</summary>
    private IEnumerable<KeyColumn> LineColumns => tables[0].Keys.SkipLast(1);

    /// <summary>The least-squares line through some points, and their correlation.</summary>
    public static (Estimate Intercept, Estimate Slope, Estimate R) Fit(IReadOnlyList<(double X, double Y)> points)
    {
        double meanX = points.Sum(point => point.X) / points.Count;
        double meanY = points.Sum(point => point.Y) / points.Count;
        double xx = points.Sum(point => (point.X - meanX) * (point.X - meanX));
        double yy = points.Sum(point => (point.Y - meanY) * (point.Y - meanY));
        double xy = points.Sum(point => (point.X - meanX) * (point.Y - meanY));

        double slope = xy / xx;
        double intercept = meanY - (slope * meanX);
        double r = xy / Math.Sqrt(xx * yy);
        bool hasLine = points.Count >= FewestUnits && xx > Rounding * meanX * meanX;
        bool hasCorrelation = hasLine && yy > Rounding * meanY * meanY;
        return (Figure(intercept, hasLine), Figure(slope, hasLine), Figure(r, hasCorrelation));

        Estimate Figure(double value, bool exists)
        {
            var estimate = exists ? Estimate.Exact(value) : Estimate.None(Status.NotIdentified);
            return estimate with { N = points.Count };
        }
    }

    public ResultTable Points()
    {
        var rows = new List<ResultRow>();
        foreach (var point in Scatters().SelectMany(scatter => scatter.Points))
        {
            rows.Add(point.X);
            rows.Add(point.Y);
        }

        return Table(
            name: "regression-points",
            title: "Mean open interval and marital fertility rate of each unit",
            keys: [.. LineColumns, new KeyColumn("unit", IsLabelled: true)],
            rows
        );
    }

    public ResultTable Lines()
    {
        scope.Warn(
            "line-has-no-errors",
            $"A line holds only for the population that it came from. "
                + $"It has no standard errors, because units may share women."
        );
        var rows = new List<ResultRow>();
        foreach (var (keys, points) in Scatters())
        {
            var (intercept, slope, r) = Fit([.. points.Select(point => point.Coordinates)]);
            rows.Add(new ResultRow(keys, RateMeasures.Intercept, intercept));
            rows.Add(new ResultRow(keys, RateMeasures.Slope, slope));
            rows.Add(new ResultRow(keys, RateMeasures.Correlation, r));
        }

        return Table(
            name: "regression",
            title: "Regression of the marital fertility rate on the mean open interval",
            keys: [.. LineColumns],
            rows,
            new Message("least-squares", $"The line is fitted by ordinary least squares, and n counts its units.")
        );
    }

    /// <summary>The rate that each line gives at some mean open intervals.</summary>
    public ResultTable Predictions(IReadOnlyList<double> means)
    {
        scope.Warn(RatePrediction.Caution);
        var rows = new List<ResultRow>();
        foreach (var (keys, points) in Scatters())
        {
            var prediction = new RatePrediction([.. points.Select(point => point.Coordinates)]);
            foreach (double mean in means.Distinct())
            {
                var (rate, error) = prediction.At(mean);
                rows.Add(new ResultRow([.. keys, Key.Of(mean)], RateMeasures.Rate, rate));
                rows.Add(new ResultRow([.. keys, Key.Of(mean)], RateMeasures.TypicalError, error));
            }
        }

        return Table(
            name: "prediction",
            title: "Marital fertility rate predicted from the mean open interval",
            keys: [.. LineColumns, new KeyColumn("mean-open")],
            rows,
            RatePrediction.Methods
        );
    }

    private void CheckOptions()
    {
        if (options.Units.Count == 0)
        {
            throw new UsageException(
                id: "regression-needs-units",
                place: Mention.Option("units"),
                cause: $"the regression needs variables whose categories are its points",
                remedy: $"Add them like {Mention.Option("units", "education,religion")}."
            );
        }

        int fewest = options.FewestIntervals;
        Require.That(fewest >= 1, option: "min-n", fewest, wanted: $"a number of open intervals from 1 up");
    }

    private IEnumerable<Message> MethodsOfPoints() =>
        [
            new Message(
                "regression-units",
                $"Each category of {Wording.List(options.Units)} is a unit, unless it has fewer than "
                    + $"{Wording.Count(options.FewestIntervals)} open intervals in the group of age at interview."
            ),
            new Message(
                "regression-rates",
                $"Its rate is the births per year since first union, in months 1 to "
                    + $"{Wording.Count(options.MonthsBefore)} before the interview, "
                    + $"of the women whose open intervals make its mean (Srinivasan 1980, section 3.5.2).",
                Works.Srinivasan1980
            ),
            .. options.Selection.Methods(),
        ];

    /// <summary>The points of each line, gathered from the tables of all the variables.</summary>
    private List<Scatter> Scatters()
    {
        var scatters = new OrderedDictionary<string, Scatter>();
        foreach (var table in tables)
        {
            string variable = table.Keys[^1].Name;
            foreach (var pair in table.Rows.Chunk(2))
            {
                var point = new Point(X: pair[0], Y: pair[1]);
                Key[] lineKeys = [.. point.X.Keys.SkipLast(1)];
                string line = string.Join('\n', lineKeys.Select(key => key.Code));
                scatters.TryAdd(line, new Scatter(lineKeys, Points: []));

                var category = point.X.Keys[^1];
                if (category != Key.All && category != Key.Missing && HasEnoughWomen(point))
                {
                    var unit = new Key($"{variable}={category.Code}", Label: $"{variable}: {category}");
                    scatters[line].Points.Add(point.At([.. lineKeys, unit]));
                }
            }
        }

        return [.. scatters.Values];
    }

    private bool HasEnoughWomen(Point point) =>
        point.X.Estimate.N >= options.FewestIntervals && point.Y.Estimate.Value is not null;

    private ResultTable Table(
        string name,
        string title,
        KeyColumn[] keys,
        List<ResultRow> rows,
        params Message[] fit
    ) =>
        new(Command, name, title, keys, rows)
        {
            MethodSentences = [.. fit, .. tables[^1].MethodSentences],
            Notes = [.. scope.Notes],
            LeftOut = scope.LeftOut,
            Level = scope.Analysis.Level,
        };

    /// <summary>One unit: its mean open interval, and its rate.</summary>
    private sealed record Point(ResultRow X, ResultRow Y)
    {
        public (double X, double Y) Coordinates => (X.Estimate.Value!.Value, Y.Estimate.Value!.Value);

        public Point At(Key[] keys) => new(X with { Keys = keys }, Y with { Keys = keys });
    }

    private sealed record Scatter(Key[] Keys, List<Point> Points);
}
