using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The projected intervals of one group's mothers.</summary>
/// <remarks>
/// It counts the waits from which the hazards came, among which are the mothers' own. Each adds its influence on the
/// three totals of moments, by way of the hazards; those influences sum to 0, and carry the hazards' error. A mother of
/// the group adds her own moments too. It serves one group once, since it keeps its place among the mothers.
/// </remarks>
internal sealed class ProjectionEstimator : Estimator<RecentWait>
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

    private readonly RecentWaits waits;
    private readonly RecentHazards hazards;
    private readonly List<OpenWait> mothers;
    private readonly LengthPowers[] ofMother;
    private readonly LengthPowers[] ofBirth = new LengthPowers[HazardCells.Count];
    private readonly LengthPowers[] ofMonth = new LengthPowers[HazardCells.Count];
    private readonly Status status;
    private int nextMother;
    private int nextWoman;

    /// <param name="waits">Some or all of these will be counted.</param>
    /// <param name="hazards">The hazards of those.</param>
    /// <param name="mothers">The group's open intervals, in order of woman.</param>
    public ProjectionEstimator(RecentWaits waits, RecentHazards hazards, List<OpenWait> mothers)
    {
        this.waits = waits;
        this.hazards = hazards;
        this.mothers = mothers;
        nextWoman = WomanAt(0);
        var projection = new Projection(hazards, mothers);
        ofMother = projection.OfMother;
        RunsBeyondData = projection.WeightUnseen > MostUnseen * mothers.Sum(mother => mother.Weight);
        status = hazards.IsSettled ? FindInfluences(projection.Slopes) : Status.NotConverged;
    }

    /// <summary>Whether many mothers come to ages or durations at which no woman was seen.</summary>
    public bool RunsBeyondData { get; }

    public override int Cells => MothersCell + 1;

    public override bool CountsInOrder => true;

    public override void Count(RecentWait wait, Tally tally) => Add(wait, tally);

    /// <summary>Every group counts all the waits, so they are spared a call each.</summary>
    public override void Count(Run<RecentWait> run, Tally tally)
    {
        for (int at = 0; at < run.Records.Length; at++)
        {
            run.Begin(at, tally);
            Add(run.Records[at], tally);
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(in RecentWait wait, Tally tally)
    {
        var sum = InfluenceOf(waits.StaysOf(wait), wait.HasBirth);
        if (wait.IsOpen & (wait.Woman == nextWoman))
        {
            sum += ofMother[nextMother];
            nextMother++;
            nextWoman = WomanAt(nextMother);
            tally.Add(MothersCell);
        }

        var scores = tally.Scores(LengthPowers.Count);
        scores[0] += tally.Weight * sum.Zeroth;
        scores[1] += tally.Weight * sum.First;
        scores[2] += tally.Weight * sum.Second;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LengthPowers InfluenceOf(ReadOnlySpan<Stay> stays, bool hasBirth)
    {
        var perMonth = ofMonth;
        var sum = hasBirth ? ofBirth[stays[^1].Cell] : default;
        foreach (var stay in stays)
        {
            sum -= stay.Months * perMonth[stay.Cell];
        }

        return sum;
    }

    /// <summary>The woman at a place among the mothers; −1 after the last.</summary>
    private int WomanAt(int place) => place < mothers.Count ? mothers[place].Woman : -1;

    private Status FindInfluences(LengthPowers[] slopes)
    {
        double[]? zeroth = hazards.InfluenceOn(Array.ConvertAll(slopes, slope => slope.Zeroth));
        double[]? first = hazards.InfluenceOn(Array.ConvertAll(slopes, slope => slope.First));
        double[]? second = hazards.InfluenceOn(Array.ConvertAll(slopes, slope => slope.Second));
        if (zeroth is null || first is null || second is null)
        {
            return Status.NotIdentified;
        }

        for (int cell = 0; cell < HazardCells.Count; cell++)
        {
            ofBirth[cell] = new LengthPowers(zeroth[cell], first[cell], second[cell]);
            ofMonth[cell] = hazards.Rate[cell] * ofBirth[cell];
        }

        return Status.Ok;
    }
}
