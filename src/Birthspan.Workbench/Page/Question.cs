using Birthspan.Files;

namespace Birthspan.Workbench;

/// <summary>What the page asks: a request, and the survey, typed table or scenario that it is asked of.</summary>
internal sealed class Question
{
    private const string TableFile = "lengths.csv";

    /// <summary>A table with more groups of one variable would come near to listing the women.</summary>
    private const int MostGroups = 1000;
    private const int FewestWomenToAGroup = 5;

    private readonly Func<Request, RunOptions, ResultTable> compute;

    public Question(Arguments arguments, Func<OpenSurveys> surveys, Uploads uploads)
    {
        Request = CatalogueForms.Effective(arguments.Request());
        switch (Request.Entry.Input)
        {
            case CommandInput.Survey:
                var open = surveys();
                compute = (request, run) => Run(open, request, run);
                var named = open.Reading.Renamed(path => uploads.Holds(path) ? Path.GetFileName(path) : path);
                Script = new Script(Request) { Survey = named };
                Stem = StemOf(open);
                Input = open;
                break;
            case CommandInput.Frequencies:
                string text = arguments.Text("frequencies") ?? "";
                compute = (request, _) =>
                    Catalogue.Calculate(request, uploads.AsFile(TableFile, text, FrequencyFile.Read));
                Script = new Script(Request) { File = TableFile };
                Input = text;
                break;
            case CommandInput.Scenario:
                // Only a built-in scenario is taken, since the page may name no file of settings.
                string name = arguments.Text("scenario") ?? Scenario.Names[0];
                name = Scenario.Names[OptionText.PlaceAmong("scenario", name, Scenario.Names)];
                string[] changes = arguments.Texts("set");
                compute = (request, run) => Catalogue.Simulate(request, ScenarioFile.Read(name, changes), run);
                (string, IReadOnlyList<string>)[] settings = [("scenario", [name]), ("set", changes)];
                Script = new Script(Request) { Settings = changes.Length > 0 ? settings : settings[..1] };
                Input = Script.Command();
                break;
            default:
                if (arguments.Text("frequencies") is { } typed)
                {
                    Request = uploads.AsFile(TableFile, typed, path => FrequencyFile.ReadInto(Request, path));
                }

                compute = Catalogue.Calculate;
                Script = new Script(Request);
                break;
        }
    }

    public Request Request { get; }

    public Script Script { get; }

    /// <summary>How the names of the files that are saved begin.</summary>
    public string Stem { get; } = "birthspan";

    /// <summary>With a request, it decides the result. It is null for a calculator.</summary>
    public object? Input { get; }

    public static string StemOf(OpenSurveys surveys) =>
        surveys.Each is [var only] ? Reports.FileNames.OfSurvey(only.Name) : "surveys";

    /// <summary>The table of this request, or of its form for a reader.</summary>
    public ResultTable Compute(Request request, RunOptions run) => compute(request, run);

    private static ResultTable Run(OpenSurveys surveys, Request request, RunOptions run)
    {
        Catalogue.NeedsOf(request);
        var grouped = request.Given.Where(option => option.Name is "by" or "each" or "units");
        foreach (var option in grouped)
        {
            foreach (var (_, survey) in surveys.Each)
            {
                RefuseLists(survey, request, option.Name, run);
            }
        }

        return surveys.Run(request, run);
    }

    private static void RefuseLists(Survey survey, Request request, string option, RunOptions run)
    {
        int most = Math.Clamp(survey.Histories.Women / FewestWomenToAGroup, FewestWomenToAGroup, MostGroups);
        foreach (string typed in request[option])
        {
            var values = VariableValues.Of(survey, typed, request["define"], run);
            if (!values.IsDerived && values.Groups.Count > most)
            {
                throw new UsageException(
                    id: "too-many-groups-for-the-page",
                    place: Mention.Option(option, typed),
                    cause: $"it has {Wording.Count(values.Groups.Count)} groups, and the page shows at most "
                        + $"{Wording.Count(most)} for this survey",
                    remedy: $"Cut it into classes, or choose another variable."
                );
            }
        }
    }
}
