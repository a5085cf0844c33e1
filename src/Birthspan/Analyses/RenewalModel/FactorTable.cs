using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The value of each of a pool's factors, and of the nodes' shares, for each kind of woman.</summary>
/// <remarks>
/// A row is a factor, with the shares last, and it has an entry for each kind: others, and users. Only a user's entry
/// depends on the month of lowering, so many entries are equal. Those have one place, and are worked out once.
/// </remarks>
internal sealed class FactorTable
{
    private readonly int longest;
    private readonly bool hasUsers;
    private readonly Dictionary<AmenorrhoeaLaw, double[]> amenorrhoeas = [];
    private readonly Dictionary<(double A, double B), BetaNodes> betas = [];

    /// <summary>What stands in each place. The shares follow.</summary>
    private readonly Factor[] distinct;

    // The last laws that were made at a point and on either side of one. The next ones take their room.
    private IntervalLaw? here;
    private IntervalLaw? above;
    private IntervalLaw? below;

    public FactorTable(HistoryPool pool, bool hasUsers)
    {
        this.hasUsers = hasUsers;
        longest = pool.Longest;
        var placeOf = new OrderedDictionary<Factor, int>();
        var places = new List<int>();
        foreach (var factor in pool.Factors)
        {
            for (int kind = 0; kind < Kinds; kind++)
            {
                var own = kind == 0 ? factor with { LoweredFrom = IntervalLaw.NeverLowered } : factor;
                placeOf.TryAdd(own, placeOf.Count);
                places.Add(placeOf[own]);
            }
        }

        distinct = [.. placeOf.Keys];
        PlaceOf = [.. places, .. Enumerable.Range(distinct.Length, Kinds)];
        Values = NewValues();
    }

    public int Kinds => hasUsers ? 2 : 1;

    /// <summary>The place of each entry, row after row.</summary>
    public int[] PlaceOf { get; }

    /// <summary>The value in each place, at the point for which the table was last filled.</summary>
    public ByNode[] Values { get; }

    /// <summary>Room for a value in each place.</summary>
    public ByNode[] NewValues() => new ByNode[distinct.Length + Kinds];

    public void Fill(double[] point)
    {
        here = LawAt(point, spent: here);
        for (int place = 0; place < distinct.Length; place++)
        {
            Values[place] = ValueOf(here, distinct[place]);
        }

        here.Shares.AsSpan(0, Kinds).CopyTo(Values.AsSpan(distinct.Length));
    }

    /// <summary>The slope of the value in each place, by one parameter.</summary>
    public void FillSlopes(ByNode[] into, double[] point, int parameter, double nudge)
    {
        above = LawAt(NumericalSlopes.Moved(point, parameter, nudge), spent: above);
        below = LawAt(NumericalSlopes.Moved(point, parameter, -nudge), spent: below);
        double perStep = 0.5 / nudge;
        for (int place = 0; place < distinct.Length; place++)
        {
            var factor = distinct[place];
            into[place] = Moves(parameter, factor)
                ? perStep * (ValueOf(above, factor) - ValueOf(below, factor))
                : default;
        }

        for (int kind = 0; kind < Kinds; kind++)
        {
            into[distinct.Length + kind] = perStep * (above.Shares[kind] - below.Shares[kind]);
        }
    }

    /// <summary>Divides some numbers by the values in their places, unless those are of open factors.</summary>
    /// <remarks>So a slope becomes that of a logarithm, and a derivative by a logarithm one by the value.</remarks>
    public void DivideByClosed(ByNode[] numbers)
    {
        for (int place = 0; place < numbers.Length; place++)
        {
            if (place >= distinct.Length || !distinct[place].IsOpen)
            {
                numbers[place] /= Values[place];
            }
        }
    }

    /// <summary>The share of users moves no factor, and their effectiveness only those that are lowered.</summary>
    private static bool Moves(int parameter, Factor factor) =>
        parameter switch
        {
            RenewalPoint.Users => false,
            RenewalPoint.Effectiveness => factor.LoweredFrom != IntervalLaw.NeverLowered,
            _ => true,
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ByNode ValueOf(IntervalLaw law, Factor factor) =>
        factor.IsOpen ? law.Open(factor.Months, factor.LoweredFrom) : law.Closed(factor.Months, factor.LoweredFrom);

    private IntervalLaw LawAt(double[] point, IntervalLaw? spent)
    {
        var amenorrhoea = RenewalPoint.AmenorrhoeaOf(point);
        if (!amenorrhoeas.TryGetValue(amenorrhoea, out double[]? shares))
        {
            shares = IntervalLaw.Amenorrhoeic(amenorrhoea, longest);
            amenorrhoeas[amenorrhoea] = shares;
        }

        var beta = RenewalPoint.BetaOf(point);
        if (!betas.TryGetValue(beta, out var nodes))
        {
            nodes = new BetaNodes(beta.A, beta.B);
            betas[beta] = nodes;
        }

        return new IntervalLaw(point, shares, longest, hasUsers, nodes, spent);
    }
}
