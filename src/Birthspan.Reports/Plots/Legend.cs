namespace Birthspan.Reports;

/// <summary>Lays out, in lines under a plot, what its colours and marks stand for.</summary>
internal sealed class Legend(Sketch sketch, Bay bay)
{
    private const double Margin = 4;
    private const double Swatch = 30;
    private const double NarrowSwatch = 14;
    private const double AfterSwatch = 5;
    private const double BetweenEntries = 14;
    private const double BetweenLines = 2;

    private double x = bay.Left + Margin;
    private double top = bay.Top;
    private double bottom = bay.Top;

    /// <summary>Draws the legend of some charts that mark their series alike, and gives where it ends.</summary>
    public double Draw(IReadOnlyList<Chart> charts)
    {
        List<Series> shown = [.. charts.SelectMany(chart => chart.Series).Where(series => series.Points.Count > 0)];
        List<Series> named =
        [
            .. shown.Where(series => series.Name.Length > 0).DistinctBy(series => (series.Name, series.Style)),
        ];
        if (named.Count > 0 && charts[0].LegendTitle.Length > 0)
        {
            AddEntry($"{charts[0].LegendTitle}:", swatchWidth: 0);
        }

        foreach (var series in named)
        {
            double width = series.Mark is Mark.Curve or Mark.Line ? Swatch : NarrowSwatch;
            AddSwatch(series, AddEntry(series.Name, width), width);
        }

        var hollow = shown.Find(series =>
            series.Mark is Mark.Dot or Mark.Line && series.Points.Any(point => point.IsFew)
        );
        if (hollow is not null)
        {
            var at = AddEntry("Hollow: few records", NarrowSwatch);
            sketch.Add(Palette.MarkerOf(hollow.Style, at with { X = at.X + (NarrowSwatch / 2) }, isHollow: true));
        }

        if (charts.Sum(chart => chart.SeriesLeftOff) is > 0 and var leftOff)
        {
            AddEntry($"No room for {Wording.Count(leftOff)} more series: see the table.", swatchWidth: 0);
        }

        return bottom;
    }

    /// <summary>Adds an entry's words, and gives the spot at which its swatch begins.</summary>
    private Spot AddEntry(string name, double swatchWidth)
    {
        double lead = swatchWidth > 0 ? swatchWidth + AfterSwatch : 0;
        var lines = PlotText.Wrap(name, bay.Width - (2 * Margin) - lead);
        double width = lead + lines.Max(line => PlotText.Width(line));
        if (x + width > bay.Right - Margin && bottom > top)
        {
            x = bay.Left + Margin;
            top = bottom;
        }

        var swatch = new Spot(x, top + (PlotText.LineHeight / 2));
        bottom = Math.Max(bottom, sketch.AddText(lines, new Spot(x + lead, top)) + BetweenLines);
        x += width + (swatchWidth > 0 ? BetweenEntries : AfterSwatch);
        return swatch;
    }

    private void AddSwatch(Series series, Spot at, double width)
    {
        if (series.Mark == Mark.Bar)
        {
            var pen = new Pen(Palette.ColourOf(series.Style));
            double half = (width / 2) - 1;
            sketch.AddBox(
                new Spot(at.X, at.Y - half),
                new Spot(at.X + width, at.Y + half),
                pen,
                Palette.FillOf(series.Style)
            );
        }

        if (series.Mark is Mark.Curve or Mark.Line)
        {
            sketch.AddLine(at, at with { X = at.X + width }, Palette.LineOf(series.Style));
        }

        if (series.Mark is Mark.Line or Mark.Dot)
        {
            sketch.Add(Palette.MarkerOf(series.Style, at with { X = at.X + (width / 2) }));
        }
    }
}
