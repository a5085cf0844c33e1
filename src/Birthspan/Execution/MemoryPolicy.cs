namespace Birthspan;

/// <summary>
/// What a program does when the library has let go of large arrays. The library never collects garbage.
/// </summary>
/// <remarks>Either method may be called from any thread.</remarks>
internal abstract class MemoryPolicy
{
    /// <summary>A file's columns have been turned into records, and its histories are about to be built.</summary>
    /// <param name="values">How many values the records hold beyond their dates.</param>
    public abstract void AfterReading(long values);

    /// <summary>The records of one table are no longer needed, and those of another are about to be made.</summary>
    /// <param name="deliveries">The size of the survey.</param>
    public abstract void BetweenTables(int deliveries);
}
