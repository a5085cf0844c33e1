namespace Birthspan;

/// <summary>How long amenorrhoea, abstinence, insusceptibility and breastfeeding last after a birth.</summary>
public static class Postpartum
{
    internal const int UsualMonths = 30;

    internal const string Command = "postpartum";

    internal static readonly KeyColumn State = new("state");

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
    public static ResultTable LifeTableSummary(Analysis analysis, int months = UsualMonths) =>
        ByLifeTable(analysis, months, new DurationRows(analysis, months, isSummary: true))[0];

    /// <summary>That life table itself, by <c>state</c> and <c>month</c>.</summary>
    public static ResultTable Survival(Analysis analysis, int months = UsualMonths) =>
        ByLifeTable(analysis, months, new DurationRows(analysis, months, isSummary: false))[0];

    /// <summary>Both, from one reading of the answers.</summary>
    internal static (ResultTable Summary, ResultTable Survival) BothLifeTables(Analysis analysis, int months)
    {
        var tables = ByLifeTable(
            analysis,
            months,
            new DurationRows(analysis, months, isSummary: true),
            new DurationRows(analysis, months, isSummary: false)
        );
        return (tables[0], tables[1]);
    }

    private static Tabulation ByStatus(Analysis analysis, bool isSummary)
    {
        var scope = new Scope(analysis, UnitOfAnalysis.Birth, RecordShape.BirthsOpen);
        var states = new PresentStates(scope);
        var tabulation = new Tabulation(scope) { OwnKeys = isSummary ? [State] : [State, new KeyColumn("months")] };
        var estimator = new CurrentStatus(states.Names, states.AreCompletedMonths, isSummary);
        void EnterEarlier(int recent) =>
            scope.LeftOut.Add("deliveries", "born-earlier", analysis.Histories.Deliveries - recent);

        if (tabulation.CanShare)
        {
            var recipe = (nameof(PresentStates), analysis.Histories);
            EnterEarlier(tabulation.AddShared(recipe, states.RecentDeliveries(), estimator));
        }
        else
        {
            var recent = states.RecentDeliveries().ToList();
            EnterEarlier(recent.Count);
            tabulation.Add(scope.Restrict(recent, "deliveries"), estimator);
        }

        return tabulation;
    }

    /// <summary>The first table takes the answers, and the others are told what it left out.</summary>
    private static ResultTable[] ByLifeTable(Analysis analysis, int months, params DurationRows[] tables)
    {
        var scope = tables[0].Scope;
        LedgerEntry[] before = [.. scope.LeftOut.Entries];
        var answers = new ReportedDurations(scope);
        foreach (var (state, role) in ReportedDurations.States)
        {
            if (analysis.Histories.Optional(role) is { } reported)
            {
                var (durations, whyNotIdentified) = answers.Usable(state, reported, months);
                Array.ForEach(tables, table => table.Add(state, durations, whyNotIdentified));
            }
        }

        foreach (var other in tables.Skip(1))
        {
            other.Scope.LeftOut.Add(scope.LeftOut.Since(before));
        }

        return Array.ConvertAll(tables, table => table.Table());
    }
}
