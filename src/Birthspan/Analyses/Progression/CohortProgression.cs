namespace Birthspan;

/// <summary>The progression of women whose childbearing is nearly over: those with another child, among those who reached each order.</summary>
internal sealed class CohortProgression(Parities parities) : Histogram<Spell>
{
    private const int Age40 = 40 * 12;
    private const string Unfinished =
        " A few of these women will yet have another child, and the figures describe births spread over the past thirty years.";

    public override int Cells => 2 * parities.Keys.Length;

    public static ResultTable Ratios(Analysis analysis)
    {
        var histories = analysis.Histories;
        var scope = new Scope(analysis, UnitOfAnalysis.Spell);
        var tabulation = new Tabulation(scope, Progression.GroupingsBut(scope, "order")) { OwnKeys = [new("order")] };
        int[] women = [.. Enumerable.Range(0, histories.Women).Where(woman => IsOldEnough(histories, woman))];
        scope.LeftOut.Add("women", "under-40", histories.Women - women.Length);
        var spells = new List<Spell>(women.Sum(woman => histories.ChildrenOf(woman) + 1));
        foreach (int woman in women)
        {
            // Births for which the file had no room have no dates, but she did pass through their orders.
            for (
                int order = 0;
                histories.LostBirths[woman] > 0
                    && order <= Math.Min((int)histories.LostBirths[woman], Screening.MostBirths);
                order++
            )
            {
                spells.Add(new(woman, Episode.None, histories.WomanBirth[woman], 0, (byte)order, EndsInBirth: true));
            }

            Parities.AddSpells(histories, woman, spells);
        }

        tabulation.Add(scope.Restrict(spells, "intervals"), new CohortProgression(new(scope.Orders)));
        scope.Warn(
            histories.Source.IsEverMarried
                ? "The cohort ratio of order 0 is that of ever-married women, and so is higher than that of all women."
                : null
        );
        return tabulation.Table(
            "progression",
            "ratios",
            "Parity progression ratios of women aged 40 or more",
            "The ratio of order i is the women with more than i children over those with i or more, among women aged 40 or more at interview (Preston, Heuveline and Guillot 2001). "
                + $"A group of orders sums both counts. Twins are two children.{Unfinished}"
        );
    }

    public static ResultTable Summary(Analysis analysis)
    {
        var scope = new Scope(analysis, UnitOfAnalysis.Woman);
        var tabulation = new Tabulation(scope);
        tabulation.Add(
            scope.Drop(scope.Women(), "women", woman => IsOldEnough(scope.Histories, woman.Number) ? null : "under-40"),
            new MeanChildren(scope.Histories)
        );
        return tabulation.Table(
            "progression",
            "summary",
            "Children ever born to women aged 40 or more",
            $"The total fertility of the cohort is the mean number of children ever born to women aged 40 or more at interview.{Unfinished}"
        );
    }

    protected override int CellOf(in Spell spell) => (2 * parities.Of(spell.Order)) + (spell.EndsInBirth ? 1 : 0);

    public override IEnumerable<Statistic> Estimate(Totals totals) =>
        parities.Keys.Select(
            (key, group) =>
            {
                var reached = (2 * group)..((2 * group) + 2);
                return new Statistic("ratio", Unit.Share, totals[(2 * group) + 1] / totals.Sum(reached))
                    .At(key)
                    .Of(reached);
            }
        );

    private static bool IsOldEnough(BirthHistories histories, int woman) =>
        histories.Interview[woman] - histories.WomanBirth[woman] >= Age40;

    private sealed class MeanChildren(BirthHistories histories) : Estimator<Woman>
    {
        public override int Cells => 2;

        public override void Count(Woman respondent, Tally tally)
        {
            tally.Add(0);
            tally.Add(1, histories.ChildrenOf(respondent.Number));
        }

        public override IEnumerable<Statistic> Estimate(Totals totals) =>
            [new("tfr", Unit.Children, totals[1] / totals[0])];
    }
}
