namespace Birthspan.Files;

/// <summary>Splits a file that holds several surveys, each of which has its own weights, design and calendar.</summary>
internal sealed class PooledSurveys
{
    private readonly SurveyTables tables;

    /// <summary>Each row's survey; null if the file does not say.</summary>
    private readonly Variable? surveys;

    public PooledSurveys(SurveyTables tables, Layout layout)
    {
        this.tables = tables;
        surveys = new RoleReader(tables.Women, layout.Women, layout).Groups(RoleNames.Survey);
        if (Count > 1)
        {
            RefusePair(layout);
            RefuseRowOfNoSurvey();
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
        var women = tables.Women.Take(rows);
        var own = tables with { Women = women, Births = women, Code = code, RowsInFile = rows };
        if (tables.Mother is not { } mother)
        {
            return own;
        }

        int[] births = [.. Enumerable.Range(0, mother.Length).Where(birth => surveyOf[mother[birth]] == survey)];
        return own with
        {
            Births = tables.Births.Take(births),
            Mother = Array.ConvertAll(births, birth => Array.BinarySearch(rows, mother[birth])),
        };
    }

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
