namespace Birthspan;

/// <summary>The records of one group.</summary>
internal readonly ref struct Members<T>(List<T> records, Group group)
{
    /// <summary>Empty if the group is all the records.</summary>
    private readonly ReadOnlySpan<int> places = group.Members.GetValueOrDefault().Span;

    public int Count { get; } = group.Members?.Length ?? records.Count;

    public T this[int member] => records[places.IsEmpty ? member : places[member]];
}
