namespace Birthspan.Files;

/// <summary>One <c>ROLE=COLUMN</c> of a caller's map.</summary>
/// <param name="Role">A role, or a background variable.</param>
/// <param name="Source">Its column, or its columns joined by +; null for <c>none</c>, which drops the role.</param>
internal sealed record MapEntry(string Role, Source? Source)
{
    public static MapEntry Parse(string entry)
    {
        string[] sides = entry.Split('=', 2, StringSplitOptions.TrimEntries);
        string[] columns = sides[^1].Split('+', StringSplitOptions.TrimEntries);
        if (sides is not [{ Length: > 0 } typed, var column] || columns.Contains(""))
        {
            var example = Mention.Option("map", "weight=wt");
            throw Wrong(
                entry,
                cause: $"a role and a column are both needed",
                remedy: $"Write {Mention.Option("map", "ROLE=COLUMN")}, such as {example}, once for each role."
            );
        }

        var (role, age) = AgeRoles.Meaning(KnownRole(entry, typed));
        bool isDropped = column.Equals("none", StringComparison.OrdinalIgnoreCase);
        if (isDropped && RoleNames.IsRequired(role, Shape.Wide))
        {
            throw Wrong(entry, cause: $"{role} cannot be dropped", remedy: $"Name its column.");
        }

        bool isYearAndMonth = columns.Length == 2 && RoleNames.IsDate(role) && age == AgeKind.None;
        if (columns.Length > 1 && !isYearAndMonth && !RoleNames.IsGrouping(role) && !Variable.Background.Contains(role))
        {
            throw Wrong(
                entry,
                cause: $"{role} takes a single column",
                remedy: $"Only ids and groups are crossed, and a date is one column or YEAR+MONTH."
            );
        }

        if (Source.HasSlot(column) && !IsOfBirths(role))
        {
            throw Wrong(
                entry,
                cause: $"{role} belongs to the woman, and has no slots",
                remedy: $"Leave out {Source.Slot}."
            );
        }

        return new MapEntry(
            role,
            isDropped ? null : new Source(columns) { IsYearAndMonth = isYearAndMonth, Age = age }
        );
    }

    /// <summary>A role that both women and births have, such as the id, is the woman's in a map.</summary>
    public static bool IsOfBirths(string role) =>
        !RoleNames.OfWomen.Contains(role) && RoleNames.OfBirths.Contains(role);

    public static UsageException Wrong(string entry, Phrase cause, Phrase remedy) =>
        new(id: "wrong-map", place: Mention.Option("map", entry), cause, remedy);

    private static string KnownRole(string entry, string typed)
    {
        var ofHistories = RoleNames.OfWomen.Union(RoleNames.OfBirths).Union(AgeRoles.Names);
        string[] roles = [.. ofHistories, .. IntervalRoles.All, .. Variable.Background];
        string role = ColumnName.Normal(typed);
        if (!roles.Contains(role))
        {
            throw Wrong(
                entry,
                cause: $"there is no role {typed}",
                remedy: $"{Wording.Suggest(role, roles)}The roles are {Wording.List(roles)}."
            );
        }

        return role;
    }
}
