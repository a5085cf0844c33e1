using System.Numerics;
using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>Classes of whole months, each from one break up to the next; the last is open-ended.</summary>
internal sealed class Classes
{
    private const int MonthsOfReproductiveLife = 40 * 12;

    private readonly int[] breaks;

    /// <summary>The class of each month of a reproductive life, since a search for every record is slow.</summary>
    private readonly int[] usual;

    /// <summary>Classes with these lower ends, and one from 0 if they start later.</summary>
    public Classes(IReadOnlyList<int> lowerEnds)
    {
        if (lowerEnds.Count == 0 || lowerEnds[0] < 0 || !Rise(lowerEnds))
        {
            throw new UsageException(
                id: "breaks-do-not-rise",
                place: Mention.Option("breaks"),
                cause: $"the breaks must be months that rise from 0",
                remedy: $"Write them like {Mention.Option("breaks", "0,12,24,36")}."
            );
        }

        breaks = lowerEnds[0] == 0 ? [.. lowerEnds] : [0, .. lowerEnds];
        usual = [.. Enumerable.Range(0, MonthsOfReproductiveLife).Select(Search)];
    }

    public int Count => breaks.Length;

    /// <summary>Whole numbers from one up to, but not including, another: <c>25-29</c>, or <c>0</c> alone.</summary>
    public static Key Span(double from, double before)
    {
        if (before - from == 1)
        {
            return Key.Of(from);
        }

        return new Key($"{Wording.Number(from)}-{Wording.Number(before - 1)}");
    }

    /// <summary>A number and all above it: <c>60+</c>.</summary>
    public static Key From(double lowest) => new($"{Wording.Number(lowest)}+");

    /// <summary>Whether each number is above the one before.</summary>
    public static bool Rise<T>(IReadOnlyList<T> numbers)
        where T : INumber<T> => numbers.Zip(numbers.Skip(1)).All(pair => pair.First < pair.Second);

    public int LowerEnd(int place) => breaks[place];

    /// <summary>The class of a length. The casts test in one step that it is neither negative nor too long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Of(int months) => (uint)months < (uint)usual.Length ? usual[months] : Search(months);

    public Key KeyOf(int place) => place + 1 < Count ? Span(breaks[place], breaks[place + 1]) : From(breaks[place]);

    private int Search(int months)
    {
        int found = Array.BinarySearch(breaks, months);
        if (found >= 0)
        {
            return found;
        }

        int nextBreak = ~found;
        return nextBreak - 1;
    }
}
