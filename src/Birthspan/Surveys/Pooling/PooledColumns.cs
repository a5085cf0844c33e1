namespace Birthspan;

/// <summary>Joins the roles and variables of a pool's surveys. One that any survey lacks is not in the pool.</summary>
internal static class PooledColumns
{
    /// <summary>The all-women factor, times 100, of a woman who stands for herself alone.</summary>
    private const short FactorOfOne = 100;

    public static Variable Surveys(PoolPart[] parts)
    {
        int[][] codes = [.. parts.Select((part, place) => PoolParts.Filled(part.Histories.Women, place))];
        return new Variable(
            SurveySource.SurveyVariable,
            [.. parts.Select(part => Level.Of(part.Name))],
            PoolParts.Joined(codes)
        )
        {
            Description = "Survey",
        };
    }

    /// <summary>The roles that every survey has, and that the pool has not yet been given.</summary>
    public static Dictionary<Role, short[]> Roles(PoolPart[] parts, BirthHistories pool)
    {
        var roles = new Dictionary<Role, short[]>();
        var offered = parts.SelectMany(part => part.Histories.Roles.Keys).Distinct();
        foreach (var role in offered.Where(role => !pool.Roles.ContainsKey(role)))
        {
            short[][] own = [.. parts.Select(part => ValuesOf(part.Histories, role)).OfType<short[]>()];
            if (own.Length == parts.Length)
            {
                roles[role] = PoolParts.Joined(own);
            }
        }

        return roles;
    }

    /// <summary>The warning that only some surveys have durations in completed months, if that is so.</summary>
    public static IEnumerable<Message> NotesOnRoles(PoolPart[] parts)
    {
        PoolPart[] without = [.. parts.Where(part => part.Histories.Optional(Role.MonthsSince) is null)];
        if (without.Length > 0 && without.Length < parts.Length)
        {
            yield return new Message(
                "pool-in-calendar-months",
                $"Children's ages are not given in completed months in {without.Names()}, so the whole pool counts "
                    + $"calendar months. The other surveys' figures may differ a little from their own."
            );
        }
    }

    /// <summary>A variable that every survey has read.</summary>
    /// <exception cref="UsageException">A survey lacks it.</exception>
    /// <exception cref="SurveyDataException">Its labels cannot be matched.</exception>
    public static Variable VariableNamed(PoolPart[] parts, string name)
    {
        var own = Array.ConvertAll(parts, part => VariableRegistry.FindColumn(part.Histories, name));
        var match = new LevelMatch(
            name,
            [.. parts.Zip(own, (part, variable) => new SurveyLevels(part.Name, variable.Levels))]
        );
        bool isOfBirth = own.Any(variable => variable.IsOfBirth);
        var codes = new List<int[]>();
        foreach (var (place, variable) in own.Index())
        {
            int[] placeOf = match.PlacesOf(place);
            int[] recoded = Array.ConvertAll(variable.Codes, code => code == Variable.Missing ? code : placeOf[code]);
            codes.Add(isOfBirth && !variable.IsOfBirth ? ForEachBirth(parts[place].Histories, recoded) : recoded);
        }

        return new Variable(name, match.Levels, PoolParts.Joined(codes))
        {
            Description = own[0].Description,
            Column =
                own.DistinctBy(variable => variable.Column, StringComparer.OrdinalIgnoreCase).Count() == 1
                    ? own[0].Column
                    : null,
            IsOfBirth = isOfBirth,
            VariesAt = own.Select(variable => variable.VariesAt).FirstOrDefault(rows => rows is not null),
            Notes = [.. match.Notes],
        };
    }

    /// <summary>A sample of all women needs no factors, and twins need no flag once they have been joined.</summary>
    private static short[]? ValuesOf(BirthHistories histories, Role role)
    {
        if (histories.Optional(role) is { } values)
        {
            return values;
        }

        if (role.Detail() == SurveyDetail.AllWomenFactors && !histories.Source.IsEverMarried)
        {
            return PoolParts.Filled(histories.Women, FactorOfOne);
        }

        return role == Role.Multiple ? PoolParts.Filled(histories.Births, RoleValue.Unknown) : null;
    }

    private static int[] ForEachBirth(BirthHistories histories, int[] ofWomen)
    {
        var ofBirths = new int[histories.Births];
        for (int woman = 0; woman < histories.Women; woman++)
        {
            int first = histories.FirstBirth[histories.FirstDelivery[woman]];
            int end = histories.FirstBirth[histories.FirstDelivery[woman + 1]];
            ofBirths.AsSpan(first..end).Fill(ofWomen[woman]);
        }

        return ofBirths;
    }
}
