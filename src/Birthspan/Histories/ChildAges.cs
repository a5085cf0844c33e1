using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>
/// Durations as the DHS tables count them: in completed months where the survey has days, and otherwise in calendar
/// months.
/// </summary>
internal sealed class ChildAges(BirthHistories histories)
{
    private readonly short[]? monthsSince = histories.Optional(Role.MonthsSince);
    private readonly short[]? preceding = histories.Optional(Role.PrecedingMonths);

    public bool AreCompletedMonths => monthsSince is not null;

    /// <summary>The months from a delivery to the interview.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int MonthsSince(int woman, int delivery)
    {
        int completed = monthsSince?[histories.FirstBirth[delivery]] ?? RoleValue.Unknown;
        return completed >= 0 ? completed : histories.Interview[woman] - histories.DeliveryDate[delivery];
    }

    /// <summary>Her first delivery under so many months before the interview; one past her last, if none is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FirstWithin(int woman, int months)
    {
        int delivery = histories.FirstDelivery[woman + 1];
        while (delivery > histories.FirstDelivery[woman] && MonthsSince(woman, delivery - 1) < months)
        {
            delivery--;
        }

        return delivery;
    }

    /// <summary>The months to a delivery from the one before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PrecedingMonths(int delivery)
    {
        if (AreCompletedMonths && preceding is not null)
        {
            int completed = preceding[histories.FirstBirth[delivery]];
            if (completed >= 0)
            {
                return completed;
            }
        }

        return histories.DeliveryDate[delivery] - histories.DeliveryDate[delivery - 1];
    }
}
