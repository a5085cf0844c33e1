using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>
/// The same span of months before each woman's interview. The month of interview is incomplete, so it is in no window.
/// </summary>
internal sealed class ObservationWindow
{
    public const int MostMonths = 600;

    private readonly CenturyMonth[] interviews;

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
        Nearest = (spansBack * months) + 1;
        Farthest = (spansBack + 1) * months;
    }

    /// <summary>The months from its last month to the interview.</summary>
    public int Nearest { get; }

    /// <summary>The same from its first month.</summary>
    public int Farthest { get; }

    /// <summary>The months before the interview, like <c>61-120</c>.</summary>
    public Key Key => Classes.Span(Nearest, Farthest + 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CenturyMonth First(int woman) => interviews[woman] - Farthest;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CenturyMonth Last(int woman) => interviews[woman] - Nearest;

    /// <summary>Both at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (CenturyMonth First, CenturyMonth Last) Of(int woman)
    {
        var interview = interviews[woman];
        return (interview - Farthest, interview - Nearest);
    }

    /// <summary>Her first month in the window that is not before her first union.</summary>
    public CenturyMonth FirstInUnion(int woman, CenturyMonth union) => union > First(woman) ? union : First(woman);
}
