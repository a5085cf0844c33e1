namespace Birthspan.Files;

/// <summary>
/// Finds a date of the plain layout that is kept in two columns, as <c>interview_year</c> and <c>interview_month</c>;
/// or failing that, its year alone or an age.
/// </summary>
internal static class SplitDates
{
    private static readonly (string Year, string Month)[] Words =
    [
        ("year", "month"),
        ("yr", "mo"),
        ("yr", "mon"),
        ("yr", "mth"),
        ("y", "m"),
        ("yy", "mm"),
        ("yyyy", "mm"),
        ("annee", "mois"),
        ("année", "mois"),
        ("año", "mes"),
        ("ano", "mes"),
    ];

    /// <summary>The layout, with such a pair for each date whose own column the header lacks.</summary>
    public static Layout Fit(Layout layout, Header header)
    {
        if (!layout.Is(Layout.Plain))
        {
            return layout;
        }

        Source[] SourcesOf(KeyValuePair<string, Source[]> role)
        {
            bool isLacking =
                RoleNames.IsDate(role.Key) && !layout.Mapped.Contains(role.Key) && !header.HasAny(role.Value);
            return isLacking && Pairs(role.Key).Concat(Rough(role.Key)).FirstOrDefault(header.Has) is { } other
                ? [other]
                : role.Value;
        }

        return layout with
        {
            Women = layout.Women.ToDictionary(role => role.Key, SourcesOf),
            Births = layout.Births.ToDictionary(role => role.Key, SourcesOf),
        };
    }

    /// <summary>A year with no month, or an age. A date that a survey can do without is not looked for so.</summary>
    private static IEnumerable<Source> Rough(string role)
    {
        if (!RoleNames.IsRequired(role, Shape.Long))
        {
            return [];
        }

        return Pairs(role).Select(pair => new Source([pair.Columns[0]])).Concat(AgeRoles.SourcesOf(role));
    }

    /// <summary>
    /// The year of <c>birth_date</c> may be <c>birth_date_year</c>, <c>birth_year</c> or <c>year_birth</c>.
    /// </summary>
    private static IEnumerable<Source> Pairs(string role)
    {
        foreach (string stem in (string[])[role, role.Replace("_date", "", StringComparison.Ordinal)])
        {
            foreach (var (year, month) in Words)
            {
                yield return new Source([$"{stem}_{year}", $"{stem}_{month}"]) { IsYearAndMonth = true };
                yield return new Source([$"{year}_{stem}", $"{month}_{stem}"]) { IsYearAndMonth = true };
            }
        }
    }
}
