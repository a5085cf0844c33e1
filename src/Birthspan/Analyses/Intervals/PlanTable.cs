namespace Birthspan;

/// <summary>What the tables that measure lengths share: a scope, a selector, and the key <c>plan</c>.</summary>
internal sealed class PlanTable
{
    private readonly IntervalOptions options;

    public PlanTable(Analysis analysis, IntervalOptions? options)
    {
        this.options = options ??= new();
        if (options.Plans.Count == 0)
        {
            throw new UsageException("--plan", "no plan is named", "Name one or more, like --plan closed,open.");
        }

        Scope = new(analysis, UnitOfAnalysis.Interval);
        Selector = new(Scope, options.Selection);
        bool usesPoint = Plans.Any(plan => plan is Plan.Straddling or Plan.Prospective or Plan.ProspectiveAll);
        Scope.Warn(
            options.Point is not null && !usesPoint
                ? $"The reference point ({options.Point}) has no effect: only the straddling and prospective plans use one."
                : null
        );
        Scope.Warn(
            options.Window is not null && !Plans.Contains(Plan.Interior)
                ? $"The window ({options.Window}) has no effect: only the interior plan uses one."
                : null
        );
    }

    public static KeyColumn Column { get; } = new("plan");

    public Scope Scope { get; }

    public Selector Selector { get; }

    public IntervalOptions Options => options;

    public IEnumerable<Plan> Plans => options.Plans.Distinct();

    public static Key KeyOf(Plan plan) => new(Wording.Name(plan));

    public List<Interval> Take(Plan plan) =>
        plan is Plan.Closed or Plan.LastClosed or Plan.Open
            ? Selector.Reading(Wording.Name(plan), selector => selector.Intervals(plan))
            : Selector.Intervals(plan, options.Point, options.Window);

    /// <summary>Runs an estimator, made to suit each plan's lengths, in every group.</summary>
    public Tabulation Run(
        Func<List<Interval>, Estimator<Interval>> estimatorFor,
        string[] defaultBy,
        params KeyColumn[] ownKeys
    )
    {
        var tabulation = new Tabulation(Scope, defaultBy) { LeadingKeys = [Column], OwnKeys = ownKeys };
        foreach (var plan in Plans)
        {
            var intervals = Take(plan);
            tabulation.Add(intervals, estimatorFor(intervals), KeyOf(plan));
        }

        return tabulation;
    }

    /// <summary>Says how each plan's lengths differ from the wait to the next birth.</summary>
    public void WarnOfBias()
    {
        Scope.Warn(
            Plans.Any(plan => plan != Plan.Open)
                ? "A survey sees only the intervals that had time to close, so closed ones are too short, most of all for young women and high orders. A life table corrects this."
                : null
        );
        Scope.Warn(
            Plans.Contains(Plan.LastClosed) || Plans.Contains(Plan.Straddling)
                ? "Last closed and straddling intervals favour long ones, which are likelier to be caught."
                : null
        );
        Scope.Warn(
            Plans.Contains(Plan.Open)
                ? "An open interval is the time since the last birth, and includes women who will have no more."
                : null
        );
    }

    /// <summary>The plans and the selection, in sentences for a paper.</summary>
    public string Describe() =>
        string.Join(
            " ",
            Plans.Select(plan =>
                plan switch
                {
                    Plan.Closed => "Closed intervals run between consecutive deliveries.",
                    Plan.LastClosed => "The last closed interval ends at a woman's last delivery.",
                    Plan.Open => "The open interval runs from her last delivery to the interview.",
                    Plan.Straddling => $"The straddling interval is the closed one that spans {options.Point}.",
                    Plan.Prospective =>
                        $"The prospective interval is the first closed one begun at or after {options.Point}.",
                    Plan.ProspectiveAll =>
                        $"Prospective intervals are all the closed ones begun at or after {options.Point}.",
                    _ =>
                        $"Interior intervals are the closed ones wholly within {options.Window}, of women who had passed its end.",
                }
            )
        )
        + " Twins are one delivery, and the interval of order i begins at the i-th."
        + options.Selection.Describe();
}
