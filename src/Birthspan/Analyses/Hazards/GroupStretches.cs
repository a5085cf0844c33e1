using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Goes through the stretches of a group's waits, a batch at a time.</summary>
internal sealed class GroupStretches<T>(WaitModel<T> model, List<T> waits, Group group, FitWeights weightOf)
    where T : struct, IWait
{
    private const int WaitsAtOnce = 256;

    private readonly T[] gathered = new T[WaitsAtOnce];
    private readonly double[] weights = new double[WaitsAtOnce];
    private readonly Stretch[] buffer = new Stretch[WaitsAtOnce * model.Design.MostStretches];
    private int taken;

    /// <summary>The next batch, which lasts until the next call. After the last, it is empty.</summary>
    public ReadOnlySpan<Stretch> Next()
    {
        var some = NextWaits();
        taken += some.Length;
        weightOf.Fill(some, weights);
        return model.StretchesOf(some, weights, buffer);
    }

    /// <summary>The same for a caller who will not read their weights.</summary>
    public ReadOnlySpan<Stretch> NextUnweighed()
    {
        var some = NextWaits();
        taken += some.Length;
        return model.StretchesOf(some, weights, buffer);
    }

    public void Restart() => taken = 0;

    private ReadOnlySpan<T> NextWaits()
    {
        var all = CollectionsMarshal.AsSpan(waits);
        if (group.Members is not { } members)
        {
            return all[taken..Math.Min(all.Length, taken + WaitsAtOnce)];
        }

        var places = members.Span[taken..Math.Min(members.Length, taken + WaitsAtOnce)];
        for (int at = 0; at < places.Length; at++)
        {
            gathered[at] = all[places[at]];
        }

        return gathered.AsSpan(0, places.Length);
    }
}
