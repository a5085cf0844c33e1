namespace Birthspan.Files;

/// <summary>Lays out intervals as columns.</summary>
internal static class IntervalExport
{
    public static void Write(
        IReadOnlyList<(string Survey, IntervalRows Rows)> surveys,
        Stream output,
        DataFormat format
    )
    {
        var tables = new List<List<(OutputColumn Column, Func<int, Cell> CellOf)>>();
        var (strata, clusters) = (0, 0);
        foreach (var (survey, rows) in surveys)
        {
            List<(OutputColumn Column, Func<int, Cell> CellOf)> columns =
                surveys.Count == 1 ? [] : [(Text("survey", "Survey"), _ => Cell.Of(survey))];
            columns.AddRange(Standard(rows, strata, clusters));
            foreach (var (at, kept) in rows.Kept.Index())
            {
                // Only Stata has value labels, and only for whole numbers; surveys may also label one code differently.
                bool isLabelled = surveys.Any(other => other.Rows.Kept[at].IsLabelled);
                bool hasValueLabels =
                    format == DataFormat.Stata
                    && surveys.Count == 1
                    && kept.Levels.All(level => level.Number is { } code && double.IsInteger(code));
                columns.AddRange(Kept(rows, kept, hasValueLabels, hasLabelColumn: isLabelled && !hasValueLabels));
            }

            tables.Add(columns);
            (strata, clusters) = (strata + rows.Histories.Design.Strata, clusters + rows.Histories.Design.Clusters);
        }

        string[] names = TableWriter.Distinct(tables[0].Select(column => column.Column.Info.Name));
        TableWriter.Write(
            output,
            format,
            [
                .. tables[0]
                    .Select((column, at) => column.Column with { Info = column.Column.Info with { Name = names[at] } }),
            ],
            receive =>
            {
                foreach (var (survey, table) in surveys.Zip(tables))
                {
                    TableWriter.Rows(survey.Rows.Count, [.. table.Select(column => column.CellOf)])(receive);
                }
            }
        );
    }

    private static OutputColumn Text(string name, string description) =>
        new(new ColumnInfo(name) { Description = description, IsText = true });

    private static (OutputColumn, Func<int, Cell>)[] Standard(IntervalRows rows, int strataBefore, int clustersBefore)
    {
        var (spells, histories) = (rows.Spells, rows.Histories);
        string[] plans = [.. Enum.GetValues<Plan>().Select(plan => Wording.Name(plan))];
        (OutputColumn, Func<int, Cell>) Number(string name, string description, Func<Spell, double> value) =>
            (new(name, description), row => Cell.Of(value(spells[row])));

        return
        [
            (Text("plan", "Ascertainment plan"), row => Cell.Of(plans[(int)rows.PlanOf(row)])),
            (Text("woman_id", "Woman's id"), row => Cell.Of(histories.IdOf(spells[row].Woman))),
            Number("order", "Deliveries before the interval; 0 runs from first union", spell => spell.Order),
            Number("start", "Start of the interval (century-month code)", spell => spell.Start.Code),
            Number("end", "Next birth, or else the interview (century-month code)", spell => spell.End.Code),
            Number("months", "Length in months", spell => spell.Months),
            Number("event", "1 if a birth ends the interval, 0 if the interview does", spell =>
                spell.EndsInBirth ? 1 : 0
            ),
            Number("woman_birth", "Woman's birth (century-month code)", spell =>
                histories.WomanBirth[spell.Woman].Code
            ),
            Number("interview", "Interview (century-month code)", spell => histories.Interview[spell.Woman].Code),
            Number("weight", "Sampling weight", spell => rows.Weights?[spell.Woman] ?? 1),
            Number("cluster", "Cluster, numbered across all strata", spell =>
                clustersBefore + histories.Cluster[spell.Woman] + 1
            ),
            Number("stratum", "Stratum, numbered from 1", spell =>
                strataBefore + histories.Design.StratumOf(histories.Cluster[spell.Woman]) + 1
            ),
        ];
    }

    private static IEnumerable<(OutputColumn, Func<int, Cell>)> Kept(
        IntervalRows rows,
        Classifier kept,
        bool hasValueLabels,
        bool hasLabelColumn
    )
    {
        Func<int, Cell> Of(Func<Level, Cell> cellOf) =>
            row =>
                kept.LevelOf(rows.Spells[row].Episode) is >= 0 and var level
                    ? cellOf(kept.Levels[level])
                    : Cell.Missing;

        string? description = rows.Histories.Variables.FirstOrDefault(variable =>
            variable.Name.Equals(kept.Name, StringComparison.OrdinalIgnoreCase)
        )?.Description
            ?? (DerivedVariables.Needs.ContainsKey(kept.Name) ? $"{kept.Name}, from the birth history" : null);
        var labels = hasValueLabels
            ? kept
                .Levels.Where(level => level.Key.Label is not null)
                .ToDictionary(level => Cell.Of(level.Number!.Value), level => level.Key.Label!)
            : null;
        yield return (
            new(kept.Name, description) { Labels = labels },
            Of(level => level.Number is { } number ? Cell.Of(number) : Cell.Of(level.Key.Code))
        );
        if (hasLabelColumn)
        {
            yield return (Text($"{kept.Name}_label", $"Label of {kept.Name}"), Of(level => Cell.Of(level.Key.Label)));
        }
    }
}
