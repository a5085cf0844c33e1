namespace Birthspan.Reports;

/// <summary>A result as its display shows it: the rows that a reader sees, and the words for their keys.</summary>
internal sealed class Presentation
{
    private const string CovariateKey = "covariate";

    private readonly Glossary glossary;

    /// <param name="result">The result.</param>
    /// <param name="showsAll">Whether every row is shown, with rare statistics and margins that repeat.</param>
    public Presentation(ResultTable result, bool showsAll = false)
    {
        Display = Display.For(result);
        glossary = new Glossary(result);
        var folded = Folded(result);
        int[] columns = [.. Enumerable.Range(0, folded.Keys.Count)];
        VariableColumn = Array.FindIndex(columns, column => IsVariable(folded, column));

        bool IsRare(ResultRow row) => Display.Rare.Any(row.Is);
        LeftOff = showsAll ? [] : [.. result.Rows.Where(IsRare).DistinctBy(row => row.Statistic).Select(MeasureOf)];
        Result = showsAll ? folded : folded.With([.. WithoutRepeats(folded.Rows.Where(row => !IsRare(row)), columns)]);
    }

    public Display Display { get; }

    /// <summary>The rows that are shown.</summary>
    public ResultTable Result { get; }

    /// <summary>The rare statistics that the result has, and that are not shown.</summary>
    public Measure[] LeftOff { get; }

    /// <summary>The key that names variables taken one by one, or −1. Their groups are in the next.</summary>
    public int VariableColumn { get; }

    public Measure MeasureOf(ResultRow row) => glossary.MeasureOf(row, Display.Leading);

    public bool NamesCovariates(int column) =>
        Result.Keys[column].Name == CovariateKey && glossary.IsOwnKey(CovariateKey);

    /// <summary>Whether a key holds the groups of the variables that the key before it names.</summary>
    public bool HoldsGroups(int column) => column > 0 && (column - 1 == VariableColumn || NamesCovariates(column - 1));

    /// <summary>Whether a key holds the margin of all variables, which the key before it has already named.</summary>
    public bool IsSecondMargin(ResultRow row, int column) =>
        HoldsGroups(column) && row.Keys[column - 1] == Key.All && row.Keys[column] == Key.All;

    /// <summary>Whether a key's groups are in words of our own, which need no head to be understood.</summary>
    public bool IsSelfEvident(int column) =>
        glossary.IsOwnKey(Result.Keys[column].Name)
        && !Result.Rows.Any(row => row.Keys[column].ToString() is [>= '0' and <= '9', ..]);

    /// <summary>The words for a key. Groups that stand under their variable's name need none.</summary>
    public string HeadOf(int column)
    {
        string key = Result.Keys[column].Name;
        if (Display.Heads.Where(own => own.Key == key).Select(own => own.Head).FirstOrDefault() is { } head)
        {
            return head;
        }

        if (key == Display.Plot.Position && Display.Plot.PositionTitle.Length > 0)
        {
            return Display.Plot.PositionTitle;
        }

        if (column == VariableColumn)
        {
            return "Characteristic";
        }

        return HoldsGroups(column) ? "" : glossary.VariableOf(key);
    }

    /// <summary>The words for a row's group in one key.</summary>
    public string NameOf(ResultRow row, int column)
    {
        var group = row.Keys[column];
        string key = Result.Keys[column].Name;
        if (group == Key.All)
        {
            return "All";
        }

        if (column == VariableColumn || NamesCovariates(column))
        {
            return glossary.VariableOf(group.Code);
        }

        if (HoldsGroups(column))
        {
            return Display.NameOf(row.Keys[column - 1].Code, group) ?? group.ToString();
        }

        bool isOurCode = group.Label is null && glossary.IsOwnKey(key) && !Display.IsFlat;
        return Display.NameOf(key, group) ?? (isOurCode ? Glossary.InWords(group.Code) : group.ToString());
    }

    private static bool IsVariable(ResultTable result, int column) =>
        result.Keys[column].Name == VariableStack.VariableKey
        && result.Keys.ElementAtOrDefault(column + 1)?.Name == VariableStack.GroupKey;

    /// <summary>A table of differences has a key for each of its variables. A reader needs one for them all.</summary>
    private static ResultTable Folded(ResultTable result)
    {
        string[] names = [.. result.Keys.Select(key => key.Name)];
        int variable = Array.IndexOf(names, VariableStack.VariableKey);
        int ColumnOf(ResultRow row) => Array.IndexOf(names, row.Keys[variable].Code, variable + 1);

        if (variable < 0 || result.Rows.Any(row => ColumnOf(row) < 0))
        {
            return result;
        }

        var rows = result.Rows.Select(row =>
            row with
            {
                Keys = [.. row.Keys.Take(variable + 1), row.Keys[ColumnOf(row)]],
            }
        );
        return new ResultTable(result, [.. result.Keys.Take(variable + 1), new(VariableStack.GroupKey)], [.. rows]);
    }

    private IEnumerable<ResultRow> WithoutRepeats(IEnumerable<ResultRow> rows, int[] columns)
    {
        var needed = columns.Where(column => column != VariableColumn).Aggregate(rows, Margins.WithoutRepeats);
        return VariableColumn >= 0 ? Margins.Shared(needed, VariableColumn) : needed;
    }
}
