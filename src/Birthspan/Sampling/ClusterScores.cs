using System.Numerics;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The scores of a cluster for some estimates, and their sums over a stratum.</summary>
/// <remarks>
/// In plain code, for each of the cluster's entries and each estimate:
/// <code>score[estimate] += entry.Total * derivative[entry.Cell, estimate];</code>
/// The derivatives are stored by cell and padded to whole vectors, so that one instruction serves several estimates.
/// The spans that come out are padded too.
/// </remarks>
internal sealed class ClusterScores
{
    /// <summary>Storing a score costs more than the arithmetic, so several entries are added at once.</summary>
    private const int EntriesAtOnce = 4;

    private readonly Vector<double>[] derivatives;
    private readonly Vector<double>[] scores;
    private readonly Vector<double>[] sums;

    public ClusterScores(Linearized[] estimates, int cells)
    {
        int width = (estimates.Length + Vector<double>.Count - 1) / Vector<double>.Count;
        derivatives = new Vector<double>[cells * width];
        scores = new Vector<double>[width];
        sums = new Vector<double>[width];

        var numbers = Numbers(derivatives);
        int numbersInCell = width * Vector<double>.Count;
        for (int estimate = 0; estimate < estimates.Length; estimate++)
        {
            var gradient = Tape.Current.Gradient(estimates[estimate]);
            for (int cell = 0; cell < cells; cell++)
            {
                numbers[(cell * numbersInCell) + estimate] = gradient[cell];
            }
        }
    }

    /// <summary>The sums of the scores since <see cref="BeginStratum"/>.</summary>
    public ReadOnlySpan<double> Sums => Numbers(sums);

    public void BeginStratum() => Array.Clear(sums);

    /// <summary>The scores of the next cluster, which are added to the sums. They last until the next call.</summary>
    public ReadOnlySpan<double> Next(ReadOnlySpan<Tally.Entry> entries)
    {
        Score(entries, derivatives, scores);
        for (int lane = 0; lane < sums.Length; lane++)
        {
            sums[lane] += scores[lane];
        }

        return Numbers(scores);
    }

    private static Span<double> Numbers(Vector<double>[] vectors) =>
        MemoryMarshal.Cast<Vector<double>, double>(vectors.AsSpan());

    private static void Score(ReadOnlySpan<Tally.Entry> entries, Vector<double>[] byCell, Span<Vector<double>> score)
    {
        score.Clear();
        int width = score.Length;
        while (entries.Length >= EntriesAtOnce)
        {
            var a = byCell.AsSpan(entries[0].Cell * width, width);
            var b = byCell.AsSpan(entries[1].Cell * width, width);
            var c = byCell.AsSpan(entries[2].Cell * width, width);
            var d = byCell.AsSpan(entries[3].Cell * width, width);
            var totalA = new Vector<double>(entries[0].Total);
            var totalB = new Vector<double>(entries[1].Total);
            var totalC = new Vector<double>(entries[2].Total);
            var totalD = new Vector<double>(entries[3].Total);
            for (int lane = 0; lane < width; lane++)
            {
                score[lane] += (totalA * a[lane]) + (totalB * b[lane]) + ((totalC * c[lane]) + (totalD * d[lane]));
            }

            entries = entries[EntriesAtOnce..];
        }

        foreach (var entry in entries)
        {
            var ofCell = byCell.AsSpan(entry.Cell * width, width);
            for (int lane = 0; lane < width; lane++)
            {
                score[lane] += entry.Total * ofCell[lane];
            }
        }
    }
}
