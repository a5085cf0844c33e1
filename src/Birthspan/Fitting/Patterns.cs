using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>A model's design matrix: its terms, and a row for each combination of covariates that occurs.</summary>
/// <remarks>
/// Millions of records share some thousands of patterns, so a record holds only its pattern's number, and a row holds
/// one <see cref="Entry"/> for each covariate and product. With <c>residence</c> and <c>education</c> (0, 1 or 2), the
/// terms are <c>residence=urban</c>, <c>education=1</c> and <c>education=2</c>, and there are six patterns at most.
/// </remarks>
internal abstract class Patterns
{
    /// <summary>Each pattern's entry for each of the <see cref="Effects"/>.</summary>
    private Entry[] entries = [];

    public int Count { get; private set; }

    public ModelTerms Terms { get; private set; } = null!;

    /// <summary>
    /// The covariates and products in the order of a pattern's entries: those that never change come first.
    /// </summary>
    public Effect[] Effects { get; private set; } = [];

    /// <summary>
    /// How many never change. The entries of the others are those of the first group of each changing variable.
    /// </summary>
    public int Fixed { get; private set; }

    /// <summary>The number of entries in a pattern.</summary>
    public int Width => Effects.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Entry> EntriesOf(int pattern) => entries.AsSpan(pattern * Width, Width);

    /// <summary>
    /// Copies a pattern's fixed entries, but for those of reference groups, and says how many it copied.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CopyTerms(int pattern, Span<Entry> into)
    {
        int count = 0;
        foreach (ref readonly var entry in entries.AsSpan(pattern * Width, Fixed))
        {
            // This is "keep it unless its term is NoTerm", with no branch for the processor to guess wrong.
            // NoTerm is the only negative term, so the shift gives −1 for it and 0 for the others.
            into[count] = entry;
            count += 1 + (entry.Term >> 31);
        }

        return count;
    }

    /// <summary>Makes the rows from each fixed variable's value in each pattern.</summary>
    protected void Fill(int count, ModelTerms terms, IReadOnlyList<CodedColumn> columns)
    {
        bool IsFixed(Effect effect) => effect.Variables.All(each => columns.Any(column => column.Coding == each));

        Count = count;
        Terms = terms;
        Effects = [.. terms.Effects.OrderByDescending(IsFixed)];
        Fixed = Effects.Count(IsFixed);
        entries = new Entry[count * Width];
        foreach (var (at, effect) in Effects.Index())
        {
            CodedColumn[] own = [.. columns.Where(column => effect.Variables.Contains(column.Coding))];
            int[] strides = Array.ConvertAll(own, column => effect.StrideOf(column.Coding));
            for (int pattern = 0; pattern < count; pattern++)
            {
                int level = effect.FirstLevel;
                double value = 1;
                for (int variable = 0; variable < own.Length; variable++)
                {
                    var coded = own[variable].ValueIn(pattern);
                    level += coded.Place * strides[variable];
                    value *= coded.Value;
                }

                entries[(pattern * Width) + at] = new Entry(terms.TermAt(level), level, value);
            }
        }
    }

    /// <summary>A fixed variable, with its value in every pattern.</summary>
    protected sealed record CodedColumn(Coding Coding, CodedValue[] ValueOfCode, int[] CodeOfPattern)
    {
        public CodedValue ValueIn(int pattern) => ValueOfCode[CodeOfPattern[pattern]];
    }
}

/// <summary>The patterns of some records.</summary>
/// <typeparam name="T">The unit: a woman, a birth, an interval or a spell.</typeparam>
internal sealed class Patterns<T> : Patterns
    where T : struct, IRecord
{
    private readonly PatternNumbers<T> numbers;

    /// <param name="histories">The survey.</param>
    /// <param name="records">One or more records, which are <see cref="CompleteCases"/>.</param>
    /// <param name="covariates">The covariates that a record has once and for all, in the order of their terms.</param>
    /// <param name="changing">Those that change with time. Their terms come next.</param>
    /// <param name="products">The names in each product.</param>
    /// <param name="whole">The patterns of the same records in these covariates and more, if they are known.</param>
    public Patterns(
        BirthHistories histories,
        List<T> records,
        Covariate[] covariates,
        IEnumerable<Coding> changing,
        IEnumerable<string[]> products,
        Patterns<T>? whole = null
    )
    {
        numbers = whole is null
            ? new PatternNumbers<T>(histories, CollectionsMarshal.AsSpan(records), covariates)
            : new PatternNumbers<T>(whole.numbers, covariates);
        var columns = Array.ConvertAll(covariates, ColumnOf);
        var terms = new ModelTerms([.. columns.Select(column => column.Coding), .. changing], products);
        Fill(numbers.Examples.Count, terms, columns);
    }

    /// <summary>The pattern of one of the records.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Of(T record) => numbers.Of(record);

    /// <summary>The same for each of some records.</summary>
    public void Of(ReadOnlySpan<T> records, Span<int> patterns) => numbers.Of(records, patterns);

    /// <summary>How many records each pattern has.</summary>
    public IReadOnlyList<int> Sizes => numbers.Sizes;

    /// <summary>The first record of each pattern.</summary>
    public IReadOnlyList<T> Examples => numbers.Examples;

    private CodedColumn ColumnOf(Covariate covariate)
    {
        int[] codeOfPattern = [.. numbers.Examples.Select(example => covariate.CodeOf(ref example))];
        var (coding, valueOfCode) = covariate.Encode(used: [.. codeOfPattern.Distinct().Order()]);
        return new CodedColumn(coding, valueOfCode, codeOfPattern);
    }
}
