using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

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
    private readonly int[] numberInSlot;

    /// <summary>The pattern of each number in a slot. Fewer covariates merge some numbers into one pattern.</summary>
    private readonly int[] patternOfNumber;

    private readonly int births;
    private readonly List<T> examples;

    /// <param name="histories">The survey.</param>
    /// <param name="records">One or more, of which no two are about the same child, delivery or woman.</param>
    /// <param name="covariates">The covariates. No record may lack one.</param>
    public PatternNumbers(BirthHistories histories, ReadOnlySpan<T> records, Covariate[] covariates)
    {
        births = histories.Births;
        numberInSlot = GC.AllocateUninitializedArray<int>(births + histories.Women);
        int[] numbers = Number(records, covariates, out examples);
        for (int at = 0; at < records.Length; at++)
        {
            numberInSlot[SlotOf(records[at].Episode)] = numbers[at];
        }

        patternOfNumber = [.. Enumerable.Range(0, examples.Count)];
    }

    /// <summary>The patterns of the same records in only some of the covariates, from one example of each.</summary>
    public PatternNumbers(PatternNumbers<T> finer, Covariate[] covariates)
    {
        births = finer.births;
        numberInSlot = finer.numberInSlot;
        int[] merged = Number(CollectionsMarshal.AsSpan(finer.examples), covariates, out examples);
        patternOfNumber = Array.ConvertAll(finer.patternOfNumber, pattern => merged[pattern]);
    }

    /// <summary>The first record of each pattern.</summary>
    public IReadOnlyList<T> Examples => examples;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Of(T record) => patternOfNumber[numberInSlot[SlotOf(record.Episode)]];

    /// <summary>Each record's pattern, and the first record of each.</summary>
    private static int[] Number(ReadOnlySpan<T> records, ReadOnlySpan<Covariate> covariates, out List<T> examples)
    {
        var patterns = new int[records.Length];
        examples = [records[0]];
        while (!covariates.IsEmpty)
        {
            var (taken, combinations) = HowManyFit(examples.Count, covariates);
            examples = Refine(records, covariates[..taken], new CodeNumbers(combinations, records.Length), patterns);
            covariates = covariates[taken..];
        }

        return patterns;
    }

    /// <summary>How many of these covariates can be packed after some patterns, and into how many codes.</summary>
    private static (int Covariates, double Combinations) HowManyFit(int patterns, ReadOnlySpan<Covariate> covariates)
    {
        double combinations = patterns;
        int count = 0;
        for (; count < covariates.Length && combinations * covariates[count].Codes < LargestPacked; count++)
        {
            combinations *= covariates[count].Codes;
        }

        return (count, combinations);
    }

    /// <summary>Divides the patterns so far by some more covariates, and gives the first record of each.</summary>
    private static List<T> Refine(
        ReadOnlySpan<T> records,
        ReadOnlySpan<Covariate> covariates,
        CodeNumbers numbers,
        int[] patterns
    )
    {
        var examples = new List<T>();
        Span<long> packed = stackalloc long[Tally.Run];
        for (int first = 0; first < records.Length; first += Tally.Run)
        {
            var run = records.Slice(first, Math.Min(Tally.Run, records.Length - first));
            var own = patterns.AsSpan(first, run.Length);
            Pack(run, own, covariates, packed[..run.Length]);
            for (int at = 0; at < run.Length; at++)
            {
                own[at] = numbers.Of(packed[at]);
                if (own[at] == examples.Count)
                {
                    examples.Add(run[at]);
                }
            }
        }

        return examples;
    }

    /// <summary>Appends each record's codes to its pattern so far, as digits.</summary>
    private static void Pack(
        ReadOnlySpan<T> records,
        ReadOnlySpan<int> patterns,
        ReadOnlySpan<Covariate> covariates,
        Span<long> packed
    )
    {
        for (int at = 0; at < packed.Length; at++)
        {
            packed[at] = patterns[at];
        }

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
}
