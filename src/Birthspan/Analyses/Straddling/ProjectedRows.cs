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
    private readonly Func<int, CenturyMonth> lastMonthOf;
    private readonly RecentWaits waits;
    private readonly int[] ownVariables;
    private readonly Dictionary<string, Group> pools;
    private readonly ConcurrentDictionary<string, Lazy<RecentHazards>> hazards = [];
    private bool runsBeyondData;

    /// <param name="scope">The table's scope.</param>
    /// <param name="tabulation">Where the rows go.</param>
    /// <param name="lengths">Every interval of the survey, before the domain has been taken.</param>
    /// <param name="lastMonthOf">The month from which a woman's interval is projected.</param>
    public ProjectedRows(
        Scope scope,
        Tabulation tabulation,
        List<SeenLength> lengths,
        Func<int, CenturyMonth> lastMonthOf
    )
    {
        this.scope = scope;
        this.tabulation = tabulation;
        this.lastMonthOf = lastMonthOf;
        var analysis = scope.Analysis;
        string[] conditions =
        [
            .. analysis.Where.Zip(scope.Domain.Tested).Where(pair => !IsShared(pair.Second)).Select(pair => pair.First),
        ];
        var wider = new Scope(analysis with { Where = conditions, Orders = [] }, UnitOfAnalysis.Interval);
        waits = new RecentWaits(lengths, scope.Histories, lastMonthOf);
        wider.Restrict(waits.Records, "intervals");

        var groupings = tabulation.Groupings;
        ownVariables = [.. Enumerable.Range(0, groupings.Count).Where(at => !IsShared(groupings[at].Classifier))];
        var groups = Partition.Of(waits.Records, Array.ConvertAll(ownVariables, at => groupings[at]));
        pools = groups.ToDictionary(group => NameOf(group.Keys));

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

    /// <summary>Adds every group's observed hazards, and those by which it would be projected.</summary>
    public void AddHazards(List<SeenLength> lengths)
    {
        var own = new RecentWaits(lengths, scope.Histories, lastMonthOf);
        tabulation.Add(own.Records, group => new HazardsByAge(own, PoolOf(group).Hazards));
    }

    private static bool IsOrderOrAge(Classifier source) =>
        Shared.Contains(source.Name, StringComparer.OrdinalIgnoreCase);

    private static bool IsShared(Classifier variable) => variable.Sources.All(IsOrderOrAge);

    private static string NameOf(IEnumerable<Key> keys) => string.Join('\0', keys.Select(key => key.Code));

    /// <summary>The waits whose hazards a group takes, and those hazards.</summary>
    private (Group Waits, RecentHazards Hazards) PoolOf(Group group)
    {
        string name = NameOf(ownVariables.Select(at => group.Keys[at]));
        var pool = pools.GetValueOrDefault(name) ?? new Group(group.Keys, Members: Array.Empty<int>());
        var fitted = hazards.GetOrAdd(name, new Lazy<RecentHazards>(() => new(waits, pool, scope.Weights)));
        return (pool, fitted.Value);
    }

    private Workload<RecentWait> WorkloadOf(List<SeenLength> lengths, Group group)
    {
        var (pool, fitted) = PoolOf(group);
        var mothers = MothersAmong(CollectionsMarshal.AsSpan(lengths), group);
        var estimator = new ProjectionEstimator(waits, fitted, mothers);
        if (estimator.RunsBeyondData)
        {
            runsBeyondData = true;
        }

        return new Workload<RecentWait>(waits.Records, pool, estimator);
    }

    private List<OpenWait> MothersAmong(ReadOnlySpan<SeenLength> lengths, Group group)
    {
        var places = group.Members.GetValueOrDefault().Span;
        int count = group.Members?.Length ?? lengths.Length;
        var mothers = new List<OpenWait>(Math.Min(count, scope.Histories.Women));
        for (int at = 0; at < count; at++)
        {
            ref readonly var seen = ref lengths[places.IsEmpty ? at : places[at]];
            if (seen.IsOpen)
            {
                mothers.Add(MotherOf(seen.Spell, seen.Months));
            }
        }

        return mothers;
    }

    private OpenWait MotherOf(Spell spell, short months)
    {
        int age = Math.Max(0, spell.Start - scope.Histories.WomanBirth[spell.Woman]);
        double weight = scope.Weights?[spell.Woman] ?? 1;
        return new OpenWait(spell.Woman, Projection.PathOf(HazardCells.ClassOf(spell.Order), age), months, weight);
    }
}
