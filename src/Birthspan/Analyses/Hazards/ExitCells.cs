using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The weight of one exit under one row. It is packed into 10 bytes, since there can be millions.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 2)]
internal record struct ExitCell(double Weight, short Exit);

/// <summary>The stretches with some weight that end in one exit, under any row, and the sum of their weights.</summary>
internal record struct ExitTotal(int Stretches, double Weight);

/// <summary>Two ways to make the cells of an <see cref="ExitTable"/>, and the first cell of each row.</summary>
internal static class ExitCells
{
    /// <summary>One pass into a place for every row and exit, which suits a design of few rows.</summary>
    public static (int[] Starts, ExitCell[] Cells) ByGrid<T>(int rows, GroupStretches<T> stretches, ExitTotal[] ofExit)
        where T : struct, IWait
    {
        int exits = ofExit.Length;
        var grid = new double[rows * exits];
        while (stretches.Next() is { IsEmpty: false } some)
        {
            AddToExits(some, ofExit);
            foreach (ref readonly var stretch in some)
            {
                grid[(stretch.Row * exits) + stretch.Exit] += stretch.Weight;
            }
        }

        var starts = new int[rows + 1];
        var cells = new List<ExitCell>();
        for (int row = 0; row < rows; row++)
        {
            for (int exit = 0; exit < exits; exit++)
            {
                if (grid[(row * exits) + exit] is var weight and not 0)
                {
                    cells.Add(new ExitCell(weight, (short)exit));
                }
            }

            starts[row + 1] = cells.Count;
        }

        return (starts, [.. cells]);
    }

    /// <summary>A counting sort of the stretches by row, after which each row's equal exits are merged.</summary>
    public static (int[] Starts, ExitCell[] Cells) BySorting<T>(
        int rows,
        GroupStretches<T> stretches,
        ExitTotal[] ofExit
    )
        where T : struct, IWait
    {
        int[] starts = PlanRows(rows, stretches);
        var cells = GC.AllocateUninitializedArray<ExitCell>(starts[^1]);
        stretches.Restart();
        while (stretches.Next() is { IsEmpty: false } some)
        {
            Place(some, starts, cells);
            AddToExits(some, ofExit);
        }

        Collapse(rows, starts, cells, ofExit.Length);
        return (starts, cells);
    }

    private static void AddToExits(ReadOnlySpan<Stretch> stretches, ExitTotal[] ofExit)
    {
        foreach (ref readonly var stretch in stretches)
        {
            ref var own = ref ofExit[stretch.Exit];
            own.Stretches += stretch.Weight != 0 ? 1 : 0;
            own.Weight += stretch.Weight;
        }
    }

    /// <summary>
    /// Each row's first cell is left one place up, at <c>row + 1</c>; as the row is filled, that number grows into the
    /// first cell of the next.
    /// </summary>
    private static int[] PlanRows<T>(int rows, GroupStretches<T> stretches)
        where T : struct, IWait
    {
        var places = new int[rows + 2];
        while (stretches.NextUnweighed() is { IsEmpty: false } some)
        {
            foreach (ref readonly var stretch in some)
            {
                places[stretch.Row + 2]++;
            }
        }

        for (int row = 2; row < places.Length; row++)
        {
            places[row] += places[row - 1];
        }

        return places;
    }

    /// <summary>The cells lie far apart. This loop does nothing else, so that its waits for memory overlap.</summary>
    private static void Place(ReadOnlySpan<Stretch> stretches, int[] starts, ExitCell[] cells)
    {
        foreach (ref readonly var stretch in stretches)
        {
            int cell = starts[stretch.Row + 1];
            starts[stretch.Row + 1] = cell + 1;
            cells[cell] = new ExitCell(stretch.Weight, (short)stretch.Exit);
        }
    }

    /// <summary>Merges each row's cells that have the same exit, in place, and drops those with no weight.</summary>
    private static void Collapse(int rows, int[] starts, ExitCell[] cells, int exits)
    {
        var weightOf = new double[exits];
        var lastRowOf = new int[exits];
        Array.Fill(lastRowOf, -1);
        var met = new short[exits + 1];
        int kept = 0;
        for (int row = 0; row < rows; row++)
        {
            // Every exit is listed, and written over if the row has had it already: a branch would often be wrong.
            int count = 0;
            foreach (ref readonly var cell in cells.AsSpan(starts[row]..starts[row + 1]))
            {
                short exit = cell.Exit;
                weightOf[exit] += cell.Weight;
                met[count] = exit;
                count += Unbranched.OneIf(lastRowOf[exit] != row);
                lastRowOf[exit] = row;
            }

            starts[row] = kept;
            foreach (short exit in met.AsSpan(0, count))
            {
                cells[kept] = new ExitCell(weightOf[exit], exit);
                kept += weightOf[exit] != 0 ? 1 : 0;
                weightOf[exit] = 0;
            }
        }

        starts[rows] = kept;
    }
}
