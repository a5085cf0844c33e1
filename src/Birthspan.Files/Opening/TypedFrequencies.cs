using System.Text.RegularExpressions;

namespace Birthspan.Files;

/// <summary>Reads a table of classes and counts, as it is typed from a book.</summary>
internal sealed partial class TypedFrequencies
{
    /// <summary>A spreadsheet's days since 1900 are above this, and no length is.</summary>
    private const int LeastSerial = 10_000;

    private static readonly NumberStyle Decimals = new(CommaIsDecimal: true, PointGroups: false);

    /// <summary>The headings of the counts, in the order tried.</summary>
    private static readonly string[] CountNames = ["count", "counts", "frequency", "freq", "n", "number"];

    private readonly string path;
    private readonly Table table;
    private readonly Column classes;
    private readonly Column counts;
    private readonly NumberStyle countStyle;

    public TypedFrequencies(string path, string? sheet, string? encoding)
    {
        this.path = path;
        using var shelf = new TableShelf(new DiskPath(path), FormatOptions.From(IsHeader, encoding, sheet));
        var file = shelf.OpenOnlyTable();
        var names = file.Header.Names;
        if (LengthNames(names) is not [var lengthName] || CountName(names) is not { } countName)
        {
            throw Refusal(
                place: null,
                $"the table needs one column of months or years, and a column count",
                $"Head it with months,count or years,count. Its headings are {Wording.List(names)}."
            );
        }

        Unit = OfYears().IsMatch(lengthName) ? LengthUnit.Years : LengthUnit.Months;
        table = TableLoader.LoadColumns(file, [new Source([lengthName, countName])], codes: [], progress: _ => { });
        classes = table.Columns[lengthName];
        counts = table.Columns[countName];

        // A mark before three digits parts thousands, unless every count has three zeros after it.
        bool haveZeroDecimals = counts.Map(cell => cell.IsMissing || HasZeroDecimals(cell)).All(has => has);
        countStyle = haveZeroDecimals ? Decimals : NumberStyle.Whole;
        if (!haveZeroDecimals && counts.Map(MayHaveThreeDecimals).All(may => may))
        {
            throw Refusal(
                place: null,
                $"every count has a mark before its last three digits, which could part decimals or thousands",
                $"Give whole numbers of intervals, unweighted, with no thousands separator."
            );
        }
    }

    public LengthUnit Unit { get; }

    /// <summary>The classes and their counts, once they are known to make a table.</summary>
    public List<(TypedClass Class, long Count)> Rows()
    {
        var rows = new List<(TypedClass Class, long Count)>();
        var totals = new List<int>();
        for (int row = 0; row < table.Rows; row++)
        {
            if (ClassIn(row) is { } typed)
            {
                rows.Add((typed, CountIn(row)));
            }
            else if (IsTotal(row))
            {
                totals.Add(row);
            }
            else if (!IsRemark(row))
            {
                throw NotAClass(row);
            }
        }

        var whole = new FrequencyTable(rows, Unit, (cause, remedy) => Refusal(place: null, cause, remedy));
        totals.ForEach(row => CheckTotal(row, whole.Total));
        return rows;
    }

    private static bool HasZeroDecimals(Cell cell) => cell.Text is [.., '.' or ',', '0', '0', '0'];

    private static bool MayHaveThreeDecimals(Cell cell) =>
        cell.IsMissing
        || HasZeroDecimals(cell)
        || (cell.Text is { } text && (NumberText.IsDoubtful(text, '.') || NumberText.IsDoubtful(text, ',')));

    private static bool IsHeader(IReadOnlyList<string> row) =>
        LengthNames(row).Length > 0 && CountName(row) is not null;

    private static string[] LengthNames(IReadOnlyList<string> names) =>
        [.. names.Where(name => OfMonths().IsMatch(name) != OfYears().IsMatch(name))];

    private static string? CountName(IReadOnlyList<string> names) =>
        CountNames.SelectMany(known => names.Where(name => ColumnName.AreSame(name, known))).FirstOrDefault();

    private static bool IsDate(Cell cell)
    {
        var plain = Decimals.Read(cell);
        if (plain.Text is not { } text)
        {
            return plain.Number >= LeastSerial;
        }

        bool namesMonth = text.Split('-', ' ', '/', '.').Any(word => MonthNames.Find(word) > 0);
        return (namesMonth && text.Any(char.IsAsciiDigit)) || DateInDigits().IsMatch(text);
    }

    [GeneratedRegex("(?<![a-z])months?(?![a-z])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OfMonths();

    [GeneratedRegex("(?<![a-z])years?(?![a-z])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OfYears();

    [GeneratedRegex(
        @"^(grand |sub-?)?(totals?|all|sum|n|combined)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OfTotal();

    [GeneratedRegex("^[0-9]{1,4}([-/.])[0-9]{1,2}\\1[0-9]{1,4}|^[0-9]{1,2}/[0-9]{1,4}$")]
    private static partial Regex DateInDigits();

    private TypedClass? ClassIn(int row)
    {
        var cell = classes[row];
        if (IsDate(cell) || (!cell.IsMissing && classes.Info.Dates is not (DateUnit.None or DateUnit.SerialsSince1904)))
        {
            throw Refusal(
                PlaceOf(row, classes),
                $"{cell.Quoted()} is a date: a spreadsheet has probably made it of a class such as 9-14",
                $"Format the column as text and type the classes again, or write them like 9 to 14."
            );
        }

        string text = cell.ToString();
        var otherUnit = Unit == LengthUnit.Years ? OfMonths() : OfYears();
        var typed = TypedClass.Parse(text);
        if (typed is not null && otherUnit.IsMatch(text))
        {
            throw Refusal(
                PlaceOf(row, classes),
                $"{cell.Quoted()} is not in {Wording.Name(Unit)}, as the heading says",
                $"Give every class in one unit."
            );
        }

        return typed;
    }

    /// <summary>A book prints a dash for a count of 0.</summary>
    private long CountIn(int row)
    {
        var cell = counts[row];
        double number = Nothing.IsDash(cell) ? 0 : countStyle.Read(cell).Number;
        if (number is >= 0 and <= int.MaxValue && double.IsInteger(number))
        {
            return (long)number;
        }

        if (cell.IsMissing)
        {
            throw Refusal(PlaceOf(row, counts), $"the cell is empty", $"Write 0 if the class has no interval.");
        }

        throw Refusal(
            PlaceOf(row, counts),
            $"{cell.Quoted()} is not a whole number from 0",
            $"Give numbers of intervals. Multiply percentages by the table's total, and round weighted counts."
        );
    }

    private bool IsTotal(int row)
    {
        bool isNamed = classes[row].Text is { } text && OfTotal().IsMatch(text);
        bool isBareSum = classes[row].IsMissing && row == table.Rows - 1;
        return (isNamed || isBareSum) && !counts[row].IsMissing;
    }

    /// <summary>Words with no count, such as a source under the table.</summary>
    private bool IsRemark(int row) => counts[row].IsMissing && classes[row].ToString() is not [>= '0' and <= '9', ..];

    private void CheckTotal(int row, long sum)
    {
        long total = CountIn(row);
        if (total != sum)
        {
            throw Refusal(
                table.Place(row),
                $"the total is {Wording.Count(total)}, but the classes add up to {Wording.Count(sum)}",
                $"Check the counts against their source. If the source's total is wrong, delete its row."
            );
        }
    }

    private SurveyDataException NotAClass(int row)
    {
        Phrase cause = $"the count has no class";
        if (!classes[row].IsMissing)
        {
            cause = $"{classes[row].Quoted()} is not a class of lengths";
        }

        return Refusal(
            PlaceOf(row, classes),
            cause,
            $"Write a class like 9-14, 60+ or 12. Delete other rows, such as means and lengths not stated."
        );
    }

    private Phrase PlaceOf(int row, Column column) => $"{table.Place(row)}, column {column.Info.Name}";

    private SurveyDataException Refusal(Phrase? place, Phrase cause, Phrase remedy) =>
        new(id: "wrong-frequency-table", path, place, cause, remedy);
}
