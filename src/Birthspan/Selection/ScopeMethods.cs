namespace Birthspan;

/// <summary>The sentences of method that every table has.</summary>
internal static class ScopeMethods
{
    /// <summary>The domain, weights and errors, in sentences for a paper.</summary>
    public static IEnumerable<Message> Methods(this Scope scope)
    {
        if (scope.Analysis.Where.Count > 0)
        {
            yield return new Message("domain", $"The domain is {Wording.List(scope.Analysis.Where)}.");
        }

        if (scope.SelectsOrders)
        {
            yield return new Message("orders-taken", $"The orders taken are {Wording.List(scope.Analysis.Orders)}.");
        }

        foreach (var sentence in scope.MethodsOfVariables)
        {
            yield return sentence;
        }

        foreach (var sentence in scope.Histories.Source.Pooling)
        {
            yield return sentence;
        }

        yield return scope.Weights is null
            ? new Message("unweighted", $"Figures are unweighted.")
            : new Message("weighted", $"Figures are weighted.");
        if (scope.Precision.HasErrors)
        {
            yield return scope.Precision.Methods();
        }

        if (scope.Precision.HasErrors && scope.Histories.Design.LoneClusters > 0)
        {
            yield return LoneClusters.Rule(scope.Histories.Design);
        }

        if (scope.Histories.Source.FilesRead is { } files)
        {
            yield return files;
        }
    }
}
