using System.Runtime.CompilerServices;

namespace Birthspan;

internal static class RecordSearch
{
    /// <summary>How many of some records, which are in order of woman, belong to women before a given one.</summary>
    /// <remarks>A binary search, with no branch that depends on the records.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CountBefore<T>(ReadOnlySpan<T> records, int woman)
        where T : struct, IRecord
    {
        int count = 0;
        for (int left = records.Length; left > 0; left /= 2)
        {
            int step = (left + 1) / 2;
            count += Unbranched.If(records[count + step - 1].Woman < woman, step, otherwise: 0);
        }

        return count;
    }
}
