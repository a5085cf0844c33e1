using System.Text;
using System.Text.Json.Nodes;
using Birthspan.Files;

namespace Birthspan.Workbench;

/// <summary>The survey that the page has open, and the page's methods that open it and look into it.</summary>
/// <remarks>One is open at a time, so that memory holds one. It stays open if the next is refused.</remarks>
/// <param name="start">What was named on the command line.</param>
/// <param name="uploads">The copies of the files that the page has handed over.</param>
/// <param name="recent">The results that belong to the open survey.</param>
/// <param name="voice">Words the messages.</param>
internal sealed class Opening(Reading start, Uploads uploads, RecentResults recent, Voice voice)
{
    private readonly Lock gate = new();
    private Opened? current;

    /// <summary>The card of the open survey; null if there is none.</summary>
    public JsonNode? Card => current?.Card.DeepClone();

    public static JsonObject JsonOf(Reading reading)
    {
        var json = new JsonObject { ["paths"] = Json.List(reading.Paths), ["example"] = reading.HasExample };
        foreach (var (name, values) in reading.Settings)
        {
            json[name] = name == "map" ? Json.List(values) : values[0];
        }

        return json;
    }

    public JsonNode Open(Arguments arguments, RunOptions run)
    {
        var reading = ReadingOf(arguments);
        lock (gate)
        {
            var surveys = OpenSurveys.OfFiles(reading, run);
            var card = SurveyCard.Of(surveys, voice, run);
            run.Cancellation.ThrowIfCancellationRequested();

            int number = (current?.Number ?? 0) + 1;
            card["number"] = number;
            card["reading"] = JsonOf(surveys.Reading);
            current?.Closing.Cancel();
            current = new Opened(number, surveys, card, new CancellationTokenSource());
            _ = surveys.ReadAhead(current.Closing.Token);
            recent.Clear();
            uploads.KeepOnly(reading.Paths.Append(reading.Options.Layout).OfType<string>());
            return card.DeepClone();
        }
    }

    /// <summary>The surveys that a call is about. Another tab may have opened others since it was made.</summary>
    public OpenSurveys SurveysOf(Arguments arguments)
    {
        if (current is { } open && open.Number == arguments.Whole("survey"))
        {
            return open.Surveys;
        }

        throw new UsageException(
            id: "survey-not-open",
            place: null,
            cause: $"This survey is no longer open, since another has been opened in its place",
            remedy: $"Reload the page to ask that one, or open this one again."
        );
    }

    public JsonNode Values(Arguments arguments, RunOptions run)
    {
        string variable = arguments.RequiredText("variable");
        string[] definitions = arguments.Texts("define");
        var surveys = SurveysOf(arguments).Each;
        return SurveyCard.ValuesOf([
            .. surveys.Select(each => (each.Name, VariableValues.Of(each.Survey, variable, definitions, run))),
        ]);
    }

    /// <summary>The first rows of the first file. Nothing else on the page shows a record.</summary>
    public JsonNode Preview(Arguments arguments, RunOptions run)
    {
        var reading = ReadingOf(arguments);
        var preview = Files.Preview.Of(FirstPathOf(reading), reading.Options);
        var columns = preview.Columns.Select(column => new JsonObject
        {
            ["name"] = column.Name,
            ["label"] = column.Label,
            ["values"] = Json.List(column.Values),
        });
        var slots = preview.Slots.Select(slot => new JsonObject { ["pattern"] = slot.Pattern, ["first"] = slot.First });
        return new JsonObject
        {
            ["columns"] = Json.List(columns),
            ["slots"] = Json.List(slots),
            ["sheets"] = Json.List(preview.Sheets),
        };
    }

    public JsonNode Layout(Arguments arguments, RunOptions run)
    {
        var reading = ReadingOf(arguments);
        string path = FirstPathOf(reading);
        byte[] text = Encoding.UTF8.GetBytes(Files.Preview.LayoutOf(path, reading.Options));
        return Json.File($"{Reports.FileNames.OfSurvey(Path.GetFileName(path))}-layout.toml", file => file.Write(text));
    }

    /// <summary>A frequency table that was handed over as a file, as text that she can go on to change.</summary>
    public JsonNode Frequencies(Arguments arguments, RunOptions run)
    {
        var table = FrequencyFile.ReadInto(new Request("model fit"), FirstPathOf(ReadingOf(arguments)));
        var rows = table["classes"].Zip(table["counts"], (lengths, count) => $"{lengths},{count}");
        return string.Join('\n', rows.Prepend($"{table["unit"][0]},count"));
    }

    private static string FirstPathOf(Reading reading) =>
        reading.Paths is [var first, ..] ? first : throw Arguments.Malformed($"it has no paths");

    /// <summary>A refusal or a preview quotes its file, so the page may name no file but one of data.</summary>
    private Reading ReadingOf(Arguments arguments)
    {
        var reading = Reading.Of(arguments);
        bool IsHers(string path) => uploads.Holds(path) || start.Paths.Contains(path) || start.Options.Layout == path;

        string[] layout = reading.Options.Layout is { } name && !BuiltInLayouts.Names.Contains(name) ? [name] : [];
        var others = reading.Paths.Where(path => !Folders.IsDataFile(path)).Concat(layout);
        if (others.FirstOrDefault(path => !IsHers(path)) is { } refused)
        {
            throw new UsageException(
                id: "not-a-data-file",
                place: $"{refused}",
                cause: $"the page opens only data files, and those that you hand it",
                remedy: $"Choose a Stata, SPSS, CSV, Excel or Parquet file, or a zip."
            );
        }

        return reading;
    }

    private sealed record Opened(int Number, OpenSurveys Surveys, JsonObject Card, CancellationTokenSource Closing);
}
