namespace Birthspan;

/// <summary>The births of each calendar year, and their ratio to the mean of the years on either side.</summary>
/// <remarks>
/// 100, 130 and 90 births in three years give the middle one 130/95 = 1.37. Each year has three cells: all its births;
/// those of women for whom it can be compared (see <see cref="BirthYears"/>); and theirs in its two neighbours.
/// </remarks>
internal sealed class BirthsByYear(BirthHistories histories) : Estimator<Woman>
{
    private const int CellsInYear = 3;

    private readonly int firstYear = BirthYears.FirstYearOf(histories);
    private readonly int lastYear = histories.Fieldwork.Last.Year;

    public override int Cells => AllIn(lastYear + 1);

    public override void Count(Woman respondent, Tally tally)
    {
        int woman = respondent.Number;
        int lastComparable = BirthYears.LastComparable(histories.Interview[woman]);
        for (int delivery = histories.FirstDelivery[woman]; delivery < histories.FirstDelivery[woman + 1]; delivery++)
        {
            int year = histories.DeliveryDate[delivery].Year;
            for (int child = histories.ChildrenIn(delivery); child > 0; child--)
            {
                tally.Add(AllIn(year));
                if (year > firstYear && year - 1 <= lastComparable)
                {
                    tally.Add(Beside(year - 1));
                }

                if (year <= lastComparable)
                {
                    tally.Add(ComparedIn(year));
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
            var all = AllIn(year)..ComparedIn(year);
            yield return new Statistic(QualityMeasures.Births, totals.Sum(all)).At(Key.Of(year)).Of(all);
            if (year > firstYear && year <= lastYear - 2)
            {
                var expected = totals[Beside(year)] / 2;
                var ratio = (totals[ComparedIn(year)] / expected).If(expected.Value > 0, Status.NotIdentified);
                var threeYears = ComparedIn(year)..AllIn(year + 1);
                yield return new Statistic(QualityMeasures.YearRatio, ratio)
                {
                    Keys = [Key.Of(year)],
                    Counted = all,
                    Parts = [threeYears],
                };
            }
        }
    }

    private int AllIn(int year) => CellsInYear * (year - firstYear);

    private int ComparedIn(int year) => AllIn(year) + 1;

    private int Beside(int year) => AllIn(year) + 2;
}
