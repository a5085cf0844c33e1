namespace Birthspan.Files;

/// <summary>The roles as layout files and <c>--map</c> write them: those that shape the histories, and each <see cref="Role"/>.</summary>
internal static class RoleNames
{
    public const string WomanId = "woman_id";
    public const string WomanBirth = "woman_birth";
    public const string Interview = "interview";
    public const string UnionDate = "union_date";
    public const string Weight = "weight";
    public const string Cluster = "cluster";
    public const string Stratum = "stratum";
    public const string Keep = "keep";
    public const string Survey = "survey";
    public const string EverMarried = "ever_married";
    public const string NeverUsed = "never_used";
    public const string BirthsReported = "births_reported";
    public const string BirthDate = "birth_date";
    public const string Children = "children";
    public const string Sequence = "sequence";

    public static IReadOnlyDictionary<string, Role> Optional { get; } =
        Enum.GetValues<Role>().ToDictionary(role => role.Name());

    public static IReadOnlyList<string> OfWomen { get; } =
    [
        WomanId,
        WomanBirth,
        Interview,
        UnionDate,
        Weight,
        Cluster,
        Stratum,
        Keep,
        Survey,
        EverMarried,
        NeverUsed,
        BirthsReported,
        .. Optional.Where(role => !role.Value.IsOfBirth()).Select(role => role.Key),
    ];

    public static IReadOnlyList<string> OfBirths { get; } =
    [
        BirthDate,
        WomanId,
        Keep,
        Children,
        Sequence,
        .. Optional.Where(role => role.Value.IsOfBirth()).Select(role => role.Key),
    ];

    public static bool IsDate(string role) => role is WomanBirth or Interview or UnionDate or BirthDate;

    /// <summary>Whether its columns can be crossed.</summary>
    public static bool IsGrouping(string role) => role is WomanId or Cluster or Stratum or Survey;

    public static bool IsRequired(string role, Shape shape) =>
        role is WomanBirth or Interview or BirthDate || (role == WomanId && shape != Shape.Wide);
}
