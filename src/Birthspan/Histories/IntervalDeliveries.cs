namespace Birthspan;

/// <summary>The intervals of the women kept, and the deliveries that those show.</summary>
/// <remarks>
/// Each interval after order 0 shows the delivery that opens it, and her last shows one more if it is closed. Where
/// her orders skip a number, the next delivery brings the children who were skipped, as twins do in a register that
/// counts children.
/// </remarks>
internal sealed class IntervalDeliveries
{
    /// <summary>Stands for the row of a child who opens none.</summary>
    private const int NoRow = -1;

    private readonly List<GivenInterval> rows = [];
    private readonly List<int> firstRow = [];
    private readonly List<int> firstDelivery = [];
    private readonly List<CenturyMonth> dates = [];
    private readonly List<int> firstBirth = [];
    private readonly List<int> recordOfBirth = [];
    private readonly List<int> recordFromUnion = [];
    private readonly List<byte> lostBirths = [];
    private readonly IntervalRecords given;

    public IntervalDeliveries(IntervalRecords given, Screening screening, int[] women)
    {
        this.given = given;
        foreach (int woman in women)
        {
            AddWoman(screening.Births.PlacesOf(woman));
        }

        firstRow.Add(rows.Count);
        firstDelivery.Add(dates.Count);
        firstBirth.Add(recordOfBirth.Count);
    }

    public int[] FirstOfWoman => [.. firstDelivery];

    public CenturyMonth[] Dates => [.. dates];

    public int[] FirstBirth => [.. firstBirth];

    /// <summary>Each woman's births before the one that opens her first row.</summary>
    public byte[] LostBirths => [.. lostBirths];

    public int Births => recordOfBirth.Count;

    /// <summary>The start of each woman's interval of order 0, if she has one.</summary>
    public CenturyMonth[] Unions =>
        [.. recordFromUnion.Select(row => row == NoRow ? new(SurveyRecords.NoDate) : given.Rows[row].Start)];

    public GivenIntervals Intervals(string file) => new(file, [.. rows], [.. firstRow], given.Lacks);

    /// <summary>Turns a code for each row into one for each birth, followed by one for each woman's order 0.</summary>
    public int[] Take(int[] codes) =>
        [.. recordOfBirth.Concat(recordFromUnion).Select(row => row == NoRow ? Variable.Missing : codes[row])];

    private void AddWoman(ReadOnlySpan<int> records)
    {
        firstRow.Add(rows.Count);
        firstDelivery.Add(dates.Count);
        int firstOrder = given.Rows[records[0]].Order;
        int born = Math.Max(0, firstOrder - 1);
        lostBirths.Add((byte)born);
        recordFromUnion.Add(firstOrder == 0 ? records[0] : NoRow);
        foreach (int record in records)
        {
            var row = given.Rows[record];
            if (row.Order > 0)
            {
                row = row with { Delivery = dates.Count };
                AddDelivery(row.Start, children: row.Order - born, record);
                born = row.Order;
            }

            rows.Add(row);
        }

        if (rows[^1] is { EndsInBirth: true } last)
        {
            AddDelivery(last.Start + last.Months, children: 1, NoRow);
        }
    }

    private void AddDelivery(CenturyMonth date, int children, int record)
    {
        dates.Add(date);
        firstBirth.Add(recordOfBirth.Count);
        recordOfBirth.AddRange(Enumerable.Repeat(record, children));
    }
}
