using System.Text.Json.Nodes;
using Birthspan.Reports;

namespace Birthspan.Workbench;

/// <summary>The methods that lay out, draw and save a result which the caller hands back.</summary>
internal sealed class ResultCalls(Voice voice, FileHost files)
{
    private const string Output = "output";

    /// <summary>The table as the command line prints it.</summary>
    public JsonNode Text(Arguments arguments, RunOptions run)
    {
        var options = new GivenOptions(arguments);
        using var text = new StringWriter();
        int width = options.Whole("width") ?? new TableOptions().Width;
        TextTable.Write(ResultOf(arguments).Table, text, width, options.Flag("all"), voice.Say);
        return new JsonObject { ["text"] = text.ToString() };
    }

    public JsonNode Chart(Arguments arguments, RunOptions run) => ChartFrame.Of(ResultOf(arguments).Table, voice);

    /// <summary>Writes the table, or its plot, in the format that the extension of the output names.</summary>
    public JsonNode Save(Arguments arguments, RunOptions run)
    {
        var (table, inputs) = ResultOf(arguments);
        string path = arguments.RequiredText(Output);
        IReadOnlyList<Message> omissions = [];
        if (FormatNames.OfTable(Path.GetExtension(path)) is { } format)
        {
            var options = new TableOptions { ShowsAll = new GivenOptions(arguments).Flag("all") };
            files.Write(path, inputs, file => ResultWriter.WriteTable(table, format, file, options));
        }
        else
        {
            var plotFormat = PlotFormatOf(path);
            files.Write(path, inputs, file => omissions = ResultWriter.WritePlot(table, plotFormat, file));
        }

        return new JsonObject { ["notes"] = Json.Messages(omissions, voice) };
    }

    private static (ResultTable Table, IReadOnlyList<string> Inputs) ResultOf(Arguments arguments) =>
        PackedResult.Read(arguments.RequiredText("packed"));

    private static PlotFormat PlotFormatOf(string path) =>
        FormatNames.OfPlot(Path.GetExtension(path))
        ?? throw new UsageException(
            id: "no-such-format",
            place: Mention.Option(Output, path),
            cause: $"its extension names no format",
            remedy: $"End it in .docx, .xlsx, .csv, .json, .html, .md, .tex or .txt for the table, "
                + $"or in .svg or .pdf for the plot."
        );
}
