using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The distribution of the interval to the next birth, for women who go on, at each node.</summary>
/// <remarks>
/// <para>
/// Let R(t) be the share at risk in month t after a birth. It is the part of R(t − 1) that did not conceive, and those
/// whose amenorrhoea lasted t − 1 months. Births at t + 9 months are then p·R(t).
/// </para>
/// <para>
/// A user's chance falls to p′ in month c. From then on she gains and loses as a lifelong user does, and only the gap
/// at c remains, shrinking month by month: R′(t) + [R(c) − R′(c)]·(1 − p′)ᵗ⁻ᶜ.
/// </para>
/// </remarks>
internal sealed class IntervalLaw
{
    /// <summary>The month of lowering, in an interval whose conception came before the window, or with none.</summary>
    public const int NeverLowered = 0;

    /// <summary>The share of lengths that are taken to be misreported, and so may be anything.</summary>
    private const double Misreported = 0.001;

    /// <summary>No node's share is quite 0, so that its logarithm has a slope.</summary>
    private const double LeastShare = 1e-200;

    private readonly int longest;
    private readonly double[] amenorrhoeic;
    private readonly ByNode chance;
    private readonly ByNode lowered;
    private readonly ByNode[] atRisk;
    private readonly ByNode[] usersAtRisk = [];
    private readonly ByNode[] powersOfMiss = [];

    /// <param name="point">The parameters.</param>
    /// <param name="amenorrhoeic">The share longer than each month, as far as any length will be asked for.</param>
    /// <param name="longest">The longest length in the data, up to which the misreported ones are spread.</param>
    /// <param name="hasUsers">Whether there is a window.</param>
    /// <param name="nodes">Those of the point's beta distribution, if they are known already.</param>
    /// <param name="spent">A law of the same lengths that will not be used again, whose room this one takes.</param>
    public IntervalLaw(
        double[] point,
        double[] amenorrhoeic,
        int longest,
        bool hasUsers,
        BetaNodes? nodes = null,
        IntervalLaw? spent = null
    )
    {
        this.longest = longest;
        this.amenorrhoeic = amenorrhoeic;
        var (a, b) = RenewalPoint.BetaOf(point);
        nodes ??= new BetaNodes(a, b);
        var shares = ByNode.Of(nodes.Shares);
        double users = hasUsers ? point[RenewalPoint.Users] : 0;
        Shares = [((1 - users) * shares) + LeastShare, (users * shares) + LeastShare];
        chance = ByNode.Of(nodes.Values);
        atRisk = AtRisk(chance, spent?.atRisk);
        if (!hasUsers)
        {
            return;
        }

        double factor = 1 - point[RenewalPoint.Effectiveness];
        lowered = ByNode.Of(nodes.Values.Select(value => Math.Min(1, factor * value)));
        usersAtRisk = AtRisk(lowered, spent?.usersAtRisk);
        powersOfMiss = spent?.powersOfMiss ?? GC.AllocateUninitializedArray<ByNode>(atRisk.Length);
        powersOfMiss[0] = 1;
        for (int months = 1; months < powersOfMiss.Length; months++)
        {
            powersOfMiss[months] = powersOfMiss[months - 1] * (1 - lowered);
        }
    }

    /// <summary>The shares of women at each node: first the others, and then the users.</summary>
    public ByNode[] Shares { get; }

    /// <summary>The share of amenorrhoea that is longer than each month, up to a length.</summary>
    public static double[] Amenorrhoeic(AmenorrhoeaLaw law, int months) =>
        [.. Enumerable.Range(0, months + 1).Select(law.LongerThan)];

    /// <summary>The chance that the interval lasts just so many months.</summary>
    /// <param name="months">Its length.</param>
    /// <param name="loweredFrom">The month from which her chance is lowered: 1 for all of it.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ByNode Closed(int months, int loweredFrom)
    {
        double misreported = months <= longest ? Misreported / (longest + 1) : 0;
        int conceived = months - Pregnancy.Months;
        if (conceived < 1)
        {
            return misreported;
        }

        var births =
            loweredFrom == NeverLowered ? chance * atRisk[conceived] : lowered * UsersAtRisk(conceived, loweredFrom);
        return ((1 - Misreported) * births) + misreported;
    }

    /// <summary>The chance that it lasts longer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ByNode Open(int months, int loweredFrom)
    {
        double misreported = Misreported * Math.Max(0, longest - months) / (longest + 1);
        int last = months - Pregnancy.Months;
        if (last < 1)
        {
            return 1 - Misreported + misreported;
        }

        var missed =
            loweredFrom == NeverLowered ? (1 - chance) * atRisk[last] : (1 - lowered) * UsersAtRisk(last, loweredFrom);
        return ((1 - Misreported) * (missed + amenorrhoeic[last - 1])) + misreported;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ByNode UsersAtRisk(int month, int loweredFrom) =>
        usersAtRisk[month] + ((atRisk[loweredFrom] - usersAtRisk[loweredFrom]) * powersOfMiss[month - loweredFrom]);

    private ByNode[] AtRisk(ByNode monthly, ByNode[]? room)
    {
        var shares = room ?? GC.AllocateUninitializedArray<ByNode>(amenorrhoeic.Length);
        shares[0] = 0;
        var miss = 1 - monthly;
        double notYet = 1;
        for (int month = 1; month < shares.Length; month++)
        {
            shares[month] = (miss * shares[month - 1]) + (notYet - amenorrhoeic[month - 1]);
            notYet = amenorrhoeic[month - 1];
        }

        return shares;
    }
}
