namespace Birthspan;

/// <summary>The points at which a user cuts a number into groups.</summary>
/// <example>The cuts <c>0,1,7</c> make the groups <c>&lt;0</c>, <c>0</c>, <c>1-6</c> and <c>7+</c>.</example>
internal sealed class Cuts
{
    private readonly double[] cuts;

    /// <summary>Whether every cut and value is whole, so that a group can be named by its last value.</summary>
    private readonly bool areWhole;

    /// <param name="classifier">The variable that is cut.</param>
    /// <param name="typed">The cuts, with commas between them.</param>
    /// <param name="option">The option in which they were typed, for a refusal to name.</param>
    public Cuts(Classifier classifier, string typed, string option)
    {
        string name = classifier.Name;
        cuts = Array.ConvertAll(typed.Split(','), text => LevelWords.NumberIn(text) ?? double.NaN);
        if (!cuts.All(double.IsFinite) || !Classes.Rise(cuts))
        {
            throw new UsageException(
                id: "cuts-do-not-rise",
                place: Mention.Option(option, $"{name}:{typed}"),
                cause: $"the cuts must be rising numbers",
                remedy: $"Write them like {Mention.Option(option, $"{name}:0,1,7")}."
            );
        }

        if (classifier.Levels.FirstOrDefault(level => level.Number is null) is { } text)
        {
            throw new UsageException(
                id: "text-cannot-be-cut",
                place: Mention.Option(option, $"{name}:{typed}"),
                cause: $"{name} holds text, such as '{text.Key.Code}', and only numbers can be cut",
                remedy: $"Use {Mention.Option(option, name)}, or call the text missing with "
                    + $"{Mention.QuotedOption(MissingCodes.Option, $"{name}={text.Key.Code}")}."
            );
        }

        areWhole = AreWhole(cuts, classifier.Levels);
    }

    /// <summary>Cuts that are known to rise, of levels that are all numbers.</summary>
    public Cuts(double[] cuts, IReadOnlyList<Level> levels)
    {
        this.cuts = cuts;
        areWhole = AreWhole(cuts, levels);
    }

    /// <summary>Every group, from the one below the first cut.</summary>
    public IEnumerable<Key> Groups => Enumerable.Range(-1, cuts.Length + 1).Select(GroupFrom);

    public Key GroupOf(Level level) => GroupFrom(Array.FindLastIndex(cuts, cut => cut <= level.Number));

    private static bool AreWhole(double[] cuts, IReadOnlyList<Level> levels) =>
        cuts.All(double.IsInteger) && levels.All(level => double.IsInteger(level.Number!.Value));

    private Key GroupFrom(int at)
    {
        if (at < 0)
        {
            return new Key($"<{Wording.Number(cuts[0])}");
        }

        if (at == cuts.Length - 1)
        {
            return Classes.From(cuts[at]);
        }

        if (areWhole)
        {
            return Classes.Span(cuts[at], cuts[at + 1]);
        }

        return new Key($"{Wording.Number(cuts[at])}-<{Wording.Number(cuts[at + 1])}");
    }
}
