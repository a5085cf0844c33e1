using System.Text.Json.Nodes;
using Birthspan.Files;

namespace Birthspan.Workbench;

/// <summary>The methods that need no open survey: formulas, simulations, and a file's own columns.</summary>
internal sealed class FormulaCalls(Voice voice)
{
    private const string Fit = "model fit";

    /// <summary>Simulates a survey, and gives its rows.</summary>
    public static JsonNode Simulate(Arguments arguments, RunOptions run)
    {
        var data = new DataRows(run);
        SimulatedSurvey.Give(SimulationOf(new GivenOptions(arguments), inputs: []), data.Take);
        return new JsonObject { ["columns"] = data.Columns };
    }

    /// <summary>The true values of the survey that the same options simulate.</summary>
    public JsonNode Truth(Arguments arguments, RunOptions run)
    {
        var inputs = new List<string>();
        var truth = Simulator.Truth(SimulationOf(new GivenOptions(arguments), inputs));
        return ResultFrame.Of(truth, inputs, voice);
    }

    /// <summary>The table of a command that takes numbers, frequencies or a scenario.</summary>
    public JsonNode Calculate(Arguments arguments, RunOptions run)
    {
        var entry = Catalogue.Find(arguments.RequiredText("command"));
        var options = new GivenOptions(arguments);
        var frequencies = new GivenFrequencies(arguments);
        List<string> inputs = frequencies.Path is { } path ? [Path.GetFullPath(path)] : [];
        ResultTable table;
        switch (entry)
        {
            case { Input: CommandInput.Survey }:
                throw Arguments.Malformed($"{entry.Name} needs a survey");
            case { Input: CommandInput.Scenario }:
                var scenario = ScenarioOf(options, inputs);
                table = Catalogue.Simulate(options.ToRequest(entry.Name), scenario, run);
                break;
            case { Input: CommandInput.Frequencies }:
                table = Catalogue.Calculate(options.ToRequest(entry.Name), frequencies.Lengths());
                break;
            default:
                var request = entry.Name == Fit ? frequencies.Into(Fit, options) : options.ToRequest(entry.Name);
                table = Catalogue.Calculate(request, run);
                break;
        }

        return ResultFrame.Of(table, inputs, voice);
    }

    /// <summary>Some columns of any file that can be read.</summary>
    public JsonNode Extract(Arguments arguments, RunOptions run)
    {
        const StringSplitOptions Tidily = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        var given = new GivenOptions(arguments);
        var notes = new List<Message>();
        var options = new ExtractOptions
        {
            Columns = [.. given.Texts("columns").SelectMany(list => list.Split(',', Tidily))],
            Labels = given.Flag("labels"),
            Sheet = given.Text("sheet"),
            Encoding = given.Text("encoding"),

            // Like a data frame, this format has types and value labels.
            Format = DataFormat.Stata,
            Warn = notes.Add,
        };
        given.RefuseOthers();
        var data = new DataRows(run);
        Extraction.Give(arguments.RequiredText("file"), options, data.Take);
        return new JsonObject { ["columns"] = data.Columns, ["notes"] = Json.Messages(notes, voice) };
    }

    private static SimulationOptions SimulationOf(GivenOptions given, List<string> inputs)
    {
        var usual = new SimulationOptions();
        var options = new SimulationOptions
        {
            Scenario = ScenarioOf(given, inputs),
            Women = given.Whole("women") ?? usual.Women,
            Seed = given.Whole("seed") ?? usual.Seed,
        };
        given.RefuseOthers();
        return options;
    }

    /// <summary>The scenario. If it has a file, that is added to the inputs.</summary>
    private static Scenario ScenarioOf(GivenOptions given, List<string> inputs)
    {
        string name = given.Text("scenario") ?? "default";
        if (File.Exists(name))
        {
            inputs.Add(Path.GetFullPath(name));
        }

        return ScenarioFile.Read(name, given.Texts(GivenOptions.Set));
    }
}
