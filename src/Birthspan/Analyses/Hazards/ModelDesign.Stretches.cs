namespace Birthspan;

// The tuned part of a design that turns waits into stretches.
internal sealed partial class ModelDesign
{
    /// <summary>
    /// Some waits as stretches that are added and taken away. First come those that end at the waits' own exits, one
    /// for each.
    /// </summary>
    /// <param name="ofWaits">Gives their patterns.</param>
    /// <param name="waits">The records, of which there are few enough for the stack.</param>
    /// <param name="weights">Their weights.</param>
    /// <param name="buffer">Room for <see cref="MostStretches"/> for each.</param>
    public ReadOnlySpan<Stretch> Stretches<T>(
        Patterns<T> ofWaits,
        scoped ReadOnlySpan<T> waits,
        scoped ReadOnlySpan<double> weights,
        Span<Stretch> buffer
    )
        where T : struct, IWait
    {
        Span<int> patternOf = stackalloc int[waits.Length];
        ofWaits.Of(waits, patternOf);
        WriteExits(waits, patternOf, weights, buffer);
        if (moving.Length == 0)
        {
            return buffer[..waits.Length];
        }

        Span<int> months = stackalloc int[waits.Length];
        FindFirstChanges(waits, months);
        Span<int> changing = stackalloc int[waits.Length];
        changing = changing[..ListChanging(buffer, months, changing)];

        int count = waits.Length;
        foreach (int at in changing)
        {
            if (stateBits == 1)
            {
                count += AddOnlyChange(months[at], ref buffer[at], buffer[count..]);
            }
            else
            {
                count += AddChanges(waits[at].Episode, ref buffer[at], Exit.Month(buffer[at].Exit), buffer[count..]);
            }
        }

        return buffer[..count];
    }

    /// <summary>Lists the waits that leave the first state, with no branch, and says how many they are.</summary>
    private static int ListChanging(ReadOnlySpan<Stretch> exits, ReadOnlySpan<int> months, Span<int> places)
    {
        int count = 0;
        for (int at = 0; at < months.Length; at++)
        {
            // A birth is the first of its month's exits.
            places[count] = at;
            count += Unbranched.OneIf(Exit.Birth(months[at]) <= Unbranched.Max(0, exits[at].Exit));
        }

        return count;
    }

    /// <summary>What <see cref="AddChanges"/> does where there are only two states.</summary>
    private static int AddOnlyChange(int month, ref Stretch last, Span<Stretch> buffer)
    {
        var (row, exit, weight) = last;
        last = new Stretch(row + 1, exit, weight);
        if (month <= 0)
        {
            return 0;
        }

        buffer[0] = new Stretch(row, Exit.Through(month - 1), weight);
        buffer[1] = new Stretch(row + 1, Exit.Through(month - 1), -weight);
        return 2;
    }

    /// <summary>Notes each change in the second of a pair of stretches, with the changes in order of month.</summary>
    private static void Insert(Span<Stretch> pairs, Stretch change)
    {
        int at = pairs.Length - 1;
        while (at > 1 && pairs[at - 2].Exit > change.Exit)
        {
            pairs[at] = pairs[at - 2];
            at -= 2;
        }

        pairs[at] = change;
    }

    /// <summary>Writes the stretch that ends at each wait's own exit, as if it stayed in the first state.</summary>
    private void WriteExits<T>(
        ReadOnlySpan<T> waits,
        ReadOnlySpan<int> patternOf,
        ReadOnlySpan<double> weights,
        Span<Stretch> into
    )
        where T : struct, IWait
    {
        var (states, censored) = (1 << stateBits, Exit.Through(Months - 1));
        for (int at = 0; at < waits.Length; at++)
        {
            // Exits rise with their months, so the lesser of the two is the one that comes first.
            int exit = Unbranched.Min(Exit.Of(waits[at].MonthsSeen, waits[at].EndsInEvent), censored);
            into[at] = new Stretch(patternOf[at] * states, exit, weights[at]);
        }
    }

    /// <summary>The month in which each wait would leave the first state, if it lasted so long.</summary>
    private void FindFirstChanges<T>(ReadOnlySpan<T> waits, Span<int> months)
        where T : struct, IWait
    {
        moving[0].FirstChanges(waits, months);
        Span<int> ofClock = stackalloc int[moving.Length > 1 ? waits.Length : 0];
        foreach (var clock in moving.AsSpan(1))
        {
            clock.FirstChanges(waits, ofClock);
            for (int at = 0; at < months.Length; at++)
            {
                months[at] = Unbranched.Min(months[at], ofClock[at]);
            }
        }
    }

    /// <summary>
    /// Writes two stretches for each change of state, and moves the last stretch to the row in which the wait ends.
    /// </summary>
    /// <returns>The number of stretches written.</returns>
    private int AddChanges(in Episode wait, ref Stretch last, int lastMonth, Span<Stretch> buffer)
    {
        int row = last.Row;
        int count = 0;
        for (int clock = 0; clock < clocks.Length; clock++)
        {
            int classes = clocks[clock].Coding.Groups.Length;
            for (int place = 1; place < classes; place++)
            {
                int month = clocks[clock].MonthOf(place, wait);
                if (month <= 0)
                {
                    row += strides[clock];
                }
                else if (month <= lastMonth)
                {
                    // Until the changes are in order, a stretch's row holds only the step to it.
                    count += 2;
                    Insert(buffer[..count], new Stretch(strides[clock], Exit.Through(month - 1), -last.Weight));
                }
            }
        }

        for (int at = 0; at < count; at += 2)
        {
            var change = buffer[at + 1];
            buffer[at] = new Stretch(row, change.Exit, last.Weight);
            row += change.Row;
            buffer[at + 1] = change with { Row = row };
        }

        last = last with { Row = row };
        return count;
    }
}
