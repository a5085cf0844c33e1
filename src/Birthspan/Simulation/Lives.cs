using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>
/// One simulated woman. Her number, cluster and stratum count from 1, and dates are century-month codes.
/// </summary>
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

    public readonly bool IsRural => IsRuralStratum(Stratum);

    public readonly bool HasUnion => Union <= Interview;

    public static bool IsRuralStratum(int stratum) => stratum % 2 == 0;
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
