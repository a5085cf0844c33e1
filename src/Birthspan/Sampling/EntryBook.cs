using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>One cluster's total in one cell. It is packed into 12 bytes, since there can be millions.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal struct CellTotal
{
    public double Total;
    public int Cell;
}

/// <summary>Where the entries of one cluster lie: their page, and their place in its array.</summary>
internal readonly record struct ClusterEntries(int Page, int First, int Count, int Cluster);

/// <summary>Keeps the entries of a tally, in pages that are never copied.</summary>
/// <remarks>
/// A cluster's entries lie together, group after group. So each group has a part of them, and the margin of all the
/// groups has the whole, which costs no more work and no more room. The room is borrowed, so that one table after
/// another can use the same.
/// </remarks>
/// <param name="groups">The number of groups.</param>
/// <param name="mostOfCluster">The most entries that one cluster can have.</param>
/// <param name="records">About how many records there will be.</param>
/// <param name="mostClusters">The most clusters.</param>
/// <param name="lender">Gives the pages.</param>
internal sealed class EntryBook(int groups, int mostOfCluster, int records, int mostClusters, EntryPages lender)
{
    private readonly List<ArraySegment<CellTotal>> pages = [];
    private ClusterEntries[] clusters = ArrayPool<ClusterEntries>.Shared.Rent(mostClusters);

    /// <summary>For each cluster, and each group in turn: its entries in that group and those before.</summary>
    private int[] ends = ArrayPool<int>.Shared.Rent(mostClusters * groups);

    /// <summary>Laid out alike: the weight of the records that were begun one by one. Empty if none were.</summary>
    private double[] begunWeights = [];

    private ArraySegment<CellTotal> page = ArraySegment<CellTotal>.Empty;
    private int used;

    /// <summary>The clusters that have a record.</summary>
    public int Clusters { get; private set; }

    /// <summary>The array in which each page lies.</summary>
    public IEnumerable<CellTotal[]> Pages => pages.Select(own => own.Array!);

    public int PageCount => pages.Count;

    public EntryPages Lender => lender;

    /// <summary>The room that it takes.</summary>
    public long Bytes => pages.Sum(own => BytesOf(own)) + BytesOf(clusters) + BytesOf(ends) + BytesOf(begunWeights);

    /// <summary>Where the next cluster's groups are to note their ends.</summary>
    public Span<int> NextEnds => ends.AsSpan(Clusters * groups, groups);

    /// <summary>Where the next cluster's entries are to be written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<CellTotal> NextEntries()
    {
        if (page.Count - used <= mostOfCluster)
        {
            TurnPage();
        }

        return page.AsSpan(used);
    }

    /// <summary>Takes the weight of the next cluster's records in each group, and leaves zeros.</summary>
    public void NoteBegun(Span<double> weights)
    {
        if (begunWeights.Length == 0)
        {
            begunWeights = ArrayPool<double>.Shared.Rent(mostClusters * groups);
            begunWeights.AsSpan(0, mostClusters * groups).Clear();
        }

        var into = begunWeights.AsSpan().Slice(Clusters * groups, weights.Length);
        for (int group = 0; group < weights.Length; group++)
        {
            into[group] = weights[group];
            weights[group] = 0;
        }
    }

    /// <summary>Gives the next cluster the entries that have just been written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Keep(int cluster, int entries)
    {
        clusters[Clusters] = new ClusterEntries(pages.Count - 1, page.Offset + used, entries, cluster);
        used += entries;
        Clusters++;
    }

    /// <summary>Lists the clusters that have a record in a group; with no group, in any.</summary>
    /// <param name="group">The group.</param>
    /// <param name="firstPage">The number that the list is to give to this book's first page.</param>
    /// <param name="into">Has room for all the <see cref="Clusters"/>.</param>
    /// <returns>How many there are.</returns>
    public int List(int? group, int firstPage, Span<ClusterEntries> into)
    {
        var all = clusters.AsSpan(0, Clusters);
        if (group is not { } only)
        {
            for (int at = 0; at < all.Length; at++)
            {
                into[at] = all[at] with { Page = firstPage + all[at].Page };
            }

            return all.Length;
        }

        var (ownEnds, weights, stride) = (ends, begunWeights, groups);
        int place = only;
        int count = 0;
        foreach (ref readonly var cluster in all)
        {
            int from = only == 0 ? 0 : ownEnds[place - 1];
            int entries = ownEnds[place] - from;

            // Every cluster is written, and is written over if it has no record: a branch would often be wrong.
            into[count] = new ClusterEntries(firstPage + cluster.Page, cluster.First + from, entries, cluster.Cluster);
            count +=
                weights.Length == 0
                    ? Unbranched.OneIf(entries > 0)
                    : Unbranched.OneIf((entries > 0) | (weights[place] > 0));
            place += stride;
        }

        return count;
    }

    /// <summary>The design's number for the n-th cluster that has a record.</summary>
    public int ClusterAt(int index) => clusters[index].Cluster;

    /// <summary>The entries that the n-th cluster has in a group.</summary>
    public ReadOnlySpan<CellTotal> EntriesOf(int index, int group)
    {
        int from = group == 0 ? 0 : ends[(index * groups) + group - 1];
        var (ownPage, first, _, _) = clusters[index];
        return pages[ownPage].Array.AsSpan(first + from, ends[(index * groups) + group] - from);
    }

    /// <summary>The weight of the records that the n-th cluster began in a group.</summary>
    public double BegunWeightOf(int index, int group) =>
        begunWeights.Length == 0 ? 0 : begunWeights[(index * groups) + group];

    /// <summary>The place of a cluster among those that have a record; negative if it has none here.</summary>
    public int IndexOf(int cluster) => clusters.AsSpan(0, Clusters).BinarySearch(new ClusterNumber(cluster));

    /// <summary>Gives the room back. Nothing may be read afterwards.</summary>
    public void Release()
    {
        pages.ForEach(lender.GiveBack);
        ArrayPool<ClusterEntries>.Shared.Return(clusters);
        ArrayPool<int>.Shared.Return(ends);
        ArrayPool<double>.Shared.Return(begunWeights);
        pages.Clear();
        page = ArraySegment<CellTotal>.Empty;
        (clusters, ends, begunWeights) = ([], [], []);
    }

    private void TurnPage()
    {
        long likely = Math.Min((long)records + mostOfCluster, (long)mostClusters * mostOfCluster) + 1;
        long largest = Math.Max(EntryPages.Usual, 4L * mostOfCluster);
        page = lender.Borrow((int)Math.Min(likely, largest));
        pages.Add(page);
        used = 0;
    }

    private static long BytesOf<T>(IReadOnlyCollection<T> values) => (long)Unsafe.SizeOf<T>() * values.Count;

    private readonly record struct ClusterNumber(int Number) : IComparable<ClusterEntries>
    {
        public int CompareTo(ClusterEntries other) => Number.CompareTo(other.Cluster);
    }
}
