namespace Birthspan.Files;

/// <summary>
/// The cells of a batch that describe a birth: for each slot, its rows and their places among the births.
/// </summary>
/// <remarks>
/// Take three women with 2, 0 and 1 births. Their births have the places 0 and 1, none, and 2. So the first slot has
/// the rows 0 and 2, with the places 0 and 2. The second has row 0, with place 1.
/// </remarks>
internal sealed class SlotCells(bool isLatestFirst)
{
    private readonly List<int> starts = [0];
    private byte[] counts = [];
    private int[] rows = [];
    private int[] places = [];

    /// <summary>The place of the birth in each row's first slot.</summary>
    private int[] placeOfFirst = [];

    /// <summary>The slots that have been added.</summary>
    public int Slots => starts.Count - 1;

    /// <summary>How far apart the births of successive slots are.</summary>
    private int Step => isLatestFirst ? -1 : 1;

    public ReadOnlySpan<int> RowsOf(int slot) => rows.AsSpan(starts[slot]..starts[slot + 1]);

    public ReadOnlySpan<int> PlacesOf(int slot) => places.AsSpan(starts[slot]..starts[slot + 1]);

    /// <summary>Begins a batch whose rows have so many births each.</summary>
    public void Begin(byte[] birthsOfRows)
    {
        counts = birthsOfRows;
        starts.RemoveRange(1, Slots);
        Buffers.Ensure(ref placeOfFirst, counts.Length);
        int births = 0;
        for (int row = 0; row < birthsOfRows.Length; row++)
        {
            placeOfFirst[row] = isLatestFirst ? births + birthsOfRows[row] - 1 : births;
            births += birthsOfRows[row];
        }
    }

    /// <summary>Adds the next slot, for those of some rows that have so many births.</summary>
    public void Add(ReadOnlySpan<int> candidates)
    {
        int slot = Slots;
        int shift = Step * slot;
        int next = MakeRoom();
        var (ownRows, ownPlaces, first, births) = (rows, places, placeOfFirst, counts);

        // Each row is written, and is overwritten unless it uses the slot: a branch here could not be predicted.
        foreach (int row in candidates)
        {
            ownRows[next] = row;
            ownPlaces[next] = first[row] + shift;
            next += births[row] > slot ? 1 : 0;
        }

        starts.Add(next);
    }

    /// <summary>Begins a batch, and adds some slots: each for the rows that have so many births.</summary>
    public void BeginWith(int slots, byte[] birthsOfRows, ReadOnlySpan<int> allRows)
    {
        Begin(birthsOfRows);
        for (int slot = 0; slot < slots; slot++)
        {
            Add(candidates: slot == 0 ? allRows : RowsOf(slot - 1));
        }
    }

    /// <summary>
    /// Adds the next slot, given the slot of the birth that it describes in each of some rows, counted from 1.
    /// </summary>
    public void AddLinked(ReadOnlySpan<int> candidates, ReadOnlySpan<double> links)
    {
        int next = MakeRoom();
        int step = Step;
        var (ownRows, ownPlaces, first, births) = (rows, places, placeOfFirst, counts);
        for (int at = 0; at < candidates.Length; at++)
        {
            int row = candidates[at];
            double described = links[at] - 1;
            ownRows[next] = row;
            ownPlaces[next] = first[row] + (step * double.ConvertToIntegerNative<int>(described));
            next += Unbranched.OneIf((described >= 0) & (described < births[row]));
        }

        starts.Add(next);
    }

    /// <summary>Makes room for one more slot of every row, and says where that begins.</summary>
    private int MakeRoom()
    {
        int needed = starts[^1] + counts.Length + 1;
        if (rows.Length < needed)
        {
            Array.Resize(ref rows, 2 * needed);
            Array.Resize(ref places, 2 * needed);
        }

        return starts[^1];
    }
}
