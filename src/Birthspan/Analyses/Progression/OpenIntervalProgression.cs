namespace Birthspan;

/// <summary>The moments of a survey's open and closed intervals, put into <see cref="ProgressionModel"/>.</summary>
internal sealed class OpenIntervalProgression(BirthHistories histories) : Estimator<Interval>
{
    private const int Open = 0,
        Closed = 1,
        U = 2,
        V = 3,
        VSquared = 4,
        T = 5,
        TSquared = 6;

    public override int Cells => 7;

    public static ResultTable Ratios(Analysis analysis, ProgressionOptions options)
    {
        if (options.Plan is not (Plan.LastClosed or Plan.Closed))
        {
            throw new UsageException(
                "--plan",
                $"the open-interval method cannot use {Wording.Name(options.Plan)} intervals",
                "Use --plan last-closed or --plan closed."
            );
        }

        var histories = analysis.Histories;
        var scope = new Scope(analysis, UnitOfAnalysis.Interval);
        var tabulation = new Tabulation(
            scope,
            Progression.GroupingsBut(scope, "order").Prepend(scope.GroupingOf("order"))
        );
        var selector = new Selector(scope, options.Selection);
        List<Interval> Under45(Plan plan) =>
            scope.Drop(selector.Intervals(plan), $"{Wording.Name(plan)} intervals", interval =>
                histories.Interview[interval.Woman] - histories.WomanBirth[interval.Woman] < Eligibility.Age45
                    ? null
                    : "age-45+"
            );

        tabulation.Add(ByWoman(Under45(Plan.Open), Under45(options.Plan)), new OpenIntervalProgression(histories));
        scope.Warn(ProgressionModel.Assumption);
        return tabulation.Table(
            "progression",
            "ratios",
            "Parity progression from the open intervals of women under 45",
            $"{ProgressionModel.Formulas} The women are those under 45, T is taken from their {Wording.Name(options.Plan)} intervals, and n counts their open intervals. "
                + $"Twins are one delivery.{options.Selection.Describe()}"
        );
    }

    /// <summary>Merges two lists that are each in order of woman.</summary>
    private static List<Interval> ByWoman(List<Interval> first, List<Interval> second)
    {
        var merged = new List<Interval>(first.Count + second.Count);
        for (int a = 0, b = 0; a < first.Count || b < second.Count; )
        {
            merged.Add(
                b == second.Count || (a < first.Count && first[a].Woman <= second[b].Woman) ? first[a++] : second[b++]
            );
        }

        return merged;
    }

    public override void Count(Interval interval, Tally tally)
    {
        if (interval.Spell.EndsInBirth)
        {
            tally.Add(Closed);
            tally.Add(T, interval.Months);
            tally.Add(TSquared, interval.Months * interval.Months);
            return;
        }

        int remaining = histories.WomanBirth[interval.Woman] + Eligibility.Age45 - interval.Spell.Start;
        tally.Add(Open);
        tally.Add(U, interval.Months);
        tally.Add(V, remaining);
        tally.Add(VSquared, remaining * remaining);
    }

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        Linearized Mean(int sum, int count) =>
            (totals[sum] / totals[count]).If(totals[count].Value > 0, Status.NotIdentified);
        Range open = Open..(Open + 1),
            closed = Closed..(Closed + 1);
        var (w, ratio) = ProgressionModel.Solve(
            Mean(U, Open),
            Mean(T, Closed),
            Mean(TSquared, Closed),
            Mean(V, Open),
            Mean(VSquared, Open)
        );
        Statistic Row(string name, Unit unit, Linearized value, params Range[] parts) =>
            new(name, unit, value) { Counted = open, Parts = parts };
        return
        [
            Row("ratio", Unit.Share, ratio, open, closed),
            Row("w", Unit.Share, w, open, closed),
            Row("mean-open", Unit.Months, Mean(U, Open), open),
            Row("mean-closed", Unit.Months, Mean(T, Closed), closed),
            Row("mean-square-closed", Unit.Number, Mean(TSquared, Closed), closed),
            Row("mean-remaining", Unit.Months, Mean(V, Open), open),
            Row("mean-square-remaining", Unit.Number, Mean(VSquared, Open), open),
        ];
    }
}
