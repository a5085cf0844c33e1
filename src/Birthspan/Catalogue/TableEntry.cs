namespace Birthspan;

/// <summary>One table of a command: what it counts, what it holds, and what it needs.</summary>
public sealed class TableEntry
{
    internal TableEntry(string name, UnitOfAnalysis unit, Computation compute)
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
    public IReadOnlyList<string> Keys { get; internal init; } = [];

    /// <summary>The variable by which it groups, unless the request names others; null if there is none.</summary>
    public string? UsualGroups { get; internal init; }

    /// <summary>
    /// The table to show in its place to a reader, where that says more; null if there is none. A regression's
    /// coefficients are shown beside the crude ones.
    /// </summary>
    public string? ForPeople { get; internal init; }

    /// <summary>The statistics that its rows can have.</summary>
    public IReadOnlyList<Measure> Statistics { get; internal init; } = [];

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

    internal Computation Compute { get; }

    /// <summary>True for a table that estimates nothing about the population, and so takes no weights.</summary>
    internal bool DescribesSample { get; init; }

    /// <summary>True for a weighted table for which no design-based error can be had.</summary>
    internal bool LacksErrors { get; init; }

    /// <summary>True for a table of p-values alone, which has no limits but still needs the design.</summary>
    internal bool HasOnlyTests { get; init; }

    /// <summary>
    /// True if it takes each variable of the groups alone, under the keys <c>variable</c> and <c>group</c>.
    /// </summary>
    internal bool TakesEachAlone { get; init; }

    /// <summary>The method to which it belongs; null if it belongs to all.</summary>
    internal Circumstance? When { get; init; }

    internal IReadOnlyList<Role> Reads { get; init; } = [];

    internal bool ReadsUnions { get; init; }

    /// <summary>The parts of a survey to load, where the roles that it reads do not tell.</summary>
    internal Func<Call, SurveyDetail>? Loads { get; init; }

    /// <summary>The options with which a request gets this form of the table; null if it has only one form.</summary>
    public string? Condition(Spelling spelling) => When?.Description?.ToString(spelling);

    internal SurveyDetail DetailFor(Call call) =>
        Loads?.Invoke(call) ?? Reads.Aggregate(SurveyDetail.None, (detail, role) => detail | role.Detail());
}
