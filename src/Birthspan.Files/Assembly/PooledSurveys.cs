namespace Birthspan.Files;

/// <summary>Splits a file that holds several surveys, each of which has its own weights, design and calendar.</summary>
internal sealed class PooledSurveys
{
    private readonly SurveyTables tables;

    /// <summary>The surveys and, if there are several, each row's; null if the file does not say.</summary>
    private readonly Variable? surveys;

    public PooledSurveys(SurveyTables tables, Layout layout)
    {
        this.tables = tables;
        surveys = new RoleReader(RowsThatShowSurveys(layout), layout.Women, layout).Groups(RoleNames.Survey);
        if (Count > 1)
        {
            RefusePair(layout);
            RefuseRowOfNoSurvey();
            this.tables = OnOneScale(layout);
        }
    }

    public int Count => surveys?.Levels.Count ?? 1;

    public IEnumerable<Key> Codes => surveys?.Levels.Select(level => level.Key) ?? [];

    /// <summary>The tables of one survey, by its place among the <see cref="Codes"/>.</summary>
    public SurveyTables Take(int survey)
    {
        var code = surveys?.Levels[survey].Key;
        if (Count == 1)
        {
            return tables with { Code = code };
        }

        int[] surveyOf = surveys!.Codes;
        int[] rows = [.. Enumerable.Range(0, surveyOf.Length).Where(row => surveyOf[row] == survey)];
        return tables.TakeWomen(rows) with { Code = code };
    }

    /// <summary>A survey's own weights have a mean of 1 in all, and not far from it in any part.</summary>
    private static bool IsNearOne(double mean) => mean is > 0.2 and < 5;

    private static void RefusePair(Layout layout)
    {
        if (layout.Shape == Shape.TwoFiles)
        {
            throw new UsageException(
                id: "pooled-pair",
                place: Mention.Option("map", RoleNames.Survey),
                cause: $"a pair of files cannot be split into surveys",
                remedy: $"Give each survey's own pair."
            );
        }
    }

    /// <summary>The women's table, or its first row alone if every row names the same survey.</summary>
    private Table RowsThatShowSurveys(Layout layout)
    {
        var women = tables.Women;
        var names = (layout.Women.GetValueOrDefault(RoleNames.Survey) ?? []).SelectMany(source => source.Columns);
        var columns = women.Columns.Where(column => names.Contains(column.Key)).ToDictionary();
        return columns.Values.All(column => column.IsConstant) ? (women with { Columns = columns }).Take([0]) : women;
    }

    /// <summary>
    /// Weights that were raised to each country's population must keep their ratios, so all are divided or none.
    /// </summary>
    private SurveyTables OnOneScale(Layout layout)
    {
        var table = tables.Women;
        if (table.FirstFilled(layout.Women.GetValueOrDefault(RoleNames.Weight)) is not var (source, columns))
        {
            return tables;
        }

        double[] means = MeanWeights(columns[0]);
        if (means.DistinctBy(mean => WeightRole.SeemDivided(layout, source, mean)).Count() < 2)
        {
            return tables;
        }

        Phrase finding = $"Only some surveys' weights in {columns[0].Info.Name} have been rescaled already";
        if (means.All(mean => IsNearOne(mean) || IsNearOne(mean * source.Scale)))
        {
            var matched = new Message("weights-brought-to-scale", $"{finding}; the others are brought to their scale.");
            return tables.Each(each => each.Noting(matched));
        }

        var kept = new Message(
            "weights-as-they-stand",
            $"{finding}, so all are taken as they stand, and none is divided."
        );
        return tables.Each(each => each.Noting(kept) with { KeepsWeights = true });
    }

    /// <summary>The mean of each survey that has any weights.</summary>
    private double[] MeanWeights(Column column)
    {
        var style = NumberStyle.Of(column, tables.Women.HasDecimalCommas);
        double[] weights = column.Map(cell => style.Read(cell).Number);
        var sums = new double[Count];
        var counts = new int[Count];
        for (int row = 0; row < weights.Length; row++)
        {
            if (weights[row] > 0)
            {
                sums[surveys!.Codes[row]] += weights[row];
                counts[surveys.Codes[row]]++;
            }
        }

        return [.. sums.Zip(counts, (sum, count) => sum / count).Where(double.IsFinite)];
    }

    private void RefuseRowOfNoSurvey()
    {
        int row = Array.IndexOf(surveys!.Codes, Variable.Missing);
        if (row >= 0)
        {
            var asOne = Mention.Option("map", "survey=none");
            throw new SurveyDataException(
                id: "row-of-no-survey",
                tables.Women.File,
                tables.Women.Place(row),
                cause: $"the file pools several surveys, and this row names none",
                remedy: $"Fill in its survey's code, or read the file as one survey with {asOne}."
            );
        }
    }
}
