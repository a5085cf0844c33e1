using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>
/// The same span of months before each woman's interview. The month of interview is incomplete, so it is in no window.
/// </summary>
internal sealed class ObservationWindow
{
    public const int MostMonths = 600;

    private readonly CenturyMonth[] interviews;
    private readonly int nearest;
    private readonly int farthest;

    /// <summary>
    /// Months 1 to <paramref name="months"/> before the interview, or the window that lies some such spans further
    /// back.
    /// </summary>
    public ObservationWindow(BirthHistories histories, int months, int spansBack = 0)
    {
        if (months is < 1 or > MostMonths)
        {
            throw new UsageException(
                id: "window-outside-limits",
                place: Mention.Option("months-before"),
                cause: $"{months} is not from 1 to {MostMonths}",
                remedy: $"Give the length of the window before the interview, "
                    + $"like {Mention.Option("months-before", "60")}."
            );
        }

        interviews = histories.Interview;
        nearest = (spansBack * months) + 1;
        farthest = (spansBack + 1) * months;
    }

    /// <summary>The months before the interview, like <c>61-120</c>.</summary>
    public Key Key => Classes.Span(nearest, farthest + 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CenturyMonth First(int woman) => interviews[woman] - farthest;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CenturyMonth Last(int woman) => interviews[woman] - nearest;

    /// <summary>Both at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (CenturyMonth First, CenturyMonth Last) Of(int woman)
    {
        var interview = interviews[woman];
        return (interview - farthest, interview - nearest);
    }

    /// <summary>Her first month in the window that is not before her first union.</summary>
    public CenturyMonth FirstInUnion(int woman, CenturyMonth union) => union > First(woman) ? union : First(woman);
}
