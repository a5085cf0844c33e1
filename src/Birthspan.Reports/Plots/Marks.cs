namespace Birthspan.Reports;

/// <summary>Draws a chart's estimates and their limits within its axes.</summary>
internal sealed class Marks(Sketch sketch, Chart chart, Frame frame)
{
    private const double WhiskerWidth = 1.3;
    private const double ArrowLength = 5;

    private readonly List<Series> shown = [.. chart.Series.Where(series => series.Points.Count > 0)];

    public void Draw()
    {
        // The bands go first, so that none covers another series' line.
        shown.FindAll(series => series.Mark == Mark.Curve).ForEach(AddBand);
        foreach (var series in shown)
        {
            var (shift, width) = chart.SlotOf(series);
            if (series.Mark is Mark.Curve or Mark.Line)
            {
                var spots = series.Points.Select(point => frame.SpotOf(point, shift, point.Value));
                sketch.Add(new Outline([.. spots.OrderBy(spot => spot.X)], Palette.LineOf(series.Style)));
            }

            // A curve of one point would not be seen.
            if (series.Mark != Mark.Curve || series.Points.Count == 1)
            {
                AddPoints(series, shift, width);
            }
        }
    }

    private void AddBand(Series series)
    {
        if (!series.Points.Any(point => point.HasLimits))
        {
            return;
        }

        var lower = series.Points.Select(point => frame.SpotOf(point, 0, point.Lower ?? point.Value));
        var upper = series.Points.Select(point => frame.SpotOf(point, 0, point.Upper ?? point.Value));
        sketch.Add(new Outline([.. lower, .. upper.Reverse()], Pen: null, Palette.BandOf(series.Style)));
    }

    private void AddPoints(Series series, double shift, double width)
    {
        string colour = Palette.ColourOf(series.Style);
        double half = 0.45 * width;
        foreach (var point in series.Points)
        {
            if (series.Mark == Mark.Bar)
            {
                var foot = frame.SpotOf(point, shift - half, 0);
                var head = frame.SpotOf(point, shift + half, point.Value);
                sketch.AddBox(foot, head, new Pen(colour), Palette.FillOf(series.Style));
                AddWhisker(point, shift, Palette.Ink);
            }
            else
            {
                AddWhisker(point, shift, colour);
                sketch.Add(Palette.MarkerOf(series.Style, frame.SpotOf(point, shift, point.Value), point.IsFew));
            }
        }
    }

    /// <summary>A limit beyond the axis, or one that the data do not reach, ends in an arrow.</summary>
    private void AddWhisker(ChartPoint point, double shift, string colour)
    {
        if (!point.HasLimits)
        {
            return;
        }

        var pen = new Pen(colour, WhiskerWidth);
        var lower = frame.SpotOf(point, shift, point.Lower ?? double.NegativeInfinity);
        var upper = frame.SpotOf(point, shift, point.Upper ?? double.PositiveInfinity);
        sketch.AddLine(lower, upper, pen);
        if (point.Lower is not { } least || !frame.Values.Holds(least))
        {
            AddArrow(lower, direction: -1, pen);
        }

        if (point.Upper is not { } most || !frame.Values.Holds(most))
        {
            AddArrow(upper, direction: 1, pen);
        }
    }

    /// <summary>An arrow's head, which points to larger values if its direction is 1.</summary>
    private void AddArrow(Spot tip, int direction, Pen pen)
    {
        double back = direction * ArrowLength;
        Spot Barb(double aside) =>
            chart.Shape == Shape.Down ? new(tip.X - back, tip.Y + aside) : new(tip.X + aside, tip.Y + back);

        sketch.Add(new Outline([Barb(-ArrowLength / 2), tip, Barb(ArrowLength / 2)], pen));
    }
}
