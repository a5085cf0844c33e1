using System.Globalization;
using Birthspan.Reports;

namespace Birthspan.Cli;

/// <summary>One line on a terminal that says what is going on. It appears only after a while.</summary>
/// <param name="terminal">Null if there is no terminal to show it on.</param>
internal sealed class ProgressLine(TextWriter? terminal) : IProgress<double>, IProgress<RunProgress>
{
    private const int LongestStage = 50;
    private const string Spinner = @"-\|/";

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(250);

    private readonly Lock gate = new();
    private bool isTicking;
    private string? stage;
    private double? done;
    private int shown;

    /// <summary>Begins a stage of the work.</summary>
    public void Report(string stage) => Report(new RunProgress(stage, Share: null));

    public void Report(RunProgress value)
    {
        lock (gate)
        {
            stage = value.Stage;
            done = value.Share;
            if (terminal is not null && !isTicking)
            {
                isTicking = true;
                new Thread(Draw) { IsBackground = true }.Start();
            }
        }
    }

    /// <summary>Sets the share of the stage that is done.</summary>
    public void Report(double value)
    {
        lock (gate)
        {
            done = value;
        }
    }

    /// <summary>Clears the line until the next stage.</summary>
    public void Hide()
    {
        lock (gate)
        {
            if (shown > 0)
            {
                terminal!.Write($"\r{new string(' ', shown)}\r");
            }

            stage = null;
            shown = 0;
        }
    }

    private void Draw()
    {
        for (int tick = 0; ; tick = (tick + 1) % Spinner.Length)
        {
            Thread.Sleep(Tick);
            lock (gate)
            {
                if (stage is not null)
                {
                    string name = SafeText.Line(stage[..Math.Min(stage.Length, LongestStage)]);

                    // Work that goes on after its share is complete has no known share.
                    double? share = done < 1 ? done : null;
                    string line = string.Create(CultureInfo.InvariantCulture, $"{Spinner[tick]} {name} {share:0%}");
                    terminal!.Write($"\r{line.PadRight(shown)}");
                    shown = Math.Max(shown, line.Length);
                }
            }
        }
    }
}
