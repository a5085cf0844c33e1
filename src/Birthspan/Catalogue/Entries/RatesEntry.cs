namespace Birthspan;

internal static class RatesEntry
{
    public static readonly MaritalRegressionOptions UsualRegression = new(Units: []);

    private static readonly Circumstance InRegression = Circumstance.TableIs(
        "regression",
        "regression-points",
        "prediction"
    );

    private static readonly Option<int> MonthsBefore = Option.Whole(
        "months-before",
        hint: "N",
        $"The window is months 1 to N before the interview.",
        new RateOptions().MonthsBefore
    );

    private static readonly Option<bool> Marital = Option.Flag(
        "marital",
        $"Count only the months and births from first union on, as the regression always does."
    );

    private static readonly Option<IReadOnlyList<string>> Units = Option
        .Variables("units", $"The variables whose categories are the points of the regression on mean open intervals.")
        .OnlyWith(InRegression);

    private static readonly Option<int> FewestIntervals = Option
        .Whole("min-n", hint: "N", $"Drop units with fewer open intervals.", UsualRegression.FewestIntervals)
        .OnlyWith(InRegression);

    private static readonly Option<IReadOnlyList<double>> MeanOpen = Option
        .Numbers(
            "mean-open",
            hint: "30,45",
            $"The mean open intervals, in months, at which rates are predicted.",
            usual: []
        )
        .OnlyWith(Circumstance.TableIs("prediction"));

    private static readonly Role[] Factors =
    [
        Role.AllWomen,
        Role.AllWomenResidence,
        Role.AllWomenRegion,
        Role.AllWomenEducation,
        Role.AllWomenWealth,
    ];

    private static readonly TableEntry[] Tables =
    [
        new("summary", UnitOfAnalysis.Woman, Computation.OfSurvey(OptionsOf, Rates.Summary))
        {
            Statistics = [RateMeasures.TotalFertility, RateMeasures.GeneralFertility],
            Reads = Factors,
            Loads = FactorsUnlessMarital,
        },
        new("age-specific", UnitOfAnalysis.Woman, Computation.OfSurvey(OptionsOf, Rates.AgeSpecific))
        {
            Keys = ["age"],
            Statistics = [RateMeasures.Rate, RateMeasures.WomanYears],
            Reads = Factors,
            Loads = FactorsUnlessMarital,
        },
        new("regression", UnitOfAnalysis.Interval, Computation.OfSurvey(RegressionOf, Rates.Regression))
        {
            Keys = ["age"],
            Statistics = [RateMeasures.Intercept, RateMeasures.Slope, RateMeasures.Correlation],
            ReadsUnions = true,
            LacksErrors = true,
        },
        new("regression-points", UnitOfAnalysis.Interval, Computation.OfSurvey(RegressionOf, Rates.RegressionPoints))
        {
            Keys = ["age", "unit"],
            Statistics = [RateMeasures.MeanOpen, RateMeasures.Rate],
            ReadsUnions = true,
        },
        new("prediction", UnitOfAnalysis.Interval, Computation.OfSurvey(PredictionOf, Predict))
        {
            Keys = ["age", "mean-open"],
            Statistics = [RateMeasures.Rate, RateMeasures.TypicalError],
            ReadsUnions = true,
            LacksErrors = true,
        },
    ];

    public static CatalogueEntry Entry { get; } =
        new(
            "rates",
            "Total, general and age-specific fertility rates, by DHS's rules.",
            CommandInput.Survey,
            Tables,
            [MonthsBefore, Marital, Units, FewestIntervals, MeanOpen, .. SelectionOptions.All.OnlyWith(InRegression)]
        )
        {
            SharedPasses = [SharedPass.Of("regression", "regression-points", LinesAndPoints)],
            ExamplesOf = plain =>
                [
                    plain,
                    plain.WithTable("age-specific").With("by", "residence"),
                    plain.WithTable("regression").With("months-before", 12).With("units", "education,region"),
                ],
        };

    private static RateOptions OptionsOf(Call call) =>
        new() { MonthsBefore = call.Get(MonthsBefore), Marital = call.Get(Marital) };

    private static MaritalRegressionOptions RegressionOf(Call call) =>
        new(call.Get(Units))
        {
            MonthsBefore = call.Get(MonthsBefore),
            FewestIntervals = call.Get(FewestIntervals),
            Selection = SelectionOptions.Of(call),
        };

    private static (MaritalRegressionOptions Line, IReadOnlyList<double> Means) PredictionOf(Call call)
    {
        var means = call.IsGiven(MeanOpen) ? call.Get(MeanOpen) : throw Option.Missing(MeanOpen);
        Require.Time(MeanOpen.Name, means.Min());
        return (RegressionOf(call), means);
    }

    private static ResultTable Predict(
        Analysis analysis,
        (MaritalRegressionOptions Line, IReadOnlyList<double> Means) asked
    ) => new MaritalRegression(analysis, asked.Line).Predictions(asked.Means);

    /// <summary>The background variables tell which factors belong to a group that is named by its column.</summary>
    private static SurveyDetail FactorsUnlessMarital(Call call) =>
        call.Get(Marital) ? SurveyDetail.None : SurveyDetail.AllWomenFactors | SurveyDetail.Background;

    private static (ResultTable Lines, ResultTable Points) LinesAndPoints(Call call, Analysis analysis)
    {
        var regression = new MaritalRegression(analysis, RegressionOf(call));
        return (regression.Lines(), regression.Points());
    }
}
