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
        bool isCure = options.Model == HazardModel.Cure;
        var regression = new Regression(analysis, options, needsTerms: !isCure);
        KeyColumn[] keys = isCure ? [new KeyColumn("part"), Regression.TermColumn] : [Regression.TermColumn];
        var tabulation = new Tabulation(regression.Scope) { OwnKeys = keys };
        regression.Fit(tabulation, fit => new Coefficients(fit, isTested: analysis.Variance != VarianceMethod.None));

        string title = isCure
            ? "Odds of ever having a next birth, and hazard ratios among those who do"
            : "Hazard ratios of the next birth";
        var reading = isCure ? HazardMethods.ReadingCureRatios : HazardMethods.ReadingRatios;
        return regression.Table(tabulation, name: "coefficients", title, [reading, HazardMethods.TestOfTerm]);
    }

    /// <summary>
    /// With every term at 0: a Cox model's <c>survival</c> to the start of each <c>month</c>, or the monthly
    /// <c>rate</c> in each span of <c>months</c>. A cure model adds the share <c>stopping</c>.
    /// </summary>
    public static ResultTable Baseline(Analysis analysis, HazardOptions options)
    {
        bool isCox = options.Model == HazardModel.Cox;
        var regression = new Regression(analysis, options, needsTerms: false);
        var tabulation = new Tabulation(regression.Scope) { OwnKeys = [new KeyColumn(isCox ? "month" : "months")] };
        regression.Fit(tabulation, fit => isCox ? new CoxBaseline(fit) : new PiecewiseBaseline(fit));

        string[] quantities = [.. regression.Terms.Where(term => term.IsLinear).Select(term => term.Key.Code)];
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
        var regression = new Regression(analysis, options, needsTerms: true) { ExtraBreak = ModelDesign.LateFrom };
        var tabulation = new Tabulation(regression.Scope) { LeadingKeys = [Regression.TermColumn] };
        if (analysis.Variance == VarianceMethod.None)
        {
            regression.Scope.Warn(
                "no-test-without-errors",
                $"With {Mention.Option("variance", "none")} there is no test."
            );
        }

        regression.RequireBirthsForTerms(Mention.Option("table", "proportionality"));
        regression.LimitJackknife(fits: 2 * regression.Terms.Count);
        for (int term = 0; term < regression.Terms.Count; term++)
        {
            tabulation.Pass = new Pass(term, Of: regression.Terms.Count);
            regression.Fit(tabulation, fit => new LateEffect(fit), tested: term);
        }

        string title = $"Change in each hazard ratio from month {ModelDesign.LateFrom} of the interval";
        return regression.Table(tabulation, name: "proportionality", title, HazardMethods.Proportionality);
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
