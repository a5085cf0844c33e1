namespace Birthspan;

/// <summary>The two commands that take an outcome: <c>describe</c> and <c>regress</c>.</summary>
internal static class OutcomeEntries
{
    private static readonly Option<string?> Outcome = Option.Expression(
        "outcome",
        $"What is described or explained, in quotes: a test, such as \"interval < 33\", or a quantity.",
        isRequired: true
    );

    private static readonly Option<OutcomeUnit> Counted = Option.Choice(
        "unit",
        $"Whether each child or each woman is a record.",
        OutcomeUnit.Births
    );

    private static readonly Circumstance OfBirths = Circumstance.Is(Counted, OutcomeUnit.Births);
    private static readonly Circumstance OfWomen = Circumstance.Is(Counted, OutcomeUnit.Women);

    private static readonly Option<int> MonthsBefore = Option
        .Whole(
            "months-before",
            hint: "N",
            $"Take the births of this many months before the interview.",
            OutcomeOptions.UsualMonths
        )
        .OnlyWith(OfBirths);

    private static readonly Option<bool> Latest = Option
        .Flag("latest", $"Take only each woman's latest child.")
        .OnlyWith(OfBirths);

    private static readonly Option<IReadOnlyList<string>> Covariates = FormulaOptions.Covariates();

    private static readonly Option<OutcomeLink?> Link = Option.OptionalChoice<OutcomeLink>(
        "model",
        $"Odds ratios, prevalence ratios or differences. Default: logistic for a test, and otherwise linear."
    );

    private static readonly RequestOption[] Common = [Outcome, Counted, MonthsBefore, Latest];

    private static readonly RegressionWords[] Words =
    [
        new(RecordNoun.Births, OutcomeMeasures.Events, OutcomeMeasures.OddsRatio),
        new(RecordNoun.Births, OutcomeMeasures.Events, Ratio: null),
    ];

    public static CatalogueEntry Describe { get; } =
        new(
            "describe",
            "An outcome of births or women, such as a short interval, in the groups of each variable, with tests.",
            CommandInput.Survey,
            [Summary(UnitOfAnalysis.Birth, OfBirths, Role.MonthsSince), Summary(UnitOfAnalysis.Woman, OfWomen)],
            Common
        )
        {
            ExamplesOf = plain =>
                [
                    plain.With("outcome", "interval < 33").With("latest").With("by", "residence,birth-order"),
                    plain.With("unit", "women").With("outcome", "v213 = 1").With("by", "age"),
                ],
        };

    public static CatalogueEntry Regress { get; } =
        new(
            "regress",
            "Logistic, Poisson and linear regressions of an outcome of births or women: crude and adjusted ratios.",
            CommandInput.Survey,
            [
                .. FormulaOptions.Tables(UnitOfAnalysis.Birth, Words, Compute, OfBirths, Role.MonthsSince),
                .. FormulaOptions.Tables(UnitOfAnalysis.Woman, Words, Compute, OfWomen),
            ],
            [.. Common, Covariates, Link, FormulaOptions.References, FormulaOptions.Linear]
        )
        {
            ExamplesOf = plain =>
                [
                    plain.With("outcome", "interval < 33").With("latest").With("covariates", "residence,birth-order"),
                    plain.WithTable("tests").With("outcome", "interval").With("covariates", "residence*wealth,age"),
                ],
        };

    private static TableEntry Summary(UnitOfAnalysis unit, Circumstance when, params Role[] reads) =>
        new("summary", unit, Computation.OfSurvey(OptionsOf, Outcomes.Describe))
        {
            When = when,
            Keys = ["variable", "group"],
            TakesEachAlone = true,
            Statistics = [OutcomeMeasures.Share, OutcomeMeasures.Mean, ComparisonMeasures.PValue],
            Reads = reads,
        };

    private static Computation Compute(TermTable table) =>
        Computation.OfSurvey(
            call => (Outcome: OptionsOf(call), Model: ModelOf(call, table)),
            (analysis, options) => Outcomes.Regress(analysis, options.Outcome, options.Model)
        );

    private static OutcomeRegression ModelOf(Call call, TermTable table) =>
        new(FormulaOptions.Of(call, Covariates), call.Get(Link), table);

    private static OutcomeOptions OptionsOf(Call call) =>
        new(call.Get(Outcome)!, call.Get(Counted), new ChildSelection(call.Get(MonthsBefore), call.Get(Latest)));
}
