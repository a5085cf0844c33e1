namespace Birthspan;

/// <summary>The levels that a variable has in one survey.</summary>
internal sealed record SurveyLevels(string Survey, IReadOnlyList<Level> Levels);

/// <summary>Finds which levels of one variable are the same in several surveys.</summary>
/// <remarks>
/// Categories go by their names: a label, or else the text of a code. Each keeps the code that it has in the first
/// survey that holds it. Amounts, and codes with no label, go by their number.
/// </remarks>
internal sealed class LevelMatch
{
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    private readonly string variable;
    private readonly SurveyLevels[] surveys;

    /// <summary>The pool's levels by their codes.</summary>
    private readonly Dictionary<string, Level> pooled = [];

    /// <summary>The pool's code for each name of a category.</summary>
    private readonly Dictionary<string, string> codeOfName = new(AnyCase);
    private readonly Dictionary<string, int> placeOfCode;
    private readonly List<Message> notes = [];

    /// <summary>Whether any category has two codes, or any code two labels.</summary>
    private readonly bool isByLabel;

    /// <exception cref="SurveyDataException">The labels differ, and cannot be matched.</exception>
    public LevelMatch(string variable, SurveyLevels[] surveys)
    {
        this.variable = variable;
        this.surveys = surveys;
        bool areAmounts = surveys.All(survey => AreAmounts(survey.Levels));
        isByLabel = !areAmounts && Pairs().Any(pair => Disagree(pair.One.Levels, pair.Other.Levels));
        if (isByLabel)
        {
            MatchByLabel();
        }
        else
        {
            MatchByCode(areAmounts);
        }

        Levels =
        [
            .. pooled
                .Values.OrderBy(level => level.Number ?? double.PositiveInfinity)
                .ThenBy(CodeOf, StringComparer.Ordinal),
        ];
        placeOfCode = Levels.Index().ToDictionary(level => CodeOf(level.Item), level => level.Index);
    }

    /// <summary>The pool's levels: numbers in rising order, and then texts.</summary>
    public Level[] Levels { get; }

    public IReadOnlyList<Message> Notes => notes;

    /// <summary>The place among the pool's levels of each of one survey's.</summary>
    public int[] PlacesOf(int survey) => [.. surveys[survey].Levels.Select(level => placeOfCode[PooledCodeOf(level)])];

    private static string CodeOf(Level level) => level.Key.Code;

    /// <summary>Null for a bare number.</summary>
    private static string? NameOf(Level level)
    {
        if (!string.IsNullOrWhiteSpace(level.Key.Label))
        {
            return level.Key.Label.Trim();
        }

        return level.Number is null ? level.Key.Code.Trim() : null;
    }

    private static IEnumerable<Level> Named(IEnumerable<Level> levels) =>
        levels.Where(level => NameOf(level) is not null);

    /// <summary>Numbers of which most have no label that is a name, as years of school have.</summary>
    private static bool AreAmounts(IReadOnlyList<Level> levels) =>
        levels.All(level => level.Number is not null)
        && 2 * levels.Count(CodeLabels.NamesCategory) < Math.Max(1, levels.Count);

    private static bool Disagree(IReadOnlyList<Level> one, IReadOnlyList<Level> other)
    {
        var namesOfCode = Named(other).ToLookup(CodeOf, NameOf);
        var codesOfName = Named(other).ToLookup(level => NameOf(level)!, CodeOf, AnyCase);
        bool HasOtherName(Level level) => namesOfCode[CodeOf(level)].Any(name => !AnyCase.Equals(name, NameOf(level)));
        bool HasOtherCode(Level level) =>
            codesOfName.Contains(NameOf(level)!) && !codesOfName[NameOf(level)!].Contains(CodeOf(level));

        return Named(one).Any(level => HasOtherName(level) || HasOtherCode(level));
    }

    private IEnumerable<(SurveyLevels One, SurveyLevels Other)> Pairs() =>
        surveys.SelectMany((one, place) => surveys.Skip(place + 1).Select(other => (one, other)));

    private string PooledCodeOf(Level level) =>
        isByLabel && NameOf(level) is { } name ? codeOfName[name] : CodeOf(level);

    private void MatchByCode(bool areAmounts)
    {
        foreach (var (survey, levels) in surveys)
        {
            foreach (var level in levels)
            {
                pooled[CodeOf(level)] = Joined(pooled.GetValueOrDefault(CodeOf(level), level), level, survey);
            }
        }

        string[] bare =
        [
            .. surveys
                .Where(survey => survey.Levels.Count > 0 && !Named(survey.Levels).Any())
                .Select(survey => survey.Survey),
        ];
        if (!areAmounts && bare.Length > 0)
        {
            RequireOneKind(bare[0]);
            notes.Add(
                new Message(
                    "pooled-without-labels",
                    $"{variable} has no labels in {Wording.List(bare)}, so its codes there are taken to mean what they "
                        + $"mean in the other surveys."
                )
            );
        }
    }

    /// <summary>The 98 of a column of amounts may be "don't know" in one survey, and "DK" in another.</summary>
    private Level Joined(Level earlier, Level level, string survey)
    {
        if (NameOf(earlier) is not { } names)
        {
            return level;
        }

        if (NameOf(level) is not { } name || names.Split(" / ").Contains(name, AnyCase) || AnyCase.Equals(names, name))
        {
            return earlier;
        }

        if (CodeLabels.DeniesAmount(earlier) != CodeLabels.DeniesAmount(level))
        {
            throw Refusal($"its code {CodeOf(level)} is '{name}' in {survey}, and '{names}' in an earlier survey");
        }

        return earlier with
        {
            Key = earlier.Key with { Label = $"{names} / {name}" },
        };
    }

    /// <summary>Bare numbers cannot be matched with words that have no numbers.</summary>
    private void RequireOneKind(string bareSurvey)
    {
        var ofText = surveys.Where(survey =>
            survey.Levels.Count > 0 && survey.Levels.All(level => level.Number is null)
        );
        if (ofText.Select(survey => survey.Survey).FirstOrDefault() is { } survey)
        {
            throw Refusal($"it holds words in {survey}, and numbers with no labels in {bareSurvey}");
        }
    }

    private void MatchByLabel()
    {
        foreach (var (one, other) in Pairs())
        {
            RequireNoRivals(one, other);
        }

        // A category takes its code from a survey that numbers it, where there is one.
        var all = surveys.SelectMany(survey => survey.Levels).ToList();
        double spare = Math.Floor(all.Max(level => level.Number) ?? 0) + 1;
        foreach (var level in Named(all).OrderBy(level => level.Number is null))
        {
            if (!codeOfName.ContainsKey(NameOf(level)!))
            {
                bool isCodeTaken = pooled.ContainsKey(CodeOf(level));
                var own = isCodeTaken ? Level.Of(spare, NameOf(level)) : level;
                spare += isCodeTaken ? 1 : 0;
                pooled[CodeOf(own)] = own;
                codeOfName[NameOf(level)!] = CodeOf(own);
            }
        }

        foreach (var (survey, levels) in surveys)
        {
            AddBareCodes(survey, levels);
        }

        Level[] named = [.. Named(pooled.Values).OrderBy(level => level.Number)];
        notes.Add(
            new Message(
                "matched-by-label",
                $"The surveys code {variable} differently, so it is matched by label. "
                    + $"In the pool its codes are {LevelWords.List(named)}."
            )
        );
    }

    /// <summary>
    /// Two labels of one code, neither of which the other survey has, may be one category in other words, or two.
    /// </summary>
    private void RequireNoRivals(SurveyLevels one, SurveyLevels other)
    {
        static IEnumerable<Level> OnlyIn(IReadOnlyList<Level> own, IReadOnlyList<Level> rest)
        {
            var names = rest.Select(NameOf).OfType<string>().ToHashSet(AnyCase);
            return Named(own).Where(level => !names.Contains(NameOf(level)!));
        }

        var rivals = OnlyIn(other.Levels, one.Levels).ToDictionary(CodeOf);
        if (OnlyIn(one.Levels, other.Levels).FirstOrDefault(level => rivals.ContainsKey(CodeOf(level))) is { } first)
        {
            throw Refusal(
                $"its code {CodeOf(first)} is '{NameOf(first)}' in {one.Survey} and '{NameOf(rivals[CodeOf(first)])}' "
                    + $"in {other.Survey}, and neither survey has the other's label"
            );
        }
    }

    private void AddBareCodes(string survey, IReadOnlyList<Level> levels)
    {
        var uses = Named(levels).CountBy(level => NameOf(level)!, AnyCase);
        if (uses.FirstOrDefault(name => name.Value > 1).Key is { } twice)
        {
            throw Refusal($"the surveys' codes differ, and two codes have the label '{twice}' in {survey}");
        }

        foreach (var level in levels.Where(level => NameOf(level) is null))
        {
            if (!pooled.TryAdd(CodeOf(level), level) && NameOf(pooled[CodeOf(level)]) is not null)
            {
                throw Refusal($"the surveys' codes differ, and its code {CodeOf(level)} has no label in {survey}");
            }
        }
    }

    private SurveyDataException Refusal(Phrase why) =>
        new(
            id: "labels-cannot-be-matched",
            Wording.List(surveys.Select(survey => survey.Survey)),
            place: null,
            cause: $"{variable} cannot be matched between the surveys: {why}",
            remedy: $"Give each category the same label in every file, "
                + $"or leave out {Mention.Option("pool")} to see the surveys side by side."
        );
}
