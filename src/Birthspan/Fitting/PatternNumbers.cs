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
        var numbers = new Dictionary<long, int>();
        examples.Clear();
        foreach (ref T record in records)
        {
            ref int pattern = ref patternInSlot[SlotOf(record.Episode)];
            long packed = pattern;
            foreach (var covariate in covariates)
            {
                packed = (packed * covariate.Codes) + covariate.CodeOf(ref record);
            }

            ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, packed, out bool isKnown);
            if (!isKnown)
            {
                number = examples.Count;
                examples.Add(record);
            }

            pattern = number;
        }
    }
}
