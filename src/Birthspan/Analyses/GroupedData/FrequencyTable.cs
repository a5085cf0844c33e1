namespace Birthspan;

/// <summary>The unit in which a frequency table gives its classes.</summary>
internal enum LengthUnit
{
    Months,
    Years,
}

/// <summary>One class of a frequency table.</summary>
/// <param name="Typed">Its ends as they are shown, in the table's unit.</param>
/// <param name="Lower">Its exact lower bound, in months. It reaches up to that of the next.</param>
/// <param name="Count">The intervals in it.</param>
internal sealed record LengthClass(TypedClass Typed, double Lower, long Count)
{
    public LengthClass JoinedTo(LengthClass next)
    {
        var form = double.IsFinite(next.Typed.To) ? ClassForm.Span : ClassForm.AndOver;
        return new LengthClass(new TypedClass(form, Typed.From, next.Typed.To), Lower, Count + next.Count);
    }
}

/// <summary>A frequency table whose classes cover every length once, from 0 up.</summary>
/// <remarks>
/// In 0-12, 12-18 the numbers are bounds. In 0-11, 12-17 they are whole months. A length in whole months is a
/// difference of two months of the calendar, so the bound between those classes is 11.5. Whole years are completed
/// years, so 0-1, 2-3 part at 24 months.
/// </remarks>
internal sealed class FrequencyTable
{
    private const int LongestMonths = 1200;

    private readonly Func<Phrase, Phrase, Exception> refusal;

    /// <param name="rows">The classes and their counts, in any order.</param>
    /// <param name="unit">The unit of the classes.</param>
    /// <param name="refusal">Makes the error for a cause and a remedy, with the name of the table's source.</param>
    public FrequencyTable(
        IEnumerable<(TypedClass Class, long Count)> rows,
        LengthUnit unit,
        Func<Phrase, Phrase, Exception> refusal
    )
    {
        this.refusal = refusal;
        Unit = unit;
        var sorted = rows.OrderBy(row => row.Class.From).ThenBy(row => row.Class.To).ToList();
        Total = sorted.Sum(row => row.Count);
        RefuseImpossibleSize(sorted.ConvertAll(row => row.Class));
        HasWholeUnits = AreWholeUnits(sorted.ConvertAll(row => row.Class));
        Classes = Covering(sorted.ConvertAll(row => (Settled(row.Class), row.Count)));
    }

    public LengthUnit Unit { get; }

    /// <summary>Whether a class includes both its numbers, and the next begins one later.</summary>
    public bool HasWholeUnits { get; }

    public IReadOnlyList<LengthClass> Classes { get; }

    public long Total { get; }

    private int MonthsInUnit => Unit == LengthUnit.Years ? 12 : 1;

    /// <summary>From the end of one class to the start of the next.</summary>
    private int Step => HasWholeUnits ? 1 : 0;

    /// <summary>The classes, with those that no length from the least to the most can be in joined to others.</summary>
    public List<LengthClass> Within(double least, double most)
    {
        var joined = new List<LengthClass>();
        foreach (var next in Classes)
        {
            if (joined.Count > 0 && (next.Lower <= least || next.Lower >= most))
            {
                joined[^1] = joined[^1].JoinedTo(next);
            }
            else
            {
                joined.Add(next);
            }
        }

        return joined;
    }

    private static bool IsWhole(double end) => double.IsInteger(end) || double.IsInfinity(end);

    private void RefuseImpossibleSize(List<TypedClass> classes)
    {
        if (classes.Count < 2 || Total is <= 0 or > int.MaxValue)
        {
            throw refusal(
                $"the table has {Wording.Count(classes.Count, "class", "classes")}, "
                    + $"and its counts add up to {Wording.Count(Total)}",
                $"Give two classes or more, with from 1 to {Wording.Count(int.MaxValue)} intervals in all."
            );
        }

        if (classes[^1].From * MonthsInUnit > LongestMonths)
        {
            throw refusal(
                $"the class {classes[^1]} is of more than {LongestMonths / 12} years",
                $"Check the unit of the classes, and that they have not changed places with the counts."
            );
        }
    }

    /// <summary>"Under" and "over" fit either reading, so they decide nothing.</summary>
    private bool AreWholeUnits(List<TypedClass> classes)
    {
        var plain = classes.FindAll(one => one.Form is ClassForm.Span or ClassForm.AndOver);
        var pairs = plain.Zip(plain.Skip(1)).ToList();
        int touching = pairs.Count(pair => pair.Second.From == pair.First.To);
        int oneApart = pairs.Count(pair => pair.Second.From == pair.First.To + 1);
        bool areWhole = classes.TrueForAll(one => IsWhole(one.From) && IsWhole(one.To));
        if (areWhole && plain.Exists(one => one.From == one.To))
        {
            return true;
        }

        // Among classes one unit wide, a gap of one unit is a class that was left out.
        bool hasNarrowClass = plain.Exists(one => one.To - one.From <= 1);
        if (touching > 0 && (oneApart == 0 || hasNarrowClass))
        {
            return false;
        }

        if (areWhole && oneApart > 0 && touching == 0)
        {
            return true;
        }

        Phrase remedy = $"Write them all like 0-12, 12-18, 18+, or all like 0-11, 12-17, 18+.";
        if (touching == 0)
        {
            throw refusal($"no class begins where another ends, or one later, so the bounds are not clear", remedy);
        }

        var shared = pairs.Find(pair => pair.Second.From == pair.First.To);
        var apart = pairs.Find(pair => pair.Second.From == pair.First.To + 1);
        throw refusal(
            $"the classes {shared.First} and {shared.Second} share a number, "
                + $"but {apart.First} and {apart.Second} do not",
            remedy
        );
    }

    private TypedClass Settled(TypedClass typed) =>
        typed.Form switch
        {
            ClassForm.Under => new TypedClass(ClassForm.Span, typed.From, typed.To - Step),
            ClassForm.Over => new TypedClass(ClassForm.AndOver, typed.From + Step, typed.To),
            _ => typed,
        };

    /// <summary>Fills each gap with a class that counts 0.</summary>
    private List<LengthClass> Covering(List<(TypedClass Class, long Count)> rows)
    {
        List<LengthClass> classes = [new(rows[0].Class, Lower: 0, rows[0].Count)];
        foreach (var (next, count) in rows.Skip(1))
        {
            var last = classes[^1].Typed;
            double expected = last.To + Step;
            if (next.From < expected || next.From == last.From)
            {
                throw refusal($"the classes {last} and {next} overlap", $"Give each length one class.");
            }

            if (next.From > expected)
            {
                var omitted = new TypedClass(ClassForm.Span, expected, next.From - Step);
                classes.Add(new LengthClass(omitted, LowerBound(omitted), Count: 0));
            }

            classes.Add(new LengthClass(next, LowerBound(next), count));
        }

        return classes;
    }

    private double LowerBound(TypedClass typed) =>
        HasWholeUnits && Unit == LengthUnit.Months ? typed.From - 0.5 : typed.From * MonthsInUnit;
}
