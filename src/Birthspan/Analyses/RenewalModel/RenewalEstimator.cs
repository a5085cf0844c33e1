namespace Birthspan;

/// <summary>Gives the statistics of a renewal model that has been fitted to one group.</summary>
/// <remarks>
/// The cells are the scores, some counts of women, and any classes of length. It serves one group once, since it keeps
/// its place among the women.
/// </remarks>
/// <param name="histories">The survey.</param>
/// <param name="fit">The group's fit.</param>
/// <param name="figures">The statistics that are made of the parameters.</param>
/// <param name="lengths">The observed and fitted lengths, if they are wanted.</param>
internal sealed class RenewalEstimator(
    CensoredHistories histories,
    RenewalFit fit,
    Func<FittedRenewal, IEnumerable<Statistic>> figures,
    LengthShares? lengths
) : Estimator<Woman>
{
    private readonly double[] scores = new double[fit.Scores];
    private int next;
    private int closed;
    private int closedBeforeWindow;

    public override int Cells => FirstLengthCell + (lengths?.Cells ?? 0);

    public override bool CountsInOrder => true;

    private int MothersCell => fit.Scores;

    private int RecentCell => MothersCell + 1;

    private int FirstOrderCell => RecentCell + 1;

    private int FirstLengthCell => FirstOrderCell + RenewalPoint.Orders;

    public override void Count(Woman woman, Tally tally)
    {
        fit.ScoresOf(next, scores);
        next++;
        tally.AddScores(scores);
        var (from, to) = histories.RecentOf(woman.Number);
        if (from < to)
        {
            tally.Add(RecentCell);
        }

        var history = histories.Of(woman.Number);
        if (history.Deliveries.IsEmpty)
        {
            return;
        }

        tally.Add(MothersCell);
        closed += history.Open;
        closedBeforeWindow += Math.Max(0, history.FirstInWindow - 1);
        int firstClass = histories.FirstClassOf(woman.Number);
        for (int order = firstClass; order <= Pattern.ClassAt(firstClass, history.Open); order++)
        {
            tally.Add(FirstOrderCell + order);
        }

        lengths?.Count(history, tally, FirstLengthCell);
    }

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        Range[] orders = [.. Enumerable.Range(FirstOrderCell, RenewalPoint.Orders).Select(Only)];
        Range? recent = histories.HasCurrentStatus ? Only(RecentCell) : null;
        var fitted = new FittedRenewal(
            fit,
            fit.Parameters(totals),
            histories.Options,
            Only(MothersCell),
            recent,
            orders
        )
        {
            ShareBeforeWindow = closedBeforeWindow / Math.Max(1.0, closed),
        };
        return [.. figures(fitted), .. lengths?.Statistics(totals, FirstLengthCell) ?? []];
    }

    private static Range Only(int cell) => cell..(cell + 1);
}
