namespace Birthspan;

/// <summary>The options and tables that every regression has.</summary>
internal static class FormulaOptions
{
    public static readonly Option<IReadOnlyList<string>> References = Option.Texts(
        "reference",
        hint: "v106=2",
        $"The group that a factor's others are measured against; it makes a number a factor. Default: the lowest.",
        Multiplicity.List
    );

    public static readonly Option<IReadOnlyList<string>> Linear = Option.Texts(
        "linear",
        hint: "A,B",
        $"Covariates to take as quantities, though they have labels or groups.",
        Multiplicity.List
    );

    /// <param name="more">A sentence on the covariates that only this command has.</param>
    public static Option<IReadOnlyList<string>> Covariates(string more = "")
    {
        var option = Option.Variables(
            "covariates",
            $"Any variables of {Mention.Option("by")}, and products such as \"v025*v106\". "
                + $"Unlabelled numbers are linear; all else is a factor.{more}"
        );
        return option with { Description = option.Description.WithProducts() };
    }

    public static ModelFormula Of(Call call, Option<IReadOnlyList<string>> covariates) =>
        new(call.Get(covariates), call.Get(Linear), call.Get(References));

    /// <summary>An entry for each <see cref="TermTable"/>.</summary>
    /// <param name="unit">What the model counts.</param>
    /// <param name="words">What each of its forms calls things.</param>
    /// <param name="compute">Gives the way to compute a table.</param>
    /// <param name="when">The method to which they belong, if not to all.</param>
    /// <param name="reads">The roles that they use.</param>
    public static IEnumerable<TableEntry> Tables(
        UnitOfAnalysis unit,
        RegressionWords[] words,
        Func<TermTable, Computation> compute,
        Circumstance? when = null,
        params Role[] reads
    ) =>
        Enum.GetValues<TermTable>()
            .Select(table => new TableEntry(Wording.Name(table), unit, compute(table))
            {
                When = when,
                Keys = KeysOf(table),
                Statistics = [.. words.SelectMany(form => StatisticsOf(table, form)).DistinctBy(each => each.Name)],
                Reads = reads,
                HasOnlyTests = table == TermTable.Tests,
                ForPeople = table == TermTable.Coefficients ? Wording.Name(TermTable.SideBySide) : null,
            });

    private static string[] KeysOf(TermTable table) =>
        table switch
        {
            TermTable.Tests => ["covariate"],
            TermTable.SideBySide => ["covariate", "group"],
            _ => ["term"],
        };

    private static Measure[] StatisticsOf(TermTable table, RegressionWords words)
    {
        Measure[] ratio = words.Ratio is { } measure ? [measure] : [];
        Measure[] sideBySide = [RegressionMeasures.Crude(words.Quoted), words.Quoted, ComparisonMeasures.PValue];
        return table switch
        {
            TermTable.Tests => [ComparisonMeasures.PValue],
            TermTable.SideBySide => [RegressionMeasures.Records, words.Events, .. sideBySide],
            _ => [RegressionMeasures.Coefficient, .. ratio, ComparisonMeasures.PValue],
        };
    }
}
