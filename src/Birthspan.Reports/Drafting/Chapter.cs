namespace Birthspan.Reports;

/// <summary>Sections that are written one after another, on one thread.</summary>
/// <param name="Turn">
/// When it is begun. Long chapters come early, so that no thread is left to end one alone, and those that need the
/// most memory are kept apart.
/// </param>
/// <param name="Writers">The writers of its sections.</param>
internal sealed record Chapter(int Turn, params Action<Draft>[] Writers);
