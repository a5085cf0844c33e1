namespace Birthspan;

/// <summary>Chooses, for each group of an ever-married sample, the factors that raise its women to all women.</summary>
/// <remarks>
/// The survey works a factor out for each single age: in the whole country, and within each category of four
/// background variables. Single women are spread unevenly, so no factor is right for any other group, or for two
/// variables crossed.
/// </remarks>
internal sealed class AllWomenFactors
{
    /// <summary>Factors are stored times 100, and none can be under 1.</summary>
    private const short HighestImpossible = 99;

    private static readonly (string Variable, Role Role)[] OfBackground =
    [
        ("residence", Role.AllWomenResidence),
        ("region", Role.AllWomenRegion),
        ("education", Role.AllWomenEducation),
        ("wealth", Role.AllWomenWealth),
    ];

    private readonly BirthHistories histories;
    private readonly short[] overall;
    private readonly Choice[] ofGroupings;
    private readonly Choice[] ofConditions;

    public AllWomenFactors(Scope scope, IReadOnlyList<Grouping> groupings)
    {
        histories = scope.Histories;
        overall = Complete(Role.AllWomen) ?? throw NoFactors();
        ofGroupings = [.. groupings.Select(grouping => ChoiceFor(grouping.Classifier))];
        ofConditions = [.. scope.Domain.Sources.Select(ChoiceFor)];
        WarnOfApproximations(scope, [.. ofGroupings, .. ofConditions]);
    }

    /// <summary>The factors on which all the variables that define a group agree, or else the overall ones.</summary>
    public short[] Of(Group group)
    {
        var defining = ofGroupings.Where((_, at) => group.Keys[at] != Key.All).Concat(ofConditions);
        var wanted = DistinctFactors(defining);
        return wanted.Count == 1 ? wanted[0] : overall;
    }

    private static List<short[]> DistinctFactors(IEnumerable<Choice> choices) =>
        [.. choices.Select(choice => choice.Factors).OfType<short[]>().Distinct()];

    private SurveyDataException NoFactors()
    {
        string lack = histories.Optional(Role.AllWomen) is null
            ? "has no all-women factors"
            : "some women's all-women factors are missing or under 100";
        var mapping = Mention.Option("map", $"{Role.AllWomen.Name()}=COLUMN");
        return new SurveyDataException(
            id: "no-all-women-factors",
            histories.Source.Name,
            place: null,
            cause: $"the sample is of ever-married women, and {lack}, so the months of single women cannot be counted",
            remedy: $"Add {Mention.Option("marital")} for rates within union, "
                + $"or name the factors' column with {mapping}."
        );
    }

    private void WarnOfApproximations(Scope scope, Choice[] choices)
    {
        var withoutOwn = choices.Where(choice => choice.Factors == overall);
        string[] names = [.. withoutOwn.Select(choice => choice.Variable).Distinct()];
        if (names.Length > 0)
        {
            scope.Warn(
                "no-factors-for-group",
                $"There are no all-women factors for groups of {Wording.List(names)}, so those of the whole sample "
                    + $"are used. Rates are too high where women marry later than is usual, "
                    + $"and too low where they marry earlier."
            );
        }

        if (DistinctFactors(choices).Count(factors => factors != overall) > 1)
        {
            scope.Warn(
                "no-factors-for-crossed-groups",
                $"There are no all-women factors for two variables at once, so such groups use those of the whole "
                    + $"sample, and their rates are only approximate."
            );
        }
    }

    private Choice ChoiceFor(Classifier variable)
    {
        // A factor is each woman's own, so it suits any recode of its variable.
        string name = variable.Sources is [var only] ? only.Name : variable.Name;
        bool isSurvey =
            histories.Source.IsPool && name.Equals(SurveySource.SurveyVariable, StringComparison.OrdinalIgnoreCase);
        if (isSurvey || name.Equals("age", StringComparison.OrdinalIgnoreCase))
        {
            return new Choice(name, Factors: null);
        }

        var own = BackgroundRoleOf(name) is { } role ? Complete(role) : null;
        return new Choice(name, own ?? overall);
    }

    /// <summary>A column such as v025 is known by holding what a background variable holds.</summary>
    private Role? BackgroundRoleOf(string name)
    {
        if (CodesOf(name) is not { } codes)
        {
            return null;
        }

        var namesakeFirst = OfBackground.OrderByDescending(background =>
            background.Variable.Equals(name, StringComparison.OrdinalIgnoreCase)
        );
        foreach (var (variable, role) in namesakeFirst)
        {
            if (CodesOf(variable).AsSpan().SequenceEqual(codes))
            {
                return role;
            }
        }

        return null;
    }

    private int[]? CodesOf(string name) => VariableRegistry.ColumnNamed(histories, name)?.Codes;

    /// <summary>A role's factors, if every woman has one.</summary>
    private short[]? Complete(Role role)
    {
        short[]? factors = histories.Optional(role);
        bool hasGaps = factors.AsSpan().ContainsAnyInRange(short.MinValue, HighestImpossible);
        return hasGaps ? null : factors;
    }

    /// <summary>The factors that a variable calls for: the overall ones if it has none, and null if any suit.</summary>
    private sealed record Choice(string Variable, short[]? Factors);
}
