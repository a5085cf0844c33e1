using System.Collections.Concurrent;

namespace Birthspan;

/// <summary>
/// A report's definitions and missing codes, which it hands to each table that uses them, from any thread.
/// </summary>
internal sealed class SharedVariables(Analysis analysis)
{
    private readonly VariableSet variables = new(analysis.Histories, analysis.Missing);
    private readonly Definitions definitions = new(analysis.Define);
    private readonly ConcurrentDictionary<string, bool> handedOut = [];

    /// <summary>A warning for the codes that no table has taken so far.</summary>
    public IEnumerable<Message> Warnings => analysis.Missing.Except(handedOut.Keys).Select(VariableSet.HasNoEffect);

    /// <summary>The request with the definitions and missing codes of the variables that it uses.</summary>
    public Request AddTo(Request request)
    {
        var used = PreparedRequest.VariablesUsedBy(request) with { Definitions = definitions };
        var defined = used.DefinitionsIn(analysis.Columns.Has).Select(definition => definition.Source.Text);
        string[] own = [.. variables.MissingOf(used.In(analysis.Columns.Has))];
        foreach (string typed in own)
        {
            handedOut.TryAdd(typed, true);
        }

        return request
            .WithItems(AnalysisOptions.Define.Name, [.. defined])
            .WithItems(AnalysisOptions.Missing.Name, own);
    }
}
