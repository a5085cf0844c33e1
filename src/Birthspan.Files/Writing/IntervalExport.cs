namespace Birthspan.Files;

/// <summary>Lays out intervals, births or women as columns.</summary>
internal static class IntervalExport
{
    public static void Write(
        IReadOnlyList<(string Survey, IntervalRows Rows)> surveys,
        Stream output,
        DataFormat format
    ) => Give(surveys, format, (columns, rows) => TableWriter.Write(output, format, columns, rows));

    /// <summary>Gives the columns that a format would have.</summary>
    public static void Give(IReadOnlyList<(string Survey, IntervalRows Rows)> surveys, DataFormat format, RowSink sink)
    {
        var tables = Tables(surveys, format);
        OutputColumn[] columns = [.. tables[0].Fields.Select(field => field.Column)];
        string[] names = OutputColumn.DistinctNames(columns.Select(column => column.Info.Name));
        sink([.. columns.Zip(names, Renamed)], receive =>
        {
            foreach (var (rows, fields) in tables)
            {
                TableWriter.GiveRows(rows, [.. fields.Select(field => field.CellOf)], receive);
            }
        });
    }

    private static OutputColumn Renamed(OutputColumn column, string name) =>
        column with
        {
            Info = column.Info with { Name = name },
        };

    /// <summary>Each survey's columns. Its strata and clusters are numbered on from those of the one before.</summary>
    private static List<(int Rows, List<Field> Fields)> Tables(
        IReadOnlyList<(string Survey, IntervalRows Rows)> surveys,
        DataFormat format
    )
    {
        var tables = new List<(int Rows, List<Field> Fields)>();
        int strata = 0;
        int clusters = 0;
        foreach (var (survey, rows) in surveys)
        {
            var fields = new List<Field>();
            if (surveys.Count > 1)
            {
                fields.Add(Text("survey", "Survey", _ => survey));
            }

            fields.AddRange(Standard(rows, strata, clusters));
            foreach (var (at, kept) in rows.Kept.Index())
            {
                // Only Stata has value labels, for whole numbers; and surveys may label one code differently.
                bool hasValueLabels = format == DataFormat.Stata && surveys.Count == 1 && kept.Levels.All(IsWhole);
                fields.Add(CodesOf(kept, rows, hasValueLabels));
                if (!hasValueLabels && surveys.Any(other => other.Rows.Kept[at].IsLabelled))
                {
                    fields.Add(LabelsOf(kept, rows));
                }
            }

            tables.Add((rows.Count, fields));
            strata += rows.Histories.Design.Strata;
            clusters += rows.Histories.Design.Clusters;
        }

        return tables;
    }

    private static bool IsWhole(Level level) => level is { Number: { } code, IsSpelt: false } && double.IsInteger(code);

    private static Field Text(string name, string description, Func<int, string?> textOf)
    {
        var info = new ColumnInfo(name) { Description = description, IsText = true };
        return new Field(new OutputColumn(info), row => Cell.Of(textOf(row)));
    }

    /// <summary>A file of intervals may lack any kind of date. Its column is then empty.</summary>
    private static Field Unless(Lack? lack, Field field) =>
        lack is null ? field : field with { CellOf = _ => Cell.Missing };

    private static Field[] OfIntervals(IntervalRows rows, Field id)
    {
        string[] plans = [.. Enum.GetValues<Plan>().Select(plan => Wording.Name(plan))];

        Field OfSpell(string name, string description, Func<Spell, double> valueOf) =>
            new(new OutputColumn(name, description), row => Cell.Of(valueOf(rows.Spells[row])));

        var lacks = rows.Histories.Given?.Lacks;
        double Event(Spell spell) => spell.EndsInBirth ? 1 : 0;

        return
        [
            Text("plan", "Ascertainment plan", row => plans[(int)rows.PlanOf(row)]),
            id,
            OfSpell("order", "Deliveries before the interval; 0 runs from first union", spell => spell.Order),
            Unless(
                lacks?.StartMonths,
                OfSpell("start", "Start of the interval (century-month code)", spell => spell.Start.Code)
            ),
            Unless(
                lacks?.StartMonths,
                OfSpell("end", "Next birth, or else the interview (century-month code)", spell => spell.End.Code)
            ),
            OfSpell("months", "Length in months", spell => spell.Months),
            OfSpell("event", "1 if a birth ends the interval, 0 if the interview does", Event),
        ];
    }

    private static Field[] OfBirths(IntervalRows rows, Field id)
    {
        var histories = rows.Histories;

        Field OfChild(string name, string description, Func<Episode, double> valueOf) =>
            new(new OutputColumn(name, description), row => Cell.Of(valueOf(rows.EpisodeOf(row))));

        double Number(Episode birth)
        {
            int eldest = histories.FirstBirth[histories.FirstDelivery[birth.Woman]];
            return histories.LostBirths[birth.Woman] + birth.Child - eldest + 1;
        }

        double Date(Episode birth) => histories.DeliveryDate[birth.DeliveryOfChild(histories)].Code;

        return
        [
            id,
            OfChild("child", "Number among the woman's children, from her first", Number),
            OfChild("birth_date", "Child's birth (century-month code)", Date),
        ];
    }

    private static Field[] Standard(IntervalRows rows, int strataBefore, int clustersBefore)
    {
        var histories = rows.Histories;

        Field OfWoman(string name, string description, Func<int, double> valueOf) =>
            new(new OutputColumn(name, description), row => Cell.Of(valueOf(rows.EpisodeOf(row).Woman)));

        double Cluster(int woman) => clustersBefore + histories.Cluster[woman] + 1;
        double Stratum(int woman) => strataBefore + histories.Design.StratumOf(histories.Cluster[woman]) + 1;

        var lacks = histories.Given?.Lacks;
        var id = Text("woman_id", "Woman's id", row => histories.IdOf(rows.EpisodeOf(row).Woman));
        Field[] ofUnit = rows.Unit switch
        {
            ExportUnit.Intervals => OfIntervals(rows, id),
            ExportUnit.Births => OfBirths(rows, id),
            _ => [id],
        };
        return
        [
            .. ofUnit,
            Unless(
                lacks?.WomanBirths,
                OfWoman("woman_birth", "Woman's birth (century-month code)", woman => histories.WomanBirth[woman].Code)
            ),
            Unless(
                lacks?.Interviews,
                OfWoman("interview", "Interview (century-month code)", woman => histories.Interview[woman].Code)
            ),
            OfWoman("weight", "Sampling weight", woman => rows.Weights?[woman] ?? 1),
            OfWoman("cluster", "Cluster, numbered across all strata", Cluster),
            OfWoman("stratum", "Stratum, numbered from 1", Stratum),
        ];
    }

    private static Field CodesOf(Classifier kept, IntervalRows rows, bool hasValueLabels)
    {
        var info = new ColumnInfo(kept.Name)
        {
            Description = DescriptionOf(kept.Name, rows.Histories),
            Order = [.. kept.Levels.Select(level => level.Key.Code)],
        };
        var column = new OutputColumn(info, hasValueLabels ? ValueLabels(kept) : null);
        return new Field(column, row => CodeOf(LevelOf(kept, rows, row)));
    }

    private static Field LabelsOf(Classifier kept, IntervalRows rows)
    {
        var info = new ColumnInfo($"{kept.Name}_label")
        {
            Description = $"Label of {kept.Name}",
            IsText = true,
            Order = [.. kept.Levels.Select(level => level.Key.Label).OfType<string>()],
        };
        return new Field(new OutputColumn(info), row => Cell.Of(LevelOf(kept, rows, row)?.Key.Label));
    }

    private static Level? LevelOf(Classifier kept, IntervalRows rows, int row)
    {
        int level = kept.LevelOf(rows.EpisodeOf(row));
        return level >= 0 ? kept.Levels[level] : null;
    }

    private static Cell CodeOf(Level? level) =>
        level switch
        {
            null => Cell.Missing,
            { Number: { } number, IsSpelt: false } => Cell.Of(number),
            _ => Cell.Of(level.Key.Code),
        };

    private static Dictionary<Cell, string> ValueLabels(Classifier kept)
    {
        var labelled = kept.Levels.Where(level => level.Key.Label is not null);
        return labelled.ToDictionary(CodeOf, level => level.Key.Label!);
    }

    private static string? DescriptionOf(string name, BirthHistories histories)
    {
        var own = histories.Variables.FirstOrDefault(variable =>
            variable.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
        );
        if (own?.Description is { } description)
        {
            return description;
        }

        return DerivedVariables.Needs.ContainsKey(name) ? $"{name}, from the birth history" : null;
    }

    /// <summary>A column, and its value in each row.</summary>
    private sealed record Field(OutputColumn Column, Func<int, Cell> CellOf);
}
