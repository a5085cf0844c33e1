using System.Numerics;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The least and greatest of some whole numbers. With none, the least is above the most.</summary>
internal readonly record struct Extent(int Least, int Most)
{
    public long Width => (long)Most - Least;

    /// <remarks>The numbers are taken a vector at a time.</remarks>
    public static Extent Of(ReadOnlySpan<int> numbers)
    {
        var vectors = MemoryMarshal.Cast<int, Vector<int>>(numbers);
        var lows = new Vector<int>(int.MaxValue);
        var highs = new Vector<int>(int.MinValue);
        foreach (var vector in vectors)
        {
            lows = Vector.Min(lows, vector);
            highs = Vector.Max(highs, vector);
        }

        return Of(lows, highs, rest: numbers[(vectors.Length * Vector<int>.Count)..]);
    }

    private static Extent Of(Vector<int> lows, Vector<int> highs, ReadOnlySpan<int> rest)
    {
        var (least, most) = (int.MaxValue, int.MinValue);
        for (int lane = 0; lane < Vector<int>.Count; lane++)
        {
            (least, most) = (Math.Min(least, lows[lane]), Math.Max(most, highs[lane]));
        }

        foreach (int number in rest)
        {
            (least, most) = (Math.Min(least, number), Math.Max(most, number));
        }

        return new Extent(least, most);
    }
}
