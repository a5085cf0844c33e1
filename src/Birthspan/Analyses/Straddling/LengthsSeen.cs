using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The intervals as they looked in the month before a point; with no point, at the interview.</summary>
internal sealed class LengthsSeen
{
    private readonly BirthHistories histories;
    private readonly DeliverySearch search;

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
        var dates = point?.In(histories);
        search = new DeliverySearch(histories);
        var unseen = Threads.InBlocks(histories.Women, (first, end) =>
            dates is { } own ? SeeBefore(own, first, end) : SeeAtInterview(first, end)
        );
        scope.LeftOut.Add("women", "no-union-date", unseen.Sum(block => block.Undated));
        scope.LeftOut.Add("women", "point-not-reached", unseen.Sum(block => block.TooEarly));
    }

    public RecordSource<SeenLength> All() => Latest(most: byte.MaxValue);

    public RecordSource<SeenLength> Open() => Latest(most: 1);

    /// <summary>Those that <see cref="IsRecent"/> takes. The others are never made.</summary>
    public List<SeenLength> Recent() => new RecordsOfWomen<SeenLength>(histories.Women, FillRecent).ToList();

    /// <summary>The number of a woman's deliveries by the month in which she is seen.</summary>
    public int DeliveriesOf(int woman) => deliveries[woman];

    public CenturyMonth LastMonthOf(int woman) => lastMonth[woman];

    /// <summary>Whether an interval is open, or ended within the five years.</summary>
    public bool IsRecent(in SeenLength length) =>
        lastMonth[length.Woman] - length.Spell.Start - length.Months <= RecentWait.Months;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RecentWait RecentPartOf(in SeenLength length) =>
        new(length, histories.WomanBirth[length.Woman], lastMonth[length.Woman]);

    private (int Undated, int TooEarly) SeeAtInterview(int first, int end)
    {
        for (int woman = first; woman < end; woman++)
        {
            deliveries[woman] = (byte)search.CountBefore(woman, lastMonth[woman] + 1);
        }

        return (Undated: 0, TooEarly: 0);
    }

    /// <summary>Notes some women's last months and deliveries, and counts those who were not seen.</summary>
    private (int Undated, int TooEarly) SeeBefore(PointDates point, int first, int end)
    {
        var interviews = histories.Interview;
        int undated = 0;
        int tooEarly = 0;
        for (int woman = first; woman < end; woman++)
        {
            if (!point.Has(woman))
            {
                undated++;
                continue;
            }

            var date = point[woman];
            int isSeen = Unbranched.OneIf(date <= interviews[woman]);
            lastMonth[woman] = date - 1;
            deliveries[woman] = (byte)(isSeen * search.CountBefore(woman, date));
            tooEarly += 1 - isSeen;
        }

        return (undated, tooEarly);
    }

    /// <summary>Each woman's last intervals, up to some number.</summary>
    private RecordsOfWomen<SeenLength> Latest(int most) => new(histories.Women, (women, lengths) =>
        {
            var (waits, dates) = (histories.Facts.Waits, histories.DeliveryDate);
            for (int woman = women.Start.Value; woman < women.End.Value; woman++)
            {
                if (deliveries[woman] > 0)
                {
                    Add(woman, from: Unbranched.Max(0, deliveries[woman] - most), waits, dates, lengths);
                }
            }
        });

    private void FillRecent(Range women, List<SeenLength> lengths)
    {
        var (waits, dates) = (histories.Facts.Waits, histories.DeliveryDate);
        for (int woman = women.Start.Value; woman < women.End.Value; woman++)
        {
            if (deliveries[woman] > 0)
            {
                // The first is opened by her last delivery before the five years, if she had one.
                int earlier = search.CountBefore(woman, lastMonth[woman] - RecentWait.Months);
                Add(woman, from: Unbranched.Max(0, earlier - 1), waits, dates, lengths);
            }
        }
    }

    /// <summary>Adds a mother's intervals, from one of them to the open one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int woman, int from, DeliveryWait[] waits, CenturyMonth[] dates, List<SeenLength> lengths)
    {
        int first = histories.FirstDelivery[woman];
        int open = first + deliveries[woman] - 1;
        for (int delivery = first + from; delivery < open; delivery++)
        {
            var closed = new Spell(delivery, dates[delivery], waits[delivery]);
            lengths.Add(new SeenLength(closed, closed.Months, IsOpen: false));
        }

        var last = new Spell(open, dates[open], waits[open]);
        lengths.Add(new SeenLength(last, (short)(lastMonth[woman] - last.Start), IsOpen: true));
    }
}
