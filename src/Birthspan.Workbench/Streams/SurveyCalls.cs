using System.Text.Json;
using System.Text.Json.Nodes;
using Birthspan.Files;
using Birthspan.Reports;

namespace Birthspan.Workbench;

/// <summary>The methods that open a survey, and that ask one which is open.</summary>
internal sealed class SurveyCalls(Voice voice, FileHost files, Func<int, JsonElement> fetchColumn)
{
    private static readonly string[] OnlyOfFiles = ["sheet", "encoding"];
    private static readonly string[] OnlyOfTables = ["layout", "map", "dates", "month-offset"];

    private readonly Dictionary<int, Held> held = [];
    private int lastNumber;

    public JsonNode Open(Arguments arguments, RunOptions run)
    {
        var options = new GivenOptions(arguments);
        string? definitionsFile = options.Text("definitions");
        var reading = options.ToReading(arguments.Texts("paths"));
        var definitions = definitionsFile is null ? [] : DefinitionsFile.Read(definitionsFile);
        var frame = arguments.Raw("frame") is null ? null : new FrameColumns(arguments.Object("frame"), fetchColumn);
        var surveys = frame is null ? OpenSurveys.OfFiles(reading, run) : OpenFrame(frame, reading, run);

        var read = surveys.Each.SelectMany(each => each.Survey.Histories.Source.Files);
        string?[] named = [.. reading.Paths, reading.Options.Layout, definitionsFile];
        string[] inputs = [.. named.Where(File.Exists).OfType<string>().Concat(read).Select(Path.GetFullPath)];
        lastNumber++;
        held[lastNumber] = new Held(surveys, definitions, inputs);
        return new JsonObject
        {
            ["survey"] = lastNumber,
            ["lines"] = Json.List(surveys.Each.Select(each => LineOf(each.Name, each.Survey.Histories))),
            ["notes"] = Json.Messages(IdleOptionsOf(reading, isFrame: frame is not null), voice),
        };
    }

    public JsonNode Close(Arguments arguments, RunOptions run) => held.Remove(arguments.Whole("survey") ?? 0);

    public JsonNode Variables(Arguments arguments, RunOptions run)
    {
        SurveyVariable[] variables = [.. HeldFor(arguments).Surveys.Variables];
        JsonObject[] columns =
        [
            ReplyColumn.OfText("name", variables.Select(variable => variable.Name)),
            ReplyColumn.OfText("label", variables.Select(variable => variable.Label)),
            ReplyColumn.OfText("source", variables.Select(variable => variable.IsDerived ? "derived" : "column")),
        ];
        return new JsonObject { ["columns"] = Json.List(columns) };
    }

    public JsonNode Run(Arguments arguments, RunOptions run)
    {
        var survey = HeldFor(arguments);
        var request = survey.RequestOf(arguments, arguments.RequiredText("command"));
        if (request.Entry is not { Input: CommandInput.Survey, Tables.Count: > 0 })
        {
            throw Arguments.Malformed($"{request.Command} gives no table of a survey");
        }

        return ResultFrame.Of(survey.Surveys.Run(request, run), survey.Inputs, voice);
    }

    public JsonNode Export(Arguments arguments, RunOptions run)
    {
        var survey = HeldFor(arguments);
        var request = survey.RequestOf(arguments, "export");
        (string Name, IntervalRows Rows)[] exports =
        [
            .. survey.Surveys.Each.Select(each => (each.Name, each.Survey.Export(request, run))),
        ];
        var notes = new List<Message>();
        var leftOut = new Ledger();
        foreach (var (name, rows) in exports)
        {
            notes.AddRange(rows.Notes.Select(note => exports.Length > 1 ? note.Of(name) : note));
            leftOut.Add(rows.LeftOut);
        }

        var data = new DataRows(run);
        IntervalExport.Give(exports, DataFormat.Csv, data.Take);
        return new JsonObject
        {
            ["columns"] = data.Columns,
            ["notes"] = Json.Messages(notes, voice),
            ["leftOut"] = ResultFrame.ColumnsOf(leftOut),
        };
    }

    public JsonNode Report(Arguments arguments, RunOptions run)
    {
        var survey = HeldFor(arguments);
        var request = survey.RequestOf(arguments, "report");
        var report = new Lazy<Report>(() => survey.Surveys.Report(request, run));
        var notes = new List<Message>();
        void Warn(IEnumerable<string> warnings) =>
            notes.AddRange(warnings.Select(warning => new Message("old-page-stays", $"{warning}")));

        files.WriteReport(arguments.RequiredText("output"), survey.Inputs, () => report.Value, Warn);
        return new JsonObject
        {
            ["findings"] = Json.List(report.Value.FindingSentences.Select(voice.Say)),
            ["notes"] = Json.Messages([.. report.Value.Notes, .. notes], voice),
        };
    }

    private static OpenSurveys OpenFrame(FrameColumns frame, Reading reading, RunOptions run)
    {
        if (reading.HasExample || reading.Pool is not null || reading.Paths.Count > 0)
        {
            throw new UsageException(
                id: "frame-with-others",
                place: Mention.Option(reading.HasExample ? "example" : "pool"),
                cause: $"a data frame is opened alone",
                remedy: $"To pool or compare surveys, name their files."
            );
        }

        return OpenSurveys.OfColumns(frame.Name, frame.Columns, reading, run);
    }

    private static string LineOf(string name, BirthHistories histories)
    {
        string women = Wording.Count(histories.Women, "woman", "women");
        string births = Wording.Count(histories.Births, "birth", "births");
        var source = histories.Source;
        return SafeText.Line($"{name}: {women}, {births} ({source.Format}, layout {source.Layout})");
    }

    private static IEnumerable<Message> IdleOptionsOf(Reading reading, bool isFrame)
    {
        foreach (var (name, _) in reading.Settings)
        {
            var option = Mention.Option(name);
            bool needsInput = OnlyOfFiles.Contains(name) || (OnlyOfTables.Contains(name) && !isFrame);
            if (needsInput && reading.Paths.Count == 0)
            {
                yield return new Message("idle-option", $"{option} has no effect: no file is read.");
            }

            if (name == "seed" && reading.Options.Impute != DateImputation.Random)
            {
                var random = Mention.Option("impute", "random");
                yield return new Message("idle-option", $"{option} has no effect: it applies only with {random}.");
            }
        }
    }

    private Held HeldFor(Arguments arguments) =>
        held.GetValueOrDefault(arguments.Whole("survey") ?? 0)
        ?? throw Arguments.Malformed($"it names no survey that is open");

    /// <summary>Open surveys, the definitions that each request begins with, and the files that were read.</summary>
    private sealed record Held(OpenSurveys Surveys, IReadOnlyList<string> Definitions, string[] Inputs)
    {
        public Request RequestOf(Arguments arguments, string command)
        {
            var request = new GivenOptions(arguments).ToRequest(command);
            bool takesThem = request.Entry.Options.Any(option => option is { Name: "define", IsUseful: true });
            return takesThem ? request.WithItems("define", [.. Definitions, .. request["define"]]) : request;
        }
    }
}
