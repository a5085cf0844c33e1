namespace Birthspan;

/// <summary>Each category's share of the births, and its share dead over that of the births with no risk.</summary>
/// <remarks>Each category has a cell for its births, and after all those a cell for its dead.</remarks>
internal sealed class RiskOfBirths(BirthHistories histories, short[] alive) : Estimator<Birth>
{
    /// <summary>A ratio of two risks rests on the deaths in its two groups, of which each needs ten.</summary>
    private const double RecordsForDeath = Birthspan.Estimate.FewRecords / 10.0;

    private readonly ChildAges ages = new(histories);

    public override int Cells => 2 * RiskCategories.Count;

    public override void Count(Birth record, Tally tally)
    {
        int woman = record.Woman;
        int first = histories.FirstDelivery[woman];
        int delivery = record.Episode.DeliveryOfChild(histories);
        int category = RiskCategories.Of(
            mothersAge: histories.DeliveryDate[delivery] - histories.WomanBirth[woman],
            interval: delivery > first ? ages.PrecedingMonths(delivery) : null,
            order: histories.LostBirths[woman] + histories.FirstBirth[delivery] - histories.FirstBirth[first] + 1
        );
        tally.Add(category);
        if (alive[record.Child] == RoleValue.No)
        {
            tally.Add(RiskCategories.Count + category);
        }
    }

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var all = totals.Sum(..RiskCategories.Count);
        var noRisk = RiskCategories.Lines[RiskCategories.None].Categories;
        Linearized ShareDead(Range categories) => totals.Sum(DeadOf(categories)) / totals.Sum(categories);

        foreach (var (key, categories) in RiskCategories.Lines)
        {
            yield return new Statistic(MortalityMeasures.ShareOfBirths, totals.Sum(categories) / all)
            {
                Keys = [key],
                Counted = categories,
            };

            var ratio = ShareDead(categories) / ShareDead(noRisk);
            yield return new Statistic(MortalityMeasures.RiskRatio, ratio)
            {
                Keys = [key],
                Counted = categories,
                HasError = !categories.Equals(noRisk),
                Support = RecordsForDeath * Math.Min(totals.Count(DeadOf(categories)), totals.Count(DeadOf(noRisk))),
                Parts = [categories, noRisk],
            };
        }
    }

    private static Range DeadOf(Range categories) =>
        (RiskCategories.Count + categories.Start.Value)..(RiskCategories.Count + categories.End.Value);
}

/// <summary>Each category's share of the women, if each had one more birth nine months after the interview.</summary>
internal sealed class RiskOfWomen(BirthHistories histories) : Histogram<Woman>
{
    private readonly short[]? sterilised = histories.Optional(Role.Sterilised);
    private readonly ChildAges ages = new(histories);

    public override int Cells => RiskCategories.Count;

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var all = totals.Sum(..);
        return RiskCategories.Lines.Select(line => new Statistic(
            MortalityMeasures.ShareOfWomen,
            totals.Sum(line.Categories) / all
        )
        {
            Keys = [line.Key],
            Counted = line.Categories,
        });
    }

    protected override int CellOf(in Woman record)
    {
        int woman = record.Number;
        if (sterilised?[woman] == RoleValue.Yes)
        {
            return RiskCategories.None;
        }

        int last = histories.FirstDelivery[woman + 1] - 1;
        return RiskCategories.Of(
            mothersAge: histories.AgeInMonths(woman) + Pregnancy.Months,
            interval: last >= histories.FirstDelivery[woman] ? ages.MonthsSince(woman, last) + Pregnancy.Months : null,
            order: histories.ChildrenOf(woman) + 1
        );
    }
}
