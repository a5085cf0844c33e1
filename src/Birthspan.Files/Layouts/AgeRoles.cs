namespace Birthspan.Files;

/// <summary>How an age in completed years stands for a date.</summary>
internal enum AgeKind
{
    /// <summary>The column holds dates.</summary>
    None,

    /// <summary>The years from the date to the interview.</summary>
    AtInterview,

    /// <summary>The years from the woman's birth to the date.</summary>
    OfWoman,
}

/// <summary>The names under which a column of ages takes the place of a role's dates.</summary>
internal static class AgeRoles
{
    private static readonly (string Name, string Role, AgeKind Kind)[] Table =
    [
        ("woman_age", RoleNames.WomanBirth, AgeKind.AtInterview),
        ("union_age", RoleNames.UnionDate, AgeKind.OfWoman),
        ("mother_age", RoleNames.BirthDate, AgeKind.OfWoman),
        ("child_age", RoleNames.BirthDate, AgeKind.AtInterview),
    ];

    public static IEnumerable<string> Names => Table.Select(row => row.Name);

    /// <summary>The role that a name fills. A name that is of no age is its own role.</summary>
    public static (string Role, AgeKind Kind) Meaning(string name) =>
        Array.Find(Table, row => row.Name == name) is ({ }, var role, var kind) ? (role, kind) : (name, AgeKind.None);

    /// <summary>The columns of ages that can fill a role in the plain layout.</summary>
    public static IEnumerable<Source> SourcesOf(string role) =>
        Table.Where(row => row.Role == role).Select(row => new Source([row.Name]) { Age = row.Kind });
}
