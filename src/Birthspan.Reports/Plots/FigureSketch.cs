namespace Birthspan.Reports;

/// <summary>Draws a figure at the width of a journal's column, or of two if it has several panels.</summary>
internal static class FigureSketch
{
    /// <summary>At this many millimetres to a unit, a column is 88 mm wide and its text has 8.1 points.</summary>
    public const double Millimetres = 0.22;

    private const double ColumnWidth = 400;
    private const double Margin = 4;
    private const int MostLinesOfTitle = 12;

    public static Sketch Of(Figure figure)
    {
        int abreast = Math.Min(figure.Panels.Count, 2);
        var sketch = new Sketch(abreast * ColumnWidth);
        double textWidth = sketch.Width - (2 * Margin);
        var title = PlotText.Wrap(figure.Title, textWidth, MostLinesOfTitle, isBold: true);
        double y = figure.Title is "" ? 0 : sketch.AddText(title, new Spot(Margin, Margin), isBold: true) + Margin;

        bool sharesLegend = HasOneLegend(figure.Panels);
        foreach (var row in figure.Panels.Chunk(abreast))
        {
            var captions = Array.ConvertAll(row, panel => PlotText.Wrap(panel.Caption, ColumnWidth - (2 * Margin)));
            double top = captions
                .Select((lines, column) => sketch.AddText(lines, new Spot((column * ColumnWidth) + Margin, y + Margin)))
                .Max();
            foreach (var (column, panel) in row.Index())
            {
                var bay = new Bay(column * ColumnWidth, top, ColumnWidth);
                IReadOnlyList<Chart> scaled = figure.SharesScale ? figure.Panels : [panel];
                double end = AddChart(sketch, panel, bay, [.. scaled.SelectMany(chart => chart.Points)]);
                y = Math.Max(y, sharesLegend ? end : new Legend(sketch, bay with { Top = end }).Draw([panel]));
            }
        }

        if (sharesLegend)
        {
            y = new Legend(sketch, new Bay(Left: 0, y, sketch.Width)).Draw(figure.Panels);
        }

        string notes = string.Join(' ', [figure.Key, .. figure.Omissions.Select(omission => omission.ToString())]);
        var noteLines = PlotText.Wrap(notes, textWidth, MostLinesOfTitle);
        sketch.Height = Math.Ceiling(sketch.AddText(noteLines, new Spot(Margin, y + Margin)) + Margin);
        return sketch;
    }

    /// <summary>Adds a chart's axes and estimates, and gives where they end.</summary>
    public static double AddChart(Sketch sketch, Chart chart, Bay bay, IReadOnlyList<ChartPoint> scaledTo)
    {
        var frame = new Axes(sketch, chart, bay).Draw(scaledTo);
        new Marks(sketch, chart, frame).Draw();
        return frame.Bottom;
    }

    private static bool HasOneLegend(IReadOnlyList<Chart> panels)
    {
        static IEnumerable<(string, Mark, int)> EntriesOf(Chart panel) =>
            panel.Series.Select(series => (series.Name, series.Mark, series.Style));

        return panels.All(panel => EntriesOf(panel).SequenceEqual(EntriesOf(panels[0])));
    }
}
