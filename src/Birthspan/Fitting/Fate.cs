namespace Birthspan;

/// <summary>What became of a parameter in a fit.</summary>
internal enum Fate
{
    Estimated,

    /// <summary>No record bears on it.</summary>
    Absent,

    /// <summary>It can be traded against others, or against the baseline, with no change in the fit.</summary>
    Collinear,

    /// <summary>The fit goes on improving as it runs to infinity.</summary>
    Separated,

    /// <summary>The climb found no maximum.</summary>
    NotConverged,
}
