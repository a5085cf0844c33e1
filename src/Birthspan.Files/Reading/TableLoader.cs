using System.Runtime.CompilerServices;

namespace Birthspan.Files;

/// <summary>Reads from a survey's files the columns that a request needs, and no others.</summary>
internal static class TableLoader
{
    /// <summary>The name, among the women's columns, of the last slot's date.</summary>
    public const string LastSlot = "{last slot}";

    public static SurveyTables Load(FoundSurvey survey, Request request, IProgress<double>? progress)
    {
        var layout = survey.Layout;
        var women = request.Needed(layout.Women).Concat(request.VariablesIn(ofBirths: false));
        var births = request.Needed(layout.Births).Concat(request.VariablesIn(ofBirths: true));
        if (survey.Births is not { } second)
        {
            return layout.Shape == Shape.Wide
                ? Read(survey.Women, women, [.. births.Where(survey.Women.Header.Has)], layout, request, share =>
                    progress?.Report(share)
                )
                : Read(survey.Women, women.Concat(births), [], layout, request, share => progress?.Report(share));
        }

        double part = (double)survey.Women.Reader.File.BytesOnDisk / survey.Bytes;
        return new(
            Read(survey.Women, women, [], layout, request, share => progress?.Report(part * share)).Women,
            Read(second, births, [], layout, request, share => progress?.Report(part + ((1 - part) * share))).Women
        );
    }

    private static SurveyTables Read(
        OpenFile file,
        IEnumerable<Source> sources,
        Source[] slotted,
        Layout layout,
        Request request,
        Action<double> progress
    )
    {
        var (reader, header) = (file.Reader, file.Header);
        var named = sources
            .Where(header.Has)
            .SelectMany(source => source.Columns)
            .Distinct()
            .Select(name => (Name: name, Place: header.Find(name)))
            .ToList();
        if (named.Find(column => column.Place == Header.Absent).Name is { } pattern)
        {
            throw new UsageException(
                "--map",
                $"{pattern} has slots, and birth_date has none",
                $"Write {Source.Slot} in all the roles of births, or in none."
            );
        }

        var dateSources = slotted.Intersect(layout.Births[RoleNames.BirthDate]).ToList();
        var families = SlotColumns(header, slotted, dateSources);
        var dates = families.FindAll(family => dateSources.Any(source => source.Columns.Contains(family.Name)));
        Cell[] missing = [.. layout.MissingDates, .. dateSources.SelectMany(source => source.Missing)];
        if (dates.Count == 1 && missing.Length > 0)
        {
            named.Add((LastSlot, dates[0].Slots[^1]));
        }

        var sex = request.SexShowsBirths
            ? slotted.Intersect(layout.Births.GetValueOrDefault(Role.Sex.Name()) ?? []).FirstOrDefault()
            : null;
        int[] sexSlots = families.Find(family => family.Name == sex?.Columns[0] && family.Links.Length == 0)?.Slots
            ?? [];
        int[] plain = [.. named.Select(column => column.Place).Distinct()];
        var gatherers = new ConditionalWeakTable<Batch, SlotGatherer>();
        var pieces = new List<Piece>();
        long rows = 0;
        Piece Digest(Batch batch)
        {
            var gatherer =
                dates.Count == 0
                    ? null
                    : gatherers.GetValue(batch, _ =>
                        new(dates, missing, layout.IsLatestFirst) { Sexes = sex is null ? null : (sexSlots, sex) }
                    );
            return new(
                batch.Rows,
                Array.ConvertAll(plain, batch.Decode),
                batch.Lines(),
                gatherer?.Count(batch) ?? [],
                [.. families.Select(family => gatherer!.Gather(batch, family))]
            );
        }

        int[] all =
        [
            .. plain
                .Concat(families.SelectMany(family => family.Slots.Concat(family.Links)))
                .Where(place => place != Header.Absent),
        ];
        reader.Read(
            all,
            Digest,
            piece =>
            {
                pieces.Add(piece);
                Limits.CheckCount(
                    header.File,
                    rows += piece.Rows,
                    layout.Shape == Shape.Wide ? Limits.Women : Limits.Rows,
                    "women"
                );
            },
            progress
        );

        var columns = plain
            .Index()
            .ToDictionary(
                column => column.Item,
                column => new Column(
                    reader.Columns[column.Item],
                    pieces.Select(piece => piece.Plain[column.Index]),
                    reader.LabelsOf(column.Item)
                )
            );
        var lineOf = LinesOf(
            pieces is [{ Lines: not null }, ..] ? new Column(new(""), pieces.Select(piece => piece.Lines!)) : null
        );
        var table = new Table(
            header,
            (int)rows,
            named.ToDictionary(column => column.Name, column => columns[column.Place]),
            lineOf
        )
        {
            HasDecimalCommas = reader.HasDecimalCommas,
        };
        if (dates.Count == 0)
        {
            return new(table, table);
        }

        int[] mother = Mothers(pieces);
        var gathered = families
            .Index()
            .ToDictionary(
                family => family.Item.Name,
                family =>
                {
                    int first = family.Item.Slots.First(place => place != Header.Absent);
                    return new Column(
                        reader.Columns[first] with
                        {
                            Name = family.Item.Name,
                        },
                        pieces.Select(piece => piece.Gathered[family.Index]),
                        reader.LabelsOf(first)
                    );
                }
            );
        return new(table, table with { Rows = mother.Length, Columns = gathered, LineOf = LinesOf(lineOf, mother) })
        {
            Mother = mother,
            Slots = dates.Max(date => date.Slots.Length),
        };
    }

    // These two stand apart so that their closures do not keep the pieces alive.
    private static Func<int, long> LinesOf(Column? lines) => row => lines is null ? row + 1 : (long)lines[row].Number;

    private static Func<int, long> LinesOf(Func<int, long> lineOf, int[] mother) => birth => lineOf(mother[birth]);

    private static List<SlotColumn> SlotColumns(Header header, Source[] slotted, List<Source> dateSources)
    {
        if (slotted.FirstOrDefault(source => !source.HasSlots) is { } single)
        {
            throw new UsageException(
                "--map",
                $"births are in slots, and {single} has no {Source.Slot}",
                $"Write {Source.Slot} where the slot number stands, as in sex{Source.Slot}."
            );
        }

        int first = dateSources.Count == 0 ? 1 : header.FirstSlot(dateSources[0].Columns[0]);
        var families = slotted
            .SelectMany(source => source.Columns.Select(name => (Name: name, source.Link)))
            .DistinctBy(column => column.Name)
            .Select(column => new SlotColumn(
                column.Name,
                header.FindSlots(column.Name, first),
                column.Link is null ? [] : header.FindSlots(column.Link, first)
            ))
            .ToList();
        foreach (var date in families.Where(family => dateSources.Any(source => source.Columns.Contains(family.Name))))
        {
            if (Array.IndexOf(date.Slots, Header.Absent) is >= 0 and var gap)
            {
                throw new SurveyDataException(
                    header.File,
                    $"column {date.Name}",
                    $"slot {gap + first} is not in the file, though later ones are",
                    "Use a file that has every birth's date."
                );
            }
        }

        return families;
    }

    private static int[] Mothers(List<Piece> pieces)
    {
        var firsts = new (int Woman, int Birth)[pieces.Count + 1];
        foreach (var (at, piece) in pieces.Index())
        {
            firsts[at + 1] = (firsts[at].Woman + piece.Rows, firsts[at].Birth + piece.Gathered[0].Length);
        }

        var mother = GC.AllocateUninitializedArray<int>(firsts[^1].Birth);
        Threads.For(pieces.Count, at =>
        {
            var (woman, birth) = firsts[at];
            foreach (byte count in pieces[at].Counts)
            {
                for (int end = birth + count; birth < end; birth++)
                {
                    mother[birth] = woman;
                }

                woman++;
            }
        });

        return mother;
    }

    private sealed record Piece(int Rows, Segment[] Plain, Segment? Lines, byte[] Counts, Segment[] Gathered);
}
