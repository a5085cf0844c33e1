namespace Birthspan;

/// <summary>The current-status tables of the Guide to DHS Statistics.</summary>
/// <remarks>They need no recalled duration, and so have no heaping.</remarks>
internal sealed class CurrentStatus(Key[] states, bool areCompletedMonths, bool isSummary) : Estimator<RecentDelivery>
{
    private const int Groups = RecentDelivery.Groups;
    private const int Width = RecentDelivery.MonthsInGroup;
    private const double Half = 0.5;

    /// <summary>The deliveries of each group, and then those in each state.</summary>
    public override int Cells => Groups * (states.Length + 1);

    public override void Count(RecentDelivery delivery, Tally tally)
    {
        tally.Add(delivery.Group);
        for (int state = 0; state < states.Length; state++)
        {
            if (delivery.IsIn(state))
            {
                tally.Add(FirstCellOf(state) + delivery.Group);
            }
        }
    }

    public override IEnumerable<Statistic> Estimate(Totals totals) => isSummary ? Summaries(totals) : Shares(totals);

    private static int FirstCellOf(int state) => Groups * (state + 1);

    /// <summary>The share in a state, of the deliveries from one group to another, both included.</summary>
    private static Linearized Share(Totals totals, int state, int from, int to)
    {
        var deliveries = totals.Sum(from..(to + 1));
        int first = FirstCellOf(state);
        var inState = totals.Sum((first + from)..(first + to + 1));
        return (inState / deliveries).If(deliveries.Value > 0, Status.NotIdentified);
    }

    private IEnumerable<Statistic> Shares(Totals totals)
    {
        for (int state = 0; state < states.Length; state++)
        {
            for (int group = 0; group < Groups; group++)
            {
                var months = Classes.Span(Width * group, Width * (group + 1));
                var share = new Statistic(PostpartumMeasures.Share, Share(totals, state, from: group, to: group));
                yield return share.At(states[state], months).Of(group..(group + 1));
            }
        }
    }

    private IEnumerable<Statistic> Summaries(Totals totals)
    {
        for (int state = 0; state < states.Length; state++)
        {
            // With nobody in a state, the formulas give only their constants.
            bool hasAnyone = totals.Count(FirstCellOf(state)..FirstCellOf(state + 1)) > 0;
            Statistic[] summaries = [Median(totals, state), Mean(totals, state)];
            foreach (var summary in summaries)
            {
                var judged = summary with { Value = summary.Value.If(hasAnyone, Status.NotIdentified) };
                yield return judged.At(states[state]).Of(..Groups);
            }
        }
    }

    /// <summary>In calendar months the first group is a month and a half: the last month is half over.</summary>
    private double Midpoint(int group)
    {
        if (areCompletedMonths)
        {
            return (Width * group) + 1;
        }

        return group == 0 ? 0.75 : (Width * group) + 0.5;
    }

    /// <summary>Where the shares, each pooled with its two neighbours, first fall below a half.</summary>
    /// <remarks>Shares of 0.6 at 8.5 months and 0.35 at 10.5 give 8.5 + 0.1/0.25 × 2 = 9.3 months.</remarks>
    private Statistic Median(Totals totals, int state)
    {
        double monthsBefore = 0;
        Linearized shareBefore = 1;
        for (int group = 0; group < Groups; group++)
        {
            int neighbours = group is 0 or Groups - 1 ? 0 : 1;
            var share = Share(totals, state, from: group - neighbours, to: group + neighbours);
            if (share.Value >= Half)
            {
                monthsBefore = Midpoint(group);
                shareBefore = share;
                continue;
            }

            var partOfStep = (shareBefore - Half) / (shareBefore - share);
            var median = monthsBefore + (partOfStep * (Midpoint(group) - monthsBefore));
            var around = Math.Max(0, group - 1)..Math.Min(Groups, group + 2);
            return new Statistic(PostpartumMeasures.Median, median)
            {
                Support = totals.Count(around),
                Needs = Needs.Mean,
            };
        }

        return new Statistic(PostpartumMeasures.Median, Linearized.None(Status.NotReached));
    }

    /// <summary>These widths give the means that DHS publishes; those of its Stata code do not.</summary>
    private Statistic Mean(Totals totals, int state)
    {
        double firstWidth = 2 * Midpoint(0);
        var throughFirstGroup = Midpoint(0) + (firstWidth * Share(totals, state, from: 0, to: 0));
        Linearized laterShares = 0;
        for (int group = 1; group < Groups; group++)
        {
            laterShares += Share(totals, state, from: group, to: group);
        }

        return new Statistic(PostpartumMeasures.Mean, throughFirstGroup + (Width * laterShares))
        {
            Needs = Needs.Composite,
        };
    }
}
