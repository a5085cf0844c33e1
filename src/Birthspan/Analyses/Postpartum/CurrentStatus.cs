namespace Birthspan;

/// <summary>A delivery of the last three years, and the states that its mother is still in because of it.</summary>
/// <param name="Episode">The interval that it opens.</param>
/// <param name="Group">Its two-month group of time since the birth.</param>
/// <param name="States">A bit for each state that the table has.</param>
internal readonly record struct RecentDelivery(Episode Episode, int Group, int States) : IRecord
{
    public int Order => Episode.Order;

    public int Woman => Episode.Woman;
}

/// <summary>The current-status tables of the Guide to DHS Statistics. They need no recalled duration, and so have no heaping.</summary>
internal sealed class CurrentStatus : Estimator<RecentDelivery>
{
    private const int Groups = 18;

    private readonly List<(Key Name, Func<int, int, bool> Holds)> states = [];
    private readonly ChildAges ages;
    private readonly bool isSummary;

    public CurrentStatus(Scope scope, bool isSummary)
    {
        var histories = scope.Histories;
        (ages, this.isSummary) = (new(histories), isSummary);
        var (amenorrhoeic, abstaining, breastfed) = (
            histories.Optional(Role.Amenorrhoeic),
            histories.Optional(Role.Abstaining),
            histories.Optional(Role.Breastfeeding)
        );
        Add("amenorrhoea", amenorrhoeic is not null, (woman, _) => amenorrhoeic![woman] == RoleValue.Yes);
        Add("abstinence", abstaining is not null, (woman, _) => abstaining![woman] == RoleValue.Yes);
        Add("insusceptibility", amenorrhoeic is not null && abstaining is not null, (woman, _) =>
            amenorrhoeic![woman] == RoleValue.Yes || abstaining![woman] == RoleValue.Yes
        );
        Add("breastfeeding", breastfed is not null, (_, delivery) =>
            breastfed.AsSpan(histories.FirstBirth[delivery]..histories.FirstBirth[delivery + 1]).Contains(RoleValue.Yes)
        );
        Postpartum.RequireAny(scope, Role.Amenorrhoeic, Role.Abstaining, Role.Breastfeeding);

        void Add(string name, bool isKnown, Func<int, int, bool> holds) =>
            states.AddRange(isKnown ? [(new(name), holds)] : []);
    }

    /// <summary>The deliveries of each group, and then those in each state.</summary>
    public override int Cells => Groups * (states.Count + 1);

    public List<RecentDelivery> Deliveries(Scope scope)
    {
        var histories = scope.Histories;
        var recent = new List<RecentDelivery>();
        for (int woman = 0; woman < histories.Women; woman++)
        {
            for (
                int delivery = histories.FirstDelivery[woman];
                delivery < histories.FirstDelivery[woman + 1];
                delivery++
            )
            {
                if (ages.MonthsSince(woman, delivery) / 2 is var group and < Groups)
                {
                    var episode = Postpartum.EpisodeOf(histories, woman, delivery);
                    int bits = 0;
                    for (int state = 0; state < states.Count && !episode.IsClosed; state++)
                    {
                        bits |= states[state].Holds(woman, delivery) ? 1 << state : 0;
                    }

                    recent.Add(new(episode, group, bits));
                }
            }
        }

        scope.LeftOut.Add("deliveries", "born-earlier", histories.Deliveries - recent.Count);
        return scope.Restrict(recent, "deliveries");
    }

    public override void Count(RecentDelivery delivery, Tally tally)
    {
        tally.Add(delivery.Group);
        for (int state = 0; state < states.Count; state++)
        {
            if (((delivery.States >> state) & 1) == 1)
            {
                tally.Add(InState(state) + delivery.Group);
            }
        }
    }

    public override IEnumerable<Statistic> Estimate(Totals totals) =>
        states.SelectMany(
            (state, at) =>
                isSummary
                    ? new[] { Median(totals, at), new("mean", Unit.Months, Mean(totals, at)) }.Select(summary =>
                        IfAnyIn(totals, at, summary).At(state.Name).Of(..Groups)
                    )
                    : Enumerable
                        .Range(0, Groups)
                        .Select(group =>
                            new Statistic("share", Unit.Share, Share(totals, at, group, group))
                                .At(state.Name, Classes.Span(2 * group, (2 * group) + 2))
                                .Of(group..(group + 1))
                        )
        );

    private static int InState(int state) => Groups * (state + 1);

    /// <summary>With nobody in a state, the formulas give only their constants.</summary>
    private static Statistic IfAnyIn(Totals totals, int state, Statistic summary) =>
        summary with
        {
            Value = summary.Value.If(totals.Count(InState(state)..InState(state + 1)) > 0, Status.NotIdentified),
        };

    private static Linearized Share(Totals totals, int state, int from, int to)
    {
        var deliveries = totals.Sum(from..(to + 1));
        return (totals.Sum((InState(state) + from)..(InState(state) + to + 1)) / deliveries).If(
            deliveries.Value > 0,
            Status.NotIdentified
        );
    }

    /// <summary>In calendar months the first group covers only a month and a half, since the month of interview is half over.</summary>
    private double Midpoint(int group) =>
        ages.AreCompletedMonths ? (2 * group) + 1
        : group == 0 ? 0.75
        : (2 * group) + 0.5;

    /// <summary>Where the shares, each pooled with its two neighbours, first fall below a half.</summary>
    private Statistic Median(Totals totals, int state)
    {
        (double Months, Linearized Share) before = (0, 1);
        for (int group = 0; group < Groups; group++)
        {
            int reach = group is 0 or Groups - 1 ? 0 : 1;
            var share = Share(totals, state, group - reach, group + reach);
            if (!(share.Value >= 0.5))
            {
                return new(
                    "median",
                    Unit.Months,
                    before.Months + ((before.Share - 0.5) / (before.Share - share) * (Midpoint(group) - before.Months))
                )
                {
                    Support = totals.Count(Math.Max(0, group - 1)..Math.Min(Groups, group + 2)),
                };
            }

            before = (Midpoint(group), share);
        }

        return new("median", Unit.Months, Linearized.None(Status.NotReached));
    }

    /// <summary>These widths give the means that DHS publishes; those of its Stata code do not.</summary>
    private Linearized Mean(Totals totals, int state) =>
        Midpoint(0)
        + (2 * Midpoint(0) * Share(totals, state, 0, 0))
        + (2 * Linearized.Sum(Enumerable.Range(1, Groups - 1).Select(group => Share(totals, state, group, group))));
}
