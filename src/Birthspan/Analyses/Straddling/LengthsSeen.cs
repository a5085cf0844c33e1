using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The intervals as they looked in the month before a point; with no point, at the interview.</summary>
internal sealed class LengthsSeen
{
    private readonly BirthHistories histories;

    /// <summary>The month in which each woman is seen.</summary>
    private readonly CenturyMonth[] lastMonth;

    /// <summary>Her deliveries by then, each of which opens an interval; none if she was not seen.</summary>
    private readonly byte[] deliveries;

    /// <summary>Enters in the ledger the women who were not seen at the point.</summary>
    public LengthsSeen(Scope scope, ReferencePoint? point)
    {
        histories = scope.Histories;
        lastMonth = point is null ? histories.Interview : new CenturyMonth[histories.Women];
        deliveries = new byte[histories.Women];
        var unseen = Threads.InBlocks(histories.Women, (first, end) => See(point, first, end));
        scope.LeftOut.Add("women", "no-union-date", unseen.Sum(block => block.Undated));
        scope.LeftOut.Add("women", "point-not-reached", unseen.Sum(block => block.TooEarly));
    }

    public List<SeenLength> All() => Latest(most: byte.MaxValue);

    public List<SeenLength> Open() => Latest(most: 1);

    /// <summary>Those that <see cref="IsRecent"/> takes. The others are never made.</summary>
    public List<SeenLength> Recent()
    {
        var batch = new SeenLength[Math.Min(histories.Deliveries, RecordList.WomenAtOnce * Screening.MostBirths)];
        return RecordList.Of<SeenLength>(histories.Women, women => batch.AsSpan(0, FillRecent(batch, women)));
    }

    /// <summary>The number of a woman's deliveries by the month in which she is seen.</summary>
    public int DeliveriesOf(int woman) => deliveries[woman];

    public CenturyMonth LastMonthOf(int woman) => lastMonth[woman];

    /// <summary>Whether an interval is open, or ended within the five years.</summary>
    public bool IsRecent(in SeenLength length) =>
        lastMonth[length.Woman] - length.Spell.Start - length.Months <= RecentWait.Months;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RecentWait RecentPartOf(in SeenLength length) =>
        new(length, histories.WomanBirth[length.Woman], lastMonth[length.Woman]);

    /// <summary>Notes some women's last months and deliveries, and counts those who were not seen.</summary>
    private (int Undated, int TooEarly) See(ReferencePoint? point, int first, int end)
    {
        int undated = 0;
        int tooEarly = 0;
        for (int woman = first; woman < end; woman++)
        {
            var date = point is null ? histories.Interview[woman] : point.Of(histories, woman);
            if (date is null)
            {
                undated++;
            }
            else if (date > histories.Interview[woman])
            {
                tooEarly++;
            }
            else
            {
                if (point is not null)
                {
                    lastMonth[woman] = date.Value - 1;
                }

                deliveries[woman] = DeliveriesBy(histories.DeliveriesOf(woman), lastMonth[woman]);
            }
        }

        return (undated, tooEarly);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static byte DeliveriesBy(ReadOnlySpan<CenturyMonth> dates, CenturyMonth month)
    {
        int count = dates.Length;
        while (count > 0 && dates[count - 1] > month)
        {
            count--;
        }

        return (byte)count;
    }

    /// <summary>Each woman's last intervals, up to some number.</summary>
    private List<SeenLength> Latest(int most)
    {
        int[] counts = Threads.InBlocks(histories.Women, (first, end) => CountOf(deliveries.AsSpan(first..end), most));
        var lengths = new List<SeenLength>(counts.Sum());
        CollectionsMarshal.SetCount(lengths, lengths.Capacity);
        Threads.InBlocks(histories.Women, (first, end) =>
        {
            int before = counts.Take(first / Threads.BlockSize).Sum();
            Fill(CollectionsMarshal.AsSpan(lengths)[before..], first, end, most);
        });
        return lengths;
    }

    private static int CountOf(ReadOnlySpan<byte> deliveries, int most)
    {
        int count = 0;
        foreach (byte own in deliveries)
        {
            count += Unbranched.Min(own, most);
        }

        return count;
    }

    private void Fill(Span<SeenLength> lengths, int first, int end, int most)
    {
        int next = 0;
        for (int woman = first; woman < end; woman++)
        {
            if (deliveries[woman] > 0)
            {
                next = Write(woman, from: Unbranched.Max(0, deliveries[woman] - most), lengths, next);
            }
        }
    }

    private int FillRecent(Span<SeenLength> lengths, Range women)
    {
        int next = 0;
        for (int woman = women.Start.Value; woman < women.End.Value; woman++)
        {
            // Back from her open interval, while the one before it ended within the five years.
            int from = deliveries[woman] - 1;
            if (from >= 0)
            {
                var dates = histories.DeliveriesOf(woman);
                var earliest = lastMonth[woman] - RecentWait.Months;
                while ((from > 0) & (dates[from] >= earliest))
                {
                    from--;
                }

                next = Write(woman, from, lengths, next);
            }
        }

        return next;
    }

    /// <summary>Writes a mother's intervals, from one of them to the open one, and gives the next free place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Write(int woman, int from, Span<SeenLength> lengths, int next)
    {
        int open = deliveries[woman] - 1;
        var timeline = new Timeline(histories, woman, fromUnion: false);
        for (int at = from; at < open; at++)
        {
            var closed = timeline[at];
            lengths[next] = new SeenLength(closed, closed.Months, IsOpen: false);
            next++;
        }

        var last = timeline[open];
        lengths[next] = new SeenLength(last, (short)(lastMonth[woman] - last.Start), IsOpen: true);
        return next + 1;
    }
}
