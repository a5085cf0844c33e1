using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Birthspan.Workbench;

/// <summary>
/// Passes on how some work is going, no more often than a reader can follow. Quick work says nothing.
/// </summary>
internal sealed class PacedProgress(Action<JsonObject> send) : IProgress<RunProgress>
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(150);

    private readonly Lock gate = new();
    private readonly Stopwatch sinceLast = Stopwatch.StartNew();

    public void Report(RunProgress value)
    {
        lock (gate)
        {
            if (sinceLast.Elapsed < Pause)
            {
                return;
            }

            sinceLast.Restart();
            send(new JsonObject { ["stage"] = value.Stage, ["share"] = value.Share });
        }
    }
}
