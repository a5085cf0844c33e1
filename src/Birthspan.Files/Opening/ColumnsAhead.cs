using System.Text.RegularExpressions;

namespace Birthspan.Files;

/// <summary>
/// Women's columns that are read before any request names them, and stay packed as they were decoded.
/// </summary>
/// <remarks>A pass over a large file costs about the same for one column as for a hundred.</remarks>
internal sealed partial class ColumnsAhead
{
    private readonly Table table;

    private ColumnsAhead(Table table) => this.table = table;

    /// <summary>Reads the file's first columns of numbers, as many as fit. Surveys begin with the most used.</summary>
    /// <param name="women">The table of women.</param>
    /// <param name="mostColumns">How many to read.</param>
    /// <param name="progress">Is told the share that has been read.</param>
    public static ColumnsAhead Read(OpenTable women, int mostColumns, Action<double> progress)
    {
        var names = women
            .Reader.Columns.Where(column => !column.IsText && !SlotNumber().IsMatch(column.Name))
            .Select(column => column.Name)
            .Where(name => women.Header.FindFirst(name) != Header.Absent && !women.Header.IsRepeated(name));
        Source[] sources = [.. names.Take(mostColumns).Select(name => new Source([name]))];
        return new ColumnsAhead(TableLoader.LoadColumns(women, sources, codes: sources, progress));
    }

    /// <summary>What <see cref="TableLoader.LoadColumns"/> would give; null if some column is not here.</summary>
    public Table? Take(IEnumerable<Source> sources)
    {
        var header = table.Header;
        var columns = new Dictionary<string, Column>();
        foreach (string name in sources.Where(header.Has).SelectMany(source => source.Columns))
        {
            int place = header.FindFirst(name);
            if (place == Header.Absent || !table.Columns.TryGetValue(header.Names[place], out var column))
            {
                return null;
            }

            columns[name] = column;
        }

        return table with
        {
            Columns = columns,
        };
    }

    [GeneratedRegex(@"[_$]\d+$")]
    private static partial Regex SlotNumber();
}
