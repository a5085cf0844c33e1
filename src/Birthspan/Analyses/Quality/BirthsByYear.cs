namespace Birthspan;

/// <summary>The births of each calendar year, and their ratio to the mean of the years on either side.</summary>
/// <remarks>
/// 100, 130 and 90 births in three years give the middle one 130/95 = 1.37. Each year has three cells: the births of
/// women for whom it cannot be compared (see <see cref="BirthYears"/>); those of the others; and theirs in its two
/// neighbours.
/// </remarks>
internal sealed class BirthsByYear(BirthHistories histories) : Estimator<Woman>
{
    private const int CellsInYear = 3;

    private readonly int firstYear = BirthYears.FirstYearOf(histories);
    private readonly int lastYear = histories.Fieldwork.Last.Year;

    public override int Cells => UncomparedIn(lastYear + 1);

    public override void Count(Woman respondent, Tally tally)
    {
        int woman = respondent.Number;
        int lastComparable = BirthYears.LastComparable(histories.Interview[woman]);
        var dates = histories.DeliveriesOf(woman);
        var firstBirths = histories.FirstBirth.AsSpan(histories.FirstDelivery[woman], dates.Length + 1);
        for (int delivery = 0; delivery < dates.Length; delivery++)
        {
            int year = dates[delivery].Year;
            for (int child = firstBirths[delivery]; child < firstBirths[delivery + 1]; child++)
            {
                tally.Add(UncomparedIn(year) + (year <= lastComparable ? 1 : 0));
                if (year > firstYear && year - 1 <= lastComparable)
                {
                    tally.Add(Beside(year - 1));
                }

                if (year + 1 <= lastComparable)
                {
                    tally.Add(Beside(year + 1));
                }
            }
        }
    }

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

    private int UncomparedIn(int year) => CellsInYear * (year - firstYear);

    private int ComparedIn(int year) => UncomparedIn(year) + 1;

    private int Beside(int year) => UncomparedIn(year) + 2;
}
