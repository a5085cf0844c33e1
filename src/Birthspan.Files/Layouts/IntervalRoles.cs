namespace Birthspan.Files;

/// <summary>The roles of a table that has a row for each interval.</summary>
/// <remarks>It is one table, so a layout keeps them among those of its women.</remarks>
internal static class IntervalRoles
{
    public const string Order = "order";
    public const string Event = "event";
    public const string Months = "months";
    public const string Years = "years";
    public const string Start = "start";
    public const string AgeAtStart = "age_at_start";

    /// <summary>In an export, the plan that took the row. Two plans may take one interval.</summary>
    public const string Plan = "plan";

    private static readonly string[] Required = [RoleNames.WomanId, Order, Event, Months];

    public static int RequiredCount => Required.Length;

    public static IReadOnlyList<string> All { get; } = [Order, Event, Months, Years, Start, AgeAtStart, Plan];

    /// <summary>The women's roles that such a table can have too.</summary>
    public static IReadOnlyList<string> OfWomen { get; } =
    [
        RoleNames.WomanId,
        RoleNames.WomanBirth,
        RoleNames.Interview,
        RoleNames.Weight,
        RoleNames.Cluster,
        RoleNames.Stratum,
        RoleNames.Survey,
    ];

    /// <summary>The required roles that a header cannot fill. Years will do for months.</summary>
    public static List<string> LackingIn(Layout layout, Header header)
    {
        bool Has(string role) => header.HasAny(layout.Women.GetValueOrDefault(role));

        List<string> lacking = [.. Required.Where(role => !Has(role))];
        if (Has(Years))
        {
            lacking.Remove(Months);
        }

        return lacking;
    }

    /// <summary>Refuses a map that names a role which a layout would never read.</summary>
    public static void RefuseIdleRoles(Layout layout)
    {
        bool IsIdle(string role) =>
            layout.HasIntervals
                ? !All.Contains(role) && !OfWomen.Contains(role) && !Variable.Background.Contains(role)
                : All.Contains(role);

        if (layout.Mapped.FirstOrDefault(IsIdle) is not { } idle)
        {
            return;
        }

        Phrase remedy = $"If the file has a row for each interval, add {Mention.Option("layout", Layout.Durations)}.";
        if (layout.HasIntervals)
        {
            remedy = $"Its roles are {Wording.List([.. All, .. OfWomen])}.";
        }

        throw MapEntry.Wrong(idle, cause: $"the layout {layout.Name} has no such role", remedy);
    }
}
