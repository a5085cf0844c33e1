namespace Birthspan;

/// <summary>Which children a table of preceding intervals counts, and in which classes.</summary>
/// <param name="Children">The children.</param>
/// <param name="Breaks">The lower ends of the classes, in months; empty for the table's own.</param>
internal sealed record PrecedingOptions(ChildSelection Children, IReadOnlyList<int> Breaks);
