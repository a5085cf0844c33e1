using System.Runtime.ExceptionServices;

namespace Birthspan;

/// <summary>Parallel loops whose failures look as they would on one thread.</summary>
internal static class Threads
{
    public const int BlockSize = 1 << 15;

    /// <summary>Runs each item once. Items must fill their own slots. The lowest item's exception is the one thrown.</summary>
    public static void For(int count, Action<int> body, int mostThreads = int.MaxValue) =>
        For(count, () => 0, (item, _) => body(item), mostThreads);

    /// <summary>A result for each block of some items, in order. Blocks have a fixed size, whatever the number of threads.</summary>
    public static T[] InBlocks<T>(int count, Func<int, int, T> fromTo)
    {
        var results = new T[(count + BlockSize - 1) / BlockSize];
        For(results.Length, block =>
            results[block] = fromTo(block * BlockSize, Math.Min(count, (block + 1) * BlockSize))
        );
        return results;
    }

    /// <summary>The same, with no result.</summary>
    public static void InBlocks(int count, Action<int, int> fromTo) =>
        For((count + BlockSize - 1) / BlockSize, block =>
            fromTo(block * BlockSize, Math.Min(count, (block + 1) * BlockSize))
        );

    /// <summary>The same as the first, where each thread keeps a scratch object from one item to the next.</summary>
    public static void For<TScratch>(
        int count,
        Func<TScratch> newScratch,
        Action<int, TScratch> body,
        int mostThreads = int.MaxValue
    )
    {
        int next = -1;
        var failures = new SortedList<int, Exception>();

        void Work()
        {
            var scratch = newScratch();
            for (int item; (item = Interlocked.Increment(ref next)) < count; )
            {
                try
                {
                    body(item, scratch);
                }
                catch (Exception failure)
                {
                    Interlocked.Exchange(ref next, count);
                    lock (failures)
                    {
                        failures.Add(item, failure);
                    }
                }
            }
        }

        if (count == 1)
        {
            Work();
        }
        else
        {
            Parallel.For(0, Math.Min(count, Math.Min(mostThreads, Environment.ProcessorCount)), _ => Work());
        }

        if (failures.Count > 0)
        {
            ExceptionDispatchInfo.Throw(failures.Values[0]);
        }
    }
}
