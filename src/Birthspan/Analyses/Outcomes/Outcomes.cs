namespace Birthspan;

/// <summary>An outcome of births or of women: how common it is in each group, and what goes with it.</summary>
internal static class Outcomes
{
    public static ResultTable Describe(Analysis analysis, OutcomeOptions options) =>
        options.Unit == OutcomeUnit.Births
            ? Description.Of(Births(analysis, options))
            : Description.Of(Women(analysis, options));

    /// <param name="analysis">The survey, groups and errors.</param>
    /// <param name="options">The outcome.</param>
    /// <param name="model">The regression.</param>
    public static ResultTable Regress(Analysis analysis, OutcomeOptions options, OutcomeRegression model)
    {
        model.Formula.RequireCovariates();
        model.Formula.RequireDistinctCovariates();
        model.Formula.RequireSettingsAmong(model.Formula.Names());
        return options.Unit == OutcomeUnit.Births
            ? model.TableOf(Births(analysis, options))
            : model.TableOf(Women(analysis, options));
    }

    private static OutcomeSample<Birth> Births(Analysis analysis, OutcomeOptions options)
    {
        var scope = new Scope(analysis, UnitOfAnalysis.Birth);
        var children = options.Children;
        var sample = new OutcomeSample<Birth>(
            scope,
            options.Outcome,
            RecordNoun.Births,
            take: () => children.Read(scope),
            children.Methods(),
            wanted: () => children.EpisodesIn(scope)
        );
        CalendarWarnings.OfWindows(scope, Math.Min(children.MonthsBefore, ObservationWindow.MostMonths));
        return sample;
    }

    private static OutcomeSample<Woman> Women(Analysis analysis, OutcomeOptions options)
    {
        analysis.Histories.RequireChildlessWomen(Mention.Option("unit", "women"));
        var scope = new Scope(analysis, UnitOfAnalysis.Woman);
        if (analysis.Histories.Source.IsEverMarried)
        {
            scope.Warn("only-ever-married", $"The sample has no single women, so this describes ever-married ones.");
        }

        Message[] selection = [new("each-woman", $"Each woman is one record.")];
        return new OutcomeSample<Woman>(scope, options.Outcome, RecordNoun.Women, scope.Women, selection);
    }
}
