namespace Birthspan.Files;

/// <summary>Lists the column that was chosen for each role and background variable, with the reason.</summary>
internal static class RoleChoices
{
    private static readonly Phrase NotInFile = $"the file has no column for it";
    private static readonly Phrase NotNeeded = $"not read, since it is not needed here";

    /// <summary>The roles that every history needs come first.</summary>
    private static readonly string[] FirstOfWomen = [RoleNames.WomanId, RoleNames.WomanBirth, RoleNames.Interview];

    /// <summary>Only a few layouts have these, so they are listed only where they are in use.</summary>
    private static readonly string[] Unusual =
    [
        RoleNames.Keep,
        RoleNames.Survey,
        RoleNames.EverMarried,
        RoleNames.NeverUsed,
        RoleNames.BirthsReported,
        RoleNames.Children,
        RoleNames.Sequence,
    ];

    public static List<RoleChoice> Of(RoleReader women, RoleReader births, ReadPlan plan)
    {
        var otherOfWomen = RoleNames.OfWomen.Except(FirstOfWomen).Where(role => IsListed(women, role));
        var otherOfBirths = RoleNames.OfBirths.Except([RoleNames.BirthDate]).Where(role => IsListed(births, role));
        if (births.Layout.Shape != Shape.TwoFiles)
        {
            otherOfBirths = otherOfBirths.Except([RoleNames.WomanId]);
        }

        return
        [
            .. FirstOfWomen.Select(role => Choice(women, role)),
            Choice(births, RoleNames.BirthDate),
            .. otherOfWomen.Select(role => Choice(women, role)),
            .. otherOfBirths.Select(role => Choice(births, role) with { Role = NameAmongBirths(role) }),
            .. OfBackground([women, births], plan),
        ];
    }

    public static List<RoleChoice> OfIntervals(RoleReader reader, ReadPlan plan)
    {
        string[] roles = [RoleNames.WomanId, .. IntervalRoles.All, .. IntervalRoles.OfWomen];
        var listed = roles.Distinct().Except([IntervalRoles.Plan]);
        return [.. listed.Select(role => Choice(reader, role)), .. OfBackground([reader], plan)];
    }

    public static IEnumerable<RoleChoice> OfBackground(RoleReader[] readers, ReadPlan plan)
    {
        var reason = plan.Detail.HasFlag(SurveyDetail.Background) ? NotInFile : NotNeeded;
        foreach (string name in Variable.Background)
        {
            var made = readers.Select(reader => reader.ChoiceOf(name)).OfType<RoleChoice>();
            yield return made.FirstOrDefault() ?? new RoleChoice(name, Column: null, reason);
        }
    }

    private static bool IsListed(RoleReader reader, string role) =>
        reader.Roles.ContainsKey(role) || !Unusual.Contains(role);

    private static string NameAmongBirths(string role) => RoleNames.OfWomen.Contains(role) ? $"births.{role}" : role;

    private static RoleChoice Choice(RoleReader reader, string role)
    {
        if (reader.ChoiceOf(role) is { } made)
        {
            return made;
        }

        if (reader.Roles.GetValueOrDefault(role)?.FirstOrDefault(reader.Table.Header.Has) is not { } unread)
        {
            return new RoleChoice(role, Column: null, NotInFile);
        }

        var reason = role == RoleNames.Survey ? $"tells pooled surveys apart" : NotNeeded;
        return new RoleChoice(role, unread.ToString(), reason);
    }
}
