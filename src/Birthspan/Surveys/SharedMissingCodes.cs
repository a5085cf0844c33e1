using System.Collections.Concurrent;

namespace Birthspan;

/// <summary>A report's missing codes, which it hands to each table that uses their column, from any thread.</summary>
internal sealed class SharedMissingCodes(Analysis analysis)
{
    private readonly VariableSet variables = new(analysis.Histories, analysis.Missing);
    private readonly ConcurrentDictionary<string, bool> handedOut = [];

    /// <summary>A warning for the codes that no table has taken so far.</summary>
    public IEnumerable<Message> Warnings => analysis.Missing.Except(handedOut.Keys).Select(VariableSet.HasNoEffect);

    /// <summary>The request with the missing codes of the variables that it uses.</summary>
    public Request AddTo(Request request)
    {
        string[] own = [.. variables.MissingOf(PreparedRequest.VariablesUsedBy(request))];
        foreach (string typed in own)
        {
            handedOut.TryAdd(typed, true);
        }

        return request.WithItems(AnalysisOptions.Missing.Name, own);
    }
}
