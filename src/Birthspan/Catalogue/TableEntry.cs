namespace Birthspan;

/// <summary>One table of a command: what it counts, what it holds, and what it needs.</summary>
internal sealed class TableEntry
{
    public TableEntry(string name, UnitOfAnalysis unit, Computation compute)
    {
        Name = name;
        Unit = unit;
        Compute = compute;
    }

    /// <summary>Its name in a request, such as <c>survival</c>.</summary>
    public string Name { get; }

    /// <summary>What it counts.</summary>
    public UnitOfAnalysis Unit { get; }

    /// <summary>Its own key columns. The variables by which a request groups are further keys.</summary>
    public IReadOnlyList<string> Keys { get; init; } = [];

    /// <summary>The variable by which it groups, unless the request names others; null if there is none.</summary>
    public string? UsualGroups { get; init; }

    /// <summary>
    /// The table to show in its place to a reader, where that says more; null if there is none. A regression's
    /// coefficients are shown beside the crude ones.
    /// </summary>
    public string? ForPeople { get; init; }

    /// <summary>The statistics that its rows can have.</summary>
    public IReadOnlyList<Measure> Statistics { get; init; } = [];

    /// <summary>The roles that it uses where the survey has them, beyond the dates of births and the design.</summary>
    public IReadOnlyList<string> Roles
    {
        get
        {
            var names = Reads.Select(role => role.Name());
            return ReadsUnions ? ["union_date", .. names] : [.. names];
        }
    }

    /// <summary>Whether it uses the survey's weights.</summary>
    public bool IsWeighted => Unit != UnitOfAnalysis.None && !DescribesSample;

    /// <summary>Whether its estimates have design-based errors.</summary>
    public bool HasErrors => IsWeighted && !LacksErrors && !HasOnlyTests;

    public Computation Compute { get; }

    /// <summary>True for a table that estimates nothing about the population, and so takes no weights.</summary>
    public bool DescribesSample { get; init; }

    /// <summary>True for a weighted table for which no design-based error can be had.</summary>
    public bool LacksErrors { get; init; }

    /// <summary>True for a table of p-values alone, which has no limits but still needs the design.</summary>
    public bool HasOnlyTests { get; init; }

    /// <summary>
    /// True if it takes each variable of the groups alone, under the keys <c>variable</c> and <c>group</c>.
    /// </summary>
    public bool TakesEachAlone { get; init; }

    /// <summary>The method to which it belongs; null if it belongs to all.</summary>
    public Circumstance? When { get; init; }

    public IReadOnlyList<Role> Reads { get; init; } = [];

    public bool ReadsUnions { get; init; }

    /// <summary>The parts of a survey to load, where the roles that it reads do not tell.</summary>
    public Func<Call, SurveyDetail>? Loads { get; init; }

    public SurveyDetail DetailFor(Call call) =>
        Loads?.Invoke(call) ?? Reads.Aggregate(SurveyDetail.None, (detail, role) => detail | role.Detail());
}
