using System.Runtime.CompilerServices;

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

    /// <summary>Each woman is visited many times, so her history is cut once.</summary>
    private readonly Cut[] cuts = CutsOf(scope.Histories, options);

    public RenewalOptions Options => options;

    /// <summary>No interval is followed for longer.</summary>
    public int MostMonths => (12 * options.UnderAge) + Pregnancy.Months;

    public bool HasCurrentStatus => amenorrhoeic is not null;

    public double WeightOf(int woman) => weights?[woman] ?? 1;

    /// <summary>The class of order of the interval that her first dated delivery opens.</summary>
    public int FirstClassOf(int woman) => RenewalPoint.ClassOf(histories.LostBirths[woman] + 1);

    /// <summary>Her deliveries up to the last month that counts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CensoredHistory Of(int woman)
    {
        ref readonly var cut = ref cuts[woman];
        var deliveries = histories.DeliveryDate.AsSpan(histories.FirstDelivery[woman], cut.Deliveries);
        return new CensoredHistory(deliveries, cut.LastMonth, cut.Opening, cut.BeforeWindow);
    }

    /// <summary>The numbers of her recent deliveries, from one up to but not including another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int From, int To) RecentOf(int woman) =>
        HasCurrentStatus
            ? (histories.FirstDelivery[woman + 1] - cuts[woman].Recent, histories.FirstDelivery[woman + 1])
            : (0, 0);

    /// <summary>A recent delivery's months ago, times two; and one more if she is still amenorrhoeic from it.</summary>
    public int StatusCellOf(int woman, int delivery)
    {
        bool isLatest = delivery == histories.FirstDelivery[woman + 1] - 1;
        bool isAmenorrhoeic = isLatest & (amenorrhoeic![woman] == RoleValue.Yes);
        return (2 * ages.MonthsSince(woman, delivery)) + (isAmenorrhoeic ? 1 : 0);
    }

    /// <summary>The domain's women who tell the model something. Those with no history to follow are counted.</summary>
    public List<Woman> Women()
    {
        var women = scope.Drop(scope.Women(), "women", woman => ReasonAgainst(woman.Number));
        int tooLate = women.Count(woman => cuts[woman.Number].Deliveries == 0);
        scope.LeftOut.Add("women", "first-birth-too-late", tooLate);
        return women;
    }

    private static short[]? PresentStatus(BirthHistories histories) =>
        histories.Optional(Role.Amenorrhoeic) is { } answers && answers.Contains(RoleValue.Yes) ? answers : null;

    private static Cut[] CutsOf(BirthHistories histories, RenewalOptions options)
    {
        var ages = new ChildAges(histories);
        var cuts = GC.AllocateUninitializedArray<Cut>(histories.Women);
        Threads.InBlocks(histories.Women, (first, end) =>
        {
            for (int woman = first; woman < end; woman++)
            {
                cuts[woman] = CutOf(histories, options, ages, woman);
            }
        });
        return cuts;
    }

    private static Cut CutOf(BirthHistories histories, RenewalOptions options, ChildAges ages, int woman)
    {
        // The month of interview is not over, and a conception just before her birthday is born eight months after it.
        var byAge = histories.WomanBirth[woman] + (12 * options.UnderAge) + Pregnancy.Months - 1;
        int last = Math.Min(histories.Interview[woman].Code - 1, byAge.Code);
        var opening = options.Window?.Start.Of(histories, woman);
        if (opening is { } start)
        {
            last = Math.Min(last, start.Code + options.Window!.Months - 1);
        }

        int firstMonth = opening?.Code ?? CensoredHistory.NoWindow;
        int counted = 0;
        int beforeWindow = 0;
        foreach (var date in histories.DeliveriesOf(woman))
        {
            counted += date.Code <= last ? 1 : 0;
            beforeWindow += date.Code < firstMonth ? 1 : 0;
        }

        int recent = histories.FirstDelivery[woman + 1] - ages.FirstWithin(woman, RecentMonths);
        return new Cut(
            new CenturyMonth(last),
            firstMonth,
            (byte)counted,
            (byte)Math.Min(counted, beforeWindow),
            (byte)recent
        );
    }

    /// <summary>A mother whose first birth came too late stays, since she may tell of amenorrhoea.</summary>
    private string? ReasonAgainst(int woman)
    {
        if (histories.DeliveriesOf(woman).IsEmpty)
        {
            return "no-birth";
        }

        return options.Window is { } window && window.Start.Of(histories, woman) is null ? "no-union-date" : null;
    }

    /// <summary>
    /// Where a woman's history ends and her window opens, and how many deliveries of each kind she has.
    /// </summary>
    private readonly record struct Cut(
        CenturyMonth LastMonth,
        int Opening,
        byte Deliveries,
        byte BeforeWindow,
        byte Recent
    );
}

/// <summary>One woman's deliveries. Interval i begins at delivery i, and the last is open.</summary>
/// <param name="deliveries">Those up to the last month.</param>
/// <param name="lastMonth">The last month that counts.</param>
/// <param name="opening">The code of the month in which her window opens, or <see cref="NoWindow"/>.</param>
/// <param name="beforeWindow">How many of the deliveries came before that.</param>
internal readonly ref struct CensoredHistory(
    ReadOnlySpan<CenturyMonth> deliveries,
    CenturyMonth lastMonth,
    int opening,
    int beforeWindow
)
{
    public const int NoWindow = int.MinValue;

    public ReadOnlySpan<CenturyMonth> Deliveries { get; } = deliveries;

    public int Open => Deliveries.Length - 1;

    /// <summary>Her first delivery in the window, or one past her last. With no window, her first of all.</summary>
    public int FirstInWindow => beforeWindow;

    public int MonthsLeftAt(int delivery) => lastMonth - Deliveries[delivery];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int MonthsOf(int interval) =>
        interval == Open ? MonthsLeftAt(interval) : Deliveries[interval + 1] - Deliveries[interval];

    /// <summary>The month of an interval from which a user's chance is lower, if that can bear on its length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LoweredFrom(int interval)
    {
        if (opening == NoWindow)
        {
            return IntervalLaw.NeverLowered;
        }

        int month = Unbranched.Max(1, opening - Deliveries[interval].Code);
        return month <= MonthsOf(interval) - Pregnancy.Months ? month : IntervalLaw.NeverLowered;
    }
}
