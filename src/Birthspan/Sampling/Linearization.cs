using System.Numerics;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Taylor-series variances: the spread of the clusters' first-order scores within their strata.</summary>
internal static class Linearization
{
    /// <summary>Adds Σ k/(k − 1)·Σ(z − z̄)² over strata of k clusters. Clusters with no record score 0, and a lone one adds z².</summary>
    public static void Accumulate(Tally tally, SampleDesign design, Linearized[] estimates, Spread spread)
    {
        int width = (estimates.Length + Vector<double>.Count - 1) / Vector<double>.Count;
        var gradients = GradientsByCell(estimates, tally.Cells, width);
        var score = new Vector<double>[width];
        var sum = new Vector<double>[width];
        foreach (var (stratum, from, to) in tally.Strata(design))
        {
            int k = design.ClustersIn(stratum);
            Array.Clear(sum);
            for (int cluster = from; cluster < to; cluster++)
            {
                Score(tally.EntriesOf(cluster, cluster + 1), gradients, score);
                spread.Add(MemoryMarshal.Cast<Vector<double>, double>(score.AsSpan()), k == 1 ? 1 : k / (k - 1.0));
                for (int lane = 0; lane < width; lane++)
                {
                    sum[lane] += score[lane];
                }
            }

            if (k > 1)
            {
                spread.Add(MemoryMarshal.Cast<Vector<double>, double>(sum.AsSpan()), -1 / (k - 1.0));
            }
        }
    }

    /// <summary>Stored by cell, so that a cluster's entry is one multiply-add along all the estimates.</summary>
    private static Vector<double>[] GradientsByCell(Linearized[] estimates, int cells, int width)
    {
        var gradients = new Vector<double>[cells * width];
        var flat = MemoryMarshal.Cast<Vector<double>, double>(gradients.AsSpan());
        for (int estimate = 0; estimate < estimates.Length; estimate++)
        {
            var gradient = Tape.Current.Gradient(estimates[estimate]);
            for (int cell = 0; cell < cells; cell++)
            {
                flat[(cell * width * Vector<double>.Count) + estimate] = gradient[cell];
            }
        }

        return gradients;
    }

    /// <summary>Four entries at a time, since storing the score costs more than the arithmetic.</summary>
    private static void Score(ReadOnlySpan<Tally.Entry> entries, Vector<double>[] gradients, Span<Vector<double>> score)
    {
        score.Clear();
        int width = score.Length;
        for (; entries.Length >= 4; entries = entries[4..])
        {
            ReadOnlySpan<Vector<double>> a = gradients.AsSpan(entries[0].Cell * width, width),
                b = gradients.AsSpan(entries[1].Cell * width, width);
            ReadOnlySpan<Vector<double>> c = gradients.AsSpan(entries[2].Cell * width, width),
                d = gradients.AsSpan(entries[3].Cell * width, width);
            Vector<double> ta = new(entries[0].Total),
                tb = new(entries[1].Total),
                tc = new(entries[2].Total),
                td = new(entries[3].Total);
            for (int lane = 0; lane < width; lane++)
            {
                score[lane] += (ta * a[lane]) + (tb * b[lane]) + ((tc * c[lane]) + (td * d[lane]));
            }
        }

        foreach (var entry in entries)
        {
            var gradient = gradients.AsSpan(entry.Cell * width, width);
            for (int lane = 0; lane < width; lane++)
            {
                score[lane] += entry.Total * gradient[lane];
            }
        }
    }
}
