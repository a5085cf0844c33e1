using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>A woman's stay at each number of children, as spells whose order counts children.</summary>
/// <remarks>
/// Order 0 begins at her own birth, and all but the last of twins end their spells at once. Where a file has lost her
/// early births, her spells begin after them.
/// </remarks>
internal static class ParitySpells
{
    /// <summary>The domain's spells that pass a test. The others are entered in the ledger, and never held.</summary>
    /// <param name="scope">The table's scope.</param>
    /// <param name="test">The test. It is a struct, so that the loop over millions of spells makes no call.</param>
    /// <param name="reason">What the ledger says of those that fail it.</param>
    public static RecordSource<Spell> Take<TTest>(Scope scope, TTest test, string reason)
        where TTest : struct, ISpellTest
    {
        var spells = Passing(scope.Histories, test);
        spells.OnMade = passed => EnterOthers(scope, reason, passed);
        return scope.Restrict(spells, "intervals");
    }

    /// <summary>All the survey's spells that pass a test. The caller must <see cref="EnterOthers"/>.</summary>
    public static MadeRecords<Spell> Passing<TTest>(BirthHistories histories, TTest test)
        where TTest : struct, ISpellTest => new(histories.Women, (women, into) => Write(histories, women, test, into));

    /// <summary>Enters in the ledger the spells that failed a test, given how many passed.</summary>
    public static void EnterOthers(Scope scope, string reason, int passed)
    {
        scope.ExplainsIntervals = true;
        scope.LeftOut.Add("intervals", reason, CountAll(scope.Histories) - passed);
    }

    /// <summary>Writes those of some women's spells that pass a test, and says how many they are.</summary>
    /// <remarks>
    /// Every spell is written, and is kept only if it passes: a branch would often be guessed wrongly.
    /// </remarks>
    public static int Write<TTest>(BirthHistories histories, Range women, TTest test, Span<Spell> into)
        where TTest : struct, ISpellTest
    {
        var (firstDelivery, firstBirth) = (histories.FirstDelivery, histories.FirstBirth);
        var (dates, births, interviews) = (histories.DeliveryDate, histories.WomanBirth, histories.Interview);
        byte[] lostBirths = histories.LostBirths;
        int count = 0;
        for (int woman = women.Start.Value; woman < women.End.Value; woman++)
        {
            var interview = interviews[woman];
            int order = lostBirths[woman];
            int opening = Episode.None;
            var start = births[woman];

            // If her early births are lost, the first spell has no known start.
            bool hasStart = order == 0;
            int end = firstDelivery[woman + 1];
            for (int delivery = firstDelivery[woman]; delivery < end; delivery++)
            {
                var date = dates[delivery];
                int children = firstBirth[delivery + 1] - firstBirth[delivery];
                do
                {
                    into[count] = new Spell(
                        woman,
                        opening,
                        start,
                        (short)(date - start),
                        (byte)order,
                        EndsInBirth: true
                    );
                    count += Unbranched.OneIf(hasStart & test.Passes(order, interview - start, interview - date));
                    (hasStart, opening, start) = (true, delivery, date);
                    order++;
                    children--;
                } while (children > 0);
            }

            into[count] = new Spell(woman, opening, start, (short)(interview - start), (byte)order, EndsInBirth: false);
            count += Unbranched.OneIf(test.Passes(order, interview - start, endedAgo: 0));
        }

        return count;
    }

    /// <summary>A woman has a spell before each birth and one after, but for the first if births are lost.</summary>
    private static int CountAll(BirthHistories histories)
    {
        int count = histories.Births + histories.Women;
        int firstWithLoss = histories.LostBirths.AsSpan().IndexOfAnyExcept((byte)0);
        for (int woman = firstWithLoss; woman >= 0 && woman < histories.Women; woman++)
        {
            count -= histories.LostBirths[woman] > 0 && !histories.DeliveriesOf(woman).IsEmpty ? 1 : 0;
        }

        return count;
    }
}

/// <summary>Tells the spells that a table wants.</summary>
internal interface ISpellTest
{
    /// <summary>For a spell of some order, which began and ended so many months before the interview.</summary>
    bool Passes(int order, int beganAgo, int endedAgo);
}

/// <summary>Passes the spells of an order, and of those above it.</summary>
internal readonly struct FromOrder(int lowest) : ISpellTest
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Passes(int order, int beganAgo, int endedAgo) => order >= lowest;
}
