using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Some women's histories, with those that have the same likelihood pooled into one pattern.</summary>
/// <remarks>
/// At one node, a woman's likelihood is a product with a factor for each interval, and women share those factors. So
/// each distinct factor is worked out once, and a pattern only lists their numbers. The sequence of her closed
/// intervals does not matter, so they are sorted.
/// </remarks>
internal sealed class HistoryPool : IEqualityComparer<int>
{
    public const int NoPattern = -1;

    // A pattern is the class of her first order, her open factor, and her closed ones.
    private const int OpenPlace = 1;
    private const int FirstClosedPlace = 2;

    private readonly List<int> numbers = [];
    private readonly List<int> starts = [0];
    private readonly List<double> weights = [];
    private readonly List<Factor> factors = [];

    /// <summary>Every length, and every month from which a chance is lowered, is below this.</summary>
    private readonly int lengths;

    /// <summary>Pools the histories of every woman in a list, or of every so many.</summary>
    public HistoryPool(CensoredHistories histories, int[] women, int every = 1)
    {
        lengths = histories.MostMonths + 1;
        var known = new HashSet<int>(this);
        var factorNumbers = new CodeNumbers(codes: 2.0 * lengths * lengths, uses: women.Length / every);
        PatternOf = new int[women.Length];
        Array.Fill(PatternOf, NoPattern);
        double squares = 0;
        for (int at = 0; at < women.Length; at += every)
        {
            var history = histories.Of(women[at]);
            if (history.Deliveries.IsEmpty)
            {
                continue;
            }

            double weight = histories.WeightOf(women[at]);
            int firstClass = histories.FirstClassOf(women[at]);
            Append(history, firstClass, factorNumbers);
            PatternOf[at] = KeepIfNew(known);
            weights[PatternOf[at]] += weight;
            CountOrders(firstClass, history.Open, weight);
            Weight += weight;
            squares += weight * weight;
        }

        Effective = squares > 0 ? Weight * Weight / squares : 0;
        Longest = factors.Count > 0 ? factors.Max(factor => factor.Months) : 0;
    }

    public int Count => weights.Count;

    /// <summary>The pattern of each woman in the list.</summary>
    public int[] PatternOf { get; }

    public ReadOnlySpan<Factor> Factors => CollectionsMarshal.AsSpan(factors);

    public double Weight { get; }

    /// <summary>Kish's effective number of women.</summary>
    public double Effective { get; }

    public int Longest { get; }

    /// <summary>The weight of the closed intervals in each class of order.</summary>
    public double[] Closed { get; } = new double[RenewalPoint.Orders];

    /// <summary>The weight of the open ones.</summary>
    public double[] Open { get; } = new double[RenewalPoint.Orders];

    public Pattern this[int pattern]
    {
        get
        {
            var own = NumbersOf(pattern);
            return new Pattern(own[0], own[OpenPlace], own[FirstClosedPlace..], weights[pattern]);
        }
    }

    /// <summary>Whether some woman has an interval in a class of order.</summary>
    public bool Reaches(int orderClass) => Closed[orderClass] + Open[orderClass] > 0;

    bool IEqualityComparer<int>.Equals(int one, int other) => NumbersOf(one).SequenceEqual(NumbersOf(other));

    int IEqualityComparer<int>.GetHashCode(int pattern)
    {
        const int LargePrime = 1_000_003;
        int hash = 0;
        foreach (int number in NumbersOf(pattern))
        {
            hash = unchecked((hash + number + 1) * LargePrime);
        }

        return hash;
    }

    private Span<int> NumbersOf(int pattern) =>
        CollectionsMarshal.AsSpan(numbers)[starts[pattern]..starts[pattern + 1]];

    private void Append(in CensoredHistory history, int firstClass, CodeNumbers factorNumbers)
    {
        numbers.Add(firstClass);
        numbers.Add(NumberOf(history, history.Open, factorNumbers));
        for (int interval = 0; interval < history.Open; interval++)
        {
            numbers.Add(NumberOf(history, interval, factorNumbers));
        }

        starts.Add(numbers.Count);
        NumbersOf(Count)[FirstClosedPlace..].Sort();
    }

    private int NumberOf(in CensoredHistory history, int interval, CodeNumbers factorNumbers)
    {
        var factor = new Factor(history.MonthsOf(interval), history.LoweredFrom(interval), interval == history.Open);
        int number = factorNumbers.Of(factor.CodeAmong(lengths));
        if (number == factors.Count)
        {
            factors.Add(factor);
        }

        return number;
    }

    /// <summary>The number of the pattern just appended. If an earlier one equals it, it is taken off.</summary>
    private int KeepIfNew(HashSet<int> known)
    {
        int candidate = Count;
        if (known.TryGetValue(candidate, out int earlier))
        {
            starts.RemoveAt(candidate + 1);
            CollectionsMarshal.SetCount(numbers, starts[candidate]);
            return earlier;
        }

        known.Add(candidate);
        weights.Add(0);
        return candidate;
    }

    private void CountOrders(int firstClass, int closed, double weight)
    {
        for (int interval = 0; interval < closed; interval++)
        {
            Closed[Pattern.ClassAt(firstClass, interval)] += weight;
        }

        Open[Pattern.ClassAt(firstClass, closed)] += weight;
    }
}

/// <summary>An interval, as far as it decides its factor in the likelihood.</summary>
internal readonly record struct Factor(int Months, int LoweredFrom, bool IsOpen)
{
    /// <summary>A number that no other factor has, if all their months are below some limit.</summary>
    public int CodeAmong(int limit) => (2 * ((LoweredFrom * limit) + Months)) + (IsOpen ? 1 : 0);
}

/// <summary>The factors of some equal histories, and their weight.</summary>
internal readonly ref struct Pattern(int firstClass, int open, ReadOnlySpan<int> closed, double weight)
{
    public int FirstClass => firstClass;

    public int Open => open;

    public ReadOnlySpan<int> Closed { get; } = closed;

    public double Weight => weight;

    /// <summary>The class of order of the open interval.</summary>
    public int LastClass => ClassAt(firstClass, Closed.Length);

    /// <summary>The class of order so many deliveries after the first.</summary>
    public static int ClassAt(int firstClass, int later) => Math.Min(firstClass + later, RenewalPoint.Orders - 1);
}
