namespace Birthspan;

/// <summary>Finds the maximum of the likelihood of one group's histories.</summary>
internal sealed class HistoryClimb(
    CensoredHistories histories,
    int[] women,
    HistoryPool pool,
    CancellationToken cancellation
)
{
    /// <summary>With more patterns than this, most of the climb is made on a part of the women.</summary>
    private const int ManyPatterns = 20_000;
    private const int WomenInPilot = 8000;

    /// <summary>The squared ratio of the reduction to its error, below which there are no clear users.</summary>
    private const double LeastEvidence = 6;

    /// <summary>Where all women lower their chance alike, it may also have risen, to twice what it was.</summary>
    private const double LargestRise = -1;

    private static readonly int[] OfFecundability = [RenewalPoint.LogitMean, RenewalPoint.LogSize];
    private static readonly int[] OfUsers = [RenewalPoint.Users, RenewalPoint.Effectiveness];

    public static int[] OfAmenorrhoea { get; } = [RenewalPoint.LogMeanAmenorrhoea, RenewalPoint.LogSdAmenorrhoea];

    private bool HasUsers => histories.Options.Window is not null;

    /// <summary>
    /// The maximum. Where the data show no clear class of users, it is that of the model in which every woman lowers
    /// her chance alike, which still measures the reduction.
    /// </summary>
    public Peak From(double[] start)
    {
        if (!HasUsers)
        {
            return Climb(start, ofWindow: [], RenewalPoint.Limits);
        }

        var peak = Climb(start, OfUsers, RenewalPoint.Limits);
        if (ShowsUsers(peak))
        {
            return peak;
        }

        double[] alike = [.. start];
        alike[RenewalPoint.Users] = 1;
        alike[RenewalPoint.Effectiveness] = 0;
        var limits = RenewalPoint.Limits.ToArray();
        limits[RenewalPoint.Effectiveness] = limits[RenewalPoint.Effectiveness] with { Lowest = LargestRise };
        return Climb(alike, ofWindow: [RenewalPoint.Effectiveness], limits);
    }

    private bool ShowsUsers(Peak peak)
    {
        if (peak.Status != Status.Ok || OfUsers.Any(peak.IsAtLowest))
        {
            return false;
        }

        double users = peak.Point[RenewalPoint.Users];
        double effectiveness = peak.Point[RenewalPoint.Effectiveness];
        double ofOne = peak.VarianceOf((RenewalPoint.Users, effectiveness), (RenewalPoint.Effectiveness, users));
        double reduction = users * effectiveness;
        return reduction * reduction >= LeastEvidence * ofOne / pool.Effective;
    }

    private Peak Climb(double[] start, int[] ofWindow, IReadOnlyList<Bounds> limits)
    {
        var surface = SurfaceOf(pool, ofWindow, limits);
        if (pool.Count > ManyPatterns)
        {
            var part = new HistoryPool(histories, women, every: women.Length / WomenInPilot);
            var pilot = Peak.Of(SurfaceOf(part, ofWindow, limits), start, guess: null, cancellation);
            if (pilot.Status == Status.Ok)
            {
                return Peak.Of(surface, pilot.Point, pilot.Information, cancellation);
            }
        }

        return Peak.Of(surface, start, guess: null, cancellation);
    }

    private HistorySurface SurfaceOf(HistoryPool some, int[] ofWindow, IReadOnlyList<Bounds> limits)
    {
        bool fitsAmenorrhoea = histories is { Options.Amenorrhoea: null, HasCurrentStatus: false };
        var ofStopping = Enumerable
            .Range(0, RenewalPoint.Orders)
            .Where(some.Reaches)
            .Select(order => RenewalPoint.Stopping + order);
        return new HistorySurface(some, HasUsers)
        {
            Fitted = [.. OfFecundability, .. fitsAmenorrhoea ? OfAmenorrhoea : [], .. ofWindow, .. ofStopping],
            Limits = limits,
        };
    }
}
