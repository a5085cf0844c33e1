using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>Numbers the combinations of covariates that some records have, in the order in which they come.</summary>
/// <remarks>
/// A record's codes are packed into one number, like the digits of a date, so that one look-up finds its pattern:
/// codes 1 of 2 and 3 of 5 make 1 × 5 + 3 = 8. If there are too many covariates for one number, they are taken in
/// rounds, and the pattern from the rounds before is the first digit of the next.
/// </remarks>
internal sealed class PatternNumbers<T>
    where T : struct, IRecord
{
    private const double LargestPacked = long.MaxValue / 2;

    /// <summary>A slot for each birth of the survey, and then one for each woman.</summary>
    private readonly int[] patternInSlot;
    private readonly int births;
    private readonly List<T> examples;

    /// <param name="histories">The survey.</param>
    /// <param name="records">One or more, of which no two are about the same child, delivery or woman.</param>
    /// <param name="covariates">The covariates. No record may lack one.</param>
    public PatternNumbers(BirthHistories histories, Span<T> records, Covariate[] covariates)
    {
        births = histories.Births;
        patternInSlot = new int[births + histories.Women];
        examples = [records[0]];

        ReadOnlySpan<Covariate> waiting = covariates;
        while (!waiting.IsEmpty)
        {
            int taken = HowManyFit(waiting);
            Refine(records, waiting[..taken]);
            waiting = waiting[taken..];
        }
    }

    /// <summary>The first record of each pattern.</summary>
    public IReadOnlyList<T> Examples => examples;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Of(T record) => patternInSlot[SlotOf(record.Episode)];

    /// <summary>
    /// A record is known by its child; failing that, by its delivery; and failing that, by its woman.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(Episode episode)
    {
        if (episode.Child != Episode.None)
        {
            return episode.Child;
        }

        return episode.Delivery != Episode.None ? episode.Delivery : births + episode.Woman;
    }

    /// <summary>How many of these covariates can be packed after the patterns so far.</summary>
    private int HowManyFit(ReadOnlySpan<Covariate> covariates)
    {
        double combinations = examples.Count;
        for (int count = 0; count < covariates.Length; count++)
        {
            combinations *= covariates[count].Codes;
            if (combinations >= LargestPacked)
            {
                return count;
            }
        }

        return covariates.Length;
    }

    /// <summary>Divides the patterns so far by some more covariates.</summary>
    private void Refine(Span<T> records, ReadOnlySpan<Covariate> covariates)
    {
        double combinations = examples.Count;
        foreach (var covariate in covariates)
        {
            combinations *= covariate.Codes;
        }

        var numbers = new CodeNumbers(combinations, records.Length);
        bool isFirstRound = examples.Count == 1;
        examples.Clear();
        Span<long> packed = stackalloc long[Tally.Run];
        for (int first = 0; first < records.Length; first += Tally.Run)
        {
            var run = records.Slice(first, Math.Min(Tally.Run, records.Length - first));
            for (int at = 0; at < run.Length; at++)
            {
                packed[at] = isFirstRound ? 0 : Of(run[at]);
            }

            Pack(run, covariates, packed[..run.Length]);
            for (int at = 0; at < run.Length; at++)
            {
                int pattern = numbers.Of(packed[at]);
                if (pattern == examples.Count)
                {
                    examples.Add(run[at]);
                }

                patternInSlot[SlotOf(run[at].Episode)] = pattern;
            }
        }
    }

    /// <summary>Appends each record's codes to its number, as digits.</summary>
    private static void Pack(ReadOnlySpan<T> records, ReadOnlySpan<Covariate> covariates, Span<long> packed)
    {
        Span<int> codes = stackalloc int[packed.Length];
        foreach (var covariate in covariates)
        {
            covariate.CodesOf(records, codes);
            long size = covariate.Codes;
            for (int at = 0; at < packed.Length; at++)
            {
                packed[at] = (packed[at] * size) + codes[at];
            }
        }
    }
}
