namespace Birthspan.Files;

/// <summary>Which rows of the births table are births, how many children each stands for, and in what order twins come.</summary>
internal sealed class BirthRows
{
    /// <summary>A row for each child; null if that is every row, in order.</summary>
    private readonly int[]? rows;

    /// <param name="count">The rows of the table.</param>
    /// <param name="isBirth">Null if every row is.</param>
    /// <param name="children">The children of each row, where twins share one.</param>
    /// <param name="sequence">Each birth's number in its mother's history.</param>
    /// <param name="isLatestFirst">Whether those numbers, or else the rows, begin with the latest birth.</param>
    public BirthRows(int count, Func<int, bool>? isBirth, short[]? children, short[]? sequence, bool isLatestFirst)
    {
        if (isBirth is null && children is null && sequence is null && !isLatestFirst)
        {
            return;
        }

        var taken = new List<int>(count);
        foreach (
            int row in sequence is null
                ? Enumerable.Range(0, count)
                : Buckets.Sort(Array.ConvertAll(sequence, number => Math.Max(0, (int)number)), short.MaxValue + 1).Items
        )
        {
            // One over the limit is enough to have her refused.
            for (
                int child =
                    isBirth?.Invoke(row) == false
                        ? 0
                        : Math.Clamp((int)(children?[row] ?? 1), 1, Screening.MostBirths + 1);
                child > 0;
                child--
            )
            {
                taken.Add(row);
            }
        }

        rows = [.. taken];
        if (isLatestFirst)
        {
            Array.Reverse(rows);
        }
    }

    public T[] Take<T>(T[] values) => rows is null ? values : Buckets.Take(values, rows);

    /// <summary>Where twins share a row, it describes the first of them.</summary>
    public short[] Take(Role role, short[] values)
    {
        short[] taken = Take(values);
        for (int birth = 1; role is Role.Sex or Role.Alive or Role.AgeAtDeath && birth < rows?.Length; birth++)
        {
            taken[birth] = rows[birth] == rows[birth - 1] ? RoleValue.Unknown : taken[birth];
        }

        return taken;
    }
}
