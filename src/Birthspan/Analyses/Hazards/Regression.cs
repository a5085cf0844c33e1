namespace Birthspan;

/// <summary>
/// One call for a table of a hazard model: checks its options, takes its intervals, and fits each group.
/// </summary>
internal sealed class Regression
{
    /// <summary>The intervals that the jackknife's refits may visit in all: some ten minutes' work.</summary>
    private const double MostVisits = 3e9;

    /// <summary>A cure model takes about as long as this many other fits.</summary>
    private const int CureCost = 5;
    private const int MostPieces = 120;

    /// <summary>With no more terms than this, even a fit that fails ends soon.</summary>
    private const int FewTerms = 40;
    private const int LeastBirthsForTerm = 10;

    private readonly HazardOptions options;
    private readonly List<Spell> spells;
    private readonly HazardTerms model;
    private readonly FitTroubles troubles = new();

    /// <param name="analysis">The survey, groups and errors.</param>
    /// <param name="options">The model.</param>
    /// <param name="needsTerms">Whether the table would be empty without covariates.</param>
    public Regression(Analysis analysis, HazardOptions options, bool needsTerms)
    {
        this.options = options;
        Check(options, needsTerms);
        Scope = new Scope(analysis, UnitOfAnalysis.Spell);
        spells = new Selector(Scope, options.Selection).Spells();
        LimitJackknife(fits: options.Model == HazardModel.Cure ? CureCost : 1);

        model = new HazardTerms(Scope, spells, options.Formula);
        if (needsTerms && Terms.Count == 0)
        {
            throw new SurveyDataException(
                id: "constant-covariates",
                analysis.Histories.Source.Name,
                place: Mention.Option("covariates"),
                cause: $"every covariate is constant among the intervals selected",
                remedy: $"Name a covariate that varies, or loosen {Mention.Option("where")}."
            );
        }

        if (options.Model == HazardModel.Cure)
        {
            RequireBirthsForTerms(Mention.Option("model", "cure"));
        }

        WarnOfMisleadingCovariates();
    }

    public static KeyColumn TermColumn { get; } = new("term", IsLabelled: true);

    public Scope Scope { get; }

    public IReadOnlyList<Term> Terms => model.Terms;

    /// <summary>A month at which a piece must begin, whatever the options say.</summary>
    public int ExtraBreak { get; init; }

    private int[] Breaks => [.. options.Breaks.Union([0, ExtraBreak]).Order()];

    /// <summary>Refuses, before any fit, a jackknife that would run for hours.</summary>
    public void LimitJackknife(int fits)
    {
        // With its margin, each variable of the groups doubles the number of fits that an interval is in.
        int clusters = Scope.Precision.Design.Clusters;
        double visits = Math.ScaleB((double)fits * clusters * spells.Count, Scope.Analysis.By.Count);
        if (Scope.Precision.Method == VarianceMethod.Jackknife && visits > MostVisits)
        {
            throw new UsageException(
                id: "jackknife-too-long",
                place: Mention.Option("variance", "jackknife"),
                cause: $"it would refit the model to {Wording.Count(spells.Count)} intervals "
                    + $"for each of {Wording.Count(clusters)} clusters, which could take hours",
                remedy: $"Leave it out: with so many clusters, the linearised errors are all but the same."
            );
        }
    }

    /// <summary>Refuses, before any fit, a model that estimates each of many terms twice from a few births.</summary>
    /// <remarks>Its terms would run to infinity, which takes minutes to find out.</remarks>
    public void RequireBirthsForTerms(Phrase asked)
    {
        int births = spells.Count(spell => spell.EndsInBirth);
        if (Terms.Count > FewTerms && births < LeastBirthsForTerm * Terms.Count)
        {
            throw new SurveyDataException(
                id: "too-few-births-for-terms",
                Scope.Histories.Source.Name,
                place: asked,
                cause: $"it estimates each of {Terms.Count} terms twice, which needs at least {LeastBirthsForTerm} "
                    + $"closed intervals for each, and there are {Wording.Count(births)} in all",
                remedy: $"Merge the groups of a covariate, or leave it out of {Mention.Option("covariates")}."
            );
        }
    }

    /// <summary>Adds each group's rows to a table.</summary>
    /// <param name="tabulation">The table.</param>
    /// <param name="estimatorOf">Turns a group's fit into rows.</param>
    /// <param name="tested">A term that is added again at long durations. It leads the rows' keys.</param>
    public void Fit(Tabulation tabulation, Func<GroupFit, FitEstimator> estimatorOf, int? tested = null)
    {
        var design = new ModelDesign(model, options.Months, tested);
        var breaks = new Classes(Breaks);

        HazardFit FitTo(Group group, Replicate? replicate, HazardFit? near)
        {
            var exits = new ExitTable(design, Scope, spells, group, replicate);
            return new HazardFit(options.Model, exits, breaks, near, Scope.Analysis.Run.Cancellation);
        }

        FitEstimator EstimatorFor(Group group)
        {
            var whole = FitTo(group, replicate: null, near: null);
            if (group.Members is not { IsEmpty: true })
            {
                troubles.Add(whole, NameOf(group, tabulation));
            }

            return estimatorOf(new GroupFit(whole, replicate => FitTo(group, replicate, near: whole)));
        }

        Key[] leading = tested is { } term ? [Terms[term].Key] : [];
        tabulation.Add(spells, EstimatorFor, leading);
    }

    /// <summary>The finished table. <paramref name="reading"/> says how its figures are to be read.</summary>
    public ResultTable Table(Tabulation tabulation, string name, string title, IEnumerable<Message> reading)
    {
        WarnOfFits(tabulation);
        List<Message> methods = [.. HazardMethods.Of(options, Breaks), .. reading];
        if (Scope.Precision is { HasErrors: true, Method: VarianceMethod.Linearized })
        {
            methods.Add(HazardMethods.Sandwich);
        }

        string kind = options.Model == HazardModel.Cox ? "Cox" : Wording.Name(options.Model);
        return tabulation.Table(command: "hazards", name, $"{title}: {kind} model", methods);
    }

    private static string NameOf(Group group, Tabulation tabulation)
    {
        var parts = tabulation.Groupings.Zip(group.Keys, (grouping, key) => $"{grouping.Column.Name}={key.Code}");
        return string.Join(", ", parts);
    }

    private static void Check(HazardOptions options, bool needsTerms)
    {
        SurvivalCurve.CheckMonths(options.Months);
        int pieces = new Classes(options.Breaks).Count;
        Require.That(pieces <= MostPieces, option: "breaks", options.Breaks.Count, $"at most {MostPieces} breaks");

        var formula = options.Formula;
        if (needsTerms)
        {
            formula.RequireCovariates();
        }

        formula.RequireDistinctCovariates();
        if (options.Model == HazardModel.Cure && formula.Has(ChildDeaths.Name))
        {
            throw new UsageException(
                id: "changing-covariate-in-cure",
                place: Mention.Option("covariates"),
                cause: $"{ChildDeaths.Name} changes during an interval, "
                    + $"and a cure model decides at its start who will stop",
                remedy: $"Use {Mention.Option("model", "cox")} or {Mention.Option("model", "piecewise")}."
            );
        }

        formula.RequireSettingsAmong([.. formula.Names().Where(name => !ChildDeaths.IsNamed(name))]);
    }

    private void WarnOfMisleadingCovariates()
    {
        var formula = options.Formula;
        if (formula.Has("period") && !formula.Has("age-at-start"))
        {
            Scope.Warn(
                "period-without-age",
                $"Early periods hold only women who were then young. "
                    + $"Without age-at-start among the covariates, "
                    + $"the terms of period mix a trend with the effect of age."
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

    private void WarnOfFits(Tabulation tabulation)
    {
        foreach (var trouble in troubles.Warnings())
        {
            Scope.Warn(trouble);
        }

        if (tabulation.Rows.Any(row => row.Estimate is { Status: Status.Few, Lower: not null }))
        {
            Scope.Warn(
                "term-of-few-intervals",
                $"Where a term rests on few intervals or few clusters, its limits can be far too narrow."
            );
        }

        if (options.Model == HazardModel.Cure)
        {
            Scope.Warn(
                "cure-rests-on-tail",
                $"A cure model tells stopping from spacing by the shape of the longest waits, so see whether "
                    + $"its results hold with other {Mention.Option("breaks")} and {Mention.Option("months")}."
            );
        }
    }
}
