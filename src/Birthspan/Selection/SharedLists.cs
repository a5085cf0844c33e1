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
    public static List<T> Shared<T>(this Scope scope, object recipe, Func<List<T>> take) =>
        scope.Shared(recipe, take, bytesOf: records => (long)Unsafe.SizeOf<T>() * records.Capacity);

    /// <summary>The same for anything that is made of such records, and takes so much room.</summary>
    public static T Shared<T>(this Scope scope, object recipe, Func<T> take, Func<T, long> bytesOf)
        where T : class
    {
        if (!scope.TakesAll || scope.Analysis.Cache is not { } cache)
        {
            return take();
        }

        // The ledger has a key of its own, so that the list can be found in the cache by itself.
        var key = new ListKey(recipe, scope.Histories.IdentityOfDates);
        if (cache.Find(key) is T kept && cache.Find(new LedgerKey(key)) is Ledger leftOut)
        {
            scope.LeftOut.Add(leftOut);
            return kept;
        }

        LedgerEntry[] before = [.. scope.LeftOut.Entries];
        var records = take();
        cache.Keep(key, records, bytesOf(records));
        cache.Keep(new LedgerKey(key), scope.LeftOut.Since(before), bytes: 0);
        return records;
    }

    /// <summary>The same for one pass, but no list is made that would not be kept.</summary>
    public static RecordSource<T> SharedOrMade<T>(this Scope scope, object recipe, Func<RecordSource<T>> take)
        where T : struct, IRecord => scope.KeepsLists() ? scope.Shared(recipe, () => take().ToList()) : take();

    /// <summary>A small thing about the whole survey, which is made once for the tables of every domain.</summary>
    /// <param name="scope">The table's scope.</param>
    /// <param name="source">All that it is made from. With its type, this tells it from every other.</param>
    /// <param name="make">Makes it.</param>
    /// <param name="bytesOf">The room that it takes.</param>
    public static T Remembered<T>(this Scope scope, object source, Func<T> make, Func<T, long> bytesOf)
        where T : class
    {
        var cache = scope.Analysis.Cache?.Lasting ?? scope.Analysis.Cache;
        return cache is null ? make() : cache.Get((typeof(T), source), make, bytesOf);
    }

    /// <summary>Whether what a table shares will be there for a later one.</summary>
    public static bool KeepsLists(this Scope scope) =>
        scope.TakesAll && scope.Analysis is { Cache: not null, Run.KeepsLists: true };

    private sealed record ListKey(object Recipe, object Dates);

    private sealed record LedgerKey(ListKey List);
}
