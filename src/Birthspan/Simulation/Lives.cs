using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>One simulated woman. Her number, cluster and stratum count from 1, and dates are century-month codes.</summary>
internal struct Life
{
    public int Number;
    public int Cluster;
    public int Stratum;
    public double Weight;
    public int Born;
    public int Interview;

    /// <summary>It may be after the interview.</summary>
    public int Union;

    /// <summary>Her own draw, before any factor.</summary>
    public double Fecundability;
    public bool IsUser;

    /// <summary>Whether the amenorrhoea after her last reported birth outlasts the interview.</summary>
    public bool IsAmenorrhoeic;

    /// <summary>The place of her first child in <see cref="Lives.Children"/>.</summary>
    public int FirstChild;

    /// <summary>Her children by the end of her life.</summary>
    public int Children;

    /// <summary>Those of them born by the interview.</summary>
    public int Reported;

    public readonly bool IsRural => Stratum % 2 == 0;

    public readonly bool HasUnion => Union <= Interview;
}

/// <summary>One simulated birth.</summary>
internal struct Child
{
    public const int Alive = -1;

    public int Date;

    /// <summary>The date that the survey holds, which may be heaped.</summary>
    public int ReportedDate;
    public bool IsBoy;

    /// <summary>Whether the survey rounds the date if it can.</summary>
    public bool IsRounded;

    /// <summary>Completed months, or <see cref="Alive"/> if the child had not died by the interview.</summary>
    public short AgeAtDeath;
}

/// <summary>The complete lives of a run of consecutive women.</summary>
internal sealed class Lives
{
    public List<Life> Women { get; } = [];

    public List<Child> Children { get; } = [];

    public Span<Child> ChildrenOf(in Life woman) =>
        CollectionsMarshal.AsSpan(Children).Slice(woman.FirstChild, woman.Children);

    public Span<Child> ReportedBy(in Life woman) => ChildrenOf(woman)[..woman.Reported];
}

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
