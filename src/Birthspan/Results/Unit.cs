namespace Birthspan;

/// <summary>What a statistic is measured in, which decides how it is shown.</summary>
public enum Unit
{
    /// <summary>A parameter or index with no unit.</summary>
    Number,

    /// <summary>A duration in months.</summary>
    Months,

    /// <summary>A proportion, from 0 to 1.</summary>
    Share,

    /// <summary>A number of records, weighted or not.</summary>
    Count,

    /// <summary>Events per woman-year or per month, as the table's methods say.</summary>
    Rate,

    /// <summary>Births per woman.</summary>
    Children,

    /// <summary>A ratio of hazards or odds.</summary>
    Ratio,

    /// <summary>The p-value of a test.</summary>
    PValue,

    /// <summary>1 for yes, 0 for no.</summary>
    YesNo,

    /// <summary>A proportion that people read per 1,000, such as the chance of dying in infancy.</summary>
    PerThousand,
}
