namespace Birthspan;

/// <summary>A multiplier on one determinant of fertility, from a month on.</summary>
internal readonly record struct Shift(Determinant Of, double Factor, int From)
{
    public static Shift None { get; } = new(Determinant.Fecundability, 1, int.MaxValue);

    public double On(Determinant determinant, double month) => determinant == Of && month >= From ? Factor : 1;
}

/// <summary>A part of a scenario that a sensitivity analysis can change.</summary>
public enum Determinant
{
    /// <summary>The chance of conceiving in a month at risk.</summary>
    Fecundability,

    /// <summary>The months without risk after a birth.</summary>
    Amenorrhoea,

    /// <summary>The chance that a conception is lost.</summary>
    Loss,

    /// <summary>The chance that a child dies in its first year.</summary>
    InfantDeath,

    /// <summary>The chance of stopping after a birth.</summary>
    Stopping,
}
