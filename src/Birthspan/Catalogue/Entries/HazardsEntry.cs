namespace Birthspan;

internal static class HazardsEntry
{
    private static readonly HazardOptions Usual = new();

    private static readonly Option<IReadOnlyList<string>> Covariates = FormulaOptions.Covariates(
        more: " Three change during an interval: child-died, calendar-year:2000,2010 and, in products, months:0,36,72."
    );

    private static readonly Option<HazardModel> Model = Option.Choice(
        "model",
        $"The form of the model; cure tells stopping from spacing.",
        Usual.Model
    );

    private static readonly Circumstance IsProportional = Circumstance.Is(
        Model,
        HazardModel.Cox,
        HazardModel.Piecewise
    );
    private static readonly Circumstance IsCure = Circumstance.Is(Model, HazardModel.Cure);

    private static readonly Option<IReadOnlyList<int>> Breaks = Option
        .Wholes("breaks", hint: "0,12,24", $"The months at which the baseline may change.", Usual.Breaks)
        .OnlyWith(Circumstance.Is(Model, HazardModel.Piecewise, HazardModel.Cure));

    private static readonly Option<int> Months = Option.Whole(
        "months",
        hint: "N",
        $"The length at which intervals are censored.",
        Usual.Months
    );

    private static readonly TableEntry[] Tables =
    [
        .. FormulaOptions.Tables(UnitOfAnalysis.Spell, [HazardMeasures.Words], Compute, when: IsProportional),
        new("coefficients", UnitOfAnalysis.Spell, Computation.OfSurvey(OptionsOf, Hazards.Coefficients))
        {
            When = IsCure,
            Keys = ["part", "term"],
            Statistics = [RegressionMeasures.Coefficient, HazardMeasures.Ratio, ComparisonMeasures.PValue],
        },
        new("baseline", UnitOfAnalysis.Spell, Computation.OfSurvey(OptionsOf, Hazards.Baseline))
        {
            When = Circumstance.Is(Model, HazardModel.Cox),
            Keys = ["month"],
            Statistics = [HazardMeasures.Survival],
        },
        new("baseline", UnitOfAnalysis.Spell, Computation.OfSurvey(OptionsOf, Hazards.Baseline))
        {
            When = Circumstance.Is(Model, HazardModel.Piecewise),
            Keys = ["months"],
            Statistics = [HazardMeasures.Rate],
        },
        new("baseline", UnitOfAnalysis.Spell, Computation.OfSurvey(OptionsOf, Hazards.Baseline))
        {
            When = IsCure,
            Keys = ["months"],
            Statistics = [HazardMeasures.Rate, HazardMeasures.Stopping],
        },
        new("proportionality", UnitOfAnalysis.Spell, Computation.OfSurvey(OptionsOf, Hazards.Proportionality))
        {
            When = IsProportional,
            Keys = ["term"],
            Statistics = [HazardMeasures.Ratio, ComparisonMeasures.PValue],
        },
    ];

    public static CatalogueEntry Entry { get; } =
        new(
            "hazards",
            "Cox, piecewise exponential and cure regressions of the wait to the next birth.",
            CommandInput.Survey,
            Tables,
            [
                Covariates,
                Model,
                FormulaOptions.References,
                FormulaOptions.Linear,
                Breaks,
                Months,
                .. SelectionOptions.All,
            ]
        )
        {
            ExamplesOf = plain =>
                [
                    plain.With("covariates", "residence,order,child-died"),
                    plain.WithTable("proportionality").With("covariates", "education,age-at-start:20,25,30"),
                    plain.WithTable("tests").With("covariates", "calendar-year:2005,2010*months:0,36,72,age-at-start"),
                    plain.With("model", "cure").With("covariates", "residence,order").With("started-within", 180),
                ],
        };

    private static Computation Compute(TermTable table) =>
        Computation.OfSurvey(OptionsOf, (analysis, options) => Hazards.Of(analysis, options, table));

    private static HazardOptions OptionsOf(Call call) =>
        new()
        {
            Model = call.Get(Model),
            Covariates = call.Get(Covariates),
            References = call.Get(FormulaOptions.References),
            Linear = call.Get(FormulaOptions.Linear),
            Breaks = call.Get(Breaks),
            Months = call.Get(Months),
            Selection = SelectionOptions.Of(call),
        };
}
