using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Numbers some codes from 0, in the order in which they are first met: 7, 3, 7 get 0, 1, 0.</summary>
/// <remarks>Where the possible codes are few, a table of them all is quicker than a dictionary.</remarks>
internal sealed class CodeNumbers
{
    private const int LargestTable = 1 << 21;
    private const int PlacesForEachUse = 4;

    /// <summary>Each code's number plus 1; 0 until it is met.</summary>
    private readonly int[]? table;
    private readonly Dictionary<long, int> sparse = [];
    private int count;

    /// <param name="codes">Every code is from 0 and below this.</param>
    /// <param name="uses">About how many times a number will be asked for.</param>
    public CodeNumbers(double codes, int uses)
    {
        if (codes <= Math.Min(LargestTable, (long)PlacesForEachUse * uses))
        {
            table = new int[(int)codes];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Of(long code)
    {
        ref int place = ref table is null
            ? ref CollectionsMarshal.GetValueRefOrAddDefault(sparse, code, out _)
            : ref table[code];
        if (place == 0)
        {
            count++;
            place = count;
        }

        return place - 1;
    }
}
