namespace Birthspan.Files;

/// <summary>Takes out the slots of a wide file that hold only padding which its layout does not name.</summary>
/// <remarks>
/// Padding is what most women have in the last slot, if that is no date, or if they have it in the slot before too.
/// A dash or "none" also pads a row that it fills to the end, or in which it stands alone.
/// </remarks>
internal sealed class PaddedSlots
{
    private const int FewestToShowPadding = 10;

    private readonly SurveyTables tables;
    private readonly Layout layout;
    private readonly Column dates;

    /// <summary>Each woman's first birth, and last of all their number.</summary>
    private readonly int[] starts;

    private PaddedSlots(SurveyTables tables, Layout layout, Column dates, int[] starts)
    {
        this.tables = tables;
        this.layout = layout;
        this.dates = dates;
        this.starts = starts;
    }

    public static SurveyTables Remove(SurveyTables tables, Layout layout)
    {
        var found = tables.Births.FirstFilled(layout.Births[RoleNames.BirthDate]);
        if (tables.FirstBirth is not { } starts || found is not (_, [var dates, ..]))
        {
            return tables;
        }

        bool mayBeMostlyFull = 2L * starts[^1] > (long)tables.Slots * tables.Women.Rows;
        return mayBeMostlyFull || dates.HasText ? new PaddedSlots(tables, layout, dates, starts).Remove() : tables;
    }

    private static bool IsNoDate(Cell cell) =>
        cell.Text is { } text ? WrittenDate.Parse(text) is null : cell.Number is <= 0 or DateStyle.LargestCode;

    private SurveyTables Remove()
    {
        var padding = UsualPadding();
        bool[]? hasSex = Sexes();
        var isBirth = new bool[dates.Length];
        Cell? example = null;
        for (int woman = 0; woman < tables.Women.Rows; woman++)
        {
            bool mayBePadded = FilledSlots(woman) == tables.Slots || FilledSlots(woman) == 1;
            int births = FilledSlots(woman);
            while (mayBePadded && births > 0 && IsEmpty(woman, births - 1))
            {
                example ??= CellOf(woman, births - 1);
                births--;
            }

            for (int slot = 0; slot < births; slot++)
            {
                isBirth[RowOf(woman, slot)] = true;
            }
        }

        return example is { } cell ? Keep(isBirth, cell) : tables;

        bool IsEmpty(int woman, int slot)
        {
            var cell = CellOf(woman, slot);
            bool isBlankBeforePadding = cell.IsMissing && slot < FilledSlots(woman) - 1;
            return hasSex?[RowOf(woman, slot)] != true
                && (cell == padding || Nothing.IsSaidBy(cell) || isBlankBeforePadding);
        }
    }

    private SurveyTables Keep(bool[] isBirth, Cell padding)
    {
        int[] rows = [.. Enumerable.Range(0, isBirth.Length).Where(row => isBirth[row])];
        var note = new Message(
            "padded-slots",
            $"In {dates.Info.Name}, {padding.Quoted()} fills the slots after a woman's births, "
                + $"and is taken as no birth."
        );
        var firstBirth = new int[starts.Length];
        for (int woman = 0; woman < tables.Women.Rows; woman++)
        {
            firstBirth[woman + 1] = firstBirth[woman] + isBirth.AsSpan(starts[woman], FilledSlots(woman)).Count(true);
        }

        return tables with
        {
            Births = tables.Births.Take(rows).Noting(note),
            FirstBirth = firstBirth,
        };
    }

    private Cell? UsualPadding()
    {
        int last = tables.Slots - 1;
        var full = Enumerable.Range(0, tables.Women.Rows).Where(woman => FilledSlots(woman) == tables.Slots);
        var usual = full.GroupBy(woman => CellOf(woman, last)).MaxBy(same => same.Count());
        if (usual is null || usual.Key.IsMissing || 2 * usual.Count() <= tables.Women.Rows)
        {
            return null;
        }

        int repeating = last == 0 ? 0 : usual.Count(woman => CellOf(woman, last - 1) == usual.Key);
        return IsNoDate(usual.Key) || repeating >= FewestToShowPadding ? usual.Key : null;
    }

    /// <summary>Whether each slot has a child's sex, where that shows a birth with no date.</summary>
    private bool[]? Sexes()
    {
        string role = Role.Sex.Name();
        if (
            !layout.IsUsersOwn
            || tables.Births.FirstFilled(layout.Births.GetValueOrDefault(role)) is not var (source, columns)
        )
        {
            return null;
        }

        return columns[0].Map(cell => Coding.ValueOf(role, source, NumberStyle.Whole.Read(cell)) > 0);
    }

    private int FilledSlots(int woman) => starts[woman + 1] - starts[woman];

    private int RowOf(int woman, int slot) =>
        layout.IsLatestFirst ? starts[woman + 1] - 1 - slot : starts[woman] + slot;

    private Cell CellOf(int woman, int slot) => NumberStyle.Whole.Read(dates[RowOf(woman, slot)]);
}
