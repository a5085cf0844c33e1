namespace Birthspan;

/// <summary>The intervals of a survey whose file gave their lengths, and not the dates of births.</summary>
/// <remarks>
/// Rows stand as given, so they need not join into a history. No date is made up for them: the histories refuse to
/// give any kind of date that the file lacks, so an analysis needs no code of its own to be safe on such a file.
/// </remarks>
internal sealed class GivenIntervals
{
    private readonly string file;
    private readonly GivenInterval[] rows;
    private readonly int[] firstRow;

    /// <param name="file">The survey's name.</param>
    /// <param name="rows">The intervals, by woman and order.</param>
    /// <param name="firstRow">Each woman's first row, and last of all their number.</param>
    /// <param name="lacks">What the file does not hold.</param>
    public GivenIntervals(string file, GivenInterval[] rows, int[] firstRow, Lacks lacks)
    {
        this.file = file;
        this.rows = rows;
        this.firstRow = firstRow;
        Lacks = lacks;
        FromUnion = rows.Count(row => row.Order == 0);
    }

    public Lacks Lacks { get; }

    /// <summary>How many intervals are of order 0.</summary>
    public int FromUnion { get; }

    /// <summary>Why there are no dates of first union; null if there are.</summary>
    public Lack? LackOfUnions => FromUnion == 0 ? LackOfOrderZero : Lacks.StartMonths;

    public static Lack LackOfSingleWomen =>
        new($"all women, married or not, and a file of intervals has only those who have an interval", UseBirths);

    private static Phrase UseBirths => $"Use a file of dated birth histories, such as one in the plain layout.";

    private static Lack LackOfOrderZero =>
        new(
            $"intervals of order 0, which run from first union, and the file has none",
            $"If the file's first intervals begin at marriage, number them 0. "
                + $"{Mention.Command("export")} writes them with {Mention.Option("from-union")}."
        );

    public static Lack LackOfRole(string role) => new($"{role}, and a file of intervals has no such role", UseBirths);

    public ReadOnlySpan<GivenInterval> Of(int woman) =>
        rows.AsSpan(firstRow[woman], firstRow[woman + 1] - firstRow[woman]);

    /// <summary>Her completed years at the start of her interval of an order, or that they are missing.</summary>
    public int AgeAtStart(int woman, int order)
    {
        foreach (var row in Of(woman))
        {
            if (row.Order == order)
            {
                return row.AgeAtStart;
            }
        }

        return Variable.Missing;
    }

    /// <summary>The first and the last month in which an interval was under way.</summary>
    public (CenturyMonth First, CenturyMonth Last) MonthsCovered()
    {
        Require(Lacks.StartYears);
        int first = rows.Min(row => row.Start.Code);
        int last = rows.Max(row => row.Start.Code + row.Months);
        return (new CenturyMonth(first), new CenturyMonth(last));
    }

    public void Require(Lack? lack, Phrase? purpose = null)
    {
        if (lack is not null)
        {
            throw lack.Refusal(file, purpose);
        }
    }

    public void RequireOrderZero(Phrase purpose) => Require(FromUnion == 0 ? LackOfOrderZero : null, purpose);

    /// <summary>The refusal for whoever asks for dates that the file lacks.</summary>
    public SurveyDataException Refusal(Lack lack) => lack.Refusal(file);
}
