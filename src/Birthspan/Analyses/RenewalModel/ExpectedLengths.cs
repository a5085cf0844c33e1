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

    /// <summary>The weight of women at a delivery: by kind, class of order, and months left.</summary>
    private readonly ByNode[,,] atDelivery;

    /// <param name="fit">A fit that has not failed.</param>
    /// <param name="mostMonths">The most months that any woman has left.</param>
    /// <param name="hasUsers">Whether there is a window.</param>
    public ExpectedLengths(RenewalFit fit, int mostMonths, bool hasUsers)
    {
        point = fit.Point;
        kinds = hasUsers ? 2 : 1;
        int months = Math.Max(mostMonths, fit.Pool.Longest);
        double[] amenorrhoeic = IntervalLaw.Amenorrhoeic(RenewalPoint.AmenorrhoeaOf(point), months);
        law = new IntervalLaw(point, amenorrhoeic, fit.Pool.Longest, hasUsers);
        atDelivery = new ByNode[kinds, RenewalPoint.Orders, mostMonths + 1];
    }

    /// <summary>Puts a woman at one of her deliveries, with what her intervals before it tell of her.</summary>
    public void Add(in CensoredHistory history, int delivery, int firstClass, double weight)
    {
        var others = law.Shares[0];
        var users = law.Shares[1];
        for (int interval = 0; interval < delivery; interval++)
        {
            others *= law.Closed(history.MonthsOf(interval), IntervalLaw.NeverLowered);
            users *= law.Closed(history.MonthsOf(interval), history.LoweredFrom(interval));
        }

        double scale = weight / (others + users).Sum();
        int order = Pattern.ClassAt(firstClass, delivery);
        int monthsLeft = history.MonthsLeftAt(delivery);
        atDelivery[0, order, monthsLeft] += scale * others;
        if (kinds > 1)
        {
            atDelivery[1, order, monthsLeft] += scale * users;
        }
    }

    /// <summary>The expected weight of closed and of open intervals of each length. It can be asked once.</summary>
    /// <param name="onlyFirst">True to follow each woman through one interval only.</param>
    public (double[] Closed, double[] Open) Follow(bool onlyFirst)
    {
        int lengths = atDelivery.GetLength(2);
        var (closed, open) = (new double[lengths], new double[lengths]);
        for (int kind = 0; kind < kinds; kind++)
        {
            int loweredFrom = kind == 0 ? IntervalLaw.NeverLowered : LoweredThroughout;
            ByNode[] chances = [.. Enumerable.Range(0, lengths).Select(months => law.Closed(months, loweredFrom))];
            for (int left = lengths - 1; left >= 0; left--)
            {
                for (int order = 0; order < RenewalPoint.Orders; order++)
                {
                    double stopping = point[RenewalPoint.Stopping + order];
                    var present = atDelivery[kind, order, left];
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
}
