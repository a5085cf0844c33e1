namespace Birthspan;

/// <summary>One survey of a pool.</summary>
/// <param name="Name">Its value of the variable <c>survey</c>.</param>
/// <param name="Histories">Its histories, with the columns that have been read so far.</param>
internal sealed record PoolPart(string Name, BirthHistories Histories);

internal static class PoolParts
{
    /// <summary>The surveys' arrays, end to end.</summary>
    public static T[] Joined<T>(this IEnumerable<PoolPart> parts, Func<BirthHistories, T[]> arrayOf) =>
        Joined([.. parts.Select(part => arrayOf(part.Histories))]);

    public static T[] Joined<T>(IReadOnlyList<T[]> arrays)
    {
        var joined = GC.AllocateUninitializedArray<T>(arrays.Sum(array => array.Length));
        int next = 0;
        foreach (var array in arrays)
        {
            array.CopyTo(joined, next);
            next += array.Length;
        }

        return joined;
    }

    public static T[] Filled<T>(int count, T value)
    {
        var array = new T[count];
        Array.Fill(array, value);
        return array;
    }

    public static string Names(this IEnumerable<PoolPart> parts) => Wording.List(parts.Select(part => part.Name));
}
