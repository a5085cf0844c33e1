namespace Birthspan;

/// <summary>The births of each calendar year, and their ratio to the mean of the years on either side.</summary>
/// <remarks>
/// 100, 130 and 90 births in three years give the middle one 130/95 = 1.37. Each year has three cells: the births of
/// women for whom it cannot be compared (see <see cref="BirthYears"/>); those of the others; and theirs in its two
/// neighbours.
/// </remarks>
internal sealed class BirthsByYear(BirthHistories histories) : EventCounter<Woman>
{
    private const int CellsInYear = 3;
    private const int BesideCell = 2;

    private readonly int firstYear = BirthYears.FirstYearOf(histories);
    private readonly int lastYear = histories.Fieldwork.Last.Year;

    public override int Cells => UncomparedIn(lastYear + 1);

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        for (int year = firstYear; year <= lastYear; year++)
        {
            var all = UncomparedIn(year)..Beside(year);
            yield return new Statistic(QualityMeasures.Births, totals.Sum(all)).At(Key.Of(year)).Of(all);
            if (year > firstYear && year <= lastYear - 2)
            {
                var expected = totals[Beside(year)] / 2;
                var ratio = (totals[ComparedIn(year)] / expected).If(expected.Value > 0, Status.NotIdentified);
                var threeYears = ComparedIn(year)..UncomparedIn(year + 1);
                yield return new Statistic(QualityMeasures.YearRatio, ratio)
                {
                    Keys = [Key.Of(year)],
                    Counted = all,
                    Parts = [threeYears],
                };
            }
        }
    }

    protected override void CountEvents(ReadOnlySpan<Woman> women, Span<int> events)
    {
        var (firstDelivery, firstBirth) = (histories.FirstDelivery, histories.FirstBirth);
        var dates = histories.DeliveryDate;
        var january = CenturyMonth.Of(firstYear, month: 1);
        foreach (var woman in women)
        {
            // Years are counted from the first.
            int lastComparable = BirthYears.LastComparable(histories.Interview[woman.Number]) - firstYear;
            int end = firstDelivery[woman.Number + 1];
            for (int delivery = firstDelivery[woman.Number]; delivery < end; delivery++)
            {
                int year = (dates[delivery] - january) / 12;
                int children = firstBirth[delivery + 1] - firstBirth[delivery];
                int uncompared = CellsInYear * year;
                events[uncompared + Unbranched.OneIf(year <= lastComparable)] += children;
                if (year > 0)
                {
                    events[uncompared - CellsInYear + BesideCell] += Unbranched.If(
                        year - 1 <= lastComparable,
                        children,
                        0
                    );
                }

                if (year + 1 <= lastComparable)
                {
                    events[uncompared + CellsInYear + BesideCell] += children;
                }
            }
        }
    }

    private int UncomparedIn(int year) => CellsInYear * (year - firstYear);

    private int ComparedIn(int year) => UncomparedIn(year) + 1;

    private int Beside(int year) => UncomparedIn(year) + BesideCell;
}
