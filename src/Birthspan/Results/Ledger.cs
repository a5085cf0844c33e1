namespace Birthspan;

/// <summary>The records that were left out, each under the first reason that applied to it.</summary>
public sealed class Ledger
{
    private readonly List<LedgerEntry> entries = [];

    internal Ledger() { }

    /// <summary>The reasons that left out at least one record, in the order in which they were met.</summary>
    public IReadOnlyList<LedgerEntry> Entries => entries;

    /// <summary>How many records a reason left out.</summary>
    public int this[string reason] => entries.Where(entry => entry.Reason == reason).Sum(entry => entry.Count);

    internal void Add(string records, string reason, int count)
    {
        int at = entries.FindIndex(entry => entry.Records == records && entry.Reason == reason);
        if (at >= 0)
        {
            entries[at] = entries[at] with { Count = entries[at].Count + count };
        }
        else if (count > 0)
        {
            entries.Add(new LedgerEntry(records, reason, count));
        }
    }

    /// <summary>What has been added since the ledger had some earlier entries.</summary>
    internal Ledger Since(LedgerEntry[] earlier)
    {
        var added = new Ledger();
        foreach (var (at, entry) in entries.Index())
        {
            int countBefore = at < earlier.Length ? earlier[at].Count : 0;
            added.Add(entry.Records, entry.Reason, entry.Count - countBefore);
        }

        return added;
    }

    internal void Add(Ledger other)
    {
        foreach (var (records, reason, count) in other.Entries)
        {
            Add(records, reason, count);
        }
    }
}

/// <summary>How many records one reason left out.</summary>
/// <param name="Records">What was counted, in the plural: <c>women</c>, <c>closed intervals</c>.</param>
/// <param name="Reason">The reason's name, such as <c>missing-date</c>.</param>
/// <param name="Count">How many.</param>
public sealed record LedgerEntry(string Records, string Reason, int Count);
