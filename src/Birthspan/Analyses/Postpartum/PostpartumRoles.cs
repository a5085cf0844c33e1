namespace Birthspan;

/// <summary>A postpartum table shows whichever states the survey asked about.</summary>
internal static class PostpartumRoles
{
    /// <summary>Refuses a survey with none of these roles, and warns of those that it lacks.</summary>
    public static void RequireAny(Scope scope, params Role[] roles)
    {
        var histories = scope.Histories;
        string[] absent = [.. roles.Where(role => histories.Optional(role) is null).Select(role => role.Name())];
        string names = Wording.List(absent, conjunction: "or");
        if (absent.Length == roles.Length)
        {
            histories.Given?.Require(GivenIntervals.LackOfRole(names), $"this table");
            throw new SurveyDataException(
                id: "no-postpartum-role",
                histories.Source.Name,
                place: null,
                cause: $"this table needs {names}, and no column has any of those roles",
                remedy: $"If the file holds one, name the column, like {Mention.Option("map", $"{absent[0]}=COLUMN")}."
            );
        }

        if (absent.Length > 0)
        {
            scope.Warn(
                "postpartum-role-lacking",
                $"No column has the role {names}, so the table lacks what rests on it."
            );
        }
    }
}
