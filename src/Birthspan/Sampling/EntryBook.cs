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

/// <summary>Where the entries of one cluster lie.</summary>
internal readonly record struct ClusterEntries(CellTotal[] Page, int First, int Count, int Cluster)
{
    public ReadOnlySpan<CellTotal> Entries => Page.AsSpan(First, Count);
}

/// <summary>The clusters that have a record in one group, in their order.</summary>
internal sealed class ClusterList(int capacity)
{
    public List<ClusterEntries> Clusters { get; } = new(capacity);

    /// <summary>The weights of the first <see cref="ClusterSets.Many"/>. Among more, no weight is asked for.</summary>
    public List<double> FirstWeights { get; } = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ClusterEntries cluster, double weight)
    {
        Clusters.Add(cluster);
        if (Clusters.Count <= ClusterSets.Many)
        {
            FirstWeights.Add(weight);
        }
    }
}

/// <summary>Keeps the entries of a tally, in pages that are never copied.</summary>
/// <remarks>
/// A cluster's entries lie together, group after group. So each group has a part of them, and the margin of all the
/// groups has the whole, which costs no more work and no more room.
/// </remarks>
/// <param name="groups">The number of groups.</param>
/// <param name="mostOfCluster">The most entries that one cluster can have.</param>
/// <param name="records">The most records that there will be.</param>
/// <param name="clusters">The most clusters.</param>
internal sealed class EntryBook(int groups, int mostOfCluster, int records, int clusters)
{
    private const int UsualPage = 1 << 14;

    private readonly ClusterList?[] ofGroups = new ClusterList?[groups];
    private ClusterList? ofMargin;

    /// <summary>The clusters that each group has so far.</summary>
    private readonly int[] kept = new int[groups];

    private CellTotal[] page = [];
    private int used;

    private int cluster;
    private int firstOfCluster;
    private double weightOfCluster;

    /// <summary>Where the cluster's next entries are to be written.</summary>
    public Span<CellTotal> Room => page.AsSpan(used);

    /// <summary>The clusters that have a record in a group; with no group, in any.</summary>
    public ClusterList ClustersOf(int? group) =>
        (group is null && groups > 1 ? ofMargin : ofGroups[group ?? 0]) ?? new ClusterList(capacity: 0);

    public void BeginCluster(int number)
    {
        if (Room.Length <= mostOfCluster)
        {
            long likely = Math.Min(records, (long)clusters * mostOfCluster);
            int spare = (int)Math.Min(likely, Math.Max(UsualPage, 4L * mostOfCluster));
            page = GC.AllocateUninitializedArray<CellTotal>(mostOfCluster + spare + 1);
            used = 0;
        }

        cluster = number;
        firstOfCluster = used;
        weightOfCluster = 0;
    }

    /// <summary>Whether the cluster will be among a group's first. If not, it is not among the margin's.</summary>
    public bool WantsWeight(int group) => kept[group] < ClusterSets.Many;

    /// <summary>Gives a group the entries that have just been written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Keep(int group, int entries, double weight)
    {
        var list = ofGroups[group] ??= new ClusterList(clusters);
        list.Add(new ClusterEntries(page, used, entries, cluster), weight);
        kept[group]++;
        used += entries;
        weightOfCluster += weight;
    }

    public void EndCluster()
    {
        if (groups > 1)
        {
            ofMargin ??= new ClusterList(clusters);
            ofMargin.Add(new ClusterEntries(page, firstOfCluster, used - firstOfCluster, cluster), weightOfCluster);
        }
    }
}
