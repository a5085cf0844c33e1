using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The deliveries of the women kept.</summary>
/// <remarks>
/// Children born in one month, or flagged as multiple and born in the next, are one delivery, at the earlier date.
/// Each block of women is gone through twice: to count its deliveries, and then to put them in their places.
/// </remarks>
internal sealed class Deliveries
{
    public const int LongestImpossibleInterval = 6;
    public const int Age50 = 50 * 12;

    /// <summary>Stands for the delivery before her first, so that the gap from it is long.</summary>
    private const long LongAgo = int.MinValue;

    private readonly SurveyRecords records;
    private readonly Screening screening;
    private readonly int[] women;
    private readonly short[]? multiple;

    public Deliveries(SurveyRecords records, Screening screening, int[] women)
    {
        this.records = records;
        this.screening = screening;
        this.women = women;
        multiple = records.Roles.GetValueOrDefault(Role.Multiple);

        var blocks = Threads.InBlocks(women.Length, Count);
        int deliveries = blocks.Sum(block => block.Deliveries);
        int children = blocks.Sum(block => block.Children);
        EnterInChecks(blocks, deliveries, children);

        FirstOfWoman = GC.AllocateUninitializedArray<int>(women.Length + 1);
        Births = GC.AllocateUninitializedArray<int>(children);
        Dates = GC.AllocateUninitializedArray<CenturyMonth>(deliveries);
        FirstBirth = GC.AllocateUninitializedArray<int>(deliveries + 1);
        FillAll(blocks);
        FirstOfWoman[^1] = deliveries;
        FirstBirth[^1] = children;
    }

    /// <summary>Each woman's first delivery, and last of all their number.</summary>
    public int[] FirstOfWoman { get; }

    public CenturyMonth[] Dates { get; }

    /// <summary>Each delivery's first place in <see cref="Births"/>, and last of all their number.</summary>
    public int[] FirstBirth { get; }

    /// <summary>The births' places among the records, in order of woman and date.</summary>
    public int[] Births { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsFlaggedMultiple(int birth) => multiple?[birth] == RoleValue.Yes;

    /// <summary>Whether a birth belongs to the delivery that was so many months before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsTwin(int birth, long gap) => gap == 0 || (gap == 1 && IsFlaggedMultiple(birth));

    /// <summary>What is odd about a birth that came very soon after a delivery; null for a flagged twin.</summary>
    private Check? OddityOfShortGap(int birth, long gap)
    {
        if (gap == 0)
        {
            return IsFlaggedMultiple(birth) ? null : Check.SameMonth;
        }

        return IsTwin(birth, gap) ? Check.MultipleApart : Check.ShortInterval;
    }

    private Block Count(int first, int end)
    {
        var oddities = new List<(Check, int)>();
        var firstBirth = screening.FirstBirth;
        var isOdd = screening.IsOdd;
        int deliveries = 0;
        int children = 0;
        int mothers = 0;
        foreach (int woman in women.AsSpan(first..end))
        {
            int own = firstBirth[woman + 1] - firstBirth[woman];
            deliveries += isOdd[woman] ? CountOdd(woman, oddities) : own;
            children += own;
            mothers += own > 0 ? 1 : 0;
        }

        return new Block(first..end, deliveries, children, mothers, oddities);
    }

    /// <summary>A woman's number of deliveries. What is odd about her births is noted.</summary>
    private int CountOdd(int woman, List<(Check, int)> oddities)
    {
        int[] dates = records.BirthDate;
        int deliveries = 0;
        long lastDelivery = LongAgo;
        long fiftiethBirthday = records.WomanBirth[woman] + Age50;
        foreach (int birth in screening.BirthsOf(woman))
        {
            long gap = dates[birth] - lastDelivery;
            if (gap <= LongestImpossibleInterval && OddityOfShortGap(birth, gap) is { } oddity)
            {
                oddities.Add((oddity, woman));
            }

            if (dates[birth] >= fiftiethBirthday)
            {
                oddities.Add((Check.BirthAfterAge50, woman));
            }

            if (!IsTwin(birth, gap))
            {
                lastDelivery = dates[birth];
                deliveries++;
            }
        }

        return deliveries;
    }

    private void EnterInChecks(Block[] blocks, int deliveries, int children)
    {
        foreach (var (check, woman) in blocks.SelectMany(block => block.Oddities))
        {
            screening[check].Fail(records, woman);
        }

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

    /// <summary>Women who are neighbours in the file, with nothing odd, have their births copied together.</summary>
    private void Fill(Range block, int delivery, int child)
    {
        var firstBirth = screening.FirstBirth;
        var isOdd = screening.IsOdd;
        int at = block.Start.Value;
        int end = block.End.Value;
        while (at < end)
        {
            int first = women[at];
            int woman = first;
            for (; at < end && women[at] == woman && !isOdd[woman]; at++, woman++)
            {
                FirstOfWoman[at] = delivery + firstBirth[woman] - firstBirth[first];
            }

            if (woman > first)
            {
                var births = screening.Births[firstBirth[first]..firstBirth[woman]];
                FillSingle(births, delivery, child);
                delivery += births.Length;
                child += births.Length;
            }
            else
            {
                FirstOfWoman[at] = delivery;
                (delivery, child) = FillOdd(woman, delivery, child);
                at++;
            }
        }
    }

    /// <summary>Makes each of some births a delivery.</summary>
    private void FillSingle(ReadOnlySpan<int> births, int delivery, int child)
    {
        int[] dates = records.BirthDate;
        var ownDates = Dates.AsSpan(delivery, births.Length);
        var firstBirths = FirstBirth.AsSpan(delivery, births.Length);
        births.CopyTo(Births.AsSpan(child));
        for (int at = 0; at < births.Length; at++)
        {
            ownDates[at] = new CenturyMonth(dates[births[at]]);
            firstBirths[at] = child + at;
        }
    }

    /// <summary>Gives the places of the delivery and the child that come after hers.</summary>
    private (int Delivery, int Child) FillOdd(int woman, int delivery, int child)
    {
        int[] dates = records.BirthDate;
        long lastDelivery = LongAgo;
        foreach (int birth in screening.BirthsOf(woman))
        {
            if (!IsTwin(birth, dates[birth] - lastDelivery))
            {
                lastDelivery = dates[birth];
                Dates[delivery] = new CenturyMonth(dates[birth]);
                FirstBirth[delivery] = child;
                delivery++;
            }

            Births[child] = birth;
            child++;
        }

        return (delivery, child);
    }

    private sealed record Block(
        Range Women,
        int Deliveries,
        int Children,
        int Mothers,
        List<(Check Check, int Woman)> Oddities
    );
}
