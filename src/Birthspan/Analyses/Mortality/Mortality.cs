namespace Birthspan;

/// <summary>What spacing does to children: their chances of dying, by the interval before their birth.</summary>
internal static class Mortality
{
    public const string Command = "mortality";
    public const string UsualGroups = "interval:0,24,36,48";
    public const int UsualMonths = 120;
    public const int UsualMonthsOfRisk = 60;

    /// <summary>In a shorter window, a child's whole second year could begin before it and end after it.</summary>
    private const int FewestMonths = 12;

    /// <summary>The five rates of a DHS report, for the months 1 to <paramref name="monthsBefore"/>.</summary>
    public static ResultTable Rates(Analysis analysis, int monthsBefore)
    {
        RequireWindow(monthsBefore);
        var scope = new Scope(analysis, UnitOfAnalysis.Birth);
        var tabulation = new Tabulation(scope, defaultBy: UsualGroups);
        var lives = ChildLives.Take(scope, monthsBefore + SyntheticCohort.OldestAge);
        tabulation.Add(lives, new SyntheticCohort(monthsBefore));
        WarnOfMeaning(scope, tabulation.Groupings.SelectMany(grouping => grouping.Classifier.Sources));
        CalendarWarnings.OfWindows(scope, monthsBefore);

        string title = $"Deaths of children in the {Wording.Count(monthsBefore)} months before the survey";
        return tabulation.Table(Command, name: "rates", title, MortalityMethods.Rates(monthsBefore));
    }

    /// <summary>DHS's table of high-risk fertility.</summary>
    public static ResultTable Risk(Analysis analysis, int monthsBefore)
    {
        var histories = analysis.Histories;
        short[] alive = histories.Require(Role.Alive, Mention.Command(Command));
        var scope = new Scope(analysis, UnitOfAnalysis.Birth);
        var tabulation = new Tabulation(scope) { OwnKeys = [new KeyColumn("category", IsLabelled: true)] };
        var selection = new ChildSelection(monthsBefore);
        var births = selection.Take(scope);
        bool IsKnown(Birth birth) => alive[birth.Child] is RoleValue.Yes or RoleValue.No;

        scope.Drop(births, ChildSelection.Noun, birth => IsKnown(birth) ? null : "unknown-survival");
        tabulation.Add(births, new RiskOfBirths(histories, alive));
        List<Message> methods = [.. selection.Methods(), MortalityMethods.RiskOfBirths, MortalityMethods.RiskRatio];
        if (WomenInUnion(scope, tabulation) is { } women)
        {
            tabulation.Add(women, new RiskOfWomen(histories));
            methods.Add(MortalityMethods.RiskOfWomen(knowsSterilised: histories.Optional(Role.Sterilised) is not null));
        }

        tabulation.GatherLines();
        tabulation.GatherGroups();
        scope.Warn(MortalityMethods.Associations);
        string title = $"High-risk fertility in the {Wording.Count(monthsBefore)} months before the survey";
        return tabulation.Table(Command, name: "risk", title, methods);
    }

    /// <summary>A table of a Cox model of the age at death.</summary>
    public static ResultTable Regress(Analysis analysis, DeathModel options)
    {
        var formula = options.Formula;
        RequireWindow(options.MonthsBefore);
        SurvivalCurve.CheckMonths(options.Months);
        formula.RequireCovariates();
        formula.RequireDistinctCovariates();
        formula.RequireSettingsAmong(formula.Names());

        var scope = new Scope(analysis, UnitOfAnalysis.Birth);
        var noun = RecordNoun.Births;
        Covariate[] covariates = [.. formula.Variables().Select(typed => new Covariate(scope, typed, formula, noun))];
        var lives = CompleteCases.Keep(scope, ChildLives.Take(scope, options.MonthsBefore), covariates, noun);
        var form = new HazardForm(HazardModel.Cox, options.Months, MortalityMethods.NoDeaths);
        var model = new WaitModel<ChildLife>(scope, lives, formula, covariates, clocks: [], form);
        var regression = new Regression<ChildLife>(scope, lives, formula, model, MortalityMeasures.Words);
        ReferenceGroups.WarnIfTiny(scope, model.Patterns);
        WarnOfMeaning(scope, formula.Names().SelectMany(scope.SourcesOf));

        var (tabulation, reading) = TermTables.Make(regression, options.Table);
        string title = $"{TermTables.TitleOf(options.Table, "hazard ratios of a child's death")}: Cox model";
        List<Message> methods =
        [
            MortalityMethods.Cox(options),
            RegressionMethods.Covariates(formula, noun),
            .. reading,
        ];
        return regression.Table(tabulation, Command, Wording.Name(options.Table), title, methods);
    }

    private static void RequireWindow(int months) =>
        Require.That(
            months is >= FewestMonths and <= ObservationWindow.MostMonths,
            option: "months-before",
            months,
            wanted: $"from {FewestMonths} to {ObservationWindow.MostMonths} months"
        );

    private static void WarnOfMeaning(Scope scope, IEnumerable<Classifier> variables)
    {
        string[] names = [.. variables.Concat(scope.Domain.Sources).Select(variable => variable.Name)];
        if (names.Contains("interval", StringComparer.OrdinalIgnoreCase))
        {
            scope.Warn(MortalityMethods.Associations);
        }

        string[] ofSurvival = [.. names.Intersect(["alive", "age-at-death", "b5", "b6", "b7"], ModelFormula.AnyCase)];
        if (ofSurvival.Length > 0)
        {
            scope.Warn(
                "survival-explains-itself",
                $"{Wording.List(ofSurvival)} is the child's own survival, so these figures are no measure of risk."
            );
        }
    }

    /// <summary>Null, with a note, if the survey or the request has no such women.</summary>
    private static List<Woman>? WomenInUnion(Scope scope, Tabulation tabulation)
    {
        var histories = scope.Histories;
        var variables = scope.Domain.Sources.Concat(tabulation.Groupings.Select(grouping => grouping.Classifier));
        string? obstacle = null;
        if (histories.Source.HasOnlyMothers)
        {
            obstacle = "a births file has no childless women";
        }
        else if (scope.SelectsOrders || !variables.All(variable => variable.IsOfWoman))
        {
            obstacle = "the groups or the domain describe births";
        }

        if (obstacle is not null || histories.Optional(Role.InUnion) is not { } inUnion)
        {
            obstacle ??= "no column has the role in_union";
            scope.Warn("no-share-of-women", $"The shares of women are not given: {obstacle}.");
            return null;
        }

        var ofWomen = new Scope(scope.Analysis, UnitOfAnalysis.Woman);
        var women = ofWomen.Women();
        ofWomen.Drop(women, "women", woman => inUnion[woman.Number] == RoleValue.Yes ? null : "not-in-union");
        scope.LeftOut.Add(ofWomen.LeftOut.Since([.. histories.LeftOut.Entries]));
        return women;
    }
}

/// <summary>One table of a Cox model of children's deaths.</summary>
/// <param name="Formula">The covariates.</param>
/// <param name="MonthsBefore">Children born from 1 to this many months before the interview are taken.</param>
/// <param name="Months">The age at which they are censored.</param>
/// <param name="Table">The table.</param>
internal sealed record DeathModel(ModelFormula Formula, int MonthsBefore, int Months, TermTable Table);
