namespace Birthspan.Reports;

/// <summary>Draws a chart's axes, with labels that never touch.</summary>
/// <param name="sketch">Where they are drawn.</param>
/// <param name="chart">The chart.</param>
/// <param name="bay">Its room.</param>
internal sealed class Axes(Sketch sketch, Chart chart, Bay bay)
{
    private const double PlotHeight = 210;
    private const double AbovePlot = 10;
    private const double RightMargin = 20;
    private const double Margin = 4;
    private const double TickLength = 4;
    private const double BetweenLabels = 8;

    /// <summary>The most of a chart's width that the labels down its side may take.</summary>
    private const double LabelShare = 0.44;
    private const double Indent = 10;

    /// <summary>A category down the side has this height, and some more for each series.</summary>
    private const double CategoryHeight = 12;
    private const double HeightPerSeries = 7;

    private readonly double top = bay.Top + AbovePlot;
    private readonly double right = bay.Right - RightMargin;

    private readonly List<Category> categories = chart.CategoriesInOrder();

    /// <param name="points">The points that the scales must hold: the chart's, and those of its neighbours.</param>
    public Frame Draw(IReadOnlyList<ChartPoint> points)
    {
        var values = AxisScale.OfValues(chart, points);
        return chart.Shape == Shape.Down ? DrawDown(values) : DrawAcross(values, AxisScale.OfPositions(chart, points));
    }

    /// <summary>Every tick, or every second or third, counted from no difference if that is among them.</summary>
    private static Tick[] Thinned(AxisScale scale, double length)
    {
        double origin = scale.IsLogarithmic ? 1 : 0;
        int kept = Math.Max(0, Array.FindIndex(scale.Ticks, tick => tick.At == origin));
        bool AreApart((Tick First, Tick Second) pair) =>
            length * (scale.Fraction(pair.Second.At) - scale.Fraction(pair.First.At))
            >= BetweenLabels + ((PlotText.Width(pair.First.Label) + PlotText.Width(pair.Second.Label)) / 2);

        for (int step = 1; ; step++)
        {
            Tick[] ticks = [.. scale.Ticks.Where((_, place) => (place - kept) % step == 0)];
            if (ticks.Zip(ticks.Skip(1)).All(AreApart))
            {
                return ticks;
            }
        }
    }

    private Frame DrawAcross(AxisScale values, AxisScale positions)
    {
        double bottom = top + PlotHeight;
        double left = AddTurnedTitle() + values.Ticks.Max(tick => PlotText.Width(tick.Label)) + (3 * TickLength);
        double YOf(double value) => bottom - (PlotHeight * values.Fraction(value));

        foreach (var (value, label) in values.Ticks)
        {
            double y = YOf(value);
            sketch.AddLine(new Spot(left, y), new Spot(right, y), Palette.Grid);
            sketch.AddLine(new Spot(left - TickLength, y), new Spot(left, y), Palette.Axis);
            sketch.Add(new Lettering(label, new Spot(left - (2 * TickLength), y + PlotText.Drop), Anchor.End));
        }

        if (chart.Plot.Reference is { } reference)
        {
            sketch.AddLine(new Spot(left, YOf(reference)), new Spot(right, YOf(reference)), Palette.Reference);
        }

        sketch.AddLine(new Spot(left, top), new Spot(left, bottom), Palette.Axis);
        double end = AddBottomAxis(positions, new Spot(left, bottom), chart.Plot.PositionTitle);

        Spot SpotOf(ChartPoint point, double shift, double value)
        {
            double place = chart.Shape == Shape.Across ? categories.IndexOf(point.Category) + shift : point.Number;
            return new Spot(left + ((right - left) * positions.Fraction(place)), YOf(value));
        }

        return new Frame(values, SpotOf, end);
    }

    private Frame DrawDown(AxisScale values)
    {
        double indent = categories.Exists(category => category.Block.Length > 0) ? Indent : 0;
        var labels = categories.ConvertAll(category => PlotText.Wrap(category.Name, (LabelShare * bay.Width) - indent));
        double widest = labels.SelectMany(lines => lines).Select(line => PlotText.Width(line)).DefaultIfEmpty().Max();
        double left = bay.Left + Margin + indent + widest + BetweenLabels + TickLength;
        double XOf(double value) => left + ((right - left) * values.Fraction(value));

        double marksHeight = CategoryHeight + (HeightPerSeries * chart.Series.Count(series => series.Points.Count > 0));
        var middles = new List<double>();
        double y = top;
        double blockTop = top;
        foreach (var (place, category) in categories.Index())
        {
            if (category.Block.Length > 0 && category.Block != categories.ElementAtOrDefault(place - 1).Block)
            {
                AddUprights(values, XOf, from: blockTop, to: y);
                var heading = PlotText.Wrap(category.Block, bay.Width - (2 * Margin), isBold: true);
                blockTop = sketch.AddText(heading, new Spot(bay.Left + Margin, y + Margin), isBold: true);
                y = blockTop;
            }

            double labelHeight = labels[place].Count * PlotText.LineHeight;
            double height = Math.Max(marksHeight, labelHeight + Margin);
            double inset = category.Block.Length > 0 ? indent : 0;
            sketch.AddText(labels[place], new Spot(bay.Left + Margin + inset, y + ((height - labelHeight) / 2)));
            middles.Add(y + (height / 2));
            y += height;
        }

        AddUprights(values, XOf, from: blockTop, to: y + Margin);
        double end = AddBottomAxis(values, new Spot(left, y + Margin), chart.Plot.ValueTitle);

        Spot SpotOf(ChartPoint point, double shift, double value) =>
            new(XOf(value), middles[categories.IndexOf(point.Category)] + (shift * marksHeight));

        return new Frame(values, SpotOf, end);
    }

    /// <summary>The grid and the reference line of one block. They stop at headings, which may be long.</summary>
    private void AddUprights(AxisScale values, Func<double, double> xOf, double from, double to)
    {
        if (to <= from)
        {
            return;
        }

        foreach (var tick in values.Ticks)
        {
            sketch.AddLine(new Spot(xOf(tick.At), from), new Spot(xOf(tick.At), to), Palette.Grid);
        }

        if (chart.Plot.Reference is { } reference)
        {
            sketch.AddLine(new Spot(xOf(reference), from), new Spot(xOf(reference), to), Palette.Reference);
        }
    }

    /// <summary>Adds the title up the left side, and gives where it ends.</summary>
    private double AddTurnedTitle()
    {
        double x = bay.Left + Margin;
        foreach (string line in PlotText.Wrap(chart.Plot.ValueTitle, PlotHeight + AbovePlot))
        {
            var at = new Spot(x + (PlotText.LineHeight / 2) + PlotText.Drop, top + (PlotHeight / 2));
            sketch.Add(new Lettering(line, at, Anchor.Middle) { IsTurned = true });
            x += PlotText.LineHeight;
        }

        return x;
    }

    /// <summary>Adds an axis from a corner to the right, and gives where its title ends.</summary>
    private double AddBottomAxis(AxisScale scale, Spot corner, string title)
    {
        double length = right - corner.X;
        double underTicks = corner.Y + TickLength;
        double end = underTicks;
        sketch.AddLine(corner, corner with { X = right }, Palette.Axis);
        foreach (var tick in Thinned(scale, length))
        {
            double x = corner.X + (length * scale.Fraction(tick.At));
            var lines = PlotText.Wrap(tick.Label, length);
            sketch.AddLine(corner with { X = x }, new Spot(x, underTicks), Palette.Axis);
            end = Math.Max(end, sketch.AddText(lines, new Spot(WithinBay(x, lines), underTicks + 1), Anchor.Middle));
        }

        var titleLines = PlotText.Wrap(title, bay.Width - (2 * Margin));
        double middle = WithinBay(corner.X + (length / 2), titleLines);
        return sketch.AddText(titleLines, new Spot(middle, end + Margin), Anchor.Middle) + Margin;
    }

    /// <summary>The nearest place on which some lines can be centred without sticking out.</summary>
    private double WithinBay(double x, List<string> lines)
    {
        double half = lines.Max(line => PlotText.Width(line)) / 2;
        return Math.Max(bay.Left + half, Math.Min(x, bay.Right - half));
    }
}
