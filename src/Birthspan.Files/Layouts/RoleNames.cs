namespace Birthspan.Files;

/// <summary>The roles of layouts and maps: those that shape the histories, and the core's optional ones.</summary>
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

    /// <summary>The layout's own <see cref="Survey"/>, once a map has replaced it. No user names this role.</summary>
    public const string Pool = "pooled survey";

    public static IReadOnlyDictionary<string, Role> Optional { get; } =
        RoleTable.All.ToDictionary(row => row.Name, row => row.Role);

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
        .. OptionalOf(UnitOfAnalysis.Woman),
    ];

    public static IReadOnlyList<string> OfBirths { get; } =
    [BirthDate, WomanId, Keep, Children, Sequence, .. OptionalOf(UnitOfAnalysis.Birth)];

    public static bool IsDate(string role) =>
        role is WomanBirth or Interview or UnionDate or BirthDate or IntervalRoles.Start;

    /// <summary>Whether its columns can be crossed.</summary>
    public static bool IsGrouping(string role) => role is WomanId or Cluster or Stratum or Survey or Pool;

    public static bool IsRequired(string role, Shape shape) =>
        role is WomanBirth or Interview or BirthDate || (role == WomanId && shape != Shape.Wide);

    /// <summary>Whether its values are small whole numbers: yes or no, a count, or months.</summary>
    public static bool IsCoded(string role) => !IsDate(role) && !IsGrouping(role) && role != Weight;

    public static bool IsYesOrNo(string role) =>
        role is Keep or EverMarried or NeverUsed || (Optional.TryGetValue(role, out var known) && IsYesOrNo(known));

    /// <summary>Whether it measures a state that may never have begun, or may still continue.</summary>
    public static bool IsState(Role? role) =>
        role is Role.FirstUse or Role.BreastfeedingMonths or Role.AmenorrhoeaMonths or Role.AbstinenceMonths;

    private static bool IsYesOrNo(Role role) =>
        role
            is Role.WomanBirthFlag
                or Role.AgeUnknown
                or Role.UnionFlag
                or Role.InUnion
                or Role.Sterilised
                or Role.OneUnion
        || role is Role.Amenorrhoeic or Role.Abstaining
        || role is Role.Multiple or Role.Alive or Role.BirthFlag or Role.Breastfeeding;

    private static IEnumerable<string> OptionalOf(UnitOfAnalysis unit) =>
        RoleTable.All.Where(row => row.Unit == unit).Select(row => row.Name);
}
