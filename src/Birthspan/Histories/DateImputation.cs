namespace Birthspan;

/// <summary>How a date whose month is not known gets one.</summary>
public enum DateImputation
{
    /// <summary>The survey's own imputed dates stand, and a date with no month is not used.</summary>
    Survey,

    /// <summary>July of its year, or the middle of the year of age.</summary>
    MidYear,

    /// <summary>A month that is drawn from a seed.</summary>
    Random,
}
