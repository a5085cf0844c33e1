namespace Birthspan;

/// <summary>The deliveries of the women kept. Children born in one month, or flagged as multiple and born in the next, are one, at the earlier date.</summary>
internal sealed class Deliveries
{
    private const int Age50 = 50 * 12;
    private const int LongestImpossibleInterval = 6;

    private readonly SurveyRecords records;
    private readonly Screening screening;
    private readonly int[] women;
    private readonly short[]? multiple;

    /// <summary>Each block of women is gone through twice: to count its deliveries, and then to put them in their places.</summary>
    public Deliveries(SurveyRecords records, Screening screening, int[] women)
    {
        (this.records, this.screening, this.women, multiple) = (
            records,
            screening,
            women,
            records.Roles.GetValueOrDefault(Role.Multiple)
        );
        FirstOfWoman = GC.AllocateUninitializedArray<int>(women.Length + 1);
        var blocks = Threads.InBlocks(women.Length, Count);
        int deliveries = 0,
            children = 0;
        var starts = new (int Delivery, int Child)[blocks.Length];
        foreach (var (at, block) in blocks.Index())
        {
            starts[at] = (deliveries, children);
            (deliveries, children) = (deliveries + block.Deliveries, children + block.Children);
            block.Oddities.ForEach(oddity => screening[oddity.Check].Fail(records, oddity.Woman));
        }

        Births = GC.AllocateUninitializedArray<int>(children);
        Dates = GC.AllocateUninitializedArray<CenturyMonth>(deliveries);
        FirstBirth = GC.AllocateUninitializedArray<int>(deliveries + 1);
        Threads.For(blocks.Length, at => Fill(blocks[at].Women, starts[at].Delivery, starts[at].Child));
        (FirstOfWoman[^1], FirstBirth[^1]) = (deliveries, children);

        int mothers = blocks.Sum(block => block.Mothers);
        screening[Check.ShortInterval].Of = deliveries - mothers;
        screening[Check.SameMonth].Of = screening[Check.MultipleApart].Of = children - mothers;
        screening[Check.BirthAfterAge50].Of = children;
    }

    /// <summary>Each woman's first delivery, and last of all their number.</summary>
    public int[] FirstOfWoman { get; }

    public CenturyMonth[] Dates { get; }

    /// <summary>Each delivery's first place in <see cref="Births"/>, and last of all their number.</summary>
    public int[] FirstBirth { get; }

    /// <summary>The births' places among the records, in order of woman and date.</summary>
    public int[] Births { get; }

    private bool IsTwin(int birth, long gap) => gap == 0 || (gap == 1 && multiple?[birth] == RoleValue.Yes);

    private Block Count(int first, int end)
    {
        var oddities = new List<(Check, int)>();
        int[] dates = records.BirthDate;
        int deliveries = 0,
            children = 0,
            mothers = 0;
        foreach (int woman in women.AsSpan(first..end))
        {
            long last = int.MinValue,
                age50 = records.WomanBirth[woman] + Age50;
            var own = screening.BirthsOf(woman);
            foreach (int birth in own)
            {
                long gap = dates[birth] - last;
                if (gap <= LongestImpossibleInterval && (gap > 0 || multiple?[birth] != RoleValue.Yes))
                {
                    oddities.Add(
                        (
                            gap == 0 ? Check.SameMonth
                            : IsTwin(birth, gap) ? Check.MultipleApart
                            : Check.ShortInterval,
                            woman
                        )
                    );
                }

                if (dates[birth] >= age50)
                {
                    oddities.Add((Check.BirthAfterAge50, woman));
                }

                if (!IsTwin(birth, gap))
                {
                    (last, deliveries) = (dates[birth], deliveries + 1);
                }
            }

            (children, mothers) = (children + own.Length, mothers + Math.Min(own.Length, 1));
        }

        return new(first..end, deliveries, children, mothers, oddities);
    }

    private void Fill(Range block, int delivery, int child)
    {
        int[] dates = records.BirthDate;
        for (int at = block.Start.Value; at < block.End.Value; at++)
        {
            FirstOfWoman[at] = delivery;
            long last = int.MinValue;
            foreach (int birth in screening.BirthsOf(women[at]))
            {
                if (!IsTwin(birth, dates[birth] - last))
                {
                    last = dates[birth];
                    Dates[delivery] = new(dates[birth]);
                    FirstBirth[delivery++] = child;
                }

                Births[child++] = birth;
            }
        }
    }

    private sealed record Block(
        Range Women,
        int Deliveries,
        int Children,
        int Mothers,
        List<(Check Check, int Woman)> Oddities
    );
}
