namespace Birthspan.Files;

/// <summary>Reads the order, event, length and age of each row of a table of intervals. An empty cell is NaN.</summary>
internal sealed class IntervalColumns
{
    private const int LongestYears = 75;
    private const int YoungestAge = 10;
    private const int OldestAge = 70;

    /// <summary>Keeps half a month that a file could write only as 0.04166666 years from being rounded down.</summary>
    private const double RoundingSlack = 1e-6;

    private readonly RoleReader reader;

    public IntervalColumns(RoleReader reader)
    {
        this.reader = reader;
        Order = Required(IntervalRoles.Order, OrderOf, $"a whole number from 0 to {Screening.MostBirths - 1}");
        Event = Required(IntervalRoles.Event, EventOf, $"1 for a birth or 0 for a censored interval");
        LengthRole = IsInYears() ? IntervalRoles.Years : IntervalRoles.Months;
        Months = Required(LengthRole, MonthsOf, $"a length from 0 to {LongestYears} years");
        Age = reader.Choose<double[]>(IntervalRoles.AgeAtStart, ReadAges);
    }

    public double[] Order { get; }

    /// <summary>1 if a birth ends the interval, and 0 if it is censored.</summary>
    public double[] Event { get; }

    /// <summary>The length, to the nearest month.</summary>
    public double[] Months { get; }

    /// <summary>Her age in years at the start; null if the file has none.</summary>
    public double[]? Age { get; }

    /// <summary>The role that gave the lengths.</summary>
    public string LengthRole { get; }

    private static double? OrderOf(Source source, Cell cell) =>
        cell.Number is >= 0 and < Screening.MostBirths && double.IsInteger(cell.Number) ? cell.Number : null;

    private static double? EventOf(Source source, Cell cell) =>
        cell.Text?.ToLowerInvariant() switch
        {
            "birth" or "closed" when source.Yes is null => 1,
            "censored" or "open" when source.Yes is null => 0,
            _ => Coding.YesOrNoOf(source, cell),
        };

    private static double? AgeOf(Source source, Cell cell) =>
        cell.Number * source.Scale is >= YoungestAge and <= OldestAge and var years ? years : null;

    /// <summary>The role that the caller mapped, or else months if the file has them.</summary>
    private bool IsInYears()
    {
        bool Has(string role) => reader.Table.FirstFilled(reader.Roles.GetValueOrDefault(role)) is not null;

        var mapped = reader.Layout.Mapped;
        bool isAsked = mapped.Contains(IntervalRoles.Years) && !mapped.Contains(IntervalRoles.Months);
        return Has(IntervalRoles.Years) && (isAsked || !Has(IntervalRoles.Months));
    }

    private double? MonthsOf(Source source, Cell cell)
    {
        double months = cell.Number * source.Scale * (LengthRole == IntervalRoles.Years ? 12 : 1);
        return months is >= 0 and <= 12 * LongestYears ? Math.Floor(months + 0.5 + RoundingSlack) : null;
    }

    /// <summary>A row that is wrong in these roles would change what is counted, so the file is refused.</summary>
    private double[] Required(string role, Func<Source, Cell, double?> valueOf, Phrase wanted)
    {
        Attempt<double[]> Read(Source source, Column[] columns)
        {
            var (values, odd) = ValuesOf(source, columns[0], valueOf);
            if (odd is not { } cell)
            {
                return new Attempt<double[]>(values, Fault: null);
            }

            throw new SurveyDataException(
                id: "strange-role-value",
                reader.Table.File,
                reader.Table.Place(columns[0], cell),
                cause: $"{cell.Quoted()} is not a value of {role}, which is {wanted}",
                remedy: $"Correct it. If it stands for an unknown value, blank it, and its row will be left out."
            );
        }

        return reader.Choose(role, Read)
            ?? throw new SurveyDataException(
                id: "role-empty",
                reader.Table.File,
                place: null,
                cause: $"no row has a value of {role}",
                remedy: $"Name its column with {Mention.Option("map", $"{role}=COLUMN")}."
            );
    }

    private Attempt<double[]> ReadAges(Source source, Column[] columns)
    {
        var (values, odd) = ValuesOf(source, columns[0], AgeOf);
        if (values.All(double.IsNaN))
        {
            return new Attempt<double[]>(Values: null, Fault: "holds no age in years");
        }

        if (odd is { } cell)
        {
            reader.Warn(
                IntervalRoles.AgeAtStart,
                id: "impossible-age-at-start",
                $"Some values of {columns[0].Info.Name} are no age from {YoungestAge} to {OldestAge}, "
                    + $"as in {reader.Table.RowOf(columns[0], cell)}. They are taken as unknown."
            );
        }

        return new Attempt<double[]>(values, Fault: null);
    }

    /// <summary>Each row's value, and the first cell that can be none.</summary>
    private static (double[] Values, Cell? Odd) ValuesOf(
        Source source,
        Column column,
        Func<Source, Cell, double?> valueOf
    )
    {
        // No length or age reaches a thousand, so a mark is a decimal one unless a scale makes the numbers days.
        var style = source.Scale < 1 ? NumberStyle.Whole : new NumberStyle(CommaIsDecimal: true, PointGroups: false);
        Cell? odd = null;
        double[] values = column.Map(raw =>
        {
            var cell = Coding.Recode(source, style.Read(raw));
            double? value = cell.IsMissing || Nothing.IsDash(cell) ? double.NaN : valueOf(source, cell);
            odd ??= value is null ? raw : null;
            return value ?? double.NaN;
        });
        return (values, odd);
    }
}
