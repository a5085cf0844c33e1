namespace Birthspan.Files;

/// <summary>Warnings about a file that reads without fault, and yet may not hold what it seems to. They name rows, and never a woman.</summary>
internal static class Doubts
{
    /// <summary>Among this many women, the lack of any childless one is no accident.</summary>
    private const int ManyWomen = 100;

    /// <summary>Where slots are enough, hardly anyone fills the last.</summary>
    private const int FewInLastSlot = 10;

    private const int UsualSlots = 20;

    public static IEnumerable<string> About(SurveyRecords records, SurveyTables tables, Layout layout, Linkage linkage) =>
        new[] { NoChildless(records, tables, layout), TooFewSlots(records, tables), SplitWoman(records, layout, linkage) }.OfType<string>();

    private static string? NoChildless(SurveyRecords records, SurveyTables tables, Layout layout) =>
        layout is { Shape: Shape.Long, HasOnlyMothers: false } && records.Women >= ManyWomen && records.Mother.Length >= tables.Births.Rows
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

        int full = Enumerable.Range(slots - 1, Math.Max(0, mother.Length - slots + 1)).Count(birth => mother[birth] == mother[birth - slots + 1]);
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
