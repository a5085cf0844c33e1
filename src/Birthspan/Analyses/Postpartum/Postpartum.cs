namespace Birthspan;

/// <summary>How long amenorrhoea, abstinence, insusceptibility and breastfeeding last after a birth.</summary>
public static class Postpartum
{
    private const string Command = "postpartum";

    private const string StatusMethods =
        "As in the Guide to DHS Statistics (Croft and others 2018), each delivery of the last 36 months counts once, "
        + "and is in a state if it is the woman's latest and she reports that state now. Only live births count; DHS-8 reports add stillbirths, and so differ a little.";

    /// <summary>The <c>median</c> and <c>mean</c> months in each <c>state</c>, from women's status at the interview.</summary>
    public static ResultTable Summary(Analysis analysis) =>
        ByStatus(analysis, isSummary: true)
            .Table(
                Command,
                "summary",
                "Months in each postpartum state, by current status",
                $"{StatusMethods} The median is where the shares, smoothed over three two-month groups, fall to a half; the mean is the area under them."
            );

    /// <summary>The <c>share</c> of deliveries still in each <c>state</c>, by <c>months</c> since the birth.</summary>
    public static ResultTable CurrentStatus(Analysis analysis) =>
        ByStatus(analysis, isSummary: false)
            .Table(
                Command,
                "current-status",
                "Share still in each postpartum state, by months since the birth",
                StatusMethods
            );

    /// <summary>The <c>median</c> and <c>trapezoid-mean</c> of each <c>state</c>, from a life table of reported durations that ends at some months.</summary>
    public static ResultTable LifeTableSummary(Analysis analysis, int months = 30) =>
        ByLifeTable(analysis, months, isSummary: true);

    /// <summary>That life table itself, by <c>state</c> and <c>month</c>.</summary>
    public static ResultTable Survival(Analysis analysis, int months = 30) =>
        ByLifeTable(analysis, months, isSummary: false);

    /// <summary>The interval that a delivery opens, as a record about that delivery's last child.</summary>
    internal static Episode EpisodeOf(BirthHistories histories, int woman, int delivery) =>
        new(
            woman,
            delivery - histories.FirstDelivery[woman] + 1 + histories.LostBirths[woman],
            histories.DeliveryDate[delivery],
            delivery,
            IsClosed: delivery + 1 < histories.FirstDelivery[woman + 1],
            Child: histories.FirstBirth[delivery + 1] - 1
        );

    /// <summary>Refuses a survey with none of these roles, and names those that it lacks.</summary>
    internal static void RequireAny(Scope scope, params Role[] roles)
    {
        string[] absent = [.. roles.Where(role => scope.Histories.Optional(role) is null).Select(role => role.Name())];
        if (absent.Length == roles.Length)
        {
            throw new SurveyDataException(
                scope.Histories.Source.Name,
                null,
                $"this table needs {Wording.List(absent, "or")}, and no column has any of those roles",
                $"If the file holds one, name the column, like --map {absent[0]}=COLUMN."
            );
        }

        scope.Warn(
            absent.Length > 0
                ? $"No column has the role {Wording.List(absent, "or")}, so the table lacks what rests on it."
                : null
        );
    }

    private static Tabulation ByStatus(Analysis analysis, bool isSummary)
    {
        var scope = new Scope(analysis, UnitOfAnalysis.Birth);
        var status = new CurrentStatus(scope, isSummary);
        var tabulation = new Tabulation(scope) { OwnKeys = isSummary ? [new("state")] : [new("state"), new("months")] };
        tabulation.Add(status.Deliveries(scope), status);
        return tabulation;
    }

    private static ResultTable ByLifeTable(Analysis analysis, int months, bool isSummary)
    {
        SurvivalCurve.CheckMonths(months);
        var scope = new Scope(analysis, UnitOfAnalysis.Birth);
        RequireAny(scope, [.. ReportedDurations.States.Select(state => state.Role)]);
        scope.Warn(
            "Recalled durations heap on multiples of six months, and last births favour women who waited long; current status has neither fault."
        );
        var tabulation = new Tabulation(scope)
        {
            LeadingKeys = [new("state")],
            OwnKeys = isSummary ? [] : [new("month")],
        };
        foreach (var (state, role) in ReportedDurations.States)
        {
            if (analysis.Histories.Optional(role) is { } reported)
            {
                ReportedDurations.Tabulate(scope, tabulation, state, reported, months, isSummary);
            }
        }

        return tabulation.Table(
            Command,
            isSummary ? "summary" : "survival",
            isSummary
                ? "Months in each postpartum state, from reported durations"
                : "Share still in each postpartum state, from reported durations",
            $"An actuarial life table to {Wording.Count(months)} months takes each woman's last delivery (Srinivasan 1980, sections 3.4.2 and 3.4.3). "
                + "A reported duration is an event, a child never breastfed is one at month 0, and a state that continues is censored."
        );
    }
}
