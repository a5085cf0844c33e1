namespace Birthspan;

/// <summary>How a caller watches over long work: she can stop it, and follow it.</summary>
public sealed record RunOptions
{
    /// <summary>Once it is cancelled, the work soon ends with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Is told how the work is going, from any thread.</summary>
    public IProgress<RunProgress>? Progress { get; init; }

    /// <summary>Is told when large arrays have been let go. By default nothing is done about them.</summary>
    internal MemoryPolicy? Memory { get; init; }

    /// <summary>Whether notes may name a few women by their ids. Leave it off for anything that is passed on.</summary>
    internal bool MayNameWomen { get; init; }

    /// <summary>Whether the caller shows no rarely used statistic, so that a slow one may be left out.</summary>
    internal bool SparesRare { get; init; }

    /// <summary>False where no later request will want the same records, so that they need never be held.</summary>
    internal bool KeepsLists { get; init; } = true;

    /// <summary>Work that nobody watches.</summary>
    internal static RunOptions Unwatched { get; } = new();

    /// <summary>Says how far the work has come, and ends it if it has been cancelled.</summary>
    internal void Reach(string stage, double? share = null)
    {
        Cancellation.ThrowIfCancellationRequested();
        Progress?.Report(new RunProgress(stage, share));
    }
}

/// <summary>How far some work has come.</summary>
/// <param name="Stage">What is being done, in a few words: <c>Reading zzir.dta</c>.</param>
/// <param name="Share">The share of that stage that is done, from 0 to 1; null if it is not known.</param>
public readonly record struct RunProgress(string Stage, double? Share);
