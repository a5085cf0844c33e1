namespace Birthspan;

/// <summary>The woman's variables at the interview that her births since an interval began can have changed.</summary>
/// <remarks>
/// To explain an interval by one of them is anticipatory analysis: the women with many children at the interview are
/// those whose intervals were short.
/// </remarks>
internal static class LaterBirths
{
    /// <summary>The role of her own count of births, against which a file of births is checked.</summary>
    private const string BirthsReported = "births_reported";

    /// <summary>By their names in the DHS recode, and then in IPUMS-DHS.</summary>
    private static readonly HashSet<string> Columns = new(
        [
            // Her children, born, living, dead and recent.
            .. "v137 v201 v202 v203 v204 v205 v206 v207 v208 v209 v210 v218 v219 v220 v222 v224 v238".Split(' '),
            // Pregnancy, the states after a birth, contraception and wishes, as they are at the interview.
            .. "v213 v214 v404 v405 v406 v312 v313 v361 v364 v602 v603 v604 v605 v624 v626 v626a".Split(' '),
            .. "cheb chebalive pregnant fpmethnow fptypnow kiddesire".Split(' '),
        ],
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>The warning for those among some variables that are of this kind; null if none is.</summary>
    public static Message? Warning(BirthHistories histories, IEnumerable<Classifier> variables)
    {
        var changed = variables.Where(variable => CanChange(histories.Source, variable.Column));
        string[] names = [.. changed.Select(variable => variable.Name).Distinct(StringComparer.OrdinalIgnoreCase)];
        if (names.Length == 0)
        {
            return null;
        }

        string are = names.Length == 1 ? "is" : "are";
        return new Message(
            "changed-by-later-births",
            $"{Wording.List(names)} {are} measured at the interview, and later births can have changed the answer, so "
                + $"a difference may be the interval's effect and not its cause. For her family when the interval "
                + $"began, use order, sons or daughters."
        );
    }

    private static bool CanChange(SurveySource source, Variable? variable)
    {
        if (variable is not { IsOfBirth: false })
        {
            return false;
        }

        string column = variable.Column ?? variable.Name;
        bool IsParity(RoleChoice choice) =>
            (choice.Role == Role.ChildrenEverBorn.Name() || choice.Role == BirthsReported)
            && column.Equals(choice.Column, StringComparison.OrdinalIgnoreCase);

        // The World Fertility Survey has the same names for other questions.
        return source.Columns.Any(IsParity) || (source.Layout != "wfs" && Columns.Contains(column));
    }
}
