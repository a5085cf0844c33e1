namespace Birthspan;

/// <summary>Passes a table's count by one variable to a <see cref="Comparison"/> of the same records.</summary>
/// <remarks>The plain way counts the records again. It is taken wherever nothing has been handed over.</remarks>
/// <param name="cells">The cells of the comparison's estimator.</param>
/// <param name="cellOf">The one of them that takes each cell of the table's estimator.</param>
internal sealed class Handover(int cells, Func<int, int> cellOf)
{
    /// <summary>The tallies, by the codes of their leading keys.</summary>
    private readonly Dictionary<string, CountedGroups> kept = [];

    /// <summary>Keeps a table's count for the comparison.</summary>
    public void Keep(Key[] leading, Grouping variable, Tally[] parts)
    {
        if (InBlocks(variable, parts) is { } counted)
        {
            kept[Key.CodesOf(leading)] = counted;
        }
    }

    /// <summary>A count as a comparison needs it; null if no group has a row.</summary>
    public CountedGroups? InBlocks(Grouping variable, Tally[] parts)
    {
        int[] shown = [.. OnePass.Shown(variable, parts).Select(group => group.Number)];
        if (shown.Length == 0)
        {
            return null;
        }

        // A group that is not shown has no records, so any block will do for it.
        int[][] placeOf = [.. variable.Groups.Select(_ => PlacesIn(block: 0))];
        foreach (var (block, group) in shown.Index())
        {
            placeOf[group] = PlacesIn(block);
        }

        var merged = new Tally[parts.Length];
        Threads.For(parts.Length, part => merged[part] = parts[part].Merged(shown.Length * cells, placeOf));
        return new CountedGroups(shown, merged);

        int[] PlacesIn(int block) =>
            [.. Enumerable.Range(0, parts[0].Cells).Select(cell => (block * cells) + cellOf(cell))];
    }

    /// <summary>Gives up what was kept under some leading keys; null if nothing was.</summary>
    public CountedGroups? Take(Key[] leading) => kept.Remove(Key.CodesOf(leading), out var counted) ? counted : null;
}

/// <summary>The numbers of a variable's groups that have a row, and tallies with a block of cells for each.</summary>
internal sealed record CountedGroups(int[] Shown, Tally[] Parts);
