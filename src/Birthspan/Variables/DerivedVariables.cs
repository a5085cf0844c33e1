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
    /// <summary>Whether a column of the same name is taken in its place. Otherwise it hides that column.</summary>
    public bool YieldsToColumn { get; init; }

    /// <summary>Whether it changes during an interval, and so is only a covariate of a hazard model.</summary>
    public bool ChangesInTime { get; init; }

    public Classifier ClassifierFor(BirthHistories histories, string typed) =>
        Make(histories, typed) with
        {
            Units = Units,
        };
}

/// <summary>The table of derived variables.</summary>
internal static class DerivedVariables
{
    public const string CalendarYear = "calendar-year";
    public const string Months = "months";

    private const UnitOfAnalysis Intervals = UnitOfAnalysis.Interval | UnitOfAnalysis.Spell;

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
            Meaning: "the birth order of the child, or of the one who ends the interval: 1, 2-3, 4-6, 7+",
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
            (_, name) => throw OnlyCovariate(name, instead: "preceding-alive")
        )
        {
            ChangesInTime = true,
        },
        new(
            Name: CalendarYear,
            Meaning: "the calendar year of each month of the interval, with cuts; only a covariate of hazards",
            UnitOfAnalysis.Spell,
            SurveyDetail.None,
            (_, name) => throw OnlyCovariate(name, instead: "period")
        )
        {
            ChangesInTime = true,
            YieldsToColumn = true,
        },
        new(
            Name: Months,
            Meaning: "the duration so far, with cuts; only in a product among the covariates of hazards",
            UnitOfAnalysis.Spell,
            SurveyDetail.None,
            (_, name) => throw OnlyCovariate(name, instead: "interval or previous-interval")
        )
        {
            ChangesInTime = true,
            YieldsToColumn = true,
        },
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
        new(
            Name: "sons",
            Meaning: "her sons born by the start of the interval, alive or not; for a birth, in earlier deliveries",
            Classifier.WithinHistory,
            SurveyDetail.Children,
            ChildClassifiers.Sons
        )
        {
            YieldsToColumn = true,
        },
        new(
            Name: "daughters",
            Meaning: "her daughters, counted as sons are",
            Classifier.WithinHistory,
            SurveyDetail.Children,
            ChildClassifiers.Daughters
        )
        {
            YieldsToColumn = true,
        },
        new(
            Name: "previous-interval",
            Meaning: "the months of the closed interval before this one",
            Intervals,
            SurveyDetail.None,
            ChildClassifiers.PreviousInterval
        )
        {
            YieldsToColumn = true,
        },
        new(
            Name: "age-at-end",
            Meaning: "her age when the interval closed",
            Intervals,
            SurveyDetail.None,
            ChildClassifiers.AgeAtEnd
        )
        {
            YieldsToColumn = true,
        },
        new(
            Name: "interval",
            Meaning: "the months since the previous delivery; a first delivery has none",
            UnitOfAnalysis.Birth,
            SurveyDetail.CompletedMonths,
            ChildClassifiers.Interval
        )
        {
            YieldsToColumn = true,
        },
        new(
            Name: "age-at-birth",
            Meaning: "the mother's age at the birth",
            UnitOfAnalysis.Birth,
            SurveyDetail.None,
            ChildClassifiers.AgeAtBirth
        )
        {
            YieldsToColumn = true,
        },
        new(
            Name: "birth-year",
            Meaning: "the calendar year of the birth",
            UnitOfAnalysis.Birth,
            SurveyDetail.None,
            DerivedClassifiers.BirthYear
        )
        {
            YieldsToColumn = true,
        },
        new(
            Name: "sex",
            Meaning: "the child's sex: 1 male, 2 female",
            UnitOfAnalysis.Birth,
            SurveyDetail.Children,
            ChildClassifiers.Sex
        )
        {
            YieldsToColumn = true,
        },
        new(
            Name: "alive",
            Meaning: "1 if the child is alive at the interview",
            UnitOfAnalysis.Birth,
            SurveyDetail.Children,
            ChildClassifiers.Alive
        )
        {
            YieldsToColumn = true,
        },
        new(
            Name: "age-at-death",
            Meaning: "the child's age at death, in completed months",
            UnitOfAnalysis.Birth,
            SurveyDetail.Children,
            ChildClassifiers.AgeAtDeath
        )
        {
            YieldsToColumn = true,
        },
        new(
            Name: "multiple",
            Meaning: "1 if the child is a twin or a triplet",
            UnitOfAnalysis.Birth,
            SurveyDetail.None,
            ChildClassifiers.Multiple
        )
        {
            YieldsToColumn = true,
        },
    ];

    /// <summary>Each name, in any case, with the part of the survey that it needs.</summary>
    public static IReadOnlyDictionary<string, SurveyDetail> Needs { get; } =
        All.ToDictionary(variable => variable.Name, variable => variable.Detail, StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether a variable is the derived <c>interval</c>.</summary>
    public static bool IsIntervalOfBirth(Classifier variable) =>
        variable.Name.Equals(variable.Column is null ? "interval" : "b11", StringComparison.OrdinalIgnoreCase);

    /// <summary>The derived variable for which a name stands in a survey with some columns; null if none.</summary>
    public static DerivedVariable? Meant(string name, Func<string, bool> hasColumn) =>
        Named(name) is { } derived && !(derived.YieldsToColumn && hasColumn(name)) ? derived : null;

    /// <summary>Null if the name is not a derived one.</summary>
    public static DerivedVariable? Named(string name) =>
        All.FirstOrDefault(variable => variable.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static UsageException OnlyCovariate(string name, string instead) =>
        new(
            id: "only-a-covariate",
            place: $"{name}",
            cause: $"this changes during an interval, so it is only a covariate of hazards",
            remedy: $"For groups, use {instead}."
        );
}
