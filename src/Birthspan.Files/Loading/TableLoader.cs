using System.Runtime.CompilerServices;

namespace Birthspan.Files;

/// <summary>Reads from a survey's tables the columns that a plan needs, and no others.</summary>
internal sealed class TableLoader
{
    private readonly TableReader reader;
    private readonly Header header;

    /// <summary>The columns with one value in each row, by the names that the layout gives them.</summary>
    private readonly Dictionary<string, int> named;

    /// <summary>Their places in the file, each once.</summary>
    private readonly int[] plain;
    private readonly SlotPlan? slots;

    /// <summary>Each thread has one batch, and so one gatherer.</summary>
    private readonly ConditionalWeakTable<Batch, SlotGatherer> gatherers = [];
    private readonly List<Piece> pieces = [];
    private long rows;

    private TableLoader(OpenTable table, Dictionary<string, int> named, SlotPlan? slots = null)
    {
        reader = table.Reader;
        header = table.Header;
        this.named = named;
        this.slots = slots;
        plain = [.. named.Values.Distinct()];
    }

    /// <summary>The tables of women and of births. <paramref name="progress"/> is told the share read.</summary>
    public static SurveyTables Load(FoundSurvey survey, ReadPlan plan, Action<double> progress)
    {
        var tables = LabelRows.Remove(LoadWhole(survey, plan, progress), survey.Layout).Each(NaCodes.Settle);
        return PaddedSlots.Remove(tables, survey.Layout);
    }

    private static SurveyTables LoadWhole(FoundSurvey survey, ReadPlan plan, Action<double> progress)
    {
        if (survey.Births is { } birthsFile)
        {
            long womenBytes = survey.Women.BytesOnDisk;
            double part = (double)womenBytes / (womenBytes + birthsFile.BytesOnDisk);
            var women = LoadColumns(survey.Women, plan.OfWomen(), plan.OfCodes(), share => progress(part * share));
            var births = LoadColumns(birthsFile, plan.OfBirths(), plan.OfCodes(), share =>
                progress(part + ((1 - part) * share))
            );
            return new SurveyTables(women, births);
        }

        if (survey.Layout.Shape == Shape.Wide)
        {
            return LoadWide(survey, plan, progress);
        }

        var table = LoadColumns(survey.Women, plan.OfWomen().Concat(plan.OfBirths()), plan.OfCodes(), progress);
        return new SurveyTables(table, table);
    }

    /// <summary>The columns of those sources that the table has. None may have slots.</summary>
    /// <remarks>Those that hold <paramref name="codes"/> await <see cref="NaCodes.Settle"/>.</remarks>
    public static Table LoadColumns(
        OpenTable table,
        IEnumerable<Source> sources,
        IEnumerable<Source> codes,
        Action<double> progress
    ) => new TableLoader(table, PlacesOf(table.Header, sources)).Read(codes, Limits.Rows, progress);

    private static SurveyTables LoadWide(FoundSurvey survey, ReadPlan plan, Action<double> progress)
    {
        var header = survey.Women.Header;
        var named = PlacesOf(header, plan.OfWomen());
        var slots = new SlotPlan(header, survey.Layout, plan);
        if (slots.Dates is [var dates] && slots.MissingDates.Count > 0)
        {
            named.Add(SurveyTables.LastSlot, dates.Slots[^1]);
        }

        var loader = new TableLoader(survey.Women, named, slots.Dates.Count > 0 ? slots : null);
        var women = loader.Read(plan.OfCodes(), Limits.Women, progress) with { Notes = slots.Notes };
        return loader.WithBirthsFromSlots(women);
    }

    private static Dictionary<string, int> PlacesOf(Header header, IEnumerable<Source> sources)
    {
        var names = sources.Where(header.Has).SelectMany(source => source.Columns).Distinct();
        var places = names.ToDictionary(name => name, header.Find);
        foreach (var (name, place) in places)
        {
            // The header has the name only as a pattern of slots.
            if (place == Header.Absent)
            {
                throw new UsageException(
                    id: "slots-without-slotted-dates",
                    place: Mention.Option("map"),
                    cause: $"{name} has slots, and birth_date has none",
                    remedy: $"Write {Source.Slot} in all the roles of births, or in none."
                );
            }
        }

        return places;
    }

    // These two are static, so that their closures do not keep the pieces alive.
    private static Func<int, long> LinesOf(Column? lines) => row => lines is null ? row + 1 : (long)lines[row].Number;

    private static Func<int, long> LinesOf(Func<int, long> lineOf, Motherhood mother) => birth => lineOf(mother[birth]);

    private Table Read(IEnumerable<Source> codes, int mostRows, Action<double> progress)
    {
        reader.ColumnsOfCodes = codes
            .SelectMany(source => source.Columns)
            .Where(named.ContainsKey)
            .Select(header.Find)
            .ToHashSet();
        reader.SlotSets = [.. slots?.Sets ?? []];
        int[] wanted = [.. plain, .. slots?.Places ?? []];
        reader.Read(wanted, Digest, piece => Keep(piece, mostRows), progress);

        var byPlace = new Dictionary<int, Column>();
        foreach (var (at, place) in plain.Index())
        {
            var segments = pieces.Select(piece => piece.Plain[at]);
            var info = reader.Columns[place] with { MayHoldNa = reader.KeepsNaIn(place) };
            byPlace[place] = new Column(info, segments, reader.LabelsOf(place));
        }

        bool hasLines = pieces is [{ Lines: not null }, ..];
        var lines = hasLines ? new Column(new ColumnInfo(Name: ""), pieces.Select(piece => piece.Lines!)) : null;
        var byName = named.ToDictionary(column => column.Key, column => byPlace[column.Value]);
        return new Table(header, (int)rows, byName, LinesOf(lines)) { HasDecimalCommas = reader.HasDecimalCommas };
    }

    private Piece Digest(Batch batch)
    {
        var segments = Array.ConvertAll(plain, batch.Decode);
        var lines = batch.Lines();
        if (slots is null)
        {
            return new Piece(batch.Rows, segments, lines, BirthCounts: [], Gathered: []);
        }

        var gatherer = gatherers.GetValue(batch, own => new SlotGatherer(own, slots));
        byte[] counts = gatherer.FindBirths();
        Segment[] gathered = [.. slots.Columns.Select(gatherer.Gather)];
        return new Piece(batch.Rows, segments, lines, counts, gathered);
    }

    private void Keep(Piece piece, int mostRows)
    {
        pieces.Add(piece);
        rows += piece.Rows;
        Limits.CheckCount(header.File, rows, mostRows, "women");
    }

    private SurveyTables WithBirthsFromSlots(Table women)
    {
        if (slots is null)
        {
            return new SurveyTables(women, women);
        }

        int[] firstBirth = FirstBirths();
        var mother = Motherhood.InOrder(firstBirth);
        var columns = new Dictionary<string, Column>();
        foreach (var (at, column) in slots.Columns.Index())
        {
            int firstSlot = column.Slots.First(place => place != Header.Absent);
            var info = reader.Columns[firstSlot] with { Name = column.Name };
            var segments = pieces.Select(piece => piece.Gathered[at]);
            columns[column.Name] = new Column(info, segments, reader.LabelsOf(firstSlot));
        }

        var births = women with { Rows = mother.Length, Columns = columns, LineOf = LinesOf(women.LineOf, mother) };
        return new SurveyTables(women, births) { FirstBirth = firstBirth, Slots = slots.Count };
    }

    /// <summary>Each woman's first birth, and last of all their number: counts of 2, 0 and 1 give 0, 2, 2, 3.</summary>
    private int[] FirstBirths()
    {
        var womenBefore = new int[pieces.Count + 1];
        var birthsBefore = new int[pieces.Count + 1];
        foreach (var (at, piece) in pieces.Index())
        {
            womenBefore[at + 1] = womenBefore[at] + piece.Rows;
            birthsBefore[at + 1] = birthsBefore[at] + piece.Gathered[0].Length;
        }

        var firstBirth = GC.AllocateUninitializedArray<int>(womenBefore[^1] + 1);
        Threads.For(pieces.Count, at =>
            AddUp(pieces[at].BirthCounts, birthsBefore[at], firstBirth.AsSpan(womenBefore[at]))
        );
        firstBirth[^1] = birthsBefore[^1];
        return firstBirth;
    }

    private static void AddUp(byte[] counts, int before, Span<int> firstBirth)
    {
        for (int woman = 0; woman < counts.Length; woman++)
        {
            firstBirth[woman] = before;
            before += counts[woman];
        }
    }

    /// <summary>What is kept of one batch.</summary>
    /// <param name="Rows">How many rows it had.</param>
    /// <param name="Plain">A segment for each of the columns with one value in a row.</param>
    /// <param name="Lines">The rows' numbers as the user sees them, if they are not simply counted.</param>
    /// <param name="BirthCounts">In the wide shape: the births of each row.</param>
    /// <param name="Gathered">In the wide shape: for each column of slots, a value for each birth.</param>
    private sealed record Piece(int Rows, Segment[] Plain, Segment? Lines, byte[] BirthCounts, Segment[] Gathered);
}
