namespace Birthspan;

/// <summary>What the tables that measure lengths share: a scope, a selector, and the key <c>plan</c>.</summary>
internal sealed class PlanTable
{
    public PlanTable(Analysis analysis, IntervalOptions? options)
    {
        Options = options ?? new IntervalOptions();
        if (Options.Plans.Count == 0)
        {
            throw new UsageException(
                id: "no-plan",
                place: Mention.Option("plan"),
                cause: $"no plan is named",
                remedy: $"Name one or more, like {Mention.Option("plan", "closed,open")}."
            );
        }

        Scope = new Scope(analysis, UnitOfAnalysis.Interval);
        Selector = new Selector(Scope, Options.Selection);
        WarnOfIdleOptions();
    }

    public static KeyColumn Column { get; } = new("plan");

    public Scope Scope { get; }

    public Selector Selector { get; }

    public IntervalOptions Options { get; }

    /// <inheritdoc cref="Tabulation.Handover"/>
    public Handover? Handover { get; set; }

    public IEnumerable<Plan> Plans => Options.Plans.Distinct();

    public static Key KeyOf(Plan plan) => new(Wording.Name(plan));

    /// <summary>A plan's intervals, for one pass. Other tables may share their list, so it must not change.</summary>
    public RecordSource<Interval> Take(Plan plan)
    {
        // The other plans are made as quickly as they are read, and their lists would crowd this one out.
        if (plan == Plan.Closed)
        {
            return Selector.Reading(Wording.Name(plan), selector => selector.SourceOfIntervals(plan));
        }

        return Selector.SourceOfIntervals(plan, Options.Point, Options.Window);
    }

    /// <summary>Runs an estimator in every group, for each plan.</summary>
    public Tabulation Run(Estimator<Interval> estimator, string[] defaultBy, params KeyColumn[] ownKeys)
    {
        var tabulation = NewTabulation(defaultBy, ownKeys);
        foreach (var plan in Plans)
        {
            tabulation.Add(Take(plan), estimator, KeyOf(plan));
        }

        return tabulation;
    }

    /// <summary>The same where the estimator is made to suit each plan's lengths.</summary>
    public Tabulation Run(
        Func<List<Interval>, Estimator<Interval>> estimatorFor,
        string[] defaultBy,
        params KeyColumn[] ownKeys
    )
    {
        var tabulation = NewTabulation(defaultBy, ownKeys);
        foreach (var plan in Plans)
        {
            var intervals = Take(plan).ToList();
            tabulation.Add(intervals, estimatorFor(intervals), KeyOf(plan));
        }

        return tabulation;
    }

    /// <summary>Says how each plan's lengths differ from the wait to the next birth.</summary>
    public void WarnOfBias()
    {
        if (Plans.Any(plan => plan != Plan.Open))
        {
            Scope.Warn(
                "closed-intervals-too-short",
                $"A survey sees only the intervals that had time to close, so closed ones are too short, "
                    + $"most of all for young women and high orders. A life table corrects this."
            );
        }

        if (Plans.Contains(Plan.LastClosed) || Plans.Contains(Plan.Straddling))
        {
            Scope.Warn(
                "length-biased-plan",
                $"Last closed and straddling intervals favour long ones, which are likelier to be caught."
            );
        }

        if (Plans.Contains(Plan.Open))
        {
            Scope.Warn(
                "open-interval-includes-stoppers",
                $"An open interval is the time since the last birth, and includes women who will have no more."
            );
        }
    }

    /// <summary>The plans and the selection, in sentences for a paper.</summary>
    public IEnumerable<Message> Methods() =>
        [
            .. Plans.Select(Definition),
            .. Plans.Contains(Plan.Interior) ? Options.Window?.RankMethods ?? [] : [],
            new Message("twins-and-order", $"Twins are one delivery, and the interval of order i begins at the i-th."),
            .. Options.Selection.Methods(),
        ];

    private Tabulation NewTabulation(string[] defaultBy, KeyColumn[] ownKeys) =>
        new(Scope, defaultBy)
        {
            LeadingKeys = [Column],
            OwnKeys = ownKeys,
            Handover = Handover,
        };

    private Message Definition(Plan plan) =>
        plan switch
        {
            Plan.Closed => new Message("plan-closed", $"Closed intervals run between consecutive deliveries."),
            Plan.LastClosed => new Message(
                "plan-last-closed",
                $"The last closed interval ends at a woman's last delivery."
            ),
            Plan.Open => new Message("plan-open", $"The open interval runs from her last delivery to the interview."),
            Plan.Straddling => new Message(
                "plan-straddling",
                $"The straddling interval is the closed one that spans {Options.Point}."
            ),
            Plan.Prospective => new Message(
                "plan-prospective",
                $"The prospective interval is the first closed one begun at or after {Options.Point}."
            ),
            Plan.ProspectiveAll => new Message(
                "plan-prospective-all",
                $"Prospective intervals are all the closed ones begun at or after {Options.Point}."
            ),
            _ => new Message(
                "plan-interior",
                $"Interior intervals are the closed ones wholly within {Options.Window}, "
                    + $"of women who had passed its end."
            ),
        };

    private void WarnOfIdleOptions()
    {
        bool usesPoint = Plans.Any(plan => plan is Plan.Straddling or Plan.Prospective or Plan.ProspectiveAll);
        if (Options.Point is not null && !usesPoint)
        {
            Scope.Warn(
                "point-has-no-effect",
                $"The reference point ({Options.Point}) has no effect: "
                    + $"only the straddling and prospective plans use one."
            );
        }

        if (Options.Window is not null && !Plans.Contains(Plan.Interior))
        {
            Scope.Warn(
                "window-has-no-effect",
                $"The window ({Options.Window}) has no effect: only the interior plan uses one."
            );
        }
    }
}
