namespace Birthspan;

/// <summary>The categories of a standardisation: the crossed groups of some variables, numbered from 0.</summary>
internal sealed class CrossedCategories
{
    private const int MostCategories = 1_000_000;

    private readonly Grouping[] variables;

    public CrossedCategories(Grouping[] variables)
    {
        this.variables = variables;
        double count = variables.Aggregate(1.0, (product, variable) => product * variable.Groups.Length);
        if (count > MostCategories)
        {
            throw new UsageException(
                id: "too-many-categories",
                place: Mention.Option("standardize"),
                cause: $"these variables cross into more than {Wording.Count(MostCategories)} categories",
                remedy: $"Name fewer, or cut a number into classes, like v012:15,25,35."
            );
        }

        Count = (int)count;
    }

    public int Count { get; }

    /// <summary>All that decides the categories, apart from the survey.</summary>
    public object Recipe =>
        variables.Aggregate((object)nameof(CrossedCategories), (earlier, each) => (earlier, each.Recipe));

    /// <summary>The variables, as a list in words.</summary>
    public string Names => Wording.List(variables.Select(variable => variable.Column.Name));

    public int Of(Interval interval)
    {
        int category = 0;
        foreach (var variable in variables)
        {
            category = (category * variable.Groups.Length) + variable.GroupOf(ref interval);
        }

        return category;
    }

    /// <summary>Gives intervals their places among some of the categories, which must hold them all.</summary>
    public Categoriser<Interval> PlacesAmong(int[] categories)
    {
        if (variables is [var only])
        {
            return only.PlacesAmong<Interval>(categories);
        }

        var placeOf = new int[Count];
        foreach (var (place, category) in categories.Index())
        {
            placeOf[category] = place;
        }

        return (intervals, places) =>
        {
            Of(intervals, places);
            foreach (ref int place in places)
            {
                place = placeOf[place];
            }
        };
    }

    /// <summary>The category of each of up to <see cref="Tally.Run"/> intervals.</summary>
    public void Of(ReadOnlySpan<Interval> intervals, Span<int> categories)
    {
        categories = categories[..intervals.Length];
        categories.Clear();
        Span<int> groups = stackalloc int[categories.Length];
        foreach (var variable in variables)
        {
            variable.GroupsOf(intervals, groups);
            int count = variable.Groups.Length;
            for (int at = 0; at < categories.Length; at++)
            {
                categories[at] = (categories[at] * count) + groups[at];
            }
        }
    }
}
