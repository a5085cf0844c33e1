using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The deliveries of the women kept.</summary>
/// <remarks>
/// Each block of women is gone through twice: to count its deliveries, and then to put them in their places.
/// </remarks>
internal sealed class Deliveries
{
    private readonly Screening screening;
    private readonly int[] women;

    public Deliveries(Screening screening, int[] women)
    {
        this.screening = screening;
        this.women = women;

        var blocks = Threads.InBlocks(women.Length, Count);
        int deliveries = blocks.Sum(block => block.Deliveries);
        int children = blocks.Sum(block => block.Children);
        EnterInChecks(blocks, deliveries, children);

        FirstOfWoman = GC.AllocateUninitializedArray<int>(women.Length + 1);
        Dates = GC.AllocateUninitializedArray<CenturyMonth>(deliveries);
        FirstBirth = GC.AllocateUninitializedArray<int>(deliveries + 1);
        FillAll(blocks);
        FirstOfWoman[^1] = deliveries;
        FirstBirth[^1] = children;
    }

    /// <summary>Each woman's first delivery, and last of all their number.</summary>
    public int[] FirstOfWoman { get; }

    public CenturyMonth[] Dates { get; }

    /// <summary>Each delivery's first birth, in order of woman and date, and last of all their number.</summary>
    public int[] FirstBirth { get; }

    private Block Count(int first, int end)
    {
        int[] firstBirth = screening.Births.FirstBirth;
        byte[] laterTwins = screening.LaterTwins;
        int twins = 0;
        int children = 0;
        int mothers = 0;
        foreach (int woman in women.AsSpan(first..end))
        {
            int own = firstBirth[woman + 1] - firstBirth[woman];
            twins += laterTwins[woman];
            children += own;
            mothers += Unbranched.OneIf(own > 0);
        }

        return new Block(first..end, Deliveries: children - twins, children, mothers);
    }

    private void EnterInChecks(Block[] blocks, int deliveries, int children)
    {
        // A mother's first birth follows no other, so it can fail none of the first three.
        int mothers = blocks.Sum(block => block.Mothers);
        screening[Check.ShortInterval].Of = deliveries - mothers;
        screening[Check.SameMonth].Of = children - mothers;
        screening[Check.MultipleApart].Of = children - mothers;
        screening[Check.BirthAfterAge50].Of = children;
    }

    private void FillAll(Block[] blocks)
    {
        var deliveriesBefore = new int[blocks.Length];
        var childrenBefore = new int[blocks.Length];
        for (int at = 1; at < blocks.Length; at++)
        {
            deliveriesBefore[at] = deliveriesBefore[at - 1] + blocks[at - 1].Deliveries;
            childrenBefore[at] = childrenBefore[at - 1] + blocks[at - 1].Children;
        }

        Threads.For(blocks.Length, at => Fill(blocks[at].Women, deliveriesBefore[at], childrenBefore[at]));
    }

    /// <summary>Women who are neighbours in the file, and have no twins, have their births copied together.</summary>
    private void Fill(Range block, int delivery, int child)
    {
        int[] firstBirth = screening.Births.FirstBirth;
        byte[] laterTwins = screening.LaterTwins;
        var own = women.AsSpan(block);
        var firstOfWoman = FirstOfWoman.AsSpan(block);
        int at = 0;
        while (at < own.Length)
        {
            int woman = own[at];
            int start = firstBirth[woman];
            if (laterTwins[woman] > 0)
            {
                firstOfWoman[at] = delivery;
                (delivery, child) = FillWithTwins(woman, delivery, child);
                at++;
                continue;
            }

            for (; at < own.Length && own[at] == woman && laterTwins[woman] == 0; at++, woman++)
            {
                firstOfWoman[at] = delivery + firstBirth[woman] - start;
            }

            int births = firstBirth[woman] - start;
            FillSingle(screening.Births.Dates.AsSpan(start, births), delivery, child);
            delivery += births;
            child += births;
        }
    }

    /// <summary>Makes each of some births a delivery.</summary>
    private void FillSingle(ReadOnlySpan<int> dates, int delivery, int child)
    {
        MemoryMarshal.Cast<int, CenturyMonth>(dates).CopyTo(Dates.AsSpan(delivery));
        Buckets.Number(from: child, FirstBirth.AsSpan(delivery, dates.Length));
    }

    /// <summary>Gives the places of the delivery and the child that come after hers.</summary>
    private (int Delivery, int Child) FillWithTwins(int woman, int delivery, int child)
    {
        var (births, twins) = (screening.Births, screening.Twins);
        int birth = births.FirstBirth[woman];
        long lastDelivery = Twins.LongAgo;
        foreach (int date in births.DatesOf(woman))
        {
            if (!twins.IsTwin(birth, date - lastDelivery))
            {
                lastDelivery = date;
                Dates[delivery] = new CenturyMonth(date);
                FirstBirth[delivery] = child;
                delivery++;
            }

            birth++;
            child++;
        }

        return (delivery, child);
    }

    private sealed record Block(Range Women, int Deliveries, int Children, int Mothers);
}
