namespace Birthspan.Reports;

/// <summary>Takes out of a result the margins that tell a reader nothing new.</summary>
internal static class Margins
{
    /// <summary>The rows without any margin that repeats its only group.</summary>
    public static IEnumerable<ResultRow> WithoutRepeats(IEnumerable<ResultRow> rows, int column) =>
        rows.GroupBy(row => row.CodesOf(..column)).SelectMany(block => WithoutRepeat(block, column));

    /// <summary>
    /// Variables that are taken one by one have the same margin. It stands once, before them, as the margin of all.
    /// </summary>
    public static IEnumerable<ResultRow> Shared(IEnumerable<ResultRow> rows, int variable) =>
        rows.GroupBy(row => row.CodesOf(..variable)).SelectMany(block => WithOneMargin(block, variable));

    private static IEnumerable<ResultRow> WithoutRepeat(IEnumerable<ResultRow> block, int column)
    {
        var groups = block.ToLookup(row => row.Keys[column]);
        if (groups.Count != 2 || !groups.Contains(Key.All))
        {
            return block;
        }

        var only = groups.First(group => group.Key != Key.All);
        return ReadAlike(groups[Key.All], only, column) ? only : block;
    }

    private static IEnumerable<ResultRow> WithOneMargin(IEnumerable<ResultRow> block, int variable)
    {
        int group = variable + 1;
        var margins = block.Where(row => row.Keys[group] == Key.All).GroupBy(row => row.Keys[variable]).ToList();

        // A margin that holds only its variable's test is that variable's own.
        bool hasEstimates = margins.Count > 0 && margins[0].Any(row => row.Unit != Unit.PValue);
        if (!hasEstimates || !margins.TrueForAll(margin => ReadAlike(margins[0], margin, group)))
        {
            return block;
        }

        var shared = margins[0]
            .Select(row => row with { Keys = [.. row.Keys.Take(variable), Key.All, .. row.Keys.Skip(group)] });
        return shared.Concat(block.Where(row => row.Keys[group] != Key.All));
    }

    /// <summary>Whether two sets of rows would be printed alike, after the key that tells them apart.</summary>
    private static bool ReadAlike(IEnumerable<ResultRow> one, IEnumerable<ResultRow> other, int column)
    {
        (string, string, string, string, int?) Printed(ResultRow row) =>
            (row.CodesOf((column + 1)..), row.Statistic, JournalTable.Show(row), Prose.Limits(row), row.Estimate.N);

        return one.Select(Printed).SequenceEqual(other.Select(Printed));
    }
}
