using Birthspan.Validation;

namespace Birthspan.Tests;

/// <summary>Every table of the catalogue, as the cases of a theory.</summary>
internal static class EveryTable
{
    public static IReadOnlyList<Request> Requests => TableRequests.All;

    public static Request Parse(string words) => TableRequests.Parse(words);

    public static TableEntry TableOf(Request request) => TableRequests.TableOf(request);

    /// <summary>The requests whose tables pass a test, as the words that name a theory's cases.</summary>
    public static TheoryData<string> Where(Func<Request, bool> isWanted) =>
        [.. Requests.Where(isWanted).Select(request => string.Join(' ', request.ToArguments()))];

    /// <summary>Runs any request, on a survey if it takes one.</summary>
    public static ResultTable Run(Request request, Survey survey) =>
        request.Entry.Input switch
        {
            CommandInput.Survey => survey.Run(request),
            CommandInput.Scenario => Catalogue.Simulate(request, new Scenario()),
            CommandInput.Frequencies => Catalogue.Calculate(request, [(12, 40), (17, 60)]),
            _ => Catalogue.Calculate(request),
        };
}
