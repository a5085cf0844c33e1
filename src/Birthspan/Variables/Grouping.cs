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
        Groups = [.. placeOf.Keys.Select(Unambiguous), Key.Missing];
        groupOfLevel = [missing, .. keyOfLevel.Select(key => key is { } known ? placeOf[known] : missing)];
        Column = new KeyColumn(classifier.Name, IsLabelled: Groups.Any(group => group.Label is not null));
    }

    public Classifier Classifier { get; }

    public KeyColumn Column { get; }

    public Key[] Groups { get; }

    /// <summary>What it was made from. In one survey, groupings with equal recipes put every record alike.</summary>
    public required GroupingRecipe Recipe { get; init; }

    /// <summary>Whether a group has its row even when it has no records.</summary>
    public Func<Key, bool> IsAlwaysShown { get; private init; } = _ => false;

    public Message? Warning { get; private init; }

    /// <summary>The variable in <c>v133</c> or <c>v133:0,1,7</c>.</summary>
    public static string NameIn(string typed)
    {
        string name = typed.Split(':')[0].Trim();
        if (name.Length == 0)
        {
            throw new UsageException(
                id: "no-variable-named",
                place: Mention.Option("by"),
                cause: $"'{typed}' names no variable",
                remedy: $"Write it like {Mention.Option("by", "residence")}, "
                    + $"or {Mention.Option("by", "v133:0,1,7")} to cut a number."
            );
        }

        return name;
    }

    public static Grouping Parse(BirthHistories histories, string typed, OrderGroups orders)
    {
        var classifier = VariableRegistry.Find(histories, NameIn(typed));
        var recipe = new GroupingRecipe(typed, orders.Typed);
        if (typed.Split(':', count: 2) is [_, var typedCuts])
        {
            var cuts = new Cuts(classifier, typedCuts);
            return new Grouping(classifier, level => cuts.GroupOf(level))
            {
                Recipe = recipe,
                Warning = classifier.WarningAbout(classifier.Levels),
            };
        }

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

    /// <summary>Text that reads like a margin or a missing value is quoted, so that no two rows share keys.</summary>
    private static Key Unambiguous(Key key)
    {
        bool isReserved = key.Code == Key.All.Code || key.Code == Key.Missing.Code;
        return isReserved ? key with { Code = $"\"{key.Code}\"" } : key;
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
internal readonly record struct GroupingRecipe(string Variable, string Orders);
