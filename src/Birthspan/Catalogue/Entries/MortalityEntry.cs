namespace Birthspan;

internal static class MortalityEntry
{
    private static readonly Circumstance IsModel = Circumstance.TableIs([
        .. Enum.GetValues<TermTable>().Select(table => Wording.Name(table)),
    ]);

    private static readonly Option<int?> MonthsBefore = Option.Whole(
        "months-before",
        hint: "N",
        $"The window before the interview. Default: {Mortality.UsualMonths}, "
            + $"or {Mortality.UsualMonthsOfRisk} for the table of risk."
    );

    private static readonly Option<IReadOnlyList<string>> Covariates = FormulaOptions.Covariates().OnlyWith(IsModel);

    private static readonly Option<int> Months = Option
        .Whole("months", hint: "N", $"The age at which children are censored.", SyntheticCohort.OldestAge)
        .OnlyWith(IsModel);

    private static readonly Role[] Survival = [Role.Alive, Role.AgeAtDeath];

    private static readonly TableEntry[] Tables =
    [
        new("rates", UnitOfAnalysis.Birth, Computation.OfSurvey(WindowOf, Mortality.Rates))
        {
            UsualGroups = Grouping.NameIn(Mortality.UsualGroups),
            Statistics = MortalityMeasures.Rates,
            Reads = [.. Survival, Role.PrecedingMonths],
        },
        new(
            "risk",
            UnitOfAnalysis.Birth,
            Computation.OfSurvey(call => call.Get(MonthsBefore) ?? Mortality.UsualMonthsOfRisk, Mortality.Risk)
        )
        {
            Keys = ["category"],
            Statistics = [MortalityMeasures.ShareOfBirths, MortalityMeasures.RiskRatio, MortalityMeasures.ShareOfWomen],
            Reads = [Role.Alive, Role.MonthsSince, Role.PrecedingMonths, Role.InUnion, Role.Sterilised],
        },
        .. FormulaOptions.Tables(UnitOfAnalysis.Birth, [MortalityMeasures.Words], Compute, when: null, Survival),
    ];

    public static CatalogueEntry Entry { get; } =
        new(
            Mortality.Command,
            "Child survival by the preceding interval: DHS's rates, its table of high-risk fertility, and a Cox model.",
            CommandInput.Survey,
            Tables,
            [
                MonthsBefore,
                Covariates,
                FormulaOptions.References.OnlyWith(IsModel),
                FormulaOptions.Linear.OnlyWith(IsModel),
                Months,
            ]
        )
        {
            ExamplesOf = plain =>
                [
                    plain,
                    plain.WithTable("risk"),
                    plain
                        .WithTable("coefficients")
                        .With("covariates", "interval:0,18,24,36,48,sex,education")
                        .With("reference", "interval=36-47"),
                ],
        };

    private static int WindowOf(Call call) => call.Get(MonthsBefore) ?? Mortality.UsualMonths;

    private static Computation Compute(TermTable table) =>
        Computation.OfSurvey(
            call => new DeathModel(FormulaOptions.Of(call, Covariates), WindowOf(call), call.Get(Months), table),
            Mortality.Regress
        );
}
