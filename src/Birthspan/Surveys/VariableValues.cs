namespace Birthspan;

/// <summary>The values that one variable takes, for a front end that lets the user choose among them.</summary>
/// <param name="Levels">Its finest values: single years, for an age.</param>
/// <param name="Groups">The groups that a table gives it, without <c>missing</c>.</param>
/// <param name="IsDerived">
/// Whether it is worked out from the histories, so that some levels may have no records.
/// </param>
internal sealed record VariableValues(IReadOnlyList<Level> Levels, IReadOnlyList<Key> Groups, bool IsDerived)
{
    /// <summary>Whether a model gives each of its groups a term, and does not take it as a quantity.</summary>
    public bool IsFactor { get; private init; }

    /// <summary>A variable of any unit. It may have cuts, and may be one of the user's definitions.</summary>
    /// <exception cref="UsageException">The survey has no such variable, or a definition is wrong.</exception>
    public static VariableValues Of(Survey survey, string typed, IReadOnlyList<string> definitions, RunOptions run)
    {
        var request = new Request("lifetable").With("by", typed).WithItems(AnalysisOptions.Define.Name, definitions);
        var analysis = new Executor(survey, run).AnalysisOf(new PreparedRequest(request));
        try
        {
            return Of(analysis, typed, UnitOfAnalysis.Birth);
        }
        catch (BirthspanException)
        {
            // It may be a variable that only intervals have.
            return Of(analysis, typed, UnitOfAnalysis.Interval);
        }
    }

    private static VariableValues Of(Analysis analysis, string typed, UnitOfAnalysis unit)
    {
        var grouping = new Scope(analysis, unit).GroupingOf(typed);
        bool isDerived = VariableRegistry.DerivedNamed(analysis.Histories, Grouping.NameIn(typed)) is not null;
        var classifier = grouping.Classifier;
        return new VariableValues(classifier.Levels, grouping.Groups[..^1], isDerived)
        {
            IsFactor = Grouping.HasCuts(typed) || classifier.Kind == VariableKind.Factor || classifier.IsLabelled,
        };
    }
}
