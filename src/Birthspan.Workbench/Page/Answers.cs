using System.Text;
using System.Text.Json.Nodes;
using Birthspan.Reports;

namespace Birthspan.Workbench;

/// <summary>The page's methods that show a result, and that save it.</summary>
internal sealed class Answers(Opening opening, Uploads uploads, RecentResults recent, Voice voice)
{
    private static readonly TimeSpan TimeToReply = TimeSpan.FromMilliseconds(20);

    public JsonNode Show(Arguments arguments, RunOptions run)
    {
        var question = QuestionOf(arguments);
        bool showsAll = arguments.Flag("all");

        // Garbage is collected once she has her answer, and not while she waits for it.
        var shown = Shown(question, run with { SparesRare = !showsAll, Memory = null });
        _ = CollectSoon(question, run.Memory);

        var card = ResultCard.Of(shown, showsAll, voice);
        card["domain"] = Json.List(question.Request["where"]);
        card["stem"] = StemOf(question);
        card["code"] = new JsonObject
        {
            ["command"] = question.Script.Command() + (showsAll ? $" {Mention.Flag("all")}" : ""),
            ["r"] = question.Script.ForPeople().R(),
            ["python"] = question.Script.ForPeople().Python(),
        };
        return card;
    }

    /// <summary>The file that the command line would write, whose extension is given as <c>format</c>.</summary>
    public JsonNode Save(Arguments arguments, RunOptions run)
    {
        var question = QuestionOf(arguments);
        var shown = Shown(question, run);
        var options = new TableOptions { ShowsAll = arguments.Flag("all"), ForPeople = shown };
        ResultTable Rows() => TableOf(question, question.Request, run);

        string format = arguments.RequiredText("format");
        Action<Stream> write = format switch
        {
            "docx" => file => ResultWriter.WriteTable(shown, TableFormat.Docx, file, options),
            "tex" => file => ResultWriter.WriteTable(shown, TableFormat.Tex, file, options),
            "xlsx" => file => ResultWriter.WriteTable(Rows(), TableFormat.Xlsx, file, options),
            "csv" => file => ResultWriter.WriteTable(Rows(), TableFormat.Csv, file, options),
            "svg" => file => ResultWriter.WritePlot(shown, PlotFormat.Svg, file),
            "pdf" => file => ResultWriter.WritePlot(shown, PlotFormat.Pdf, file),
            _ => throw Arguments.Malformed($"there is no format {format}"),
        };
        return Json.File($"{StemOf(question)}.{format}", write);
    }

    /// <summary>The whole report, as a page or as its workbook.</summary>
    public JsonNode Report(Arguments arguments, RunOptions run)
    {
        var surveys = opening.SurveysOf(arguments);
        var request = arguments.Request();
        var report = recent.Get(surveys, request, () => surveys.Report(request, run));
        if (arguments.RequiredText("format") == "xlsx")
        {
            return Json.File($"{Question.StemOf(surveys)}-report.xlsx", report.WriteWorkbook);
        }

        return Json.File($"{Question.StemOf(surveys)}-report.html", file =>
        {
            using var text = new StreamWriter(file, new UTF8Encoding(false), leaveOpen: true);
            report.WriteHtml(text);
        });
    }

    private static async Task CollectSoon(Question question, MemoryPolicy? memory)
    {
        await Task.Delay(TimeToReply);
        if (question.Input is OpenSurveys surveys)
        {
            memory?.BetweenTables(surveys.Each.Sum(each => each.Survey.Histories.Deliveries));
        }
    }

    private static string StemOf(Question question)
    {
        var request = question.Request;
        string[] words = [request.Command, request.Table ?? "", .. request["by"], .. request["each"]];
        return $"{question.Stem}-{FileNames.Of(string.Join(' ', words))}";
    }

    private Question QuestionOf(Arguments arguments) => new(arguments, () => opening.SurveysOf(arguments), uploads);

    private ResultTable Shown(Question question, RunOptions run) =>
        TableOf(question, question.Request.ForPeople(), run);

    private ResultTable TableOf(Question question, Request request, RunOptions run) =>
        recent.Get((question.Input, run.SparesRare), request, () => question.Compute(request, run));
}
