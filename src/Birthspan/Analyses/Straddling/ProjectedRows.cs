using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Projects each group's open intervals, at the hazards that it shares with other orders and ages.</summary>
/// <remarks>
/// A mother grows older as she waits, so the women of her own age cannot show all the hazards that she will meet. And
/// the factor of age is fitted to all orders at once.
/// </remarks>
internal sealed class ProjectedRows
{
    private static readonly string[] Shared = ["order", "age"];

    private readonly Scope scope;
    private readonly Tabulation tabulation;
    private readonly LengthsSeen seen;
    private readonly List<SeenLength> waits;
    private readonly int[] ownVariables;
    private readonly Dictionary<string, Group> pools;
    private readonly ConcurrentDictionary<string, Lazy<RecentHazards>> hazards = [];
    private readonly ConcurrentDictionary<string, Lazy<List<ClusterResiduals>>> residuals = [];
    private bool runsBeyondData;

    /// <param name="scope">The table's scope.</param>
    /// <param name="tabulation">Where the rows go.</param>
    /// <param name="seen">Gives the intervals, and the month from which a woman's is projected.</param>
    public ProjectedRows(Scope scope, Tabulation tabulation, LengthsSeen seen)
    {
        this.scope = scope;
        this.tabulation = tabulation;
        this.seen = seen;
        var analysis = scope.Analysis;
        string[] conditions =
        [
            .. analysis.Where.Zip(scope.Domain.Tested).Where(pair => !IsShared(pair.Second)).Select(pair => pair.First),
        ];
        var wider = new Scope(analysis with { Where = conditions, Orders = [] }, UnitOfAnalysis.Interval);
        waits = wider.Restrict(seen.Recent(), "intervals");

        var groupings = tabulation.Groupings;
        ownVariables = [.. Enumerable.Range(0, groupings.Count).Where(at => !IsShared(groupings[at].Classifier))];
        var groups = Partition.Of(waits, Array.ConvertAll(ownVariables, at => groupings[at]));
        pools = groups.ToDictionary(group => Key.CodesOf(group.Keys));

        var variables = scope.Domain.Tested.Concat(groupings.Select(grouping => grouping.Classifier));
        if (variables.Any(variable => !IsShared(variable) && variable.Sources.Any(IsOrderOrAge)))
        {
            scope.Warn(ProjectionMethods.MixedVariable);
        }
    }

    /// <summary>Adds the rows of every group of the domain's intervals.</summary>
    public void Add(List<SeenLength> lengths)
    {
        tabulation.AddFromOthers(lengths, group => WorkloadOf(lengths, group));
        if (runsBeyondData)
        {
            scope.Warn(ProjectionMethods.BeyondData);
        }
    }

    /// <summary>The same where the domain has every interval, and the recent ones show every group.</summary>
    public void AddAll() => Add(waits);

    /// <summary>Adds every group's observed hazards, and those by which it would be projected.</summary>
    public void AddHazards(List<SeenLength> lengths)
    {
        var recent = lengths.FindAll(length => seen.IsRecent(length));
        tabulation.Add(recent, group => new HazardsByAge(seen, HazardsOf(group)));
    }

    private static bool IsOrderOrAge(Classifier source) =>
        Shared.Contains(source.Name, StringComparer.OrdinalIgnoreCase);

    private static bool IsShared(Classifier variable) => variable.Sources.All(IsOrderOrAge);

    private string PoolNameOf(Group group) => Key.CodesOf(ownVariables.Select(at => group.Keys[at]));

    /// <summary>The waits whose hazards a group takes.</summary>
    private WaitPool PoolOf(Group group)
    {
        var pool = pools.GetValueOrDefault(PoolNameOf(group)) ?? new Group(group.Keys, Members: Array.Empty<int>());
        return new WaitPool(scope, seen, waits, pool);
    }

    private RecentHazards HazardsOf(Group group) =>
        hazards.GetOrAdd(PoolNameOf(group), new Lazy<RecentHazards>(() => new(PoolOf(group)))).Value;

    /// <summary>They are kept only where another group may have the same pool.</summary>
    private List<ClusterResiduals> ResidualsOf(Group group)
    {
        var own = new Lazy<List<ClusterResiduals>>(() => ClusterResiduals.Of(PoolOf(group), HazardsOf(group)));
        bool arePoolsShared = ownVariables.Length < tabulation.Groupings.Count;
        return (arePoolsShared ? residuals.GetOrAdd(PoolNameOf(group), own) : own).Value;
    }

    private Workload<ClusterResiduals> WorkloadOf(List<SeenLength> lengths, Group group)
    {
        var mothers = MothersAmong(CollectionsMarshal.AsSpan(lengths), group);
        var estimator = new ProjectionEstimator(scope, HazardsOf(group), mothers);
        if (estimator.RunsBeyondData)
        {
            runsBeyondData = true;
        }

        return new Workload<ClusterResiduals>(ResidualsOf(group), group with { Members = null }, estimator);
    }

    private ArraySegment<OpenWait> MothersAmong(ReadOnlySpan<SeenLength> lengths, Group group)
    {
        var places = group.Members.GetValueOrDefault().Span;
        int members = group.Members?.Length ?? lengths.Length;
        var mothers = GC.AllocateUninitializedArray<OpenWait>(Math.Min(members, scope.Histories.Women) + 1);
        var womanBirth = scope.Histories.WomanBirth;
        int count = 0;
        for (int at = 0; at < members; at++)
        {
            // Each is written, and kept only if it is open: a branch here would often be guessed wrongly.
            ref readonly var length = ref lengths[places.IsEmpty ? at : places[at]];
            Prefetch.Beyond(length);
            int age = Unbranched.Max(0, length.Spell.Start - womanBirth[length.Woman]);
            mothers[count] = Projection.WaitOf(length.Woman, length.Order, age, length.Months);
            count += Unbranched.OneIf(length.IsOpen);
        }

        return new ArraySegment<OpenWait>(mothers, offset: 0, count);
    }
}
