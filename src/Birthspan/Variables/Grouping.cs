using System.Globalization;
using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The groups into which one variable puts records. The last is <c>missing</c>.</summary>
internal sealed class Grouping
{
    private readonly int[] groupOfLevel;
    private readonly LevelOfEpisode levelOf;
    private readonly int[]? byWoman;
    private readonly bool isOrder;

    private Grouping(Classifier classifier, Func<Level, Key?> groupOf)
    {
        Classifier = classifier;
        (levelOf, byWoman, isOrder) = (classifier.LevelOf, classifier.ByWoman, classifier.IsOrder);
        var places = new Dictionary<Key, int>();
        int[] ofLevels =
        [
            .. classifier
                .Levels.Select(groupOf)
                .Select(key =>
                    key is not { } group ? -1
                    : places.TryAdd(group, places.Count) ? places.Count - 1
                    : places[group]
                ),
        ];
        Groups = [.. places.OrderBy(place => place.Value).Select(place => Unambiguous(place.Key)), Key.Missing];
        groupOfLevel = [Groups.Length - 1, .. ofLevels.Select(group => group < 0 ? Groups.Length - 1 : group)];
        Column = new(classifier.Name, Groups.Any(group => group.Label is not null));
    }

    public Classifier Classifier { get; }

    public KeyColumn Column { get; }

    public Key[] Groups { get; }

    /// <summary>Whether a group has its row even when it has no records.</summary>
    public Func<Key, bool> IsAlwaysShown { get; private init; } = _ => false;

    public string? Warning { get; private init; }

    /// <summary>The variable in <c>v133</c> or <c>v133:0,1,7</c>.</summary>
    public static string NameIn(string typed) =>
        typed.Split(':')[0].Trim() is { Length: > 0 } name
            ? name
            : throw new UsageException(
                "--by",
                $"'{typed}' names no variable",
                "Write it like --by residence, or --by v133:0,1,7 to cut a number."
            );

    public static Grouping Parse(BirthHistories histories, string typed, OrderGroups orders)
    {
        var classifier = Classifier.Find(histories, NameIn(typed));
        if (typed.Split(':', 2) is [_, var cuts])
        {
            return Cut(classifier, cuts);
        }

        return classifier.IsOrder
            ? new(classifier, level => orders.GroupOf((int)level.Number!.Value))
            {
                IsAlwaysShown = group => group != Key.Missing && (orders.AreNamed || group.Code != "0"),
            }
            : new(classifier, level => classifier.GroupOf(level));
    }

    /// <summary>Every record of every table comes through here, so the two commonest kinds of variable skip the call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int GroupOf<T>(ref T record)
        where T : struct, IRecord =>
        groupOfLevel[
            1
                + (
                    byWoman is { } levels ? levels[record.Woman]
                    : isOrder ? record.Order
                    : levelOf(record.Episode)
                )
        ];

    /// <summary>A text value that reads like a margin or a missing value is quoted, so that no two rows share their keys.</summary>
    private static Key Unambiguous(Key key) =>
        key.Code == Key.All.Code || key.Code == Key.Missing.Code ? key with { Code = $"\"{key.Code}\"" } : key;

    private static Grouping Cut(Classifier classifier, string typed)
    {
        double[] cuts =
        [
            .. typed
                .Split(',')
                .Select(cut =>
                    double.TryParse(cut, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
                        ? value
                        : double.NaN
                ),
        ];
        if (!cuts.All(double.IsFinite) || cuts.Zip(cuts.Skip(1)).Any(pair => pair.First >= pair.Second))
        {
            throw new UsageException(
                $"--by {classifier.Name}:{typed}",
                "the cuts must be rising numbers",
                $"Write them like --by {classifier.Name}:0,1,7."
            );
        }

        if (classifier.Levels.FirstOrDefault(level => level.Number is null) is { } text)
        {
            throw new UsageException(
                $"--by {classifier.Name}:{typed}",
                $"{classifier.Name} holds text, such as '{text.Key.Code}', and only numbers can be cut",
                $"Use --by {classifier.Name}."
            );
        }

        bool isWhole =
            cuts.All(double.IsInteger) && classifier.Levels.All(level => double.IsInteger(level.Number!.Value));
        return new(classifier, level => Array.FindLastIndex(cuts, cut => cut <= level.Number) switch
            {
                < 0 => new($"<{Wording.Number(cuts[0])}"),
                var at when at == cuts.Length - 1 => new($"{Wording.Number(cuts[at])}+"),
                var at => isWhole
                    ? Classes.Span(cuts[at], cuts[at + 1])
                    : new($"{Wording.Number(cuts[at])}-<{Wording.Number(cuts[at + 1])}"),
            }) { Warning = classifier.WarningAbout(classifier.Levels)?.ToString() };
    }
}
