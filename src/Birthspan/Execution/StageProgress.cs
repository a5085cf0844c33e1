namespace Birthspan;

/// <summary>Which of several like passes over the records is under way, from 0.</summary>
internal readonly record struct Pass(int Number, int Of)
{
    public static Pass Only => new(Number: 0, Of: 1);
}

/// <summary>Adds up how far the steps of one stage have come, from any thread. Its share never falls.</summary>
internal sealed class StageProgress(RunOptions run, string stage, int steps, Pass pass)
{
    /// <summary>A step's progress is passed on only when it has grown by this, or is complete.</summary>
    private const double LeastGain = 0.01;

    private readonly Lock gate = new();
    private readonly double[] shares = new double[steps];
    private double done;

    public void Reach(int step, double share)
    {
        share = Math.Min(1, share);
        double gain = share - shares[step];
        if (gain <= 0 || (gain < LeastGain && share < 1))
        {
            return;
        }

        lock (gate)
        {
            shares[step] = share;
            done += gain;
            run.Reach(stage, (pass.Number + Math.Min(1, done / steps)) / pass.Of);
        }
    }
}
