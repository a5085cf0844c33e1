namespace Birthspan;

/// <summary>Chooses, for each group of an ever-married sample, the factors that raise its women to all women.</summary>
/// <remarks>
/// The survey works a factor out for each single age: in the whole country, and within each category of four background
/// variables. Single women are spread unevenly, so no factor is right for any other group, or for two variables crossed.
/// </remarks>
internal sealed class AllWomenFactors
{
    private static readonly (string Variable, Role Role)[] OfBackground =
    [
        ("residence", Role.AllWomenResidence),
        ("region", Role.AllWomenRegion),
        ("education", Role.AllWomenEducation),
        ("wealth", Role.AllWomenWealth),
    ];

    private readonly BirthHistories histories;
    private readonly short[] overall;

    /// <summary>The factors that each variable calls for, the overall ones if it has none; null for age, which suits any.</summary>
    private readonly short[]?[] ofGroupings;
    private readonly short[]?[] ofConditions;

    public AllWomenFactors(Scope scope, IReadOnlyList<Grouping> groupings)
    {
        histories = scope.Histories;
        overall = Complete(Role.AllWomen)
            ?? throw new SurveyDataException(
                histories.Source.Name,
                null,
                $"the sample is of ever-married women, and {(histories.Optional(Role.AllWomen) is null ? "has no all-women factors" : "some women's all-women factors are missing or under 100")}, so the months of single women cannot be counted",
                $"Add --marital for rates within union, or name the factors' column with --map {Role.AllWomen.Name()}=COLUMN."
            );
        string[] names =
        [
            .. groupings.Select(grouping => grouping.Column.Name),
            .. scope.Analysis.Where.Select(Condition.NameIn),
        ];
        short[]?[] wanted = [.. names.Select(FactorsOf)];
        (ofGroupings, ofConditions) = (wanted[..groupings.Count], wanted[groupings.Count..]);

        string[] without = [.. names.Where((_, at) => wanted[at] == overall).Distinct()];
        scope.Warn(
            without.Length > 0
                ? $"There are no all-women factors for groups of {Wording.List(without)}, so those of the whole sample are used. Rates are too high where women marry later than is usual, and too low where they marry earlier."
                : null
        );
        scope.Warn(
            wanted.Where(factors => factors is not null && factors != overall).Distinct().Count() > 1
                ? "There are no all-women factors for two variables at once, so such groups use those of the whole sample, and their rates are only approximate."
                : null
        );
    }

    public short[] Of(Group group) =>
        ofGroupings
            .Where((_, at) => group.Keys[at] != Key.All)
            .Concat(ofConditions)
            .OfType<short[]>()
            .Distinct()
            .ToArray()
            is [var only]
            ? only
            : overall;

    private short[]? FactorsOf(string name)
    {
        if (name.Equals("age", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        // A column such as v025 is known by holding what the background variable holds.
        int[]? codes = CodesOf(name);
        return OfBackground
            .OrderByDescending(background => background.Variable.Equals(name, StringComparison.OrdinalIgnoreCase))
            .Where(background => codes is not null && CodesOf(background.Variable).AsSpan().SequenceEqual(codes))
            .Select(background => Complete(background.Role))
            .FirstOrDefault()
            ?? overall;
    }

    private int[]? CodesOf(string name) =>
        histories
            .Variables.FirstOrDefault(variable => variable.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?.Codes;

    private short[]? Complete(Role role) =>
        histories.Optional(role) is { } factors && !factors.AsSpan().ContainsAnyInRange(short.MinValue, (short)99)
            ? factors
            : null;
}
