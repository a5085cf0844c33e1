using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>Lends one list of records to several tables of an open survey.</summary>
internal static class SharedLists
{
    /// <summary>Takes records that the caller will not change, so that other tables may have the same list.</summary>
    /// <remarks>
    /// A list is shared only where there is no domain. What it left out is counted again in the ledger of each table
    /// that has it.
    /// </remarks>
    /// <param name="scope">The table's scope.</param>
    /// <param name="recipe">
    /// All that decides the list but the dates: the histories too, if it reads their roles.
    /// </param>
    /// <param name="take">Makes the list. It may add to the ledger, but must give no warning.</param>
    public static List<T> Shared<T>(this Scope scope, object recipe, Func<List<T>> take)
    {
        if (!scope.TakesAll || scope.Analysis.Cache is not { } cache)
        {
            return take();
        }

        // The ledger has a key of its own, so that the list can be found in the cache by itself.
        var key = new ListKey(recipe, scope.Histories.IdentityOfDates);
        if (cache.Find(key) is List<T> kept && cache.Find(new LedgerKey(key)) is Ledger leftOut)
        {
            scope.LeftOut.Add(leftOut);
            return kept;
        }

        LedgerEntry[] before = [.. scope.LeftOut.Entries];
        var records = take();
        cache.Keep(key, records, bytes: (long)Unsafe.SizeOf<T>() * records.Capacity);
        cache.Keep(new LedgerKey(key), scope.LeftOut.Since(before), bytes: 0);
        return records;
    }

    private sealed record ListKey(object Recipe, object Dates);

    private sealed record LedgerKey(ListKey List);
}
