namespace Birthspan;

/// <summary>How long amenorrhoea, abstinence, insusceptibility and breastfeeding last after a birth.</summary>
public static class Postpartum
{
    internal const int UsualMonths = 30;

    private const string Command = "postpartum";

    private static readonly KeyColumn State = new("state");

    private static readonly Message[] StatusMethods =
    [
        new(
            "current-status",
            $"As in the Guide to DHS Statistics (Croft and others 2018), each delivery of the last 36 months counts "
                + $"once, and is in a state if it is the woman's latest and she reports that state now.",
            Works.GuideToDhsStatistics
        ),
        new("live-births-only", $"Only live births count; DHS-8 reports add stillbirths, and so differ a little."),
    ];

    /// <summary>
    /// The <c>median</c> and <c>mean</c> months in each <c>state</c>, from women's status at the interview.
    /// </summary>
    public static ResultTable Summary(Analysis analysis)
    {
        var summaries = new Message(
            "current-status-summaries",
            $"The median is where the shares, smoothed over three two-month groups, fall to a half; "
                + $"the mean is the area under them."
        );
        var tabulation = ByStatus(analysis, isSummary: true);
        return tabulation.Table(
            Command,
            name: "summary",
            title: "Months in each postpartum state, by current status",
            [.. StatusMethods, summaries]
        );
    }

    /// <summary>The <c>share</c> of deliveries still in each <c>state</c>, by <c>months</c> since the birth.</summary>
    public static ResultTable CurrentStatus(Analysis analysis)
    {
        var tabulation = ByStatus(analysis, isSummary: false);
        return tabulation.Table(
            Command,
            name: "current-status",
            title: "Share still in each postpartum state, by months since the birth",
            StatusMethods
        );
    }

    /// <summary>
    /// The <c>median</c> and <c>trapezoid-mean</c> of each <c>state</c>, from a life table of reported durations that
    /// ends at some months.
    /// </summary>
    public static ResultTable LifeTableSummary(Analysis analysis, int months = UsualMonths)
    {
        var tabulation = ByLifeTable(analysis, months, isSummary: true);
        return tabulation.Table(
            Command,
            name: "summary",
            title: "Months in each postpartum state, from reported durations",
            LifeTableMethods(months)
        );
    }

    /// <summary>That life table itself, by <c>state</c> and <c>month</c>.</summary>
    public static ResultTable Survival(Analysis analysis, int months = UsualMonths)
    {
        var tabulation = ByLifeTable(analysis, months, isSummary: false);
        return tabulation.Table(
            Command,
            name: "survival",
            title: "Share still in each postpartum state, from reported durations",
            LifeTableMethods(months)
        );
    }

    private static Tabulation ByStatus(Analysis analysis, bool isSummary)
    {
        var scope = new Scope(analysis, UnitOfAnalysis.Birth, RecordShape.BirthsOpen);
        var states = new PresentStates(scope);
        var tabulation = new Tabulation(scope) { OwnKeys = isSummary ? [State] : [State, new KeyColumn("months")] };
        tabulation.Add(
            states.RecentDeliveries(),
            new CurrentStatus(states.Names, states.AreCompletedMonths, isSummary)
        );
        return tabulation;
    }

    private static Tabulation ByLifeTable(Analysis analysis, int months, bool isSummary)
    {
        SurvivalCurve.CheckMonths(months);
        var scope = new Scope(analysis, UnitOfAnalysis.Birth, RecordShape.BirthsOpen);
        PostpartumRoles.RequireAny(scope, [.. ReportedDurations.States.Select(state => state.Role)]);
        scope.Warn(
            "recalled-durations-heap",
            $"Recalled durations heap on multiples of six months, and last births favour women who waited long; "
                + $"current status has neither fault."
        );
        var tabulation = new Tabulation(scope)
        {
            LeadingKeys = [State],
            OwnKeys = isSummary ? [] : [new KeyColumn("month")],
        };
        var answers = new ReportedDurations(scope);
        foreach (var (state, role) in ReportedDurations.States)
        {
            if (analysis.Histories.Optional(role) is { } reported)
            {
                var (durations, isIdentified) = answers.Usable(state, reported, months);
                tabulation.Add(durations, new DurationTable(months, isSummary, isIdentified), new Key(state));
            }
        }

        return tabulation;
    }

    private static Message[] LifeTableMethods(int months) =>
        [
            new(
                "postpartum-life-table",
                $"An actuarial life table to {Wording.Count(months)} months takes each woman's last delivery "
                    + $"(Srinivasan 1980, sections 3.4.2 and 3.4.3).",
                Works.Srinivasan1980
            ),
            new(
                "postpartum-events",
                $"A reported duration is an event, a child never breastfed is one at month 0, "
                    + $"and a state that continues is censored."
            ),
        ];
}
