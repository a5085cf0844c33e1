namespace Birthspan.Files;

/// <summary>A column that has a copy for each slot.</summary>
/// <param name="Name">Its pattern, such as <c>b3_{n}</c>.</param>
/// <param name="Slots">The place of each slot's column, or <see cref="Header.Absent"/>.</param>
/// <param name="Links">If its slots are not the births' own: the columns that say which birth each describes.</param>
internal sealed record SlotColumn(string Name, int[] Slots, int[] Links);

/// <summary>Where a wide file keeps its births, and what shows that a slot holds one.</summary>
internal sealed class SlotPlan
{
    public SlotPlan(Header header, Layout layout, ReadPlan plan)
    {
        Source[] sources = [.. plan.OfBirths().Where(header.Has)];
        RefuseSourceWithoutSlots(sources);

        var dateSources = sources.Intersect(layout.Births[RoleNames.BirthDate]).ToList();
        var firstDates = dateSources.FirstOrDefault() ?? layout.Births[RoleNames.BirthDate][0];
        var finder = new SlotFinder(header, layout, firstDates.Columns[0]);
        Columns = FindColumns(finder, sources);
        Notes = finder.UnnumberedDate is { } first ? [UnnumberedNote(first)] : [];
        Dates = [.. Columns.Where(column => dateSources.Any(source => source.Columns.Contains(column.Name)))];
        RefuseGapInDates(header, finder.FirstNumber);

        MissingDates = [.. layout.MissingDates, .. dateSources.SelectMany(source => source.Missing)];
        Padding = layout.Padding;
        IsLatestFirst = layout.IsLatestFirst;
        if (plan.SexShowsBirths)
        {
            SexSource = sources.Intersect(layout.Births.GetValueOrDefault(Role.Sex.Name()) ?? []).FirstOrDefault();
            var sexes = Columns.FirstOrDefault(column => column.Name == SexSource?.Columns[0]);
            SexSlots = sexes is { Links: [] } ? sexes.Slots : [];
        }
    }

    public IReadOnlyList<SlotColumn> Columns { get; }

    public IReadOnlyList<Message> Notes { get; }

    /// <summary>Those of <see cref="Columns"/> that hold the births' dates, or a part of them.</summary>
    public IReadOnlyList<SlotColumn> Dates { get; }

    /// <summary>The codes that stand for no date.</summary>
    public IReadOnlyList<Cell> MissingDates { get; }

    /// <summary>The code that always marks an empty slot, if there is one.</summary>
    public double? Padding { get; }

    public bool IsLatestFirst { get; }

    /// <summary>How the children's sexes are coded, if a sex shows a birth that has no date.</summary>
    public Source? SexSource { get; }

    public int[] SexSlots { get; } = [];

    /// <summary>How many slots there are.</summary>
    public int Count => Dates.Max(dates => dates.Slots.Length);

    /// <summary>The places of each column's slots, and of its links.</summary>
    public IEnumerable<int[]> Sets => Columns.SelectMany(column => new[] { column.Slots, column.Links });

    /// <summary>The places of all the columns to be read.</summary>
    public IEnumerable<int> Places => Sets.SelectMany(set => set).Where(place => place != Header.Absent);

    private static Message UnnumberedNote(string column) =>
        new(
            "unnumbered-first-slot",
            $"{column} and the numbered columns of that name are read as each woman's births, one to a column."
        );

    private static List<SlotColumn> FindColumns(SlotFinder finder, Source[] sources)
    {
        var columns = new List<SlotColumn>();
        var seen = new HashSet<string>();
        foreach (var source in sources)
        {
            foreach (string name in source.Columns)
            {
                if (seen.Add(name))
                {
                    int[] slots = finder.SlotsOf(name);
                    int[] links = source.Link is null ? [] : finder.SlotsOf(source.Link);
                    columns.Add(new SlotColumn(name, slots, links));
                }
            }
        }

        return columns;
    }

    private static void RefuseSourceWithoutSlots(Source[] sources)
    {
        if (sources.FirstOrDefault(source => !source.HasSlots) is { } single)
        {
            throw new UsageException(
                id: "role-without-slots",
                place: Mention.Option("map"),
                cause: $"births are in slots, and {single} has no {Source.Slot}",
                remedy: $"Write {Source.Slot} where the slot number stands, as in sex{Source.Slot}."
            );
        }
    }

    private void RefuseGapInDates(Header header, int firstSlot)
    {
        foreach (var dates in Dates)
        {
            int gap = Array.IndexOf(dates.Slots, Header.Absent);
            if (gap >= 0)
            {
                throw new SurveyDataException(
                    id: "missing-slot",
                    header.File,
                    place: $"column {dates.Name}",
                    cause: $"slot {gap + firstSlot} is not in the file, though later ones are",
                    remedy: $"Use a file that has every birth's date."
                );
            }
        }
    }
}
