namespace Birthspan;

/// <summary>
/// Regressions of the wait to the next birth, over the closed and open intervals of all orders, with design-based
/// errors.
/// </summary>
/// <remarks>
/// Read the survey with the covariates among its variables. Each of the analysis's groups gets a fit of its own.
/// </remarks>
/// <example>
/// <code>
/// var survey = new Analysis(Simulator.Example());
/// var table = Hazards.Coefficients(survey, new HazardOptions { Covariates = ["residence", "order"] });
/// Estimate urban = table.Find("ratio", ("term", "residence=urban"));
/// </code>
/// </example>
public static class Hazards
{
    /// <summary>
    /// Each <c>term</c>'s <c>coefficient</c>, <c>ratio</c> and <c>p-value</c>. A cure model has the key <c>part</c>
    /// too: <c>progression</c> for the odds of ever going on, and <c>timing</c> for the hazard of those who do.
    /// </summary>
    public static ResultTable Coefficients(Analysis analysis, HazardOptions options)
    {
        if (options.Model != HazardModel.Cure)
        {
            return Of(analysis, options, TermTable.Coefficients);
        }

        var regression = new HazardRegression(analysis, options, needsTerms: false);
        var fits = regression.Fits;
        var tabulation = new Tabulation(fits.Scope) { OwnKeys = [new KeyColumn("part"), TermTables.TermColumn] };
        fits.Add(tabulation, fits.Model, fit => new CureCoefficients(fit, TermTables.InFull(fits)));
        return regression.Table(
            tabulation,
            name: "coefficients",
            title: "Odds of ever having a next birth, and hazard ratios among those who do",
            [HazardMethods.ReadingCureRatios, RegressionMethods.TestOfTerm]
        );
    }

    /// <summary>
    /// With every term at 0: a Cox model's <c>survival</c> to the start of each <c>month</c>, or the monthly
    /// <c>rate</c> in each span of <c>months</c>. A cure model adds the share <c>stopping</c>.
    /// </summary>
    public static ResultTable Baseline(Analysis analysis, HazardOptions options)
    {
        bool isCox = options.Model == HazardModel.Cox;
        var regression = new HazardRegression(analysis, options, needsTerms: false);
        var fits = regression.Fits;
        RequireBaseline(fits.Terms);
        var tabulation = new Tabulation(regression.Scope) { OwnKeys = [new KeyColumn(isCox ? "month" : "months")] };
        fits.Add(tabulation, fits.Model, fit => isCox ? new CoxBaseline(fit) : new PiecewiseBaseline(fit));

        var variables = fits.Terms.SelectMany(term => term.Effect.Variables).Distinct();
        string[] quantities = [.. variables.Where(variable => variable.IsQuantity).Select(variable => variable.Name)];
        if (quantities.Length > 0)
        {
            regression.Scope.Warn(
                "baseline-outside-data",
                $"The baseline is that of a woman with {Wording.List(quantities)} equal to 0, "
                    + $"which may lie far outside the data."
            );
        }

        string title = isCox
            ? "Baseline share still without a next birth, by month"
            : "Baseline births per month at risk";
        return regression.Table(tabulation, name: "baseline", title, [HazardMethods.Baseline]);
    }

    /// <summary>
    /// For each <c>term</c>: the <c>ratio</c> of its hazard ratio from month 36 on to that before, and the
    /// <c>p-value</c> of no change.
    /// </summary>
    /// <exception cref="UsageException">The model is a cure model, or ends by month 36.</exception>
    public static ResultTable Proportionality(Analysis analysis, HazardOptions options)
    {
        RequireLateDurations(options);

        // Without a break there, a term's late effect would take up the change in the baseline.
        var regression = new HazardRegression(analysis, options, needsTerms: true, extraBreak: ModelDesign.LateFrom);
        var fits = regression.Fits;
        var tabulation = new Tabulation(regression.Scope) { LeadingKeys = [TermTables.TermColumn] };
        fits.WarnIfUntested();
        regression.RequireBirthsForTerms(Mention.Option("table", "proportionality"));
        fits.LimitJackknife(fits: 2 * fits.Terms.Count);
        foreach (var (at, term) in fits.Terms.Index())
        {
            tabulation.Pass = new Pass(at, Of: fits.Terms.Count);
            fits.Add(tabulation, regression.Model.Testing(at), fit => new LateEffect(fit), leading: term.Key);
        }

        string title = $"Change in each hazard ratio from month {ModelDesign.LateFrom} of the interval";
        return regression.Table(tabulation, name: "proportionality", title, HazardMethods.Proportionality);
    }

    /// <summary>One of the tables that every regression has, for a Cox or piecewise model.</summary>
    internal static ResultTable Of(Analysis analysis, HazardOptions options, TermTable table)
    {
        var regression = new HazardRegression(analysis, options, needsTerms: true);
        var (tabulation, reading) = TermTables.Make(regression.Fits, table);
        string title = TermTables.TitleOf(table, "hazard ratios of the next birth");
        Message[] ofRatios = table == TermTable.Tests ? [] : [HazardMethods.ReadingRatios];
        return regression.Table(tabulation, Wording.Name(table), title, [.. ofRatios, .. reading]);
    }

    /// <summary>The fit centres a quantity, so the baseline holds part of its product with the duration.</summary>
    private static void RequireBaseline(IEnumerable<Term> terms)
    {
        if (terms.Any(term => term.IsLinear && term.Effect.Variables.Any(variable => !variable.HasMainEffect)))
        {
            throw new UsageException(
                id: "baseline-with-changing-slope",
                place: Mention.Option("table", "baseline"),
                cause: $"there is no baseline for a model with the product of a quantity and months",
                remedy: $"Cut the quantity into groups, like v133:0,1,7."
            );
        }
    }

    private static void RequireLateDurations(HazardOptions options)
    {
        if (options.Model == HazardModel.Cure)
        {
            throw new UsageException(
                id: "proportionality-of-cure",
                place: Mention.Option("table", "proportionality"),
                cause: $"a cure model takes no term that changes with duration",
                remedy: $"Use {Mention.Option("model", "cox")} or {Mention.Option("model", "piecewise")}."
            );
        }

        Require.That(
            options.Months > ModelDesign.LateFrom,
            option: "months",
            options.Months,
            wanted: $"more than {ModelDesign.LateFrom} months, where the test of proportionality divides the intervals"
        );
    }
}
