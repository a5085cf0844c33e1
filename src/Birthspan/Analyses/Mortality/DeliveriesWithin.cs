using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>Each woman's deliveries from 1 to so many months before her interview.</summary>
/// <remarks>Their children are counted first, so that a list of them is made once, at its exact length.</remarks>
internal sealed class DeliveriesWithin
{
    private readonly int[] firstDelivery;

    /// <summary>How many of each woman's deliveries came before the window, and how many before its end.</summary>
    private readonly (byte Start, byte End)[] before;
    private readonly (int Within, int InLastMonth)[] childrenOfBlock;

    public DeliveriesWithin(BirthHistories histories, int months)
    {
        firstDelivery = histories.FirstDelivery;
        before = new (byte, byte)[histories.Women];
        childrenOfBlock = Threads.InBlocks(histories.Women, (first, end) => Find(histories, months, first, end));
    }

    public int Children => childrenOfBlock.Sum(block => block.Within);

    /// <summary>Those born in the month of the interview, who are not in the window.</summary>
    public int ChildrenInLastMonth => childrenOfBlock.Sum(block => block.InLastMonth);

    /// <summary>The children of the women before one with whom a block of <see cref="Threads"/> begins.</summary>
    public int ChildrenBefore(int woman) => childrenOfBlock.Take(woman / Threads.BlockSize).Sum(block => block.Within);

    /// <summary>Her first delivery in the window, and the one after her last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int First, int End) Of(int woman) =>
        (firstDelivery[woman] + before[woman].Start, firstDelivery[woman] + before[woman].End);

    private (int Within, int InLastMonth) Find(BirthHistories histories, int months, int firstWoman, int endWoman)
    {
        var (firstBirth, dates, interviews) = (histories.FirstBirth, histories.DeliveryDate, histories.Interview);
        int within = 0;
        int inLastMonth = 0;
        for (int woman = firstWoman; woman < endWoman; woman++)
        {
            int own = firstDelivery[woman];
            int next = firstDelivery[woman + 1];
            int first = own;
            int end = own;
            var interview = interviews[woman];
            foreach (var date in dates.AsSpan(own..next))
            {
                first += interview - date > months ? 1 : 0;
                end += interview - date >= 1 ? 1 : 0;
            }

            before[woman] = ((byte)(first - own), (byte)(end - own));
            within += firstBirth[end] - firstBirth[first];
            inLastMonth += firstBirth[next] - firstBirth[end];
        }

        return (within, inLastMonth);
    }
}
