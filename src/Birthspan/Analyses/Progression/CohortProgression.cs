namespace Birthspan;

/// <summary>
/// The progression of women whose childbearing is nearly over: those with another child, among those who reached each
/// order.
/// </summary>
internal sealed class CohortProgression(Parities parities) : Histogram<Spell>
{
    private const int Age40 = 40 * 12;

    private static readonly Message Unfinished = new(
        "cohort-unfinished",
        $"A few of these women will yet have another child, "
            + $"and the figures describe births spread over the past thirty years."
    );

    private static readonly Message[] MethodsOfRatios =
    [
        new(
            "cohort-ratio",
            $"The ratio of order i is the women with more than i children over those with i or more, "
                + $"among women aged 40 or more at interview (Preston, Heuveline and Guillot 2001).",
            Works.Preston2001
        ),
        new("cohort-pooled-orders", $"A group of orders sums both counts."),
        new("twins-two-children", $"Twins are two children."),
        Unfinished,
    ];

    /// <summary>For each group of orders: those who stopped there, and those who went on.</summary>
    public override int Cells => 2 * parities.Keys.Length;

    public static ResultTable Ratios(Analysis analysis)
    {
        var scope = new Scope(analysis, UnitOfAnalysis.Spell, RecordShape.SpellsByChild);
        var tabulation = new Tabulation(scope, OtherGroupings.Except(scope, "order"))
        {
            OwnKeys = [new KeyColumn("order")],
        };
        tabulation.Add(SpellsOfOlderWomen(scope), new CohortProgression(new Parities(scope.Orders)));
        if (analysis.Histories.Source.IsEverMarried)
        {
            scope.Warn(
                "cohort-order-0-ever-married",
                $"The cohort ratio of order 0 is that of ever-married women, and so is higher than that of all women."
            );
        }

        return tabulation.Table(
            Progression.Command,
            name: "ratios",
            title: "Parity progression ratios of women aged 40 or more",
            MethodsOfRatios
        );
    }

    public static ResultTable Summary(Analysis analysis)
    {
        var histories = analysis.Histories;
        var scope = new Scope(analysis, UnitOfAnalysis.Woman);
        var tabulation = new Tabulation(scope);
        var women = scope.Women();
        scope.Drop(women, "women", woman => IsOldEnough(histories, woman.Number) ? null : "under-40");
        tabulation.Add(women, new MeanChildren(histories));

        var method = new Message(
            "cohort-total-fertility",
            $"The total fertility of the cohort is the mean number of children ever born "
                + $"to women aged 40 or more at interview."
        );
        return tabulation.Table(
            Progression.Command,
            name: "summary",
            title: "Children ever born to women aged 40 or more",
            [method, Unfinished]
        );
    }

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        foreach (var (group, key) in parities.Keys.Index())
        {
            var reached = Stopped(group)..Stopped(group + 1);
            var ratio = totals[WentOn(group)] / totals.Sum(reached);
            yield return new Statistic(ProgressionMeasures.Ratio, ratio).At(key).Of(reached);
        }
    }

    protected override int CellOf(in Spell spell) => Stopped(parities.Of(spell.Order)) + (spell.EndsInBirth ? 1 : 0);

    private static int Stopped(int group) => 2 * group;

    private static int WentOn(int group) => Stopped(group) + 1;

    private static bool IsOldEnough(BirthHistories histories, int woman) => histories.AgeInMonths(woman) >= Age40;

    private static RecordSource<Spell> SpellsOfOlderWomen(Scope scope)
    {
        var histories = scope.Histories;
        int younger = 0;
        for (int woman = 0; woman < histories.Women; woman++)
        {
            younger += IsOldEnough(histories, woman) ? 0 : 1;
        }

        scope.LeftOut.Add("women", "under-40", younger);
        var spells = new MadeRecords<Spell>(histories.Women, (women, into) => WriteSpells(histories, women, into));
        return scope.Restrict(spells, "intervals");
    }

    private static int WriteSpells(BirthHistories histories, Range women, Span<Spell> into)
    {
        int count = 0;
        for (int woman = women.Start.Value; woman < women.End.Value; woman++)
        {
            if (IsOldEnough(histories, woman))
            {
                count += WriteUndatedSpells(histories, woman, into[count..]);
                count += ParitySpells.Write(histories, woman..(woman + 1), new FromOrder(lowest: 0), into[count..]);
            }
        }

        return count;
    }

    /// <summary>Births for which the file had no room have no dates, but she did pass through their orders.</summary>
    private static int WriteUndatedSpells(BirthHistories histories, int woman, Span<Spell> into)
    {
        int count = histories.LostBirths[woman] > 0 ? histories.LostBirths[woman] + 1 : 0;
        var start = histories.WomanBirth[woman];
        for (int order = 0; order < count; order++)
        {
            into[order] = new Spell(woman, Episode.None, start, Months: 0, (byte)order, EndsInBirth: true);
        }

        return count;
    }

    private sealed class MeanChildren(BirthHistories histories) : Estimator<Woman>
    {
        private const int Women = 0;
        private const int Children = 1;

        public override int Cells => 2;

        public override void Count(Woman respondent, Tally tally)
        {
            tally.Add(Women);
            tally.Add(Children, histories.ChildrenOf(respondent.Number));
        }

        public override IEnumerable<Statistic> Estimate(Totals totals) =>
            [new Statistic(ProgressionMeasures.TotalFertility, totals[Children] / totals[Women])];
    }
}
