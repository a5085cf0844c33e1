using System.Globalization;

namespace Birthspan.Reports;

/// <summary>Shares a presentation's rows out among panels, series and positions, whatever its keys.</summary>
/// <remarks>
/// Down the side, the outer keys head blocks, as in the table. Across, the innermost other key gives the series, and
/// the rest give panels.
/// </remarks>
internal sealed class FigureLayout
{
    /// <summary>Two abreast, this many fill a page.</summary>
    private const int MostPanelsAcross = 8;
    private const int MostPanelsDown = 4;

    /// <summary>More bars than this, side by side, are harder to follow than lines.</summary>
    private const int MostBars = 3;

    private readonly Presentation shown;
    private readonly Plot plot;
    private readonly List<ResultRow> rows;

    /// <summary>The key that gives the positions; null where the statistics do, or an estimate does.</summary>
    private readonly int? position;
    private readonly int? seriesKey;
    private readonly int[] panelKeys;
    private readonly int[] blockKeys;

    /// <summary>The words that go before each key's groups; none where those speak for themselves.</summary>
    private readonly string[] heads;

    /// <summary>The blocks down the side that have groups, and not only a margin.</summary>
    private readonly HashSet<string> dividedBlocks = [];

    public FigureLayout(Presentation shown)
    {
        this.shown = shown;
        plot = shown.Display.Plot;
        var result = shown.Result;
        heads =
        [
            .. result.Keys.Select(
                (_, column) => column == shown.VariableColumn || shown.IsSelfEvident(column) ? "" : shown.HeadOf(column)
            ),
        ];
        int[] ownPanels = plot.PanelKey is { } panelKey ? [result.ColumnOf(panelKey)] : [];
        int[] free = [.. Enumerable.Range(0, result.Keys.Count).Except(ownPanels)];
        if (plot.Position is { } key)
        {
            position = result.ColumnOf(key);
        }
        else if (free.Length > 0 && !plot.PlacesStatistics)
        {
            position = free[^1];
        }

        rows = [.. result.Rows.Where(IsPlotted)];
        int[] others = [.. free.Where(column => column != position)];
        if (plot.Shape == Shape.Down)
        {
            blockKeys = [.. others.Where(column => column < position)];
            panelKeys = ownPanels;
            var ofGroups = rows.Where(row => position is { } column && row.Keys[column] != Key.All);
            dividedBlocks = [.. ofGroups.Select(row => row.CodesOf(blockKeys))];
            return;
        }

        bool layersAreSeries = plot.Layers.Length > 1 && !plot.PlacesStatistics;
        seriesKey = layersAreSeries || others.Length == 0 || plot.PositionMeasure is not null ? null : others[^1];
        blockKeys = [];
        panelKeys = [.. ownPanels, .. others.Where(column => column != seriesKey)];
        plot = HasNumbersAcross() ? plot : plot with { Shape = Shape.Across };
    }

    public Figure Figure()
    {
        int most = plot.Shape == Shape.Down ? MostPanelsDown : MostPanelsAcross;
        var groups = rows.GroupBy(row => row.CodesOf(panelKeys));
        List<Chart> panels = [.. groups.SelectMany(group => PanelsOf([.. group])).Where(panel => !panel.IsEmpty)];
        if (panels.Count == 0)
        {
            throw new UsageException(
                id: "nothing-to-plot",
                place: Mention.Option("plot"),
                cause: $"the table has no estimate to draw",
                remedy: $"Ask for the table alone, which gives the reasons."
            );
        }

        List<Chart> kept = [.. panels.Take(most)];
        var omissions = Omissions(notFitting: PointsIn(panels.Skip(most)));

        // A plot is passed on without its methods, and its title does not say whom it leaves out.
        var domains = shown.Result.MethodSentences.Where(sentence => sentence.Id == "domain");
        string key = string.Join(' ', domains.Select(sentence => sentence.ToString()).Append(KeyOf(kept))).Trim();
        return new Figure(shown.Result.Title, WithSteadyStyles(kept), key, omissions)
        {
            SharesScale = rows.Where(row => row.Is(plot.Layers[0].Measure)).DistinctBy(row => row.Unit).Count() == 1,
        };
    }

    private static int PointsIn(IEnumerable<Chart> panels) => panels.Sum(panel => panel.Points.Count());

    /// <summary>A group has one colour in every panel, if there are colours enough.</summary>
    private static List<Chart> WithSteadyStyles(List<Chart> panels)
    {
        List<string> names = [.. panels.SelectMany(panel => panel.Series).Select(series => series.Name).Distinct()];
        if (names.Count > Chart.MostSeries)
        {
            return panels;
        }

        return panels.ConvertAll(panel =>
            panel with
            {
                Series = [.. panel.Series.Select(series => series with { Style = names.IndexOf(series.Name) })],
            }
        );
    }

    /// <summary>The fewest parts of at most some size, as even as they can be.</summary>
    private static IEnumerable<T[]> Evenly<T>(List<T> items, int most)
    {
        double parts = Math.Ceiling((double)items.Count / most);
        return items.Count == 0 ? [] : items.Chunk((int)Math.Ceiling(items.Count / parts));
    }

    /// <summary>The number with which a class such as "12-23" begins.</summary>
    private static double? StartOf(string name)
    {
        string digits = string.Concat(name.TakeWhile(letter => char.IsAsciiDigit(letter) || letter == '.'));
        return double.TryParse(digits, CultureInfo.InvariantCulture, out double start) ? start : null;
    }

    private bool IsPlotted(ResultRow row)
    {
        // A margin has no place on an ordered axis.
        bool isMargin = plot.Shape != Shape.Down && position is { } column && row.Keys[column] == Key.All;
        bool isWanted = plot.Layers.Any(layer => row.Is(layer.Measure)) || row.Statistic == plot.PositionMeasure?.Name;
        return isWanted && !isMargin && !plot.Skips(row);
    }

    private bool HasNumbersAcross() =>
        plot.PositionMeasure is not null
        || rows.TrueForAll(row => double.TryParse(PositionOf(row), CultureInfo.InvariantCulture, out _));

    private string PositionOf(ResultRow row) =>
        position is { } column
            ? shown.NameOf(row, column)
            : plot.Layers.First(layer => row.Is(layer.Measure)).Measure.Label;

    /// <summary>Names some of a row's groups: "Education: primary; Order: 2".</summary>
    private string CaptionOf(ResultRow row, int[] columns)
    {
        var parts = new List<string>();
        foreach (int column in columns.Where(column => !shown.IsSecondMargin(row, column)))
        {
            string name = shown.NameOf(row, column);
            if (shown.HoldsGroups(column) && columns.Contains(column - 1))
            {
                parts[^1] += $": {name}";
            }
            else
            {
                parts.Add(heads[column].Length == 0 ? name : $"{heads[column]}: {name}");
            }
        }

        return string.Join("; ", parts);
    }

    private IEnumerable<Chart> PanelsOf(List<ResultRow> own)
    {
        string caption = CaptionOf(own[0], panelKeys);
        if (plot.PanelKey is not null && own[0].Unit == Unit.Share)
        {
            caption += Figures.Suffix(Unit.Share);
        }

        return plot.Shape == Shape.Down ? PanelsDown(caption, own) : PanelsAcross(caption, own);
    }

    private IEnumerable<Chart> PanelsDown(string caption, List<ResultRow> own)
    {
        foreach (var part in Evenly([.. own.GroupBy(CategoryOf)], Chart.MostCategories))
        {
            List<ResultRow> inPart = [.. part.SelectMany(category => category)];
            var series = position is null ? [SeriesOf(name: "", inPart, plot.Layers)] : SeriesByLayer(inPart);
            yield return ChartOf(caption, series) with
            {
                Categories = [.. part.Select(category => category.Key)],
            };
        }
    }

    private IEnumerable<Chart> PanelsAcross(string caption, List<ResultRow> own)
    {
        if (plot.PositionMeasure is { } measure)
        {
            return [ChartOf(caption, [Scatter(own, measure)])];
        }

        List<Series> series;
        if (seriesKey is { } key)
        {
            var groups = own.GroupBy(row => row.Keys[key]);
            series = [.. groups.Select(group => SeriesOf(shown.NameOf(group.First(), key), [.. group], plot.Layers))];
        }
        else
        {
            series = plot.PlacesStatistics ? [SeriesOf(name: "", own, plot.Layers)] : SeriesByLayer(own);
        }

        if (seriesKey is not null && plot.Layers[0].Mark == Mark.Bar && series.Count > MostBars)
        {
            series = series.ConvertAll(bars => bars with { Mark = Mark.Line });
        }

        return Evenly(series, Chart.MostSeries)
            .Select(part =>
                ChartOf(caption, part) with
                {
                    LegendTitle = seriesKey is { } column ? heads[column] : "",
                    Categories = plot.Shape == Shape.Across ? InOrder(own) : null,
                }
            );
    }

    /// <summary>Two surveys may have different periods, and those must still run in the order of time.</summary>
    private Category[] InOrder(List<ResultRow> own)
    {
        Category[] categories = [.. own.Select(CategoryOf).Distinct()];
        bool areNumbers = Array.TrueForAll(categories, category => StartOf(category.Name) is not null);
        return areNumbers ? [.. categories.OrderBy(category => StartOf(category.Name))] : categories;
    }

    private Category CategoryOf(ResultRow row)
    {
        if (plot.Shape != Shape.Down || position is not { } column)
        {
            return new Category(Block: "", PositionOf(row));
        }

        // The margin of all variables needs no heading. Other groups stand under the name of what they are groups of.
        int[] headed = shown.IsSecondMargin(row, column) ? blockKeys[..^1] : blockKeys;
        string[] parts = [CaptionOf(row, headed), dividedBlocks.Contains(row.CodesOf(blockKeys)) ? heads[column] : ""];
        return new Category(string.Join("; ", parts.Where(part => part.Length > 0)), PositionOf(row));
    }

    private Chart ChartOf(string caption, IEnumerable<Series> series) =>
        plot.Draw(caption, series.Select((one, style) => one with { Style = style }));

    private List<Series> SeriesByLayer(List<ResultRow> own) =>
        [.. plot.Layers.Select(layer => SeriesOf(plot.Layers.Length > 1 ? layer.Measure.Label : "", own, layer))];

    private Series SeriesOf(string name, List<ResultRow> own, params Layer[] layers)
    {
        var points =
            from layer in layers
            from row in own
            where row.Is(layer.Measure) && row.Estimate.Value is not null
            let category = CategoryOf(row)
            select ChartPoint.Of(row, layer, category.Name) with
            {
                Block = category.Block,
            };
        return new Series(name, layers[0].Mark, Style: 0, [.. points]);
    }

    /// <summary>Each line's estimate against another estimate of the same line.</summary>
    private Series Scatter(List<ResultRow> own, Measure across)
    {
        var layer = plot.Layers[0];
        var points = new List<ChartPoint>();
        foreach (var line in own.GroupBy(row => row.CodesOf(..)))
        {
            double? place = line.FirstOrDefault(row => row.Is(across))?.Estimate.Value;
            if (
                place is not null
                && line.FirstOrDefault(row => row.Is(layer.Measure)) is { Estimate.Value: not null } row
            )
            {
                points.Add(ChartPoint.Of(row, layer, Wording.Number(place.Value)));
            }
        }

        return new Series(Name: "", layer.Mark, Style: 0, points);
    }

    private string KeyOf(List<Chart> panels)
    {
        var limited = panels
            .SelectMany(panel => panel.Series)
            .Where(series => series.Points.Any(point => point.HasLimits));
        string marks = limited.Any(series => series.Mark == Mark.Curve) ? "Bands" : "Whiskers";
        return limited.Any() ? $"{marks} are {Wording.Percent(shown.Result.Level)} confidence intervals." : "";
    }

    private List<Message> Omissions(int notFitting)
    {
        var omissions = new List<Message>();
        if (notFitting > 0)
        {
            string estimates = Wording.Count(notFitting, "more estimate", "more estimates");
            omissions.Add(
                new Message(
                    "plot-lacks-room",
                    $"The plot has room only for its first groups; the table has {estimates}."
                )
            );
        }

        // A curve simply ends where observation does.
        int blanks = rows.Count(row => row.Estimate.Value is null);
        if (blanks > 0 && plot.Layers[0].Mark != Mark.Curve)
        {
            string estimates = Wording.Count(blanks, "estimate that has", "estimates that have");
            omissions.Add(
                new Message("plot-lacks-values", $"The plot lacks {estimates} no value; the table says why.")
            );
        }

        return omissions;
    }
}
