namespace Birthspan.Files;

/// <summary>Checks of a file that reads without fault, and yet may not hold what it seems to. They name rows, and never a woman.</summary>
internal static class Doubts
{
    /// <summary>Among this many women, the lack of any childless one is no accident.</summary>
    private const int ManyWomen = 100;

    /// <summary>Where slots are enough, hardly anyone fills the last.</summary>
    private const int FewInLastSlot = 10;

    private const int UsualSlots = 20;
    private const int LongestFieldwork = 36;
    private const double LeastShareOfBirths = 0.95;

    public static IEnumerable<string> About(
        SurveyRecords records,
        SurveyTables tables,
        Layout layout,
        Linkage linkage
    ) =>
        new[]
        {
            NoChildless(records, tables, layout),
            TooFewSlots(records, tables),
            SplitWoman(records, layout, linkage),
            LongFieldwork(records, layout),
        }.OfType<string>();

    /// <summary>A births file that is cut short, or is another survey's, would make mothers childless and break no rule.</summary>
    public static void RefuseTooFewBirths(SurveyRecords records, SurveyTables tables, Layout layout, short[]? reported)
    {
        const string Remedy = "Check that the births file is whole, and is this survey's";
        if (layout.Shape == Shape.TwoFiles && records.Mother.Length == 0)
        {
            throw new SurveyDataException(tables.Births.File, null, "it lists no live birth", $"{Remedy}.");
        }

        if (reported is null)
        {
            return;
        }

        long expected = reported
            .Where((_, woman) => records.Interviewed?[woman] != false)
            .Sum(count => Math.Max(0L, count));
        int found = records.Mother.Length - records.Mother.AsSpan().Count(SurveyRecords.NoMother);
        if (found < LeastShareOfBirths * expected)
        {
            throw new SurveyDataException(
                tables.Births.File,
                null,
                $"it has {Wording.Count(found)} births of women who report {Wording.Count(expected)}",
                $"{Remedy}. To read it as it is, add --map {RoleNames.BirthsReported}=none."
            );
        }
    }

    private static string? LongFieldwork(SurveyRecords records, Layout layout)
    {
        if (!layout.Is("dhs") && !layout.Is("mics"))
        {
            return null;
        }

        var (first, last) = (int.MaxValue, int.MinValue);
        foreach (int date in records.Interview)
        {
            (first, last) =
                date == SurveyRecords.NoDate ? (first, last) : (Math.Min(first, date), Math.Max(last, date));
        }

        return last - (long)first > LongestFieldwork
            ? $"The interviews span {Wording.Count((last - first) / 12)} years. If the file pools several rounds, their weights and clusters are mixed: tell them apart with --map survey=COLUMN."
            : null;
    }

    private static string? NoChildless(SurveyRecords records, SurveyTables tables, Layout layout) =>
        layout is { Shape: Shape.Long, HasOnlyMothers: false }
        && records.Women >= ManyWomen
        && records.Mother.Length >= tables.Births.Rows
            ? "Every woman has a birth. If the file leaves out childless women, then rates, progression ratios and intervals from union are too high or too short."
            : null;

    private static string? TooFewSlots(SurveyRecords records, SurveyTables tables)
    {
        if (records.Roles.GetValueOrDefault(Role.ChildrenEverBorn) is { } born)
        {
            return records.Slots is { } room and < UsualSlots && born.Count(count => count > room) is > 0 and var women
                ? $"The file has room for {room} births, and {Wording.Count(women, "woman has", "women have")} more. Their earliest intervals are missing, so use a file with every slot."
                : null;
        }

        if (tables is not { Mother: { } mother, Slots: < UsualSlots and var slots })
        {
            return null;
        }

        int full = Enumerable
            .Range(slots - 1, Math.Max(0, mother.Length - slots + 1))
            .Count(birth => mother[birth] == mother[birth - slots + 1]);
        return full >= FewInLastSlot && full > records.Women / 20
            ? $"{Wording.Count(full)} women fill all {Wording.Count(slots)} slots of birth_date. If any had more births, every result is wrong: check that no slot's column is missing or named otherwise."
            : null;
    }

    private static string? SplitWoman(SurveyRecords records, Layout layout, Linkage linkage)
    {
        if (!layout.IsUsersOwn || layout.Shape != Shape.Long || !linkage.HasTextIds)
        {
            return null;
        }

        var seen = new Dictionary<(string Id, int Born), int>();
        for (int woman = 0; woman < records.Women; woman++)
        {
            var loose = (records.IdOf(woman).TrimStart('0').ToUpperInvariant(), records.WomanBirth[woman]);
            if (!seen.TryAdd(loose, woman))
            {
                return $"The women of {linkage.PlaceOf(seen[loose], woman)} were born in one month, and their ids differ only in case or leading zeros. They count as two; if they are one, write her id one way.";
            }
        }

        return null;
    }
}
