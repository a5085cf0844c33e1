using System.Collections.Concurrent;

namespace Birthspan;

/// <summary>The groups of one variable in a survey, for a report that must choose what to ask of it.</summary>
internal sealed class VariableGroups
{
    private readonly BirthHistories histories;
    private readonly Grouping grouping;
    private readonly ConcurrentDictionary<int, int[]> mothersUpTo = [];

    /// <summary>The groups of a variable, written as in a request's groups.</summary>
    public VariableGroups(Analysis analysis, string typed)
    {
        histories = analysis.Histories;
        grouping = new Scope(analysis, UnitOfAnalysis.Spell).GroupingOf(typed);
        Typed = typed;
    }

    /// <summary>The variable with any cuts: <c>v133:0,1,7</c>.</summary>
    public string Typed { get; }

    /// <summary>The variable alone, which is also the name of its key column.</summary>
    public string Name => grouping.Column.Name;

    /// <summary>Its groups, of which the last is <c>missing</c>.</summary>
    public IReadOnlyList<Key> Keys => grouping.Groups;

    /// <summary>The number of its groups, without <c>missing</c>.</summary>
    public int Count => Keys.Count - 1;

    /// <summary>Whether it is one of the derived variables, and so neither a column nor the user's own.</summary>
    public bool IsDerived => VariableRegistry.DerivedNamed(histories, Name) is not null;

    /// <summary>
    /// Whether it is an uncut variable of numbers with no labels, which a model would take as a quantity.
    /// </summary>
    public bool IsPlainNumbers =>
        Typed == Name
        && grouping.Classifier
            is {
                Kind: VariableKind.Column or VariableKind.Quantity,
                IsLabelled: false,
                Levels: [{ Number: not null }, ..]
            };

    /// <summary>The file's label for it; null if there is none, or if the name says enough.</summary>
    public string? Label => LabelOf(histories, Name);

    /// <summary>The same for any name. A derived variable does not take the label of a column that it hides.</summary>
    public static string? LabelOf(BirthHistories histories, string name)
    {
        bool isBackground = Variable.Background.Contains(name, StringComparer.OrdinalIgnoreCase);
        if (isBackground || VariableRegistry.DerivedNamed(histories, name) is not null)
        {
            return null;
        }

        string? label = VariableRegistry.ColumnNamed(histories, name)?.Description;
        return string.IsNullOrWhiteSpace(label) ? null : label;
    }

    public bool IsNamed(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    /// <summary>The code of the term that a model gives one of its groups.</summary>
    public string TermOf(Key group) => $"{Name}={group.Code}";

    /// <summary>The conditions that leave out some of its groups; null unless they are codes of a column.</summary>
    public string[]? ConditionsAgainst(IEnumerable<Key> groups)
    {
        bool isCoded = Typed == Name && !IsDerived && grouping.Classifier.Levels.All(level => level.Number is not null);
        if (!isCoded)
        {
            return null;
        }

        // Any condition leaves out the missing values, so theirs is one that every code passes.
        string lowest = grouping.Classifier.Levels.MinBy(level => level.Number)!.Key.Code;
        return [.. groups.Select(group => group == Key.Missing ? $"{Name}>={lowest}" : $"{Name}!={group.Code}")];
    }

    /// <summary>The groups that have some mothers, but fewer than so many. A variable of births has none.</summary>
    public HashSet<Key> WithFewerMothersThan(int fewest)
    {
        int[] mothers = mothersUpTo.GetOrAdd(fewest, CountMothers);
        return [.. Keys.Where((_, group) => mothers[group] > 0 && mothers[group] < fewest)];
    }

    /// <summary>Counts each group's mothers, until every group has enough.</summary>
    private int[] CountMothers(int enough)
    {
        var counts = new int[Keys.Count];
        if (!grouping.Classifier.IsOfWoman)
        {
            return counts;
        }

        int lacking = grouping.PossibleGroups().Length;
        for (int number = 0; number < histories.Women && lacking > 0; number++)
        {
            var woman = new Woman(number);
            int group = grouping.GroupOf(ref woman);
            if (counts[group] < enough && histories.ChildrenOf(number) > 0)
            {
                counts[group]++;
                lacking -= counts[group] == enough ? 1 : 0;
            }
        }

        return counts;
    }
}
