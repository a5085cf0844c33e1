using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Numbers the combinations of covariates that some records have, in the order in which they come.</summary>
/// <remarks>
/// One look-up of its <see cref="PackedCodes"/> finds a record's pattern. If there are too many covariates for one
/// number, they are taken in rounds, and the pattern from the rounds before is the first digit of the next.
/// </remarks>
internal sealed class PatternNumbers<T>
    where T : struct, IRecord
{
    /// <summary>A slot for each birth of the survey, and then one for each woman.</summary>
    private readonly int[] numberInSlot;

    /// <summary>The pattern of each number in a slot. Fewer covariates merge some numbers into one pattern.</summary>
    private readonly int[] patternOfNumber;

    private readonly int births;
    private List<T> examples = [];
    private List<int> sizes = [];

    /// <param name="histories">The survey.</param>
    /// <param name="records">One or more, of which no two are about the same child, delivery or woman.</param>
    /// <param name="covariates">The covariates. No record may lack one.</param>
    public PatternNumbers(BirthHistories histories, ReadOnlySpan<T> records, Covariate[] covariates)
    {
        births = histories.Births;
        numberInSlot = GC.AllocateUninitializedArray<int>(births + histories.Women);
        Number(records, covariates, numberInSlot, isBySlot: true);
        patternOfNumber = [.. Enumerable.Range(0, examples.Count)];
    }

    /// <summary>The patterns of the same records in only some of the covariates, from one example of each.</summary>
    public PatternNumbers(PatternNumbers<T> finer, Covariate[] covariates)
    {
        births = finer.births;
        numberInSlot = finer.numberInSlot;
        var merged = new int[finer.examples.Count];
        Number(CollectionsMarshal.AsSpan(finer.examples), covariates, merged, isBySlot: false);
        patternOfNumber = Array.ConvertAll(finer.patternOfNumber, pattern => merged[pattern]);

        sizes = [.. new int[examples.Count]];
        foreach (var (own, pattern) in merged.Index())
        {
            sizes[pattern] += finer.sizes[own];
        }
    }

    /// <summary>The first record of each pattern.</summary>
    public IReadOnlyList<T> Examples => examples;

    /// <summary>How many records each pattern has.</summary>
    public IReadOnlyList<int> Sizes => sizes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Of(T record) => patternOfNumber[numberInSlot[SlotOf(record.Episode)]];

    /// <summary>The same for each of some records.</summary>
    public void Of(ReadOnlySpan<T> records, Span<int> patterns)
    {
        var (ofNumber, inSlot) = (patternOfNumber, numberInSlot);
        patterns = patterns[..records.Length];
        for (int at = 0; at < records.Length; at++)
        {
            Prefetch.Beyond(records[at]);
            patterns[at] = ofNumber[inSlot[SlotOf(records[at].Episode)]];
        }
    }

    /// <summary>Writes each record's pattern: in its slot, or else at its own place among the records.</summary>
    private void Number(ReadOnlySpan<T> records, Covariate[] covariates, int[] patterns, bool isBySlot)
    {
        int done = 0;
        do
        {
            var codes = new PackedCodes(Math.Max(1, examples.Count), covariates.AsSpan(done));
            Refine(records, codes, patterns, isBySlot);
            done += codes.Covariates;
        } while (done < covariates.Length);
    }

    /// <summary>Divides the patterns so far by some more covariates.</summary>
    private void Refine(ReadOnlySpan<T> records, PackedCodes codes, int[] patterns, bool isBySlot)
    {
        bool isFirstRound = examples.Count == 0;
        var numbers = new CodeNumbers(codes.Combinations, records.Length);
        (examples, sizes) = ([], []);
        Span<long> packed = stackalloc long[Tally.Run];
        for (int first = 0; first < records.Length; first += Tally.Run)
        {
            var run = records.Slice(first, Math.Min(Tally.Run, records.Length - first));
            packed.Clear();
            for (int at = 0; !isFirstRound && at < run.Length; at++)
            {
                packed[at] = patterns[isBySlot ? SlotOf(run[at].Episode) : first + at];
            }

            codes.Append(run, packed[..run.Length]);
            for (int at = 0; at < run.Length; at++)
            {
                Prefetch.Beyond(run[at]);
                int pattern = numbers.Of(packed[at]);
                if (pattern == sizes.Count)
                {
                    examples.Add(run[at]);
                    sizes.Add(0);
                }

                CollectionsMarshal.AsSpan(sizes)[pattern]++;
                patterns[isBySlot ? SlotOf(run[at].Episode) : first + at] = pattern;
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
