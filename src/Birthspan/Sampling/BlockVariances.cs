using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Birthspan;

/// <summary>The variances that <see cref="Linearization"/> gives, where a few figures make many estimates.</summary>
/// <remarks>
/// The plain way visits every entry for every estimate. But if some neighbouring cells bear on the estimates only
/// through one figure, such as the end of one life table, their derivatives are all multiples of one direction, d. Such
/// cells make a block. A cluster then needs only a score for each block. If C is the covariance of those scores, an
/// estimate's variance is dᵀCd, with its own element of each block's direction.
/// </remarks>
internal sealed class BlockVariances
{
    /// <summary>Each block has a bit in one word.</summary>
    private const int MostBlocks = 64;

    private const int MostEstimates = 256;
    private const double MostBlocksForEachEstimate = 0.75;

    /// <summary>Derivatives that differ by less than this share are equal but for rounding.</summary>
    private const double Rounding = 1e-12;

    /// <summary>A variance under this share of its terms has lost digits, and is left to the plain way.</summary>
    private const double LeastShareOfTerms = 1e-4;

    private readonly (int Block, double Multiple)[] ofCell;
    private readonly List<double[]> directions;

    /// <summary>The blocks, rounded up to fill whole vectors.</summary>
    private readonly int width;

    /// <summary>The sums of products of the clusters' scores, row after row. The upper triangle is filled.</summary>
    private readonly double[] ofClusters;

    /// <summary>The same for whole strata.</summary>
    private readonly double[] ofStrata;

    private BlockVariances((int Block, double Multiple)[] ofCell, List<double[]> directions)
    {
        this.ofCell = ofCell;
        this.directions = directions;
        width = directions.Count + (directions.Count % Two.Count);
        ofClusters = new double[width * width];
        ofStrata = new double[width * width];
    }

    /// <summary>Each estimate's variance; null for those that must be left to the plain way.</summary>
    public static double?[] Of(ClusterTotals tally, SampleDesign design, Linearized[] estimates)
    {
        // Up to eight estimates share one pass in the plain way too.
        if (estimates.Length is <= 8 or > MostEstimates || InBlocks(tally.Cells, estimates) is not { } blocks)
        {
            return new double?[estimates.Length];
        }

        blocks.AddStrata(tally, design);
        return [.. Enumerable.Range(0, estimates.Length).Select(blocks.VarianceOf)];
    }

    /// <summary>Null if there are too many blocks for anything to be gained.</summary>
    private static BlockVariances? InBlocks(int cells, Linearized[] estimates)
    {
        double[][] gradients = Array.ConvertAll(estimates, estimate => Tape.Current.Gradient(estimate).ToArray());
        var ofCell = new (int Block, double Multiple)[cells];
        var directions = new List<double[]>();
        var derivatives = new double[estimates.Length];
        for (int cell = 0; cell < cells; cell++)
        {
            for (int at = 0; at < derivatives.Length; at++)
            {
                derivatives[at] = gradients[at][cell];
            }

            double? multiple = directions is [.., var last] ? MultipleOf(last, derivatives) : null;
            if (multiple is null)
            {
                directions.Add([.. derivatives]);
            }

            if (directions.Count > Math.Min(MostBlocks, MostBlocksForEachEstimate * estimates.Length))
            {
                return null;
            }

            ofCell[cell] = (directions.Count - 1, multiple ?? 1);
        }

        return new BlockVariances(ofCell, directions);
    }

    /// <summary>The number by which a direction gives some derivatives; null if there is none.</summary>
    private static double? MultipleOf(double[] direction, double[] derivatives)
    {
        int first = direction.AsSpan().IndexOfAnyExcept(0);
        double multiple = first < 0 ? 0 : derivatives[first] / direction[first];
        for (int at = 0; at < direction.Length; at++)
        {
            if (!(Math.Abs(derivatives[at] - (multiple * direction[at])) <= Rounding * Math.Abs(derivatives[at])))
            {
                return null;
            }
        }

        return multiple;
    }

    private static Span<Vector128<double>> InPairs(double[] numbers) =>
        MemoryMarshal.Cast<double, Vector128<double>>(numbers.AsSpan());

    /// <summary>The sums are k/(k − 1)·Σzzᵀ − (Σz)(Σz)ᵀ/(k − 1), where Σz is the score of the whole stratum.</summary>
    private void AddStrata(ClusterTotals tally, SampleDesign design)
    {
        var scores = new double[width];
        var sums = new double[width];
        foreach (var (stratum, from, to) in tally.Strata(design))
        {
            var (ofEach, ofWhole) = design.FactorsOf(stratum);
            for (int cluster = from; cluster < to; cluster++)
            {
                AddScores(tally.EntriesOf(cluster), scores);
                AddProducts(ofClusters, ofEach, scores);
                MoveInto(InPairs(sums), InPairs(scores));
            }

            AddProducts(ofStrata, ofWhole, sums);
            Array.Clear(sums);
        }
    }

    /// <summary>Takes the halves by turns: neighbours are mostly of one block, and would wait for each other.</summary>
    private void AddScores(ReadOnlySpan<CellTotal> entries, double[] scores)
    {
        var blocks = ofCell;
        var early = entries[..(entries.Length / 2)];
        var late = entries[^early.Length..];
        for (int at = 0; at < early.Length; at++)
        {
            AddScore(early[at], blocks, scores);
            AddScore(late[at], blocks, scores);
        }

        if (entries.Length % 2 == 1)
        {
            AddScore(entries[early.Length], blocks, scores);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddScore(in CellTotal entry, (int Block, double Multiple)[] blocks, double[] scores)
    {
        var (block, multiple) = blocks[entry.Cell];
        scores[block] += multiple * entry.Total;
    }

    private static void MoveInto(Span<Vector128<double>> sums, Span<Vector128<double>> scores)
    {
        for (int at = 0; at < scores.Length; at++)
        {
            sums[at] += scores[at];
            scores[at] = Vector128<double>.Zero;
        }
    }

    /// <summary>A cluster has records in few of the blocks, and only those have their rows added to.</summary>
    private static void AddProducts(double[] products, double factor, double[] scores)
    {
        var pairs = InPairs(scores);
        ulong filled = 0;
        for (int at = 0; at < pairs.Length; at++)
        {
            var isFilled = ~Vector128.Equals(pairs[at], Vector128<double>.Zero);
            filled |= (ulong)isFilled.ExtractMostSignificantBits() << (Two.Count * at);
        }

        var rows = InPairs(products);
        for (; filled != 0; filled &= filled - 1)
        {
            int block = BitOperations.TrailingZeroCount(filled);
            var times = Vector128.Create(factor * scores[block]);
            var later = pairs[(block / Two.Count)..];
            var row = rows.Slice((block * pairs.Length) + (block / Two.Count), later.Length);
            for (int at = 0; at < later.Length; at++)
            {
                row[at] += times * later[at];
            }
        }
    }

    private double? VarianceOf(int estimate)
    {
        double variance = 0;
        double sizes = 0;
        for (int block = 0; block < directions.Count; block++)
        {
            double own = directions[block][estimate];
            sizes += Math.Abs(own) * Math.Sqrt(ofClusters[(block * width) + block]);
            for (int other = block; other < directions.Count && own != 0; other++)
            {
                double covariance = ofClusters[(block * width) + other] - ofStrata[(block * width) + other];
                variance += (other == block ? 1 : 2) * own * directions[other][estimate] * covariance;
            }
        }

        return variance >= LeastShareOfTerms * sizes * sizes ? variance : null;
    }
}
