using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The groups into which one variable puts records. The last is <c>missing</c>.</summary>
internal sealed class Grouping
{
    /// <summary>Each level's group, one place on, so that the missing level, −1, has the first place.</summary>
    private readonly int[] groupOfLevel;

    // Parts of the classifier that are read for every record.
    private readonly LevelOfEpisode levelOf;
    private readonly int[]? byWoman;
    private readonly bool isOrder;

    /// <summary>Groups in the order of their first levels. A level with no key counts as missing.</summary>
    private Grouping(Classifier classifier, Func<Level, Key?> keyOf)
    {
        Classifier = classifier;
        levelOf = classifier.LevelOf;
        byWoman = classifier.ByWoman;
        isOrder = classifier.IsOrder;

        Key?[] keyOfLevel = [.. classifier.Levels.Select(keyOf)];
        var placeOf = new OrderedDictionary<Key, int>();
        foreach (var key in keyOfLevel.OfType<Key>())
        {
            placeOf.TryAdd(key, placeOf.Count);
        }

        int missing = placeOf.Count;
        Groups = [.. ToldApart([.. placeOf.Keys.Select(Unambiguous)], classifier), Key.Missing];
        groupOfLevel = [missing, .. keyOfLevel.Select(key => key is { } known ? placeOf[known] : missing)];
        Column = new KeyColumn(classifier.Name, IsLabelled: Groups.Any(group => group.Label is not null));
    }

    public Classifier Classifier { get; }

    public KeyColumn Column { get; }

    public Key[] Groups { get; }

    /// <summary>The group of the missing level, and then that of each other.</summary>
    public IReadOnlyList<int> GroupOfLevels => groupOfLevel;

    /// <summary>What it was made from. In one survey, groupings with equal recipes put every record alike.</summary>
    public required GroupingRecipe Recipe { get; init; }

    /// <summary>Whether a group has its row even when it has no records.</summary>
    public Func<Key, bool> IsAlwaysShown { get; private init; } = _ => false;

    public IReadOnlyList<Message> Notes { get; private init; } = [];

    /// <summary>The variable in <c>v133</c> or <c>v133:0,1,7</c>.</summary>
    public static string NameIn(string typed) => typed.Split(':')[0].Trim();

    public static bool HasCuts(string typed) => typed.Contains(':', StringComparison.Ordinal);

    /// <summary>The variable in what was typed for an option, which is refused if it names none.</summary>
    public static string RequireName(string typed, string option)
    {
        string name = NameIn(typed);
        if (name.Length == 0)
        {
            throw new UsageException(
                id: "no-variable-named",
                place: Mention.Option(option),
                cause: $"'{typed}' names no variable",
                remedy: $"Write it like {Mention.Option(option, "residence")}, "
                    + $"or {Mention.Option(option, "v133:0,1,7")} to cut a number."
            );
        }

        return name;
    }

    /// <param name="variables">The survey's variables.</param>
    /// <param name="typed">One of them, perhaps with cuts.</param>
    /// <param name="option">The option in which it was typed, for a refusal to name.</param>
    /// <param name="orders">The groups of <c>order</c>.</param>
    public static Grouping Parse(VariableSet variables, string typed, string option, OrderGroups orders)
    {
        string name = RequireName(typed, option);
        if (typed.Split(':', count: 2) is [_, var typedCuts])
        {
            var quantity = variables.AsQuantity(name);
            var amounts = quantity.Classifier;
            var cuts = new Cuts(amounts, typedCuts, option);
            return new Grouping(amounts, level => cuts.GroupOf(level))
            {
                Recipe = GroupingRecipe.Of(typed, orders, amounts),
                Notes = [.. quantity.NotesFor(amounts.Levels)],
            };
        }

        var classifier = variables.AsCategories(name);
        var recipe = GroupingRecipe.Of(typed, orders, classifier);
        if (classifier.IsOrder)
        {
            return new Grouping(classifier, level => orders.GroupOf((int)level.Number!.Value))
            {
                Recipe = recipe,
                IsAlwaysShown = orders.IsAlwaysShown,
            };
        }

        return new Grouping(classifier, level => classifier.GroupOf(level)) { Recipe = recipe };
    }

    /// <summary>A record's place among the <see cref="Groups"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int GroupOf<T>(ref T record)
        where T : struct, IRecord => groupOfLevel[LevelOf(ref record) + 1];

    /// <summary>The same for each of some records.</summary>
    public void GroupsOf<T>(ReadOnlySpan<T> records, Span<int> groups)
        where T : struct, IRecord => Classifier.LookUp(records, groupOfLevel, groups);

    /// <summary>
    /// The groups of all the levels, and of the missing one unless every woman is known to have another.
    /// </summary>
    public int[] PossibleGroups()
    {
        bool isNeverMissing = byWoman is not null && !byWoman.Contains(Variable.Missing);
        return [.. groupOfLevel.Skip(isNeverMissing ? 1 : 0).Distinct()];
    }

    /// <summary>Gives records their places among some of the groups, which must hold them all.</summary>
    /// <param name="groups">The numbers of those groups.</param>
    public Categoriser<T> PlacesAmong<T>(int[] groups)
        where T : struct, IRecord
    {
        var placeOf = new int[Groups.Length];
        foreach (var (place, group) in groups.Index())
        {
            placeOf[group] = place;
        }

        int[] placeOfLevel = Array.ConvertAll(groupOfLevel, group => placeOf[group]);
        return (records, places) => Classifier.LookUp(records, placeOfLevel, places);
    }

    /// <summary>The groups as a variable of their own, whose values are their keys.</summary>
    public Classifier AsVariable()
    {
        Level[] levels = [.. Groups.SkipLast(1).Select(group => new Level(group, Number: null))];
        return new Classifier(Classifier.Name, levels, LevelOfGroup) { Units = Classifier.Units };

        int LevelOfGroup(in Episode episode)
        {
            int group = groupOfLevel[levelOf(episode) + 1];
            return group < levels.Length ? group : Variable.Missing;
        }
    }

    /// <summary>Text that reads like a margin or a missing value is quoted, so that no two rows share keys.</summary>
    private static Key Unambiguous(Key key)
    {
        bool isReserved = key.Code == Key.All.Code || key.Code == Key.Missing.Code;
        return isReserved ? key with { Code = $"\"{key.Code}\"" } : key;
    }

    /// <summary>
    /// A label that reads like another group's name gets its code beside it. A blank one is no label.
    /// </summary>
    private static IEnumerable<Key> ToldApart(Key[] groups, Classifier classifier)
    {
        Key[] keys =
        [
            .. groups.Select(key => key.Label is [_, ..] label && label.Trim() == "" ? new Key(key.Code) : key),
        ];
        List<string> names = [Key.All.Code, .. keys.Select(key => key.ToString().Trim())];
        if (names.Contains(Key.Missing.Code) && classifier.Column?.Codes.Contains(Variable.Missing) == true)
        {
            names.Add(Key.Missing.Code);
        }

        var shared = names.CountBy(name => name).Where(name => name.Value > 1).Select(name => name.Key).ToHashSet();
        bool IsShared(Key key) => key.Label is [_, ..] label && shared.Contains(label.Trim());
        return keys.Select(key => IsShared(key) ? key with { Label = LevelWords.WithCode(key) } : key);
    }

    /// <summary>Every record of every table comes here, so the two commonest kinds of variable skip the call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int LevelOf<T>(ref T record)
        where T : struct, IRecord
    {
        if (byWoman is { } levels)
        {
            return levels[record.Woman];
        }

        return isOrder ? record.Order : levelOf(record.Episode);
    }
}

/// <summary>All that decides a grouping, apart from the survey.</summary>
/// <param name="Variable">The variable as it was typed, with any cuts.</param>
/// <param name="Orders">The groups of order as they were typed.</param>
/// <param name="MissingCodes">The variable's codes that are taken as missing, one to a line.</param>
/// <param name="Formula">What a defined variable was computed from.</param>
internal readonly record struct GroupingRecipe(string Variable, string Orders, string MissingCodes, string Formula)
{
    public static GroupingRecipe Of(string typed, OrderGroups orders, Classifier classifier) =>
        new(
            typed,
            orders.Typed,
            string.Join('\n', classifier.SetAside.Select(level => level.Key.Code)),
            classifier.Formula
        );
}
