namespace Birthspan.Files;

/// <summary>Which rows are which woman's. In the long shape it also makes her rows agree.</summary>
internal sealed class Linkage
{
    /// <summary>A variable that differs in at most 1 in so many of women's later rows may do so by slips.</summary>
    private const int RareInOneOf = 20;

    private readonly Table table;
    private readonly WomanIds? ids;

    /// <summary>In the long shape: each woman's first row.</summary>
    private readonly int[]? firstRows;

    public Linkage(SurveyTables tables, Shape shape, WomanIds? ids, WomanIds? idsOfBirths)
    {
        table = tables.Women;
        this.ids = ids;

        // A wide file needs its ids only to see that none is repeated.
        bool needsIndex = ids is not null && !(shape == Shape.Wide && ids.AreRising);
        ulong[] prints = needsIndex ? ids!.Fingerprints() : [];
        var index = new IdIndex(prints);
        if (shape != Shape.Wide)
        {
            RefuseBlankIds(prints);
        }

        if (shape == Shape.Long)
        {
            (int[] womanOf, firstRows) = Group(prints, index);
            Mother = Motherhood.Of(womanOf);
        }
        else
        {
            IndexEachOnce(prints, index);
            Mother = tables.FirstBirth is { } firstBirth
                ? Motherhood.InOrder(firstBirth)
                : Motherhood.Of(Array.ConvertAll(idsOfBirths!.Fingerprints(), index.Find));
        }

        Women = firstRows?.Length ?? table.Rows;
        Limits.CheckCount(table.File, Women, Limits.Women, "women");
    }

    public int Women { get; }

    /// <summary>For each row of the births table, its woman or <see cref="SurveyRecords.NoMother"/>.</summary>
    public Motherhood Mother { get; }

    /// <summary>The same as a list.</summary>
    public int[] WomanOf => Mother.OfEach;

    public bool HasTextIds => ids?.HasText == true;

    /// <summary>Her id; null if the file has none.</summary>
    public Func<int, string>? IdOf => ids is null ? null : IdFunction(ids, firstRows);

    /// <summary>Her row, or the first of them.</summary>
    public Func<int, Phrase> RowOf => RowFunction(table.LineOf, firstRows);

    public static Phrase TellThemApart =>
        $"If they are different women, tell them apart with {Mention.Option("map", "woman_id=PLACE+ID")}.";

    /// <summary>One value for each woman: the first that her rows give.</summary>
    /// <param name="values">A value for each row of the women's table.</param>
    /// <param name="missing">What stands for no value.</param>
    /// <param name="role">If it is given, rows that disagree on it are refused.</param>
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
                throw Disagreement(role, row, earlier: FirstRowWith(woman, values, own[woman]));
            }
        }

        return own;
    }

    /// <summary>How a variable differs between one woman's rows; null if it never does.</summary>
    /// <param name="codes">Its value in each row.</param>
    /// <param name="interviews">
    /// If it is given, a row with neither a value nor an interview is passed over: typed lists leave her details blank.
    /// </param>
    public Variation? VariationOf(int[] codes, int[]? interviews)
    {
        if (firstRows is null)
        {
            return null;
        }

        int[] own = OfWomen(codes, Variable.Missing);
        int differing = 0;
        int first = int.MaxValue;
        bool isOnLaterRows = false;
        for (int row = 0; row < codes.Length; row++)
        {
            int woman = WomanOf[row];
            bool isGiven = codes[row] != Variable.Missing;
            isOnLaterRows |= isGiven && row != firstRows[woman];
            if (codes[row] != own[woman] && (isGiven || interviews?[row] != SurveyRecords.NoDate))
            {
                first = Math.Min(first, row);
                differing++;
            }
        }

        if (differing == 0)
        {
            return null;
        }

        int other = FirstRowWith(WomanOf[first], codes, own[WomanOf[first]]);
        int laterRows = codes.Length - Women;
        return new Variation(
            table.Place(Math.Min(first, other), Math.Max(first, other)),
            IsRare: differing * RareInOneOf <= laterRows,
            IsOnFirstRowsOnly: !isOnLaterRows
        );
    }

    /// <summary>In the long shape: the first rows of two women.</summary>
    public Phrase PlaceOf(int woman, int other) => table.Place(firstRows![woman], firstRows[other]);

    /// <summary>It is static, so that the function keeps nothing else alive.</summary>
    private static Func<int, string> IdFunction(WomanIds ids, int[]? firstRows) =>
        woman => ids[firstRows?[woman] ?? woman];

    private static Func<int, Phrase> RowFunction(Func<int, long> lineOf, int[]? firstRows) =>
        woman => $"row {Wording.Count(lineOf(firstRows?[woman] ?? woman))}";

    /// <summary>Numbers the women in order of their first rows: the ids a, a, b, a give 0, 0, 1, 0.</summary>
    private static (int[] WomanOf, int[] FirstRows) Group(ulong[] prints, IdIndex index)
    {
        var womanOf = new int[prints.Length];
        var firstRows = new List<int>();
        for (int row = 0; row < prints.Length; row++)
        {
            // A woman's rows are mostly together, which spares a look in the index.
            bool continues = row > 0 && prints[row] == prints[row - 1];
            int earlier = continues ? row - 1 : index.Add(row);
            if (earlier == row)
            {
                womanOf[row] = firstRows.Count;
                firstRows.Add(row);
            }
            else
            {
                womanOf[row] = womanOf[earlier];
            }
        }

        return (womanOf, [.. firstRows]);
    }

    private int FirstRowWith<T>(int woman, T[] values, T value)
        where T : struct, IEquatable<T> =>
        Enumerable.Range(0, values.Length).First(row => WomanOf[row] == woman && values[row].Equals(value));

    private SurveyDataException Disagreement(string role, int row, int earlier) =>
        new(
            id: "rows-disagree",
            table.File,
            table.Place(earlier, row),
            cause: $"the rows of woman {ids![row]} disagree on {role}",
            remedy: $"Correct one of them. {TellThemApart}"
        );

    private void RefuseBlankIds(ulong[] prints)
    {
        int blank = Array.IndexOf(prints, Fingerprint.Missing);
        if (blank >= 0)
        {
            throw new SurveyDataException(
                id: "blank-id",
                table.File,
                table.Place(blank),
                cause: $"the row has no woman_id, so it cannot be told whose it is",
                remedy: $"Give every row its woman's id, and delete any totals or notes below the table."
            );
        }
    }

    /// <summary>Enters each woman in the index, and refuses an id that is there already.</summary>
    private void IndexEachOnce(ulong[] prints, IdIndex index)
    {
        for (int row = 0; row < prints.Length; row++)
        {
            int first = prints[row] == Fingerprint.Missing ? row : index.Add(row);
            if (first != row)
            {
                throw RepeatedId(first, row);
            }
        }
    }

    private SurveyDataException RepeatedId(int first, int row) =>
        new(
            id: "repeated-id",
            table.File,
            table.Place(first, row),
            cause: $"the id {ids![row]} is there twice, and a women's file has one row for each woman",
            remedy: $"Delete the repeated row. {TellThemApart}"
        );
}
