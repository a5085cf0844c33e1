using System.Text.Json.Nodes;
using Birthspan.Reports;

namespace Birthspan.Workbench;

/// <summary>A result's figure as numbers that a library of plots has only to draw.</summary>
/// <remarks>
/// Every position is a number. Categories are numbered on from panel to panel, so that one list of ticks serves all.
/// </remarks>
internal static class ChartFrame
{
    /// <summary>The places that are left empty between two panels, so that no tick shows in both.</summary>
    private const int BetweenPanels = 2;
    private const double HalfCategory = 0.6;

    public static JsonObject Of(ResultTable result, Voice voice)
    {
        var figure = FigureOf(result);
        var panels = new List<Panel>();
        foreach (var chart in figure.Panels)
        {
            ChartPoint[] scaledTo = [.. (figure.SharesScale ? figure.Panels : [chart]).SelectMany(one => one.Points)];
            double start = panels is [.., var last] ? Math.Ceiling(last.Positions.High) + BetweenPanels : 0;
            panels.Add(PanelOf(chart, scaledTo, start));
        }

        Drawn[] points = [.. panels.SelectMany(PointsOf)];
        var first = figure.Panels[0];
        return new JsonObject
        {
            ["title"] = figure.Title,
            ["key"] = string.Join(' ', SentencesOf(figure, points, voice).Where(sentence => sentence.Length > 0)),
            ["isDown"] = first.Shape == Shape.Down,
            ["hasCategories"] = first.Shape is Shape.Down or Shape.Across,
            ["isLogarithmic"] = first.Plot.IsLogarithmic,
            ["sharesScale"] = figure.SharesScale,
            ["reference"] = first.Plot.Reference,
            ["valueTitle"] = first.Plot.ValueTitle,
            ["positionTitle"] = first.Shape == Shape.Down ? "" : first.Plot.PositionTitle,
            ["legendTitle"] = first.LegendTitle,
            ["panels"] = Json.List(panels.Select(JsonOf)),
            ["points"] = Json.List(ColumnsOf(points)),
        };
    }

    private static Figure FigureOf(ResultTable result)
    {
        try
        {
            return new FigureLayout(new Presentation(result)).Figure();
        }
        catch (UsageException refusal)
        {
            // A program has no option of that name.
            throw new UsageException(
                refusal.Explanation.Id,
                place: $"the plot",
                refusal.CausePhrase,
                remedy: $"Its column status gives the reasons."
            );
        }
    }

    private static IEnumerable<string> SentencesOf(Figure figure, Drawn[] points, Voice voice)
    {
        yield return figure.Key;
        if (points.Any(drawn => drawn.IsCut))
        {
            yield return "One that reaches the edge goes on beyond it.";
        }

        if (points.Any(drawn => drawn.Value != drawn.Point.Value))
        {
            yield return "A ratio of 0 is drawn at the edge.";
        }

        if (points.Any(drawn => drawn.Point.IsFew && drawn.Series.Mark is Mark.Dot or Mark.Line))
        {
            yield return "Hollow: few records.";
        }

        foreach (var omission in figure.Omissions)
        {
            yield return voice.Say(omission);
        }
    }

    private static Panel PanelOf(Chart chart, ChartPoint[] scaledTo, double start)
    {
        var values = AxisScale.OfValues(chart, scaledTo);
        if (chart.Shape is not (Shape.Down or Shape.Across))
        {
            return new Panel(chart, values, AxisScale.OfPositions(chart, scaledTo), Places: [], Headings: []);
        }

        var ticks = new List<Tick>();
        var headings = new HashSet<Tick>();
        var places = new Dictionary<Category, double>();
        string block = "";
        foreach (var category in chart.CategoriesInOrder())
        {
            if (category.Block.Length > 0 && category.Block != block)
            {
                ticks.Add(new Tick(start + ticks.Count, category.Block));
                headings.Add(ticks[^1]);
            }

            block = category.Block;
            ticks.Add(new Tick(start + ticks.Count, category.Name));
            places[category] = ticks[^1].At;
        }

        var positions = new AxisScale(start - HalfCategory, ticks[^1].At + HalfCategory, [.. ticks]);
        return new Panel(chart, values, positions, places, headings);
    }

    private static IEnumerable<Drawn> PointsOf(Panel panel, int number)
    {
        foreach (var series in panel.Chart.Series.Where(series => series.Points.Count > 0))
        {
            var (shift, width) = panel.Chart.SlotOf(series);
            var points = series.Points.Select(point =>
            {
                double place = panel.Places.TryGetValue(point.Category, out double at) ? at + shift : point.Number;
                return new Drawn(number, series, point, panel.Values, place, width);
            });
            foreach (var drawn in points.OrderBy(drawn => drawn.Place))
            {
                yield return drawn;
            }
        }
    }

    private static JsonObject JsonOf(Panel panel) =>
        new()
        {
            ["caption"] = panel.Chart.Caption,
            ["values"] = JsonOf(panel.Values, headings: []),
            ["positions"] = JsonOf(panel.Positions, panel.Headings),
        };

    private static JsonObject JsonOf(AxisScale scale, HashSet<Tick> headings) =>
        new()
        {
            ["low"] = scale.Low,
            ["high"] = scale.High,
            ["ticks"] = Json.List(scale.Ticks.Select(tick => JsonValue.Create(tick.At))),
            ["labels"] = Json.List(scale.Ticks.Select(tick => tick.Label)),
            ["areHeadings"] = Json.List(scale.Ticks.Select(tick => JsonValue.Create(headings.Contains(tick)))),
        };

    private static JsonObject[] ColumnsOf(Drawn[] points) =>
        [
            ReplyColumn.OfWholes("panel", points.Select(drawn => drawn.Panel + 1.0)),
            ReplyColumn.OfFactor("series", points.Select(drawn => drawn.Series.Name), order: []),
            ReplyColumn.OfText("position", points.Select(drawn => drawn.Point.Position)),
            ReplyColumn.OfNumbers("place", points.Select(drawn => drawn.Place)),
            ReplyColumn.OfNumbers("value", points.Select(drawn => drawn.Value)),
            ReplyColumn.OfNumbers("from", points.Select(drawn => drawn.End(drawn.Point.Lower, drawn.Values.Low))),
            ReplyColumn.OfNumbers("to", points.Select(drawn => drawn.End(drawn.Point.Upper, drawn.Values.High))),
            ReplyColumn.OfWholes("few", points.Select(drawn => drawn.Point.IsFew ? 1.0 : 0.0)),
            ReplyColumn.OfText("mark", points.Select(drawn => Wording.Name(drawn.Mark))),
            ReplyColumn.OfNumbers("width", points.Select(drawn => drawn.Width)),
            ReplyColumn.OfWholes("style", points.Select(drawn => drawn.Series.Style + 1.0)),
            ReplyColumn.OfText("colour", points.Select(drawn => Palette.ColourOf(drawn.Series.Style))),
        ];

    /// <summary>A chart with its scales. The places are those of its categories, if it has any.</summary>
    private sealed record Panel(
        Chart Chart,
        AxisScale Values,
        AxisScale Positions,
        Dictionary<Category, double> Places,
        HashSet<Tick> Headings
    );

    /// <summary>An estimate where it is drawn, with the width of its bar.</summary>
    private sealed record Drawn(
        int Panel,
        Series Series,
        ChartPoint Point,
        AxisScale Values,
        double Place,
        double Width
    )
    {
        /// <summary>A curve of one point would not be seen.</summary>
        public Mark Mark => Series is { Mark: Mark.Curve, Points.Count: 1 } ? Mark.Dot : Series.Mark;

        /// <summary>Only a ratio of 0 lies outside its scale.</summary>
        public double Value => Values.IsLogarithmic ? Math.Max(Point.Value, Values.Low) : Point.Value;

        public bool IsCut => Mark != Mark.Curve && Point.HasLimits && !(Holds(Point.Lower) && Holds(Point.Upper));

        /// <summary>Where a whisker or band ends. A whisker whose limit is not reached runs to the edge.</summary>
        public double End(double? limit, double edge)
        {
            if (limit is { } known)
            {
                return Math.Clamp(known, Values.Low, Values.High);
            }

            if (Mark == Mark.Curve)
            {
                return Point.Value;
            }

            return Point.HasLimits ? edge : double.NaN;
        }

        private bool Holds(double? limit) => limit is { } known && Values.Holds(known);
    }
}
