namespace Birthspan;

/// <summary>Counts the finished steps of one stage, from any thread, and reports a share that never falls.</summary>
internal sealed class StageProgress(RunOptions run, string stage, int steps)
{
    private readonly Lock gate = new();
    private int done;

    public void Step()
    {
        lock (gate)
        {
            done++;
            run.Reach(stage, (double)done / steps);
        }
    }
}
