using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The moments of a survey's open and closed intervals, put into <see cref="ProgressionModel"/>.</summary>
internal sealed class OpenIntervalProgression(BirthHistories histories) : Estimator<Interval>
{
    private const int Open = 0;
    private const int Closed = 1;
    private const int OpenMonths = 2;
    private const int Remaining = 3;
    private const int RemainingSquared = 4;
    private const int ClosedMonths = 5;
    private const int ClosedSquared = 6;

    public override int Cells => 7;

    public static ResultTable Ratios(Analysis analysis, ProgressionOptions options)
    {
        string plan = Wording.Name(options.Plan);
        if (options.Plan is not (Plan.LastClosed or Plan.Closed))
        {
            throw new UsageException(
                id: "plan-unfit-for-method",
                place: Mention.Option("plan"),
                cause: $"the open-interval method cannot use {plan} intervals",
                remedy: $"Use {Mention.Option("plan", "last-closed")} or {Mention.Option("plan", "closed")}."
            );
        }

        var scope = new Scope(analysis, UnitOfAnalysis.Interval);
        var others = OtherGroupings.Except(scope, "order");
        var tabulation = new Tabulation(scope, others.Prepend(scope.GroupingOf("order")));
        var selector = new Selector(scope, options.Selection);
        var open = OfWomenUnder45(scope, selector, Plan.Open);
        var closed = OfWomenUnder45(scope, selector, options.Plan);
        var both = new RecordsOfWomen<Interval>(analysis.Histories.Women, (women, intervals) =>
        {
            closed.Read(women, some => intervals.AddRange(some));
            open.Read(women, some => MergeByWoman(some, intervals));
        });
        tabulation.Add(both, new OpenIntervalProgression(analysis.Histories));
        open.Finish();
        closed.Finish();
        scope.Warn(ProgressionModel.Assumption);
        scope.Warn(ProgressionModel.EndOfReproductiveLife);

        var women = new Message(
            "open-interval-women",
            $"The women are those under 45, T is taken from their {plan} intervals, and n counts their open intervals."
        );
        return tabulation.Table(
            Progression.Command,
            name: "ratios",
            title: "Parity progression from the open intervals of women under 45",
            [.. ProgressionModel.Formulas, women, SharedMethods.TwinsAreOneDelivery, .. options.Selection.Methods()]
        );
    }

    public override void Count(Interval interval, Tally tally)
    {
        if (interval.Spell.EndsInBirth)
        {
            tally.Add(Closed);
            tally.Add(ClosedMonths, interval.Months);
            tally.Add(ClosedSquared, interval.Months * interval.Months);
            return;
        }

        int remaining = histories.WomanBirth[interval.Woman] + Eligibility.Age45 - interval.Spell.Start;
        tally.Add(Open);
        tally.Add(OpenMonths, interval.Months);
        tally.Add(Remaining, remaining);
        tally.Add(RemainingSquared, remaining * remaining);
    }

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var open = Open..(Open + 1);
        var closed = Closed..(Closed + 1);
        var meanOpen = Mean(OpenMonths, Open);
        var meanClosed = Mean(ClosedMonths, Closed);
        var meanSquareClosed = Mean(ClosedSquared, Closed);
        var meanRemaining = Mean(Remaining, Open);
        var meanSquareRemaining = Mean(RemainingSquared, Open);
        var (w, ratio) = ProgressionModel.Solve(
            meanOpen,
            meanClosed,
            meanSquareClosed,
            meanRemaining,
            meanSquareRemaining
        );
        return
        [
            Row(ProgressionMeasures.Ratio, ratio, open, closed),
            Row(ProgressionMeasures.ShareGoingOn, w, open, closed),
            Row(ProgressionMeasures.MeanOpen, meanOpen, open) with
            {
                Needs = Needs.Mean,
            },
            Row(ProgressionMeasures.MeanClosed, meanClosed, closed) with
            {
                Needs = Needs.Mean,
            },
            Row(ProgressionMeasures.MeanSquareClosed, meanSquareClosed, closed) with
            {
                Scale = Scale.Log,
                Needs = Needs.Tail,
            },
            Row(ProgressionMeasures.MeanRemaining, meanRemaining, open),
            Row(ProgressionMeasures.MeanSquareRemaining, meanSquareRemaining, open),
        ];

        Linearized Mean(int sum, int count) =>
            (totals[sum] / totals[count]).If(totals[count].Value > 0, Status.NotIdentified);

        Statistic Row(Measure measure, Linearized value, params Range[] parts) =>
            new(measure, value) { Counted = open, Parts = parts };
    }

    private static RecordSource<Interval> OfWomenUnder45(Scope scope, Selector selector, Plan plan)
    {
        var histories = scope.Histories;
        var under45 = new Screen<Interval>(["age-45+"], (intervals, verdicts) =>
        {
            var (interviews, births) = (histories.Interview, histories.WomanBirth);
            for (int at = 0; at < intervals.Length; at++)
            {
                int woman = intervals[at].Woman;
                verdicts[at] = Screen.If(interviews[woman] - births[woman] >= Eligibility.Age45, reason: 1);
            }
        });
        return scope.Drop(selector.SourceOfIntervals(plan), $"{Wording.Name(plan)} intervals", under45);
    }

    /// <summary>Puts open intervals among closed ones, in order of woman. Of one woman's, the open is first.</summary>
    private static void MergeByWoman(ReadOnlySpan<Interval> open, List<Interval> closed)
    {
        int unmoved = closed.Count;
        CollectionsMarshal.SetCount(closed, unmoved + open.Length);
        var merged = CollectionsMarshal.AsSpan(closed);

        // It goes from the end, so that nothing is written over before it has moved.
        for (int at = open.Length - 1; at >= 0; at--)
        {
            while (unmoved > 0 && merged[unmoved - 1].Woman >= open[at].Woman)
            {
                merged[unmoved + at] = merged[unmoved - 1];
                unmoved--;
            }

            merged[unmoved + at] = open[at];
        }
    }
}
