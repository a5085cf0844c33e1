namespace Birthspan;

/// <summary>A variable that passes through its classes, in order, as a wait goes on.</summary>
internal abstract class Clock
{
    /// <summary>Its classes, as the groups of a covariate.</summary>
    public abstract Coding Coding { get; }

    /// <summary>The month of a wait from which it is in a class after the first; 0 or less if it began there.</summary>
    public abstract int MonthOf(int place, in Episode wait);

    /// <summary>For each of some waits, the month from which it is in the second class or a later one.</summary>
    public abstract void FirstChanges<T>(ReadOnlySpan<T> waits, Span<int> months)
        where T : struct, IRecord;
}
