namespace Birthspan;

/// <summary>A variable that is worked out from the histories, and so is not a column of any file.</summary>
/// <param name="Name">The name by which it is asked for.</param>
/// <param name="Meaning">What it says of a record.</param>
/// <param name="Units">The units that have it.</param>
/// <param name="Detail">The part of the survey that it needs.</param>
/// <param name="Make">Makes its classifier, given a survey and the name as it was typed.</param>
internal sealed record DerivedVariable(
    string Name,
    string Meaning,
    UnitOfAnalysis Units,
    SurveyDetail Detail,
    Func<BirthHistories, string, Classifier> Make
)
{
    public Classifier ClassifierFor(BirthHistories histories, string typed) =>
        Make(histories, typed) with
        {
            Units = Units,
        };
}

/// <summary>The table of derived variables.</summary>
internal static class DerivedVariables
{
    public static IReadOnlyList<DerivedVariable> All { get; } =
    [
        new(
            Name: "order",
            Meaning: "the deliveries before the interval; 0 runs from first union",
            Classifier.WithinHistory,
            SurveyDetail.None,
            DerivedClassifiers.Order
        ),
        new(
            Name: "age",
            Meaning: "her age at the interview",
            Classifier.EveryUnit,
            SurveyDetail.None,
            DerivedClassifiers.Age
        ),
        new(
            Name: "age-at-start",
            Meaning: "her age when the interval began",
            Classifier.WithinHistory,
            SurveyDetail.None,
            DerivedClassifiers.AgeAtStart
        ),
        new(
            Name: "period",
            Meaning: "the calendar year when the interval began",
            Classifier.WithinHistory,
            SurveyDetail.None,
            DerivedClassifiers.Period
        ),
        new(
            Name: "duration",
            Meaning: "her years since first union, at the interview",
            Classifier.EveryUnit,
            SurveyDetail.None,
            DerivedClassifiers.Duration
        ),
        new(
            Name: "birth-order",
            Meaning: "the birth order of the child who ends the interval: 1, 2-3, 4-6, 7+",
            Classifier.WithinHistory,
            SurveyDetail.None,
            DerivedClassifiers.BirthOrder
        ),
        new(
            Name: "preceding-sex",
            Meaning: "the sex of the child who opens the interval",
            Classifier.WithinHistory,
            SurveyDetail.Children,
            DerivedClassifiers.PrecedingSex
        ),
        new(
            Name: "preceding-alive",
            Meaning: "whether the child who opens the interval is alive at the interview",
            Classifier.WithinHistory,
            SurveyDetail.Children,
            DerivedClassifiers.PrecedingAlive
        ),
        new(
            Name: "child-died",
            Meaning: "1 from the month after the child who opens the interval died; only a covariate of hazards",
            UnitOfAnalysis.Spell,
            SurveyDetail.Children,
            DerivedClassifiers.RefuseChildDied
        ),
        new(
            Name: "imputed",
            Meaning: "1 if the date of either end was imputed",
            Classifier.WithinHistory,
            SurveyDetail.Imputation,
            DerivedClassifiers.Imputed
        ),
        new(
            Name: "first-use",
            Meaning: "contraception was never used, or first used before-or-during the interval, or after it",
            Classifier.WithinHistory,
            SurveyDetail.Unions,
            DerivedClassifiers.FirstUse
        ),
    ];

    /// <summary>Each name, in any case, with the part of the survey that it needs.</summary>
    public static IReadOnlyDictionary<string, SurveyDetail> Needs { get; } =
        All.ToDictionary(variable => variable.Name, variable => variable.Detail, StringComparer.OrdinalIgnoreCase);

    /// <summary>Null if the name is not a derived one.</summary>
    public static DerivedVariable? Named(string name) =>
        All.FirstOrDefault(variable => variable.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
