namespace Birthspan.Reports;

/// <summary>Says which section a report is waiting for. Its chapters are written side by side.</summary>
internal sealed class SectionProgress(RunOptions run) : IProgress<RunProgress>
{
    private readonly Lock gate = new();

    /// <summary>The sections that are being written, the one that has taken longest first.</summary>
    private readonly List<string> open = [];

    /// <summary>A chapter goes from one section to the next. Null stands for its start or its end.</summary>
    public void Move(string? from, string? to)
    {
        lock (gate)
        {
            if (from is not null)
            {
                open.Remove(from);
            }

            if (to is not null)
            {
                open.Add(to);
            }

            if (open.Count > 0)
            {
                run.Reach(open[0]);
            }
        }
    }

    /// <summary>A table's progress is passed on while only one section can be its owner.</summary>
    public void Report(RunProgress value)
    {
        lock (gate)
        {
            if (open is [var only])
            {
                run.Reach(only, value.Share);
            }
        }
    }
}
