namespace Birthspan;

/// <summary>
/// Puts the records' columns in the order of the histories, each into the room that an earlier one left.
/// </summary>
/// <remarks>Fresh memory costs more than the copy. It is for one thread at a time.</remarks>
/// <param name="mayOverwrite">Whether the records' arrays may be used again.</param>
internal sealed class ColumnMover(bool mayOverwrite)
{
    private readonly List<Array> spare = [];

    /// <summary>Takes over an array that will not be read again.</summary>
    public void Spare(Array? values)
    {
        if (mayOverwrite && values is not null)
        {
            spare.Add(values);
        }
    }

    /// <summary>The values that are picked from an array, which must not be read again.</summary>
    public T[] Move<T>(T[] values, Picks picks)
        where T : struct
    {
        bool areAllPicked = values.Length == picks.Count;
        if (mayOverwrite && areAllPicked && picks.AreInPlace)
        {
            return values;
        }

        var room = spare.OfType<T[]>().FirstOrDefault(array => array.Length == picks.Count);
        room ??= GC.AllocateUninitializedArray<T>(picks.Count);
        spare.Remove(room);
        picks.Copy(values, room);
        Spare(areAllPicked ? values : null);
        return room;
    }
}
