using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The intervals that a fitted model expects women to have, in the months that each is followed.</summary>
/// <remarks>
/// Each woman is put at a delivery, with so many months left. From the most months to the fewest, the women at each
/// delivery stop, stay open to the end, or pass on to another delivery with fewer months left.
/// </remarks>
internal sealed class ExpectedLengths
{
    private const int LoweredThroughout = 1;

    private readonly double[] point;
    private readonly IntervalLaw law;
    private readonly int kinds;

    /// <summary>The chance of each length, if her fecundability is not lowered.</summary>
    private readonly ByNode[] neverLowered;

    /// <summary>The weight of women at a delivery: by kind, class of order, and months left.</summary>
    private readonly ByNode[,,] atDelivery;

    /// <summary>The weight of those at their first, of whom nothing is known: by class and months left.</summary>
    private readonly double[,] atFirst;

    /// <summary>The most months that any woman has left.</summary>
    private int mostMonths;

    /// <param name="fit">A fit that has not failed.</param>
    /// <param name="hasUsers">Whether there is a window.</param>
    public ExpectedLengths(RenewalFit fit, bool hasUsers)
    {
        point = fit.Point;
        kinds = hasUsers ? 2 : 1;
        int longest = fit.Pool.MostFollowed;
        double[] amenorrhoeic = IntervalLaw.Amenorrhoeic(RenewalPoint.AmenorrhoeaOf(point), longest);
        law = new IntervalLaw(point, amenorrhoeic, fit.Pool.Longest, hasUsers);
        neverLowered = ChancesOf(lengths: longest + 1, IntervalLaw.NeverLowered);
        atDelivery = new ByNode[kinds, RenewalPoint.Orders, longest + 1];
        atFirst = new double[RenewalPoint.Orders, longest + 1];
    }

    /// <summary>Puts a woman at one of her deliveries, with what her intervals before it tell of her.</summary>
    /// <param name="history">Her history.</param>
    /// <param name="delivery">That delivery.</param>
    /// <param name="firstInWindow">Her first delivery in the window, which is no later.</param>
    /// <param name="firstClass">The class of order of her first interval.</param>
    /// <param name="weight">Her weight.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in CensoredHistory history, int delivery, int firstInWindow, int firstClass, double weight)
    {
        int order = Pattern.ClassAt(firstClass, delivery);
        int monthsLeft = history.MonthsLeftAt(delivery);
        mostMonths = Unbranched.Max(mostMonths, monthsLeft);
        if (delivery == 0)
        {
            atFirst[order, monthsLeft] += weight;
        }
        else
        {
            AddLater(history, delivery, firstInWindow, order, weight);
        }
    }

    /// <summary>The expected weight of closed and of open intervals of each length. It can be asked once.</summary>
    /// <param name="onlyFirst">True to follow each woman through one interval only.</param>
    public (double[] Closed, double[] Open) Follow(bool onlyFirst)
    {
        int lengths = mostMonths + 1;
        var (closed, open) = (new double[lengths], new double[lengths]);
        double allShares = (law.Shares[0] + law.Shares[1]).Sum();
        for (int kind = 0; kind < kinds; kind++)
        {
            int loweredFrom = kind == 0 ? IntervalLaw.NeverLowered : LoweredThroughout;
            var chances = ChancesOf(lengths, loweredFrom);
            var shares = law.Shares[kind] / allShares;
            for (int left = lengths - 1; left >= 0; left--)
            {
                for (int order = 0; order < RenewalPoint.Orders; order++)
                {
                    double stopping = point[RenewalPoint.Stopping + order];
                    var present = atDelivery[kind, order, left] + (atFirst[order, left] * shares);
                    var goingOn = (1 - stopping) * present;
                    open[left] += (stopping * present.Sum()) + ByNode.Dot(goingOn, law.Open(left, loweredFrom));
                    int nextOrder = Pattern.ClassAt(order, later: 1);
                    for (int months = 1; months <= left; months++)
                    {
                        var births = goingOn * chances[months];
                        closed[months] += births.Sum();
                        if (!onlyFirst)
                        {
                            atDelivery[kind, nextOrder, left - months] += births;
                        }
                    }
                }
            }
        }

        return (closed, open);
    }

    private ByNode[] ChancesOf(int lengths, int loweredFrom) =>
        [.. Enumerable.Range(0, lengths).Select(months => law.Closed(months, loweredFrom))];

    /// <summary>Only a window has women who are first followed from a later delivery, and so it has users.</summary>
    private void AddLater(CensoredHistory history, int delivery, int firstInWindow, int order, double weight)
    {
        // The intervals that ended before the window opened are as likely for a user as for another woman.
        int firstLowered = Unbranched.Max(0, firstInWindow - 1);
        ByNode beforeWindow = 1;
        for (int interval = 0; interval < firstLowered; interval++)
        {
            beforeWindow *= neverLowered[history.MonthsOf(interval)];
        }

        var others = beforeWindow * law.Shares[0];
        var users = beforeWindow * law.Shares[1];
        for (int interval = firstLowered; interval < delivery; interval++)
        {
            int months = history.MonthsOf(interval);
            others *= neverLowered[months];
            users *= law.Closed(months, history.LoweredFrom(interval, months));
        }

        double scale = weight / (others + users).Sum();
        int monthsLeft = history.MonthsLeftAt(delivery);
        atDelivery[0, order, monthsLeft] += scale * others;
        atDelivery[1, order, monthsLeft] += scale * users;
    }
}
