namespace Birthspan;

/// <summary>
/// Joins tables that differ only in one variable of their groups. The keys <c>variable</c> and <c>group</c> take that
/// variable's place.
/// </summary>
internal static class VariableStack
{
    public const string VariableKey = "variable";
    public const string GroupKey = "group";

    /// <param name="parts">Each table, with its variable's key column and the code to give that variable.</param>
    public static ResultTable Join(IReadOnlyList<(string Code, string Column, ResultTable Table)> parts)
    {
        var stacked = new TableStack([.. parts.Select(part => (part.Code, Regrouped(part.Table, part.Column)))]).Join(
            VariableKey,
            notes: []
        );

        // The stack puts the variable first, and it belongs just before its group.
        int outer = stacked.ColumnOf(GroupKey) - 1;
        T[] Moved<T>(IReadOnlyList<T> keys) => [.. keys.Skip(1).Take(outer), keys[0], .. keys.Skip(outer + 1)];

        var rows = stacked.Rows.Select(row => row with { Keys = Moved(row.Keys) });
        var gathered = rows.GroupBy(row => row.CodesOf(..outer)).SelectMany(block => block);
        return new ResultTable(stacked, Moved(stacked.Keys), [.. gathered]) { LeftOut = LeftOutOf(parts) };
    }

    /// <summary>The table with its variable's column named <c>group</c>.</summary>
    private static ResultTable Regrouped(ResultTable table, string variable)
    {
        int own = table.ColumnOf(variable);

        // A table of differences names its one variable in a column before it, which the stack now does.
        bool NamesVariable(int column) => table.Rows.All(row => row.Keys[column].Code == table.Keys[own].Name);
        bool IsKept(int column) =>
            column != own - 1 || table.Keys[column].Name != VariableKey || !NamesVariable(column);

        int[] kept = [.. Enumerable.Range(0, table.Keys.Count).Where(IsKept)];
        var keys = kept.Select(column =>
            table.Keys[column] with
            {
                Name = column == own ? GroupKey : Apart(table.Keys[column].Name),
            }
        );
        var rows = table.Rows.Select(row => row with { Keys = Array.ConvertAll(kept, column => row.Keys[column]) });
        return new ResultTable(table, [.. keys], [.. rows]);
    }

    /// <summary>Any other key that has one of the two names gets <c>_key</c>, so that no name stands twice.</summary>
    private static string Apart(string name) =>
        name.ToLowerInvariant() is VariableKey or GroupKey ? $"{name}_key" : name;

    /// <summary>The tables are of the same records, so what all of them leave out is counted once.</summary>
    private static Ledger LeftOutOf(IReadOnlyList<(string Code, string Column, ResultTable Table)> parts)
    {
        bool IsCommon(LedgerEntry entry) => parts.All(part => part.Table.LeftOut.Entries.Contains(entry));

        var leftOut = new Ledger();
        foreach (var (records, reason, count) in parts[0].Table.LeftOut.Entries.Where(IsCommon))
        {
            leftOut.Add(records, reason, count);
        }

        foreach (var (code, _, table) in parts)
        {
            foreach (var (records, reason, count) in table.LeftOut.Entries.Where(entry => !IsCommon(entry)))
            {
                leftOut.Add($"{records} by {code}", reason, count);
            }
        }

        return leftOut;
    }
}
