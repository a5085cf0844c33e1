namespace Birthspan.Files;

/// <summary>Which rows are which woman's. In the long shape it also makes her rows agree.</summary>
internal sealed class Linkage
{
    private readonly Table table;
    private readonly WomanIds? ids;

    /// <summary>In the long shape: each woman's first row.</summary>
    private readonly int[]? firstRows;

    public Linkage(SurveyTables tables, Shape shape, WomanIds? ids, WomanIds? idsOfBirths)
    {
        (table, this.ids) = (tables.Women, ids);
        ulong[] prints = ids?.Fingerprints() ?? [];
        var index = new IdIndex(prints);
        if (shape != Shape.Wide && Array.IndexOf(prints, WomanIds.Missing) is >= 0 and var blank)
        {
            throw new SurveyDataException(
                table.File,
                table.Place(blank),
                "the row has no woman_id, so it cannot be told whose it is",
                "Give every row its woman's id, and delete any totals or notes below the table."
            );
        }

        if (shape == Shape.Long)
        {
            (WomanOf, firstRows) = Group(prints, index);
        }
        else
        {
            RefuseRepeats(prints, index);
            WomanOf = tables.Mother ?? Array.ConvertAll(idsOfBirths!.Fingerprints(), index.Find);
        }

        Women = firstRows?.Length ?? table.Rows;
        Limits.CheckCount(table.File, Women, Limits.Women, "women");
    }

    public int Women { get; }

    /// <summary>For each row of the births table, its woman or <see cref="SurveyRecords.NoMother"/>.</summary>
    public int[] WomanOf { get; }

    public bool HasTextIds => ids?.HasText == true;

    /// <summary>Her id, by a function that keeps nothing else alive.</summary>
    public Func<int, string>? IdOf =>
        (ids, firstRows) is ({ } own, var rows) ? woman => own[rows?[woman] ?? woman] : null;

    /// <summary>One value for each woman: the first that her rows give. Given a role, rows that disagree are refused.</summary>
    public T[] OfWomen<T>(T[] values, T missing, string? role = null)
        where T : struct, IEquatable<T>
    {
        if (firstRows is null)
        {
            return values;
        }

        var own = Buckets.Take(values, firstRows);
        for (int row = 0; row < values.Length; row++)
        {
            int woman = WomanOf[row];
            if (values[row].Equals(own[woman]) || values[row].Equals(missing))
            {
                continue;
            }

            if (own[woman].Equals(missing))
            {
                own[woman] = values[row];
            }
            else if (role is not null)
            {
                throw Disagreement(
                    role,
                    row,
                    Enumerable.Range(0, row).First(other => WomanOf[other] == woman && !values[other].Equals(missing))
                );
            }
        }

        return own;
    }

    /// <summary>How a variable differs between one woman's rows; null if it never does. Rows that leave all her details blank, as typed lists do, are passed over.</summary>
    public Variation? VariationOf(int[] codes, int[] interviews)
    {
        const int RareInOneOf = 20;
        int[] own = OfWomen(codes, Variable.Missing);
        int differing = 0,
            first = -1;
        bool isOnLaterRows = false;
        for (int row = 0; firstRows is not null && row < codes.Length; row++)
        {
            isOnLaterRows |= codes[row] != Variable.Missing && row != firstRows[WomanOf[row]];
            if (
                codes[row] != own[WomanOf[row]]
                && (codes[row] != Variable.Missing || interviews[row] != SurveyRecords.NoDate)
            )
            {
                first = differing++ == 0 ? row : first;
            }
        }

        if (differing == 0)
        {
            return null;
        }

        int other = Enumerable
            .Range(0, codes.Length)
            .First(row => WomanOf[row] == WomanOf[first] && codes[row] == own[WomanOf[row]]);
        return new(
            table.Place(Math.Min(first, other), Math.Max(first, other)),
            IsRare: differing * RareInOneOf <= codes.Length - Women,
            IsOnFirstRowsOnly: !isOnLaterRows
        );
    }

    /// <summary>In the long shape: the first rows of two women.</summary>
    public string PlaceOf(int woman, int other) => table.Place(firstRows![woman], firstRows[other]);

    private static (int[] WomanOf, int[] FirstRows) Group(ulong[] prints, IdIndex index)
    {
        var womanOf = new int[prints.Length];
        var firstRows = new List<int>();
        for (int row = 0; row < prints.Length; row++)
        {
            int first = row > 0 && prints[row] == prints[row - 1] ? row - 1 : index.Add(row);
            womanOf[row] = first == row ? firstRows.Count : womanOf[first];
            if (first == row)
            {
                firstRows.Add(row);
            }
        }

        return (womanOf, [.. firstRows]);
    }

    private SurveyDataException Disagreement(string role, int row, int earlier) =>
        new(
            table.File,
            table.Place(earlier, row),
            $"the rows of woman {ids![row]} disagree on {role}",
            "Correct one of them. If they are different women, tell them apart with --map woman_id=PLACE+ID."
        );

    private void RefuseRepeats(ulong[] prints, IdIndex index)
    {
        for (int row = 0; row < prints.Length; row++)
        {
            if (prints[row] != WomanIds.Missing && index.Add(row) is var first && first != row)
            {
                throw new SurveyDataException(
                    table.File,
                    table.Place(first, row),
                    $"the id {ids![row]} is there twice, and a women's file has one row for each woman",
                    "Delete the repeated row. If they are different women, tell them apart with --map woman_id=PLACE+ID."
                );
            }
        }
    }
}

/// <summary>How a variable differs between the rows of women.</summary>
/// <param name="Place">The first two rows of one woman that differ.</param>
/// <param name="IsRare">Whether so few do that they may be slips.</param>
/// <param name="IsOnFirstRowsOnly">Whether all but each woman's first row are blank.</param>
internal sealed record Variation(string Place, bool IsRare, bool IsOnFirstRowsOnly);
