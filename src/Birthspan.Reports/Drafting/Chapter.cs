namespace Birthspan.Reports;

/// <summary>Sections that are written one after another, on one thread.</summary>
/// <param name="Turn">
/// When it is begun. Those that need the most memory are kept apart, and one whose tallies stay large comes late. The
/// last is short, so that no thread is long left to work alone.
/// </param>
/// <param name="Writers">The writers of its sections.</param>
internal sealed record Chapter(int Turn, params Action<Draft>[] Writers);
