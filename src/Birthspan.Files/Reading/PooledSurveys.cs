namespace Birthspan.Files;

/// <summary>Splits a file that holds several surveys, each of which has its own weights, design and calendar.</summary>
internal sealed class PooledSurveys
{
    private readonly SurveyTables tables;
    private readonly Variable? surveys;

    public PooledSurveys(SurveyTables tables, Layout layout)
    {
        this.tables = tables;
        surveys = new RoleReader(tables.Women, layout.Women, layout).Groups(RoleNames.Survey);
        if (Count > 1 && layout.Shape == Shape.TwoFiles)
        {
            throw new UsageException(
                "--map survey",
                "a pair of files cannot be split into surveys",
                "Give each survey's own pair."
            );
        }

        if (Count > 1 && Array.IndexOf(surveys!.Codes, Variable.Missing) is >= 0 and var row)
        {
            throw new SurveyDataException(
                tables.Women.File,
                tables.Women.Place(row),
                "the file pools several surveys, and this row names none",
                "Fill in its survey's code, or read the file as one survey with --map survey=none."
            );
        }
    }

    public int Count => surveys?.Levels.Count ?? 1;

    public IEnumerable<Key> Codes => surveys?.Levels.Select(level => level.Key) ?? [];

    public SurveyTables Take(int survey)
    {
        var code = surveys?.Levels[survey].Key;
        if (Count == 1)
        {
            return tables with { Code = code };
        }

        int[] codes = surveys!.Codes,
            rows = [.. Enumerable.Range(0, codes.Length).Where(row => codes[row] == survey)];
        var women = tables.Women.Take(rows);
        if (tables.Mother is not { } mother)
        {
            return new(women, women) { Code = code };
        }

        int[] births = [.. Enumerable.Range(0, mother.Length).Where(birth => codes[mother[birth]] == survey)];
        return tables with
        {
            Women = women,
            Births = tables.Births.Take(births),
            Mother = Array.ConvertAll(births, birth => Array.BinarySearch(rows, mother[birth])),
            Code = code,
        };
    }
}
