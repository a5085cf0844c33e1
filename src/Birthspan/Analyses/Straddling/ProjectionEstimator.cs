namespace Birthspan;

/// <summary>The projected intervals of one group's mothers.</summary>
/// <remarks>
/// It counts the clusters from whose waits the hazards came, among which are the mothers' own. Each adds its influence
/// on the three totals of moments, by way of the hazards; those influences sum to 0, and carry the hazards' error. Its
/// mothers of the group add their own moments too. It serves one group once, since it keeps its place among them.
/// </remarks>
internal sealed class ProjectionEstimator : Estimator<ClusterResiduals>
{
    private const int MothersCell = LengthPowers.Count;

    /// <summary>The share of mothers who may come to an unseen age or duration before the group is flagged.</summary>
    private const double MostUnseen = 0.05;

    // A few births after very long waits decide the projected lengths, so the hazards need many deliveries. With half
    // of these, the limits of the standard deviation held the truth 86% of the time in simulations.
    private const int DeliveriesForMean = 1000;
    private const int DeliveriesForSd = 2000;

    /// <summary>Equal lengths leave a variance of rounding error, up to this share of the squared mean.</summary>
    private const double Rounding = 1e-12;

    private readonly int[] clusterOf;
    private readonly int[] endOfWomen;
    private readonly double[]? weights;
    private readonly RecentHazards hazards;
    private readonly ArraySegment<OpenWait> mothers;
    private readonly Projection projection;
    private readonly Four[] ofMargin = new Four[HazardCells.Margins];
    private readonly Status status;
    private int nextMother;

    /// <param name="scope">Gives the clusters and weights.</param>
    /// <param name="hazards">The hazards of the waits that will be counted.</param>
    /// <param name="mothers">The group's open intervals, in order of woman.</param>
    public ProjectionEstimator(Scope scope, RecentHazards hazards, ArraySegment<OpenWait> mothers)
    {
        clusterOf = scope.Histories.Cluster;
        endOfWomen = scope.Histories.Members.EndOfWomen;
        weights = scope.Weights;
        this.hazards = hazards;
        this.mothers = mothers;
        projection = new Projection(hazards, mothers, weights);
        RunsBeyondData = projection.WeightUnseen > MostUnseen * projection.Weight;
        status = hazards.IsSettled ? FindInfluences(projection.Slopes) : Status.NotConverged;
    }

    /// <summary>Whether many mothers come to ages or durations at which no woman was seen.</summary>
    public bool RunsBeyondData { get; }

    public override int Cells => MothersCell + 1;

    public override bool CountsInOrder => true;

    public override void Count(ClusterResiduals residuals, Tally tally)
    {
        var sum = residuals.Times(ofMargin) + AddMothers(clusterOf[residuals.Woman], tally);
        var scores = tally.Scores(LengthPowers.Count);
        scores[0] += sum.Zeroth;
        scores[1] += sum.First;
        scores[2] += sum.Second;
    }

    /// <summary>A record has the weight of all its waits, and not that of one woman.</summary>
    public override void Count(Run<ClusterResiduals> run, Tally tally)
    {
        for (int at = 0; at < run.Records.Length; at++)
        {
            tally.Next(run.Clusters[at], run.Records[at].Weight);
            Count(run.Records[at], tally);
        }
    }

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var closing = totals[0].If(status == Status.Ok, status);
        var share = closing / totals[MothersCell];
        var mean = (totals[1] / closing).If(closing.Value > 0, Status.NotIdentified);
        var variance = (totals[2] / closing) - (mean * mean);
        bool areEqual = variance.Value <= Rounding * mean.Value * mean.Value;
        var sd = areEqual ? 0 : Linearized.Sqrt(variance);

        double deliveries = RunsBeyondData ? 0 : hazards.Deliveries;
        double closers = Math.Min(deliveries, share.Value * mothers.Count);
        double SupportGiven(int needed) => deliveries >= needed ? closers : 0;

        yield return OfMothers(StraddlingMeasures.ShareClosing, share, Needs.Composite, deliveries);
        yield return OfMothers(StraddlingMeasures.MeanProjected, mean, Needs.Tail, SupportGiven(DeliveriesForMean));
        yield return OfMothers(StraddlingMeasures.SdProjected, sd, Needs.Tail, SupportGiven(DeliveriesForSd)) with
        {
            HasError = !areEqual,
            Scale = Scale.Log,
        };
    }

    private static Statistic OfMothers(Measure measure, Linearized value, Needs needs, double support) =>
        new Statistic(measure, value) { Needs = needs, Support = support }.Of(MothersCell..(MothersCell + 1));

    /// <summary>Counts a cluster's mothers, unless that has been done, and gives their weighted moments.</summary>
    private LengthPowers AddMothers(int cluster, Tally tally)
    {
        var rest = mothers.AsSpan(nextMother);
        LengthPowers sum = default;
        RecordSums counted = default;
        int end = endOfWomen[cluster];
        for (int at = 0; at < rest.Length && rest[at].Woman < end; at++)
        {
            double weight = weights?[rest[at].Woman] ?? 1;
            sum += weight * projection.MomentsOf(rest[at]);
            counted.Add(weight);
        }

        nextMother += counted.Count;
        tally.AddMany(MothersCell, counted, counted.Weight);
        return sum;
    }

    private Status FindInfluences(LengthPowers[] slopes)
    {
        double[]? zeroth = hazards.InfluenceOn(Array.ConvertAll(slopes, slope => slope.Zeroth));
        double[]? first = hazards.InfluenceOn(Array.ConvertAll(slopes, slope => slope.First));
        double[]? second = hazards.InfluenceOn(Array.ConvertAll(slopes, slope => slope.Second));
        if (zeroth is null || first is null || second is null)
        {
            return Status.NotIdentified;
        }

        for (int margin = 0; margin < HazardCells.Margins; margin++)
        {
            ofMargin[margin] = new LengthPowers(zeroth[margin], first[margin], second[margin]).InLanes();
        }

        return Status.Ok;
    }
}
