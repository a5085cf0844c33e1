using System.ComponentModel;

namespace Birthspan;

/// <summary>A survey, with the groups, domain and errors that every table of it shares.</summary>
/// <param name="Histories">The survey.</param>
public sealed record Analysis(BirthHistories Histories)
{
    /// <summary>
    /// The variables whose crossed groups, with every margin, are estimated: <c>residence</c>, <c>order</c>, or a
    /// number and its cuts, <c>v133:0,1,7</c>. If there are none, each table has its own default.
    /// </summary>
    public IReadOnlyList<string> By { get; init; } = [];

    /// <summary>
    /// The groups of <c>order</c>, such as <c>1</c>, <c>2-3</c> and <c>4+</c>; other orders are left out. By default 0,
    /// 1, 2, 3, 4 and 5+.
    /// </summary>
    public IReadOnlyList<string> Orders { get; init; } = [];

    /// <summary>
    /// Conditions that a record must all meet, such as <c>v106=2,3</c> or <c>v025 = 1 or v012 &gt;= 35</c>. The design
    /// stays whole.
    /// </summary>
    public IReadOnlyList<string> Where { get; init; } = [];

    /// <summary>
    /// The user's own variables, such as <c>schooled = v106 &gt;= 1</c>. Each can be used wherever a variable can, and
    /// in later definitions.
    /// </summary>
    public IReadOnlyList<string> Define { get; init; } = [];

    /// <summary>
    /// The codes of columns that are missing in every use, such as <c>v133=97,98,99</c>; or <c>v133=none</c> to keep
    /// them all. A column that is not named here loses its special codes wherever it is used as a quantity.
    /// </summary>
    public IReadOnlyList<string> Missing { get; init; } = [];

    /// <summary>False to give every woman a weight of 1; clusters and strata stay.</summary>
    public bool Weighted { get; init; } = true;

    /// <summary>How standard errors are found.</summary>
    public VarianceMethod Variance { get; init; } = VarianceMethod.Linearized;

    /// <summary>The confidence level of the limits.</summary>
    public double Level { get; init; } = 0.95;

    /// <summary>False to leave out the margin of the last variable, which is half the work of a table.</summary>
    internal bool HasLastMargin { get; init; } = true;

    /// <summary>The variables that were typed for <c>each</c>, which is the option that a refusal then names.</summary>
    internal IReadOnlyList<string> Each { get; init; } = [];

    /// <summary>True where no error is computed and no flag is read, so that clusters need not be told apart.</summary>
    internal bool WantsValuesOnly { get; init; }

    /// <summary>
    /// The cache that an open survey lends to its request; null if the table must make everything itself.
    /// </summary>
    internal SurveyCache? Cache { get; init; }

    /// <summary>The columns of an open survey's file, of which the histories hold only those that are used.</summary>
    internal ColumnNames Columns { get; init; } = ColumnNames.None;

    /// <summary>Who watches over the work.</summary>
    internal RunOptions Run { get; init; } = RunOptions.Unwatched;

    /// <summary>The variables that some groups and conditions name, which a reader must be asked for.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static IReadOnlyList<string> VariablesIn(IEnumerable<string> by, IEnumerable<string> where)
    {
        var groups = by.Select(typed => Grouping.RequireName(typed, option: "by"));
        return new NamedVariables([.. groups], [.. where], Expressions: [], Definitions.None).InAnySurvey();
    }
}
