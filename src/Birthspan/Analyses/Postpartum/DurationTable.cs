namespace Birthspan;

/// <summary>A life table of recalled durations: Srinivasan (1980), Tables 17 and 18.</summary>
internal sealed class DurationTable(int months, bool isSummary, bool isIdentified) : Histogram<ReportedDuration>
{
    public override int Cells => SurvivalCurve.Cells(months);

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var table = new SurvivalCurve(totals, LifeTableMethod.Actuarial, months);
        var rows = isSummary ? Summaries(table) : table.Rows();
        if (isIdentified)
        {
            return rows;
        }

        return rows.Select(row => row with { Value = Linearized.None(Status.NotIdentified) });
    }

    protected override int CellOf(in ReportedDuration duration) =>
        SurvivalCurve.CellOf(duration.Months, duration.HasEnded, months);

    private static Statistic[] Summaries(SurvivalCurve table) =>
        [
            table.Quantile(PostpartumMeasures.Median, table.Cumulative(), share: 0.5),
            new Statistic(LifeTableMeasures.TrapezoidMean, table.TrapezoidMean(width: 1)),
        ];
}
