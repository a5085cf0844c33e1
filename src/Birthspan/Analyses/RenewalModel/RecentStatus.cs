using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Each woman's deliveries of the last three years, which tell how long amenorrhoea lasts.</summary>
/// <remarks>A delivery's cell is its months ago, times two; plus one if she is still amenorrhoeic from it.</remarks>
internal sealed class RecentStatus
{
    public const int Months = 36;
    public const int Cells = 2 * Months;

    private readonly List<byte> cells = [];

    /// <summary>A woman's cells run from her entry to the next woman's.</summary>
    private readonly int[] firstCell;

    private RecentStatus(BirthHistories histories, short[] amenorrhoeic)
    {
        var ages = new ChildAges(histories);
        int[] firstDelivery = histories.FirstDelivery;
        firstCell = new int[histories.Women + 1];
        for (int woman = 0; woman < histories.Women; woman++)
        {
            // Back from her latest delivery, which is the only one from which she can be amenorrhoeic.
            int isAmenorrhoeic = Unbranched.OneIf(amenorrhoeic[woman] == RoleValue.Yes);
            for (int delivery = firstDelivery[woman + 1] - 1; delivery >= firstDelivery[woman]; delivery--)
            {
                int months = ages.MonthsSince(woman, delivery);
                if (months >= Months)
                {
                    break;
                }

                cells.Add((byte)((2 * months) + isAmenorrhoeic));
                isAmenorrhoeic = 0;
            }

            firstCell[woman + 1] = cells.Count;
        }
    }

    private long Bytes => cells.Capacity + ((long)sizeof(int) * firstCell.Length);

    /// <summary>Null if the survey has no woman who is amenorrhoeic now.</summary>
    public static RecentStatus? Of(Analysis analysis)
    {
        var histories = analysis.Histories;
        if (histories.Optional(Role.Amenorrhoeic) is not { } answers || !answers.Contains(RoleValue.Yes))
        {
            return null;
        }

        RecentStatus Make() => new(histories, answers);
        return analysis.Cache?.Get((nameof(RecentStatus), histories), Make, status => status.Bytes) ?? Make();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> CellsOf(int woman) =>
        CollectionsMarshal.AsSpan(cells)[firstCell[woman]..firstCell[woman + 1]];
}
