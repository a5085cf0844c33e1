namespace Birthspan;

/// <summary>Brass and Juárez (1983): each age group is compared with the next older one as that stood five years ago.</summary>
/// <remarks>
/// The young women who have reached an order are the fast breeders, so their progression looks too high. The older group,
/// cut back to the same ages, is selected in the same way, and the ratio of the two is free of the bias.
/// </remarks>
internal sealed class PairedCohorts(BirthHistories histories, int cohorts, int months) : Estimator<Spell>
{
    private const int YoungestAge = 15;
    private const int FiveYears = 60;

    /// <summary>Two life tables for each cohort: the whole, and the truncated.</summary>
    public override int Cells => 2 * cohorts * SurvivalCurve.Cells(months);

    public static ResultTable Ratios(Analysis analysis, int months)
    {
        SurvivalCurve.CheckMonths(months);
        var histories = analysis.Histories;
        var scope = new Scope(analysis, UnitOfAnalysis.Spell);
        var tabulation = new Tabulation(
            scope,
            Progression.GroupingsBut(scope, "order", "age").Prepend(scope.GroupingOf("order"))
        )
        {
            OwnKeys = [new("age")],
        };
        scope.Warn(
            scope.Orders.AreNamed && scope.Orders.GroupOf(0) is not null
                ? "Paired cohorts begin at order 1, so order 0 is not counted."
                : null
        );
        int oldest = (histories.Source.OldestAge - YoungestAge) / 5;
        var spells = scope.Drop(Parities.Spells(scope, spell => spell.Order > 0, "order-0"), "intervals", spell =>
            CohortOf(histories, spell.Woman) is var cohort && cohort < 0 ? "under-15"
            : cohort > oldest ? "over-oldest-age"
            : null
        );
        tabulation.Add(
            spells,
            new PairedCohorts(
                histories,
                spells.Count == 0 ? oldest + 1 : spells.Max(spell => CohortOf(histories, spell.Woman)) + 1,
                months
            )
        );
        scope.Warn(
            $"Few women of the youngest groups have been followed for {Wording.Count(months)} months, so those ratios are less sure than their n and limits suggest."
        );
        return tabulation.Table(
            "progression",
            "ratios",
            $"Progression within {Wording.Count(months)} months, by age group, from paired cohorts",
            $"The unadjusted ratio is the actuarial share with another child within {Wording.Count(months)} months, by age at interview; the truncated one is the same as it stood five years earlier. "
                + "The index is an age group's unadjusted ratio over the truncated ratio of the next older group, and the adjusted ratio is that of the next older group times the index "
                + "(Brass and Juárez 1983). The oldest group is not adjusted. Order counts children, so a twin progresses at once."
        );
    }

    public override void Count(Spell spell, Tally tally)
    {
        int cohort = CohortOf(histories, spell.Woman),
            seenThen = histories.Interview[spell.Woman] - FiveYears - spell.Start;
        tally.Add(
            Table(cohort, isTruncated: false).Start.Value
                + SurvivalCurve.CellOf(spell.Months, spell.EndsInBirth, months)
        );
        if (seenThen >= 0)
        {
            tally.Add(
                Table(cohort, isTruncated: true).Start.Value
                    + SurvivalCurve.CellOf(
                        Math.Min(spell.Months, seenThen),
                        spell.EndsInBirth && spell.Months <= seenThen,
                        months
                    )
            );
        }
    }

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        Statistic Progressed(string name, Range cells) =>
            new SurvivalCurve(totals.Block(cells), LifeTableMethod.Actuarial, months).ShareBy(name, months).Of(cells);

        var rows = new List<Statistic>();
        Linearized ratio = 0,
            olderThen = 0;
        double olderSupport = double.PositiveInfinity,
            chainSupport = olderSupport;
        for (int cohort = cohorts - 1; cohort >= 0; cohort--)
        {
            var (whole, cut) = (Table(cohort, isTruncated: false), Table(cohort, isTruncated: true));
            var (unadjusted, truncated) = (Progressed("unadjusted", whole), Progressed("truncated", cut));
            var now = unadjusted.Value;
            bool isOldest = cohort == cohorts - 1;
            var index =
                now.IsNone || !(isOldest || olderThen.Value > 0) ? Linearized.None(Status.NotIdentified)
                : isOldest ? 1
                : now / olderThen;
            ratio = index * (isOldest ? now : ratio);
            double support = Math.Min(unadjusted.Support, olderSupport);
            chainSupport = Math.Min(chainSupport, support);

            // With no records of the older group, the row is not empty: it cannot be adjusted.
            Range[] pair =
                isOldest || totals.Count(Table(cohort + 1, isTruncated: true)) == 0
                    ? [whole]
                    : [whole, Table(cohort + 1, isTruncated: true)];
            Statistic[] own =
            [
                new("ratio", Unit.Share, ratio.If(ratio.Value <= 1, Status.OutOfRange))
                {
                    Counted = whole,
                    Parts = pair,
                    Support = chainSupport,
                },
                unadjusted,
                truncated,
                new("index", Unit.Ratio, index)
                {
                    Counted = whole,
                    Parts = pair,
                    Support = support,
                },
            ];
            var age = Classes.Span(YoungestAge + (5 * cohort), YoungestAge + (5 * cohort) + 5);
            rows.InsertRange(0, own.SkipLast(isOldest ? 1 : 0).Select(statistic => statistic.At(age)));
            (olderThen, olderSupport) = (truncated.Value, truncated.Support);
        }

        return rows;
    }

    private static int CohortOf(BirthHistories histories, int woman) =>
        ((histories.Interview[woman] - histories.WomanBirth[woman]) / FiveYears) - (YoungestAge / 5);

    private Range Table(int cohort, bool isTruncated)
    {
        int size = SurvivalCurve.Cells(months),
            first = size * ((2 * cohort) + (isTruncated ? 1 : 0));
        return first..(first + size);
    }
}
