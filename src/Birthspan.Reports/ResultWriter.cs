using System.Text;

namespace Birthspan.Reports;

/// <summary>The forms in which a table can be written.</summary>
public enum TableFormat
{
    /// <summary>Laid out for a terminal.</summary>
    Text,

    /// <summary>Tidy rows for a program.</summary>
    Csv,

    /// <summary>The same rows, with the title, methods and warnings.</summary>
    Json,

    /// <summary>A workbook with the tidy rows, and with the table as a journal would print it.</summary>
    Xlsx,

    /// <summary>A Word file.</summary>
    Docx,

    /// <summary>A page that needs no other file.</summary>
    Html,

    /// <summary>Markdown, as GitHub, Pandoc and Quarto read it.</summary>
    Markdown,

    /// <summary>LaTeX, which compiles alone and can be input by a paper.</summary>
    Tex,
}

/// <summary>The forms in which a plot can be written.</summary>
public enum PlotFormat
{
    /// <summary>SVG, whose text may be in any script.</summary>
    Svg,

    /// <summary>PDF with its font inside it, for text in Latin, Greek or Cyrillic letters.</summary>
    Pdf,
}

/// <summary>How a table is written. Each setting is ignored by the formats that it does not concern.</summary>
public sealed record TableOptions
{
    /// <summary>Whether a table for people has every row: rare statistics, and margins that repeat a group.</summary>
    public bool ShowsAll { get; init; }

    /// <summary>The columns that a line of <see cref="TableFormat.Text"/> may fill.</summary>
    public int Width { get; init; } = 100;

    /// <summary>
    /// The result of <see cref="Request.ForPeople"/>, to be laid out in place of the one given. Tidy rows stay those of
    /// the one given, so that a workbook can hold both.
    /// </summary>
    internal ResultTable? ForPeople { get; init; }
}

/// <summary>Writes any result as a table or as a plot. The same result gives the same bytes.</summary>
/// <example>
/// <code>
/// ResultTable waits = survey.Run(new Request("lifetable").With("each", "residence,education").ForPeople());
/// using var table = File.Create("waits.docx");
/// ResultWriter.WriteTable(waits, TableFormat.Docx, table);
/// using var plot = File.Create("waits.pdf");
/// ResultWriter.WritePlot(waits, PlotFormat.Pdf, plot);
/// </code>
/// </example>
public static class ResultWriter
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Writes a table, and leaves the stream open. Text is in UTF-8.</summary>
    /// <exception cref="UsageException">The table has more rows than a workbook holds.</exception>
    public static void WriteTable(ResultTable result, TableFormat format, Stream output, TableOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(output);
        options ??= new TableOptions();
        var shown = options.ForPeople ?? result;
        PaperTable Paper() => TableLayout.ForPaper(shown, options.ShowsAll);

        Action write = format switch
        {
            TableFormat.Text => () =>
                WriteText(output, text => TextTable.Write(shown, text, options.Width, options.ShowsAll)),
            TableFormat.Csv => () => WriteText(output, text => CsvTable.Write(result, text, guardFormulas: true)),
            TableFormat.Json => () => JsonTable.Write(result, output),
            TableFormat.Xlsx => () => Workbook.Write(result, Paper, output),
            TableFormat.Docx => () => WordTable.Write(Paper(), output),
            TableFormat.Html => () => WriteText(output, text => HtmlTable.Write(Paper(), text)),
            TableFormat.Markdown => () => WriteText(output, text => MarkdownTable.Write(Paper(), text)),
            TableFormat.Tex => () => WriteText(output, text => TexTable.Write(Paper(), text)),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
        write();
    }

    /// <summary>
    /// Writes a result's plot with its title and legend, 88 mm wide, or 176 mm if it has several panels.
    /// </summary>
    /// <returns>What the table has and the plot lacks, if anything. The plot says so too.</returns>
    /// <exception cref="UsageException">
    /// There is no estimate to draw, or a PDF cannot show a label's letters. Nothing is then written.
    /// </exception>
    public static IReadOnlyList<Message> WritePlot(ResultTable result, PlotFormat format, Stream output)
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(output);
        Action<Figure, Stream> write = format switch
        {
            PlotFormat.Svg => SvgChart.Write,
            PlotFormat.Pdf => PdfFigure.Write,
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
        var figure = new FigureLayout(new Presentation(result)).Figure();
        write(figure, output);
        return figure.Omissions;
    }

    private static void WriteText(Stream output, Action<TextWriter> write)
    {
        using var text = new StreamWriter(output, Utf8, bufferSize: 1 << 14, leaveOpen: true);
        write(text);
    }
}
