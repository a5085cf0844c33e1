namespace Birthspan;

/// <summary>One call for a table of a hazard model: checks its options, and takes its intervals.</summary>
internal sealed class HazardRegression
{
    /// <summary>A cure model takes about as long as this many other fits.</summary>
    private const int CureCost = 5;
    private const int MostPieces = 120;

    /// <summary>With no more terms than this, even a fit that fails ends soon.</summary>
    private const int FewTerms = 40;
    private const int LeastBirthsForTerm = 10;

    private readonly HazardOptions options;
    private readonly ModelFormula formula;
    private readonly Clock[] clocks;
    private readonly int[] breaks;

    /// <param name="analysis">The survey, groups and errors.</param>
    /// <param name="options">The model.</param>
    /// <param name="needsTerms">Whether the table would be empty without covariates.</param>
    /// <param name="extraBreak">A month at which a piece must begin, whatever the options say.</param>
    public HazardRegression(Analysis analysis, HazardOptions options, bool needsTerms, int extraBreak = 0)
    {
        this.options = options;
        formula = options.Formula;
        string[] changing = [.. formula.Variables().Where(typed => Changes(analysis, Grouping.NameIn(typed)))];
        Check(changing, needsTerms);

        var scope = new Scope(analysis, UnitOfAnalysis.Spell);
        var selected = new Selector(scope, options.Selection).SourceOfSpells();
        var noun = RecordNoun.Intervals;
        Covariate[] covariates =
        [
            .. formula.Variables().Except(changing).Select(typed => new Covariate(scope, typed, formula, noun)),
        ];
        if (changing.Select(Grouping.NameIn).Contains(DerivedVariables.CalendarYear, ModelFormula.AnyCase))
        {
            var given = scope.Histories.Given;
            given?.Require(given.Lacks.StartMonths, $"{DerivedVariables.CalendarYear}");
        }

        var deaths = changing.Any(ChildDeaths.IsNamed) ? new ChildDeaths(scope.Histories) : null;
        var spells = CompleteCases.Keep(scope, selected, covariates, noun, deaths?.ScreenOfUnknown());

        Clock ClockOf(string typed) =>
            ChildDeaths.IsNamed(typed) ? deaths! : TimeClock.Of(typed, formula, spells, options.Months);

        clocks = Array.ConvertAll(changing, ClockOf);
        var ofClocks = clocks.OfType<TimeClock>().SelectMany(clock => clock.Breaks);
        breaks = [.. options.Breaks.Union([0, extraBreak, .. ofClocks]).Order()];
        var form = new HazardForm(options.Model, options.Months, HazardMethods.NoBirths) { Breaks = breaks };
        Model = new WaitModel<Spell>(scope, spells, formula, covariates, clocks, form);
        Fits = new Regression<Spell>(scope, spells, formula, Model, HazardMeasures.Words);

        Fits.LimitJackknife(fits: options.Model == HazardModel.Cure ? CureCost : 1);
        ReferenceGroups.WarnIfTiny(scope, Model.Patterns);
        if (needsTerms)
        {
            Fits.RequireTerms();
        }

        if (options.Model == HazardModel.Cure)
        {
            RequireBirthsForTerms(Mention.Option("model", "cure"));
        }

        WarnOfMisleadingCovariates(covariates);
    }

    public WaitModel<Spell> Model { get; }

    public Regression<Spell> Fits { get; }

    public Scope Scope => Fits.Scope;

    /// <summary>Refuses, before any fit, a model that estimates each of many terms twice from a few births.</summary>
    /// <remarks>Its terms would run to infinity, which takes minutes to find out.</remarks>
    public void RequireBirthsForTerms(Phrase asked)
    {
        int terms = Fits.Terms.Count;
        int births = Fits.Records.Count(spell => spell.EndsInBirth);
        if (terms > FewTerms && births < LeastBirthsForTerm * terms)
        {
            throw new SurveyDataException(
                id: "too-few-births-for-terms",
                Scope.Histories.Source.Name,
                place: asked,
                cause: $"it estimates each of {terms} terms twice, which needs at least {LeastBirthsForTerm} "
                    + $"closed intervals for each, and there are {Wording.Count(births)} in all",
                remedy: $"Merge the groups of a covariate, or leave it out of {Mention.Option("covariates")}."
            );
        }
    }

    /// <summary>The finished table. <paramref name="reading"/> says how its figures are to be read.</summary>
    public ResultTable Table(Tabulation tabulation, string name, string title, IEnumerable<Message> reading)
    {
        if (options.Model == HazardModel.Cure)
        {
            Scope.Warn(
                "cure-rests-on-tail",
                $"A cure model tells stopping from spacing by the shape of the longest waits, so see whether "
                    + $"its results hold with other {Mention.Option("breaks")} and {Mention.Option("months")}."
            );
        }

        List<Message> methods = [.. HazardMethods.Of(options, breaks, clocks), .. reading];
        if (name == Wording.Name(TermTable.SideBySide) && clocks.Length > 0)
        {
            methods.Add(HazardMethods.CountedAtEnd);
        }

        string kind = options.Model == HazardModel.Cox ? "Cox" : Wording.Name(options.Model);
        return Fits.Table(tabulation, command: "hazards", name, $"{title}: {kind} model", methods);
    }

    /// <summary>Whether a name is that of a covariate that changes, and not of a column or a definition.</summary>
    private static bool Changes(Analysis analysis, string name)
    {
        // In a file of intervals, the column months is the very duration.
        bool isLength =
            analysis.Histories.Given is not null && ModelFormula.AnyCase.Equals(name, DerivedVariables.Months);

        bool IsTaken(string other) =>
            (VariableRegistry.ColumnNamed(analysis.Histories, other) is not null && !isLength)
            || new Definitions(analysis.Define).Named(other) is not null;

        return DerivedVariables.Meant(name, IsTaken) is { ChangesInTime: true };
    }

    private void Check(string[] changing, bool needsTerms)
    {
        SurvivalCurve.CheckMonths(options.Months);
        int pieces = new Classes(options.Breaks).Count;
        Require.That(pieces <= MostPieces, option: "breaks", options.Breaks.Count, $"at most {MostPieces} breaks");
        if (needsTerms)
        {
            formula.RequireCovariates();
        }

        formula.RequireDistinctCovariates();
        if (options.Model == HazardModel.Cure && changing is [var first, ..])
        {
            throw new UsageException(
                id: "changing-covariate-in-cure",
                place: Mention.Option("covariates"),
                cause: $"{Grouping.NameIn(first)} changes during an interval, "
                    + $"and a cure model decides at its start who will stop",
                remedy: $"Use {Mention.Option("model", "cox")} or {Mention.Option("model", "piecewise")}."
            );
        }

        bool IsDuration(string typed) => ModelFormula.AnyCase.Equals(Grouping.NameIn(typed), DerivedVariables.Months);

        if (changing.Any(IsDuration) && !formula.Products().Any(names => names.Any(IsDuration)))
        {
            throw new UsageException(
                id: "duration-alone",
                place: Mention.Option("covariates"),
                cause: $"the baseline already holds the effect of months, so it can only be in a product",
                remedy: $"Write it like {Mention.QuotedOption("covariates", "residence*months:0,36,72")}."
            );
        }

        formula.RequireSettingsAmong([.. formula.Names().Where(name => !ChildDeaths.IsNamed(name))]);
    }

    private void WarnOfMisleadingCovariates(Covariate[] covariates)
    {
        string? ofPeriod = Array.Find(covariates, covariate => covariate.RestsOn("period"))?.Name;
        string? time = ofPeriod ?? (formula.Has(DerivedVariables.CalendarYear) ? DerivedVariables.CalendarYear : null);
        if (time is not null && !covariates.Any(covariate => covariate.RestsOn("age-at-start")))
        {
            Scope.Warn(
                "period-without-age",
                $"Early periods hold only women who were then young. "
                    + $"Without age-at-start among the covariates, "
                    + $"the terms of {time} mix a trend with the effect of age."
            );
        }

        if (formula.Has("preceding-alive"))
        {
            Scope.Warn(
                "survival-as-covariate",
                $"preceding-alive is the child's state at the interview, "
                    + $"and a short interval can itself cause a death. "
                    + $"child-died counts a death only from the month after it."
            );
        }
    }
}
