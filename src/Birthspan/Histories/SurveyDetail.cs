namespace Birthspan;

/// <summary>
/// The parts of a survey beyond its dates and design. Reading only those needed saves time on a large file.
/// </summary>
[Flags]
public enum SurveyDetail
{
    /// <summary>Dates, weights and the design alone.</summary>
    None = 0,

    /// <summary>Each child's sex, survival and age at death.</summary>
    Children = 1,

    /// <summary>Which dates were imputed.</summary>
    Imputation = 2,

    /// <summary>
    /// What the eligibility rules ask about a woman's unions and age, and her first use of contraception.
    /// </summary>
    Unions = 4,

    /// <summary>Amenorrhoea, abstinence and breastfeeding.</summary>
    Postpartum = 8,

    /// <summary>Durations that the survey worked out from days.</summary>
    CompletedMonths = 16,

    /// <summary>The factors that turn ever-married women into all women.</summary>
    AllWomenFactors = 32,

    /// <summary>Whichever of residence, education, wealth, region and religion the file has.</summary>
    Background = 64,

    /// <summary>Each woman's id, for an export. Without it she is known by her place in the file.</summary>
    Ids = 128,

    /// <summary>Everything that the layout knows.</summary>
    All = Children | Imputation | Unions | Postpartum | CompletedMonths | AllWomenFactors | Background | Ids,
}
