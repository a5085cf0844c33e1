using System.Text.Json;
using System.Text.Json.Nodes;
using Birthspan.Reports;

namespace Birthspan.Workbench;

/// <summary>All that the packages for R and Python can ask of the program.</summary>
internal static class PackageMethods
{
    /// <param name="voice">Words the messages.</param>
    /// <param name="files">Writes the files that are asked for.</param>
    /// <param name="fetchColumn">Asks the caller for a column of her data frame.</param>
    public static Dictionary<string, Method> Of(Voice voice, FileHost files, Func<int, JsonElement> fetchColumn)
    {
        var surveys = new SurveyCalls(voice, files, fetchColumn);
        var formulas = new FormulaCalls(voice);
        var results = new ResultCalls(voice, files);
        return new Dictionary<string, Method>
        {
            ["hello"] = (_, _) => new JsonObject { ["protocol"] = Exchange.Protocol, ["version"] = Product.Version },
            ["open"] = surveys.Open,
            ["close"] = surveys.Close,
            ["variables"] = surveys.Variables,
            ["run"] = surveys.Run,
            ["export"] = surveys.Export,
            ["report"] = surveys.Report,
            ["calculate"] = formulas.Calculate,
            ["simulate"] = FormulaCalls.Simulate,
            ["truth"] = formulas.Truth,
            ["extract"] = formulas.Extract,
            ["text"] = results.Text,
            ["chart"] = results.Chart,
            ["save"] = results.Save,
        };
    }
}
