namespace Birthspan;

/// <summary>Birth histories as far as the renewal model follows them.</summary>
internal sealed class CensoredHistories(Scope scope, RenewalOptions options)
{
    /// <summary>The deliveries of the last three years tell how long amenorrhoea lasts.</summary>
    public const int RecentMonths = 36;

    private readonly BirthHistories histories = scope.Histories;
    private readonly double[]? weights = scope.Weights;
    private readonly ChildAges ages = new(scope.Histories);

    /// <summary>Who is amenorrhoeic now; null if that is not wanted, or the survey has no such woman.</summary>
    private readonly short[]? amenorrhoeic = options.Amenorrhoea is null ? PresentStatus(scope.Histories) : null;

    public RenewalOptions Options => options;

    public bool HasCurrentStatus => amenorrhoeic is not null;

    public double WeightOf(int woman) => weights?[woman] ?? 1;

    /// <summary>The order of the interval that her first dated delivery opens.</summary>
    public int FirstOrderOf(int woman) => histories.LostBirths[woman] + 1;

    /// <summary>Her deliveries up to the last month that counts.</summary>
    public CensoredHistory Of(int woman)
    {
        // The month of interview is not over, and a conception just before her birthday is born eight months after it.
        var byAge = histories.WomanBirth[woman] + (12 * options.UnderAge) + IntervalLaw.Gestation - 1;
        int last = Math.Min(histories.Interview[woman].Code - 1, byAge.Code);
        var opening = options.Window?.Start.Of(histories, woman);
        if (opening is { } start)
        {
            last = Math.Min(last, start.Code + options.Window!.Months - 1);
        }

        var deliveries = histories.DeliveriesOf(woman);
        int count = deliveries.Length;
        while (count > 0 && deliveries[count - 1].Code > last)
        {
            count--;
        }

        return new CensoredHistory(deliveries[..count], new CenturyMonth(last), opening);
    }

    /// <summary>The numbers of her recent deliveries, from one up to but not including another.</summary>
    public (int From, int To) RecentOf(int woman) =>
        HasCurrentStatus ? (ages.FirstWithin(woman, RecentMonths), histories.FirstDelivery[woman + 1]) : (0, 0);

    /// <summary>A recent delivery's months ago, times two; and one more if she is still amenorrhoeic from it.</summary>
    public int StatusCellOf(int woman, int delivery)
    {
        bool isLatest = delivery == histories.FirstDelivery[woman + 1] - 1;
        bool isAmenorrhoeic = isLatest && amenorrhoeic![woman] == RoleValue.Yes;
        return (2 * ages.MonthsSince(woman, delivery)) + (isAmenorrhoeic ? 1 : 0);
    }

    /// <summary>The domain's women who tell the model something. Those with no history to follow are counted.</summary>
    public List<Woman> Women()
    {
        var women = scope.Drop(scope.Women(), "women", woman => ReasonAgainst(woman.Number));
        int tooLate = women.Count(woman => Of(woman.Number).Deliveries.IsEmpty);
        scope.LeftOut.Add("women", "first-birth-too-late", tooLate);
        return women;
    }

    private static short[]? PresentStatus(BirthHistories histories) =>
        histories.Optional(Role.Amenorrhoeic) is { } answers && answers.Contains(RoleValue.Yes) ? answers : null;

    /// <summary>A mother whose first birth came too late stays, since she may tell of amenorrhoea.</summary>
    private string? ReasonAgainst(int woman)
    {
        if (histories.DeliveriesOf(woman).IsEmpty)
        {
            return "no-birth";
        }

        return options.Window is { } window && window.Start.Of(histories, woman) is null ? "no-union-date" : null;
    }
}

/// <summary>One woman's deliveries. Interval i begins at delivery i, and the last is open.</summary>
/// <param name="deliveries">Those up to the last month.</param>
/// <param name="lastMonth">The last month that counts.</param>
/// <param name="opening">When her window opens, if there is one.</param>
internal readonly ref struct CensoredHistory(
    ReadOnlySpan<CenturyMonth> deliveries,
    CenturyMonth lastMonth,
    CenturyMonth? opening
)
{
    public ReadOnlySpan<CenturyMonth> Deliveries { get; } = deliveries;

    public int Open => Deliveries.Length - 1;

    /// <summary>Her first delivery in the window, or one past her last. With no window, her first of all.</summary>
    public int FirstInWindow
    {
        get
        {
            int first = 0;
            while (first < Deliveries.Length && Deliveries[first] < opening)
            {
                first++;
            }

            return first;
        }
    }

    public int MonthsLeftAt(int delivery) => lastMonth - Deliveries[delivery];

    public int MonthsOf(int interval) =>
        interval == Open ? MonthsLeftAt(interval) : Deliveries[interval + 1] - Deliveries[interval];

    /// <summary>The month of an interval from which a user's chance is lower, if that can bear on its length.</summary>
    public int LoweredFrom(int interval)
    {
        if (opening is not { } start)
        {
            return IntervalLaw.NeverLowered;
        }

        int month = Math.Max(1, start - Deliveries[interval]);
        return month <= MonthsOf(interval) - IntervalLaw.Gestation ? month : IntervalLaw.NeverLowered;
    }
}
