namespace Birthspan.Reports;

/// <summary>The sections of a report, in the order of the page.</summary>
internal enum Place
{
    Comparison,
    Wait,
    Differentials,
    Trends,
    Progression,
    ShortIntervals,
    ChildSurvival,
    Quality,
    Survey,

    /// <summary>The first section of the appendix.</summary>
    Preceding,
    Postpartum,
    Fertility,
    Hazards,
    OtherLifeTables,
    Lengths,
    MeansOfGroups,
    OtherProgression,
    Eligibility,
    Fecundability,
    Models,
    Sensitivity,
}
