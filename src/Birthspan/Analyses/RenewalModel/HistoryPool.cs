using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Some women's histories, with those that have the same likelihood pooled into one pattern.</summary>
/// <remarks>
/// At one node, a woman's likelihood is a product with a factor for each interval, and women share those factors. So
/// each distinct factor is worked out once, and a pattern only lists their numbers. The sequence of her closed
/// intervals does not matter, so they are sorted.
/// </remarks>
internal sealed class HistoryPool
{
    public const int NoPattern = -1;

    // A pattern is the class of her first order, her open factor, and her closed ones. A factor goes by its code until
    // all the women are pooled, and then by its number.
    private const int OpenPlace = 1;
    private const int FirstClosedPlace = 2;

    private readonly PatternSet patterns = new();
    private readonly List<double> weights = [];
    private readonly List<Factor> factors = [];

    /// <summary>Every length, and every month from which a chance is lowered, is below this.</summary>
    private readonly int lengths;

    private int closed;
    private int closedBeforeWindow;

    /// <summary>Pools the histories of every woman in a list, or of every so many.</summary>
    public HistoryPool(CensoredHistories histories, int[] women, int every = 1)
    {
        lengths = histories.MostMonths + 1;
        PatternOf = new int[women.Length];
        Array.Fill(PatternOf, NoPattern);
        Span<int> room = stackalloc int[FirstClosedPlace + byte.MaxValue];
        double squares = 0;
        for (int at = 0; at < women.Length; at += every)
        {
            var history = histories.Of(women[at]);
            if (history.Deliveries.IsEmpty)
            {
                continue;
            }

            double weight = histories.WeightOf(women[at]);
            PatternOf[at] = Add(history, histories.FirstClassOf(women[at]), weight, room);
            MostFollowed = Unbranched.Max(MostFollowed, history.MonthsLeftAt(0));
            Weight += weight;
            squares += weight * weight;
        }

        Effective = squares > 0 ? Weight * Weight / squares : 0;
        NumberFactors(monthsOfLowering: histories.Options.Window is null ? 1 : lengths);
        WeighOrders();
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

    /// <summary>The most months for which any woman is followed from her first delivery.</summary>
    public int MostFollowed { get; }

    /// <summary>The unweighted share of the closed intervals that had ended when the window opened.</summary>
    public double ShareBeforeWindow => closedBeforeWindow / Math.Max(1.0, closed);

    /// <summary>The weight of the closed intervals in each class of order.</summary>
    public double[] Closed { get; } = new double[RenewalPoint.Orders];

    /// <summary>The weight of the open ones.</summary>
    public double[] Open { get; } = new double[RenewalPoint.Orders];

    public Pattern this[int pattern]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var own = patterns[pattern];
            return new Pattern(own[0], own[OpenPlace], own[FirstClosedPlace..], weights[pattern]);
        }
    }

    /// <summary>Whether some woman has an interval in a class of order.</summary>
    public bool Reaches(int orderClass) => Closed[orderClass] + Open[orderClass] > 0;

    /// <summary>Puts a number in its place in a sorted list, whose last place is free.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Insert(Span<int> sorted, int number)
    {
        for (int place = 0; place < sorted.Length - 1; place++)
        {
            int lesser = Unbranched.Min(sorted[place], number);
            number += sorted[place] - lesser;
            sorted[place] = lesser;
        }

        sorted[^1] = number;
    }

    /// <summary>Adds a woman to her pattern, and gives its number.</summary>
    private int Add(in CensoredHistory history, int firstClass, double weight, Span<int> room)
    {
        int open = history.Open;
        int monthsOpen = history.MonthsLeftAt(open);
        var codes = room[..(FirstClosedPlace + open)];
        codes[0] = firstClass;
        codes[OpenPlace] = new Factor(monthsOpen, history.LoweredFrom(open, monthsOpen), IsOpen: true).CodeAmong(
            lengths
        );
        uint hash = unchecked((uint)firstClass + PatternSet.HashOf(codes[OpenPlace]));
        int beforeWindow = 0;
        for (int interval = 0; interval < open; interval++)
        {
            int months = history.MonthsOf(interval);
            int code = new Factor(months, history.LoweredFrom(interval, months), IsOpen: false).CodeAmong(lengths);
            Insert(codes.Slice(FirstClosedPlace, interval + 1), code);
            hash = unchecked(hash + PatternSet.HashOf(code));
            beforeWindow += Unbranched.OneIf(history.IsBeforeWindow(interval + 1));
        }

        closed += open;
        closedBeforeWindow += beforeWindow;
        int pattern = patterns.NumberOf(codes, hash);
        if (pattern == weights.Count)
        {
            weights.Add(0);
        }

        CollectionsMarshal.AsSpan(weights)[pattern] += weight;
        return pattern;
    }

    /// <summary>Lists the distinct factors, and puts their numbers in the place of their codes.</summary>
    private void NumberFactors(int monthsOfLowering)
    {
        var numbers = new CodeNumbers(codes: 2.0 * lengths * monthsOfLowering, uses: Count + closed);
        for (int pattern = 0; pattern < Count; pattern++)
        {
            foreach (ref int item in patterns[pattern][OpenPlace..])
            {
                int code = item;
                item = numbers.Of(code);
                if (item == factors.Count)
                {
                    factors.Add(Factor.OfCode(code, lengths));
                }
            }
        }
    }

    private void WeighOrders()
    {
        for (int number = 0; number < Count; number++)
        {
            var pattern = this[number];
            Open[pattern.LastClass] += pattern.Weight;
            for (int interval = 0; interval < pattern.Closed.Length; interval++)
            {
                Closed[Pattern.ClassAt(pattern.FirstClass, interval)] += pattern.Weight;
            }
        }
    }
}

/// <summary>An interval, as far as it decides its factor in the likelihood.</summary>
internal readonly record struct Factor(int Months, int LoweredFrom, bool IsOpen)
{
    public static Factor OfCode(int code, int limit) =>
        new(Months: code / 2 % limit, LoweredFrom: code / 2 / limit, IsOpen: code % 2 == 1);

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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ClassAt(int firstClass, int later) => Unbranched.Min(firstClass + later, RenewalPoint.Orders - 1);
}
