using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>Birth histories as far as the renewal model follows them.</summary>
internal sealed class CensoredHistories
{
    private const int NoBirth = 1;
    private const int NoUnionDate = 2;

    private readonly Scope scope;
    private readonly BirthHistories histories;
    private readonly double[]? weights;
    private readonly CenturyMonth[] womanBirths;
    private readonly CenturyMonth[] interviews;
    private readonly int[] firstDelivery;
    private readonly CenturyMonth[] dates;
    private readonly byte[] lostBirths;

    private readonly bool hasWindow;
    private readonly PointDates windowStarts;

    /// <summary>The age in months of the last delivery that counts.</summary>
    private readonly int oldest;

    /// <summary>The months from the opening of a window to its last.</summary>
    private readonly int restOfWindow;

    /// <summary>How many of each woman's deliveries count.</summary>
    private readonly byte[] followed;

    public CensoredHistories(Scope scope, RenewalOptions options)
    {
        this.scope = scope;
        Options = options;
        histories = scope.Histories;
        weights = scope.Weights;
        (womanBirths, interviews) = (histories.WomanBirth, histories.Interview);
        hasWindow = options.Window is not null;
        windowStarts = options.Window?.Start.In(histories) ?? default;
        (firstDelivery, dates, lostBirths) = (histories.FirstDelivery, histories.DeliveryDate, histories.LostBirths);
        restOfWindow = (options.Window?.Months ?? 0) - 1;

        // A conception just before her birthday is born eight months after it.
        oldest = (12 * options.UnderAge) + Pregnancy.Months - 1;
        followed = new byte[histories.Women];
        Threads.InBlocks(histories.Women, CountFollowed);
        Status = options.Amenorrhoea is null ? RecentStatus.Of(scope.Analysis) : null;
    }

    public RenewalOptions Options { get; }

    /// <summary>No interval is followed for longer.</summary>
    public int MostMonths => oldest + 1;

    /// <summary>Who is amenorrhoeic now; null if that is not wanted, or the survey has no such woman.</summary>
    public RecentStatus? Status { get; }

    public bool HasCurrentStatus => Status is not null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double WeightOf(int woman) => weights?[woman] ?? 1;

    /// <summary>The class of order of the interval that her first dated delivery opens.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FirstClassOf(int woman) => RenewalPoint.ClassOf(lostBirths[woman] + 1);

    /// <summary>Her deliveries up to the last month that counts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CensoredHistory Of(int woman)
    {
        var (opening, last) = LimitsOf(woman);
        var deliveries = dates.AsSpan().Slice(firstDelivery[woman], followed[woman]);
        return new CensoredHistory(deliveries, last, opening);
    }

    /// <summary>The domain's women who tell the model something. Those with no history to follow are counted.</summary>
    /// <remarks>A mother whose first birth came too late stays, since she may tell of amenorrhoea.</remarks>
    public List<Woman> Women()
    {
        var women = scope.Drop(scope.Women(), "women", new Screen<Woman>(["no-birth", "no-union-date"], Judge));
        int tooLate = 0;
        foreach (var woman in women)
        {
            tooLate += Unbranched.OneIf(followed[woman.Number] == 0);
        }

        scope.LeftOut.Add("women", "first-birth-too-late", tooLate);
        return women;
    }

    /// <summary>The code of the month in which her window opens, and the last month that counts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Opening, CenturyMonth Last) LimitsOf(int woman)
    {
        // The month of interview is not over.
        int last = Unbranched.Min(womanBirths[woman].Code + oldest, interviews[woman].Code - 1);
        if (!hasWindow || !windowStarts.Has(woman))
        {
            return (CensoredHistory.NoWindow, new CenturyMonth(last));
        }

        int opening = windowStarts[woman].Code;
        return (opening, new CenturyMonth(Unbranched.Min(last, opening + restOfWindow)));
    }

    private void CountFollowed(int first, int end)
    {
        var search = new DeliverySearch(histories);
        for (int woman = first; woman < end; woman++)
        {
            followed[woman] = (byte)search.CountBefore(woman, LimitsOf(woman).Last + 1);
        }
    }

    private void Judge(ReadOnlySpan<Woman> women, Span<int> verdicts)
    {
        for (int at = 0; at < women.Length; at++)
        {
            int woman = women[at].Number;
            int ofMother = Screen.If(!windowStarts.Has(woman), NoUnionDate);
            verdicts[at] = Screen.If(firstDelivery[woman + 1] == firstDelivery[woman], NoBirth, ofMother);
        }
    }
}

/// <summary>One woman's deliveries. Interval i begins at delivery i, and the last is open.</summary>
/// <param name="deliveries">Those up to the last month.</param>
/// <param name="lastMonth">The last month that counts.</param>
/// <param name="opening">The code of the month in which her window opens, or <see cref="NoWindow"/>.</param>
internal readonly ref struct CensoredHistory(ReadOnlySpan<CenturyMonth> deliveries, CenturyMonth lastMonth, int opening)
{
    public const int NoWindow = int.MinValue;

    public ReadOnlySpan<CenturyMonth> Deliveries { get; } = deliveries;

    public int Open => Deliveries.Length - 1;

    /// <summary>Her first delivery in the window, or one past her last. With no window, her first of all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FirstInWindow()
    {
        if (opening == NoWindow)
        {
            return 0;
        }

        int first = Deliveries.Length;
        while (first > 0 && !IsBeforeWindow(first - 1))
        {
            first--;
        }

        return first;
    }

    public bool IsBeforeWindow(int delivery) => Deliveries[delivery].Code < opening;

    public int MonthsLeftAt(int delivery) => lastMonth - Deliveries[delivery];

    /// <summary>The length of a closed interval.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int MonthsOf(int interval) => Deliveries[interval + 1] - Deliveries[interval];

    /// <summary>The month of an interval from which a user's chance is lower, if that can bear on its length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LoweredFrom(int interval, int months)
    {
        if (opening == NoWindow)
        {
            return IntervalLaw.NeverLowered;
        }

        int month = Unbranched.Max(1, opening - Deliveries[interval].Code);
        return Unbranched.If(month <= months - Pregnancy.Months, month, otherwise: IntervalLaw.NeverLowered);
    }
}
