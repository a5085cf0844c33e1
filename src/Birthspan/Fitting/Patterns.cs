using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>A model's design matrix: its terms, and a row for each combination of covariates that occurs.</summary>
/// <remarks>
/// Millions of records share some thousands of patterns, so a record holds only its pattern's number, and a row holds
/// one <see cref="Entry"/> for each covariate. With <c>residence</c> and <c>education</c> (0, 1 or 2), the terms are
/// <c>residence=urban</c>, <c>education=1</c> and <c>education=2</c>, and there are six patterns at most.
/// </remarks>
/// <typeparam name="T">The unit: a woman, a birth, an interval or a spell.</typeparam>
internal sealed class Patterns<T>
    where T : struct, IRecord
{
    /// <summary>Each step of a fit inverts a matrix of this size, and each cluster has a score for each term.</summary>
    private const int MostTerms = 300;

    private readonly PatternNumbers<T> numbers;
    private readonly List<Term> terms = [];

    /// <summary>Each pattern's entry for each covariate.</summary>
    private readonly Entry[] entries;

    /// <param name="histories">The survey.</param>
    /// <param name="records">One or more records, which are <see cref="CompleteCases"/>.</param>
    /// <param name="covariates">The covariates, in the order of their terms.</param>
    public Patterns(BirthHistories histories, List<T> records, Covariate[] covariates)
    {
        numbers = new PatternNumbers<T>(histories, CollectionsMarshal.AsSpan(records), covariates);
        Count = numbers.Examples.Count;
        Width = covariates.Length;
        entries = new Entry[Count * Width];
        foreach (var (place, covariate) in covariates.Index())
        {
            AddCovariate(place, covariate);
        }
    }

    /// <summary>The number of patterns.</summary>
    public int Count { get; }

    /// <summary>The number of entries in a pattern: one for each covariate.</summary>
    public int Width { get; }

    /// <summary>The number of levels, over all covariates.</summary>
    public int Levels { get; private set; }

    public IReadOnlyList<Term> Terms => terms;

    /// <summary>The pattern of one of the records.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Of(T record) => numbers.Of(record);

    public ReadOnlySpan<Entry> EntriesOf(int pattern) => entries.AsSpan(pattern * Width, Width);

    /// <summary>Copies a pattern's entries, but for those of reference groups, and says how many it copied.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CopyTerms(int pattern, Span<Entry> into)
    {
        int count = 0;
        foreach (ref readonly var entry in EntriesOf(pattern))
        {
            // This is "keep it unless its term is NoTerm", with no branch for the processor to guess wrong.
            // NoTerm is the only negative term, so the shift gives −1 for it and 0 for the others.
            into[count] = entry;
            count += 1 + (entry.Term >> 31);
        }

        return count;
    }

    private static void RequireFewTerms(int terms, Covariate last, int groups)
    {
        if (terms > MostTerms)
        {
            throw new UsageException(
                id: "too-many-terms",
                place: Mention.Option("covariates"),
                cause: $"with the {Wording.Count(groups)} groups of {last.Name}, "
                    + $"the model has more than {MostTerms} terms",
                remedy: $"Cut a number into classes, like {last.Name}:0,10,20, "
                    + $"or name it in {Mention.Option("linear")}."
            );
        }
    }

    private void AddCovariate(int place, Covariate covariate)
    {
        int[] codeOfPattern = [.. numbers.Examples.Select(example => covariate.CodeOf(ref example))];
        int[] used = [.. codeOfPattern.Distinct().Order()];
        Entry[] entryOfCode = covariate.AddTerms(used, terms, firstLevel: Levels);
        RequireFewTerms(terms.Count, covariate, used.Length);

        for (int pattern = 0; pattern < Count; pattern++)
        {
            entries[(pattern * Width) + place] = entryOfCode[codeOfPattern[pattern]];
        }

        Levels = used.Max(code => entryOfCode[code].Level) + 1;
    }
}
