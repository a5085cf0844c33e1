using System.Text.Json.Nodes;
using Birthspan.Reports;

namespace Birthspan.Workbench;

/// <summary>All that the page can ask of the program.</summary>
internal static class PageMethods
{
    /// <param name="start">What was named on the command line, which the page opens when it is first shown.</param>
    /// <param name="definitions">The user's own variables from the command line.</param>
    /// <param name="uploads">The copies of the files that the page hands over.</param>
    /// <param name="voice">Words the messages.</param>
    /// <param name="quit">Ends the program.</param>
    public static Dictionary<string, Method> Of(
        Reading start,
        IReadOnlyList<string> definitions,
        Uploads uploads,
        Voice voice,
        Action quit
    )
    {
        var recent = new RecentResults();
        var opening = new Opening(start, uploads, recent, voice);
        var answers = new Answers(opening, uploads, recent, voice);
        return new Dictionary<string, Method>
        {
            ["hello"] = (_, _) =>
                new JsonObject
                {
                    ["version"] = Product.Version,
                    ["catalogue"] = CatalogueForms.All(voice),
                    ["scenarios"] = Json.List(Scenario.Names),
                    ["roles"] = CatalogueForms.Roles(),
                    ["mostBytes"] = Uploads.MostBytes,
                    ["start"] = Opening.JsonOf(start),
                    ["definitions"] = Json.List(definitions),
                    ["survey"] = opening.Card,
                },
            ["browse"] = (arguments, _) => Folders.List(arguments.Text("folder")),
            ["open"] = opening.Open,
            ["preview"] = opening.Preview,
            ["layout"] = opening.Layout,
            ["frequencies"] = opening.Frequencies,
            ["values"] = opening.Values,
            ["form"] = (arguments, _) => CatalogueForms.Applying(arguments.Request()),
            ["show"] = answers.Show,
            ["save"] = answers.Save,
            ["report"] = answers.Report,
            ["quit"] = (_, _) =>
            {
                quit();
                return true;
            },
        };
    }
}
