namespace Birthspan.Files;

/// <summary>A column to be written. Its type is found from its values.</summary>
/// <param name="Info">Its name and description.</param>
/// <param name="Labels">Its value labels, which only Stata can hold.</param>
internal sealed record OutputColumn(ColumnInfo Info, IReadOnlyDictionary<Cell, string>? Labels = null)
{
    public OutputColumn(string name, string? description = null)
        : this(new ColumnInfo(name) { Description = description }) { }

    /// <summary>Some names made distinct, by a number after any that is taken: a, a_2, a_3.</summary>
    public static string[] DistinctNames(IEnumerable<string> names, int longest = int.MaxValue)
    {
        var taken = new HashSet<string>();
        var distinct = new List<string>();
        foreach (string name in names)
        {
            string candidate = Cut(name, longest);
            for (int copy = 2; taken.Contains(candidate); copy++)
            {
                string suffix = $"_{copy}";
                candidate = Cut(name, longest - suffix.Length) + suffix;
            }

            taken.Add(candidate);
            distinct.Add(candidate);
        }

        return [.. distinct];
    }

    private static string Cut(string name, int longest) => name[..Math.Min(name.Length, longest)];
}

/// <summary>Gives a table's rows to a receiver, a batch at a time, as one segment for each column.</summary>
/// <remarks>It must give the same rows each time.</remarks>
internal delegate void RowSource(Action<Segment[]> receive);

/// <summary>Takes a whole table: writes it to a file, or hands it to a caller.</summary>
internal delegate void RowSink(IReadOnlyList<OutputColumn> columns, RowSource rows);
