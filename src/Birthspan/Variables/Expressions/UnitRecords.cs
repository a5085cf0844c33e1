using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>Takes the values of some records.</summary>
internal delegate void ValueReader(ReadOnlySpan<Episode> records, ReadOnlySpan<double> values);

/// <summary>Gives the only records for which a value will be asked.</summary>
internal delegate ReadOnlySpan<Episode> WantedRecords();

/// <summary>Which interval goes with each record, in the tables that depart from the usual rule.</summary>
internal enum RecordShape
{
    /// <summary>Intervals run between deliveries, and a birth comes with the one that it closes.</summary>
    Usual,

    /// <summary>A birth comes with the interval that it opens.</summary>
    BirthsOpen,

    /// <summary>A spell is a stay at one number of children, so twins make two. Order 0 begins at her birth.</summary>
    SpellsByChild,
}

/// <summary>Every record of one unit that a survey could give, each with a place in a column.</summary>
internal sealed class UnitRecords(BirthHistories histories, UnitOfAnalysis unit, RecordShape shape = RecordShape.Usual)
{
    /// <summary>So many records and their values stay in the processor's cache.</summary>
    private const int RecordsAtOnce = 1024;

    /// <summary>
    /// The most records of one woman: a spell before her first birth, and one after each, listed or lost.
    /// </summary>
    private const int MostOfWoman = 1 + Screening.MostBirths + byte.MaxValue;

    /// <summary>The place of each woman's first spell, and last of all their number, if spells go by child.</summary>
    private readonly Lazy<int[]> firstByChild = new(() => FirstByChild(histories));

    public BirthHistories Histories => histories;

    public UnitOfAnalysis Unit => unit;

    public RecordShape Shape => shape;

    public int Count =>
        unit switch
        {
            UnitOfAnalysis.Woman => histories.Women,
            UnitOfAnalysis.Birth => histories.Births,
            _ when shape == RecordShape.SpellsByChild => firstByChild.Value[^1],
            _ => histories.Deliveries + histories.Women,
        };

    /// <summary>An interval has its opening delivery's place. Those from first union come after them all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PlaceOf(in Episode record) =>
        unit switch
        {
            UnitOfAnalysis.Woman => record.Woman,
            UnitOfAnalysis.Birth => record.Child,
            _ when shape == RecordShape.SpellsByChild => firstByChild.Value[record.Woman] + record.Order,
            _ => record.Delivery == Episode.None ? histories.Deliveries + record.Woman : record.Delivery,
        };

    /// <summary>Runs a step over the records of some women, a few at a time.</summary>
    public void Run(Step step, int firstWoman, int endWoman, ValueReader read)
    {
        var records = new Episode[RecordsAtOnce + MostOfWoman];
        var values = new double[records.Length];
        int woman = firstWoman;
        while (woman < endWoman)
        {
            int count = 0;
            for (; woman < endWoman && count < RecordsAtOnce; woman++)
            {
                count += List(woman, records.AsSpan(count));
            }

            step(records.AsSpan(0, count), values.AsSpan(0, count));
            read(records.AsSpan(0, count), values.AsSpan(0, count));
        }
    }

    /// <summary>The same over some records that have been listed already.</summary>
    public static void Run(Step step, ReadOnlySpan<Episode> records, ValueReader read)
    {
        var values = new double[RecordsAtOnce];
        for (int first = 0; first < records.Length; first += RecordsAtOnce)
        {
            var some = records.Slice(first, Math.Min(RecordsAtOnce, records.Length - first));
            step(some, values.AsSpan(0, some.Length));
            read(some, values.AsSpan(0, some.Length));
        }
    }

    private static int[] FirstByChild(BirthHistories histories)
    {
        var first = new int[histories.Women + 1];
        for (int woman = 0; woman < histories.Women; woman++)
        {
            first[woman + 1] = first[woman] + histories.ChildrenOf(woman) + 1;
        }

        return first;
    }

    private int List(int woman, Span<Episode> records)
    {
        switch (unit)
        {
            case UnitOfAnalysis.Woman:
                records[0] = new Woman(woman).Episode;
                return 1;
            case UnitOfAnalysis.Birth:
                return ListBirths(woman, records);
            default:
                return shape == RecordShape.SpellsByChild ? ListByChild(woman, records) : ListSpells(woman, records);
        }
    }

    private int ListByChild(int woman, Span<Episode> records)
    {
        int children = histories.ChildrenOf(woman);
        int order = 0;
        for (; order <= histories.LostBirths[woman]; order++)
        {
            records[order] = SpellOf(order, histories.WomanBirth[woman], Episode.None);
        }

        for (int delivery = histories.FirstDelivery[woman]; delivery < histories.FirstDelivery[woman + 1]; delivery++)
        {
            for (int end = order + histories.ChildrenIn(delivery); order < end; order++)
            {
                records[order] = SpellOf(order, histories.DeliveryDate[delivery], delivery);
            }
        }

        return order;

        Episode SpellOf(int born, CenturyMonth start, int opening) =>
            new(woman, Math.Min(born, Screening.MostBirths), start, opening, IsClosed: born < children);
    }

    private int ListSpells(int woman, Span<Episode> records)
    {
        // A file of intervals has its rows and, if they join into a dated history, the spells of that too.
        int count = histories.AreDated ? ListTimeline(woman, records) : 0;
        foreach (var row in histories.Given is { } given ? given.Of(woman) : [])
        {
            records[count] = new Episode(woman, row.Order, row.Start, row.Delivery, row.EndsInBirth);
            count++;
        }

        return count;
    }

    private int ListTimeline(int woman, Span<Episode> records)
    {
        var line = new Timeline(histories, woman, fromUnion: true);
        int count = 0;
        for (int spell = line.First; spell <= line.Open; spell++)
        {
            records[count] = line[spell].Episode;
            count++;
        }

        return count;
    }

    private int ListBirths(int woman, Span<Episode> records)
    {
        int count = 0;
        for (int delivery = histories.FirstDelivery[woman]; delivery < histories.FirstDelivery[woman + 1]; delivery++)
        {
            for (int child = histories.FirstBirth[delivery]; child <= histories.LastBirthOf(delivery); child++)
            {
                records[count] =
                    shape == RecordShape.BirthsOpen
                        ? Birth.Opening(histories, woman, delivery).Episode with
                        {
                            Child = child,
                        }
                        : Birth.Of(histories, woman, delivery, child).Episode;
                count++;
            }
        }

        return count;
    }
}
