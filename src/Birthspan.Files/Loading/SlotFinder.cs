namespace Birthspan.Files;

/// <summary>Finds the columns of each pattern's slots, of which the first may have no number.</summary>
/// <remarks>
/// Given one heading three times, Excel writes dob, dob2, dob3, and R and pandas write dob, dob.1, dob.2. Beside dob1
/// or dob_1, a bare dob may be anyone's; it is not taken, and is named if it turns out to hold births.
/// </remarks>
internal sealed class SlotFinder
{
    private readonly Header header;
    private readonly Layout layout;
    private readonly int dateSlots;

    /// <param name="header">The file's header.</param>
    /// <param name="layout">Its layout.</param>
    /// <param name="dates">The pattern of the births' dates.</param>
    public SlotFinder(Header header, Layout layout, string dates)
    {
        this.header = header;
        this.layout = layout;
        FirstNumber = header.FirstSlot(dates);
        UnnumberedDate = layout.HasUnnumberedSlots || IsRenamed(dates) ? Unnumbered(dates) : null;
        dateSlots = UnnumberedDate is null ? header.FindSlots(dates, FirstNumber).Length : 0;
    }

    public int FirstNumber { get; }

    /// <summary>The column of the first birth's date, if it has no number.</summary>
    public string? UnnumberedDate { get; }

    public int[] SlotsOf(string pattern)
    {
        if (Unnumbered(pattern) is { } first)
        {
            int secondNumber = header.NameOfSlot(pattern, 1) is null ? 2 : 1;
            int[] slots = [header.FindFirst(first), .. header.FindSlots(pattern, secondNumber)];
            if (UnnumberedDate is not null || (IsRenamed(pattern) && slots.Length == dateSlots))
            {
                return [header.Find(first), .. slots[1..]];
            }
        }

        return header.FindSlots(pattern, FirstNumber);
    }

    private bool IsRenamed(string pattern) =>
        header.NameOfSlot(pattern, 1) is not { } name || name.EndsWith(".1", StringComparison.Ordinal);

    private string? Unnumbered(string pattern)
    {
        bool isFree =
            header.FirstSlot(pattern) == 1 && header.Unnumbered(pattern) is { } name && !layout.GivesToWomen(name);
        return isFree ? header.Unnumbered(pattern) : null;
    }
}
