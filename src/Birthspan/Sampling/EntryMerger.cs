namespace Birthspan;

/// <summary>Adds up lists of entries into one, which has each cell once and is in order of cell.</summary>
internal sealed class EntryMerger(int cells)
{
    private readonly double[] totals = new double[cells];
    private readonly CellTotal[] merged = new CellTotal[cells];

    public void Add(ReadOnlySpan<CellTotal> entries)
    {
        double[] sums = totals;
        foreach (ref readonly var entry in entries)
        {
            sums[entry.Cell] += entry.Total;
        }
    }

    /// <summary>What has been added since the last call, but for totals of 0. It lasts until the next call.</summary>
    public ReadOnlySpan<CellTotal> Take()
    {
        double[] sums = totals;
        var into = merged;
        int count = 0;
        for (int cell = 0; cell < sums.Length; cell++)
        {
            // Every cell is written, and is written over if it is empty: a branch would often be guessed wrongly.
            into[count].Total = sums[cell];
            into[count].Cell = cell;
            count += BitConverter.DoubleToInt64Bits(sums[cell]) != 0 ? 1 : 0;
        }

        Array.Clear(sums);
        return into.AsSpan(0, count);
    }
}
