namespace Birthspan;

/// <summary>Gathers a table of reported durations, one state at a time: their life tables, or the summaries.</summary>
internal sealed class DurationRows
{
    private readonly int months;
    private readonly bool isSummary;
    private readonly Tabulation tabulation;

    public DurationRows(Analysis analysis, int months, bool isSummary)
    {
        this.months = months;
        this.isSummary = isSummary;
        SurvivalCurve.CheckMonths(months);
        Scope = new Scope(analysis, UnitOfAnalysis.Birth, RecordShape.BirthsOpen);
        PostpartumRoles.RequireAny(Scope, [.. ReportedDurations.States.Select(state => state.Role)]);
        Scope.Warn(
            "recalled-durations-heap",
            $"Recalled durations heap on multiples of six months, and last births favour women who waited long; "
                + $"current status has neither fault."
        );
        tabulation = new Tabulation(Scope)
        {
            LeadingKeys = [Postpartum.State],
            OwnKeys = isSummary ? [] : [new KeyColumn("month")],
        };
    }

    public Scope Scope { get; }

    public void Add(string state, List<ReportedDuration> durations, Message? whyNotIdentified)
    {
        if (whyNotIdentified is not null)
        {
            Scope.Warn(whyNotIdentified);
        }

        var estimator = new DurationTable(months, isSummary, isIdentified: whyNotIdentified is null);
        tabulation.Add(durations, estimator, new Key(state));
    }

    public ResultTable Table()
    {
        var (name, title) = isSummary
            ? ("summary", "Months in each postpartum state, from reported durations")
            : ("survival", "Share still in each postpartum state, from reported durations");
        return tabulation.Table(Postpartum.Command, name, title, Methods());
    }

    private Message[] Methods() =>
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
