using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;

namespace Birthspan;

/// <summary>The renewal model fitted to one group's women, with each woman's scores.</summary>
/// <remarks>
/// Where amenorrhoea φ is fitted to current status first, the other parameters θ lean on it. The two sets of scores
/// are then stacked (Binder 1983). If other weights moved them from 0 to V and U, φ would move by J⁻¹V, and θ by
/// I⁻¹(U − C·J⁻¹V). Here J and I are the two informations, and C is minus the derivative of U by φ.
/// </remarks>
internal sealed class RenewalFit
{
    private readonly CensoredHistories histories;
    private readonly int[] women;
    private readonly Peak? ofStatus;
    private readonly Peak? ofHistories;

    // The parameters that have scores, from the histories and from current status, and those scores.
    private readonly int[] free = [];
    private readonly int[] freeOfStatus = [];
    private readonly double[] historyScores = [];
    private readonly double[][] statusScores = [];

    /// <summary>How far each of those parameters moves for a unit of each score.</summary>
    private readonly Matrix<double>? response;

    /// <param name="histories">The survey.</param>
    /// <param name="women">The group's women, in order.</param>
    /// <param name="cancellation">Ends the fit.</param>
    public RenewalFit(CensoredHistories histories, int[] women, CancellationToken cancellation)
    {
        this.histories = histories;
        this.women = women;
        Pool = new HistoryPool(histories, women);
        ofStatus = histories.HasCurrentStatus ? FitCurrentStatus(cancellation) : null;
        Status = StatusOfData();
        if (Status != Status.Ok)
        {
            return;
        }

        ofHistories = new HistoryClimb(histories, women, Pool, cancellation).From(Start());
        Status = StatusOf(ofHistories);
        if (Status != Status.Ok)
        {
            return;
        }

        free = ofHistories.Free;
        freeOfStatus = ofStatus?.Free ?? [];
        historyScores = ((HistorySurface)ofHistories.Surface).Scores(ofHistories.Point, free);
        statusScores = Array.ConvertAll(freeOfStatus, each => CurrentStatusSurface.Scores(ofHistories.Point, each));
        response = Response(ofHistories);
    }

    public Status Status { get; }

    public HistoryPool Pool { get; }

    /// <summary>The parameters, if the fit has not failed.</summary>
    public double[] Point => ofHistories!.Point;

    public int Scores => free.Length + freeOfStatus.Length;

    /// <summary>Whether the data show no clear class of users, so that every woman was taken for one.</summary>
    public bool LacksUsers => Status == Status.Ok && !ofHistories!.Surface.Fitted.Contains(RenewalPoint.Users);

    /// <summary>Whether a parameter ran to its lower limit, where it is held and has no error.</summary>
    public bool IsAtLowest(int parameter) => Peaks().Any(peak => peak.IsAtLowest(parameter));

    public bool IsAtHighest(int parameter) => Peaks().Any(peak => peak.IsAtHighest(parameter));

    /// <summary>By how many errors the beta's a is above a number, on the log scale and with no design.</summary>
    public double ErrorsOfShapeAbove(double bound)
    {
        var (a, b) = RenewalPoint.BetaOf(Point);
        double ofOne = ofHistories!.VarianceOf((RenewalPoint.LogitMean, b / (a + b)), (RenewalPoint.LogSize, 1));
        return Math.Log(a / bound) / Math.Sqrt(ofOne / Pool.Effective);
    }

    /// <summary>Adds to some sums the weighted scores of successive women's histories.</summary>
    /// <param name="first">The place in the group of the first of them.</param>
    /// <param name="weights">The weight of each.</param>
    /// <param name="sums">A sum for each score.</param>
    public void AddHistoryScores(int first, ReadOnlySpan<double> weights, Span<double> sums)
    {
        var patterns = Pool.PatternOf.AsSpan(first, weights.Length);
        sums = sums[..free.Length];
        for (int at = 0; at < patterns.Length; at++)
        {
            if (patterns[at] == HistoryPool.NoPattern)
            {
                continue;
            }

            var own = historyScores.AsSpan(patterns[at] * sums.Length, sums.Length);
            double weight = weights[at];
            for (int parameter = 0; parameter < sums.Length; parameter++)
            {
                sums[parameter] += weight * own[parameter];
            }
        }
    }

    /// <summary>Adds the weighted scores of a recent delivery in a cell of <see cref="RecentStatus"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddStatusScores(int cell, double weight, Span<double> sums)
    {
        for (int parameter = 0; parameter < statusScores.Length; parameter++)
        {
            sums[free.Length + parameter] += weight * statusScores[parameter][cell];
        }
    }

    /// <summary>The parameters, one step of Newton's method from the fit.</summary>
    /// <remarks>In the whole sample that step is negligible, but it carries the errors.</remarks>
    /// <param name="totals">Its first cells are the totals of the scores.</param>
    public Linearized[] Parameters(Totals totals)
    {
        if (response is null)
        {
            return [.. Enumerable.Repeat(Linearized.None(Status), RenewalPoint.Count)];
        }

        int[] scored = [.. free, .. freeOfStatus];
        double[] estimates = Array.ConvertAll(scored, parameter => Point[parameter]);
        var moved = Sandwich.OneStep(estimates, response, totals.All[..Scores]);
        var parameters = Array.ConvertAll(Point, value => (Linearized)value);
        foreach (var (place, parameter) in scored.Index())
        {
            parameters[parameter] = moved[place];
        }

        return parameters;
    }

    /// <summary>Women who are all alike, a constant amenorrhoea and no stopping are limits that can be true.</summary>
    private static Status StatusOf(Peak peak)
    {
        bool isImpossible =
            peak.IsHeld(RenewalPoint.LogitMean)
            || peak.IsAtLowest(RenewalPoint.LogSize)
            || peak.IsHeld(RenewalPoint.LogMeanAmenorrhoea)
            || peak.IsAtHighest(RenewalPoint.LogSdAmenorrhoea);
        return peak.Status == Status.Ok && isImpossible ? Status.OutOfRange : peak.Status;
    }

    private IEnumerable<Peak> Peaks() => new[] { ofStatus, ofHistories }.OfType<Peak>();

    private Peak? FitCurrentStatus(CancellationToken cancellation)
    {
        var surface = new CurrentStatusSurface(histories, women) { Fitted = HistoryClimb.OfAmenorrhoea };
        return surface.Weight > 0 ? Peak.Of(surface, RenewalPoint.Usual(), guess: null, cancellation) : null;
    }

    private Status StatusOfData()
    {
        if (Pool.Weight == 0)
        {
            return Status.Empty;
        }

        bool lacksRecentBirths = histories.HasCurrentStatus && ofStatus is null;
        if (lacksRecentBirths || Pool.Closed.Sum() == 0)
        {
            return Status.NotIdentified;
        }

        return ofStatus is null ? Status.Ok : StatusOf(ofStatus);
    }

    private double[] Start()
    {
        double[] start = [.. ofStatus?.Point ?? RenewalPoint.Usual()];
        if (histories.Options.Amenorrhoea is var (mean, sd))
        {
            start[RenewalPoint.LogMeanAmenorrhoea] = Math.Log(mean);
            start[RenewalPoint.LogSdAmenorrhoea] = Math.Log(sd);
        }

        return start;
    }

    private Matrix<double> Response(Peak peak)
    {
        var inverse = peak.Inverse;
        var stacked = Matrix<double>.Build.Dense(Scores, Scores);
        stacked.SetSubMatrix(0, 0, inverse / Pool.Weight);
        if (ofStatus is null)
        {
            return stacked;
        }

        var ofAmenorrhoea = ofStatus.Inverse / ((CurrentStatusSurface)ofStatus.Surface).Weight;
        double[][] columns = Array.ConvertAll(freeOfStatus, each => peak.Surface.InformationBy(peak.Here, each));
        var cross = Matrix<double>.Build.Dense(free.Length, columns.Length, (row, column) =>
            columns[column][free[row]]
        );
        stacked.SetSubMatrix(free.Length, free.Length, ofAmenorrhoea);
        stacked.SetSubMatrix(0, free.Length, -(inverse * cross * ofAmenorrhoea));
        return stacked;
    }
}
