using System.Runtime.ExceptionServices;

namespace Birthspan;

/// <summary>Parallel loops whose failures look as they would on one thread.</summary>
internal static class Threads
{
    /// <summary>Blocks have a fixed size, so that no result depends on the number of threads.</summary>
    public const int BlockSize = 1 << 15;

    /// <summary>The items of <see cref="ForLong"/> that are in hand.</summary>
    private static int longItems;

    /// <summary>The cores that no other long item has. More threads would only interrupt one another.</summary>
    private static int FreeCores => Environment.ProcessorCount - Math.Max(0, Volatile.Read(ref longItems) - 1);

    /// <summary>Runs each item once. Items must fill their own slots. The lowest item's exception is thrown.</summary>
    public static void For(int count, Action<int> body, int mostThreads = int.MaxValue) =>
        For(count, newScratch: () => 0, (item, _) => body(item), mostThreads);

    /// <summary>The same, where each thread keeps a scratch object from one item to the next.</summary>
    public static void For<TScratch>(
        int count,
        Func<TScratch> newScratch,
        Action<int, TScratch> body,
        int mostThreads = int.MaxValue
    )
    {
        var items = new SharedItems(count);
        int ThreadsNow() => Math.Min(items.Left, Math.Min(mostThreads, FreeCores));

        // Another long item may end meanwhile, and leave its core free.
        if (ThreadsNow() <= 1)
        {
            items.WorkThrough(newScratch(), body, goesOn: () => ThreadsNow() <= 1);
        }

        if (items.Left > 0)
        {
            Parallel.For(0, Math.Max(1, ThreadsNow()), _ => items.WorkThrough(newScratch(), body, goesOn: () => true));
        }

        items.ThrowFirstFailure();
    }

    /// <summary>The same for long items that have loops of their own. Those leave each other item a core.</summary>
    public static void ForLong(int count, Action<int> body, int mostThreads)
    {
        For(count, Run, mostThreads);

        void Run(int item)
        {
            Interlocked.Increment(ref longItems);
            try
            {
                body(item);
            }
            finally
            {
                Interlocked.Decrement(ref longItems);
            }
        }
    }

    /// <summary>Runs each block of some items, given as its first item and the one after its last.</summary>
    public static void InBlocks(int count, Action<int, int> fromTo) =>
        For(BlocksIn(count), block => fromTo(block * BlockSize, EndOf(block, count)));

    /// <summary>The same, with a result for each block, in order.</summary>
    public static T[] InBlocks<T>(int count, Func<int, int, T> fromTo)
    {
        var results = new T[BlocksIn(count)];
        For(results.Length, block => results[block] = fromTo(block * BlockSize, EndOf(block, count)));
        return results;
    }

    /// <summary>Does two unrelated jobs at once.</summary>
    public static (TFirst First, TSecond Second) Both<TFirst, TSecond>(Func<TFirst> first, Func<TSecond> second)
    {
        TSecond secondResult = default!;
        var firstResult = Beside(first, () => secondResult = second());
        return (firstResult, secondResult);
    }

    /// <summary>The same, where the other job has no result.</summary>
    public static T Beside<T>(Func<T> job, Action other)
    {
        T result = default!;
        Action[] jobs = [() => result = job(), other];
        For(jobs.Length, at => jobs[at]());
        return result;
    }

    private static int BlocksIn(int count) => (count + BlockSize - 1) / BlockSize;

    private static int EndOf(int block, int count) => Math.Min(count, (block + 1) * BlockSize);

    /// <summary>Hands items out in rising order, to whichever thread is free, until one fails.</summary>
    private sealed class SharedItems(int count)
    {
        private readonly SortedList<int, Exception> failures = [];
        private int lastTaken = -1;

        /// <summary>How many have not been taken.</summary>
        public int Left => Math.Max(0, count - 1 - Volatile.Read(ref lastTaken));

        public void WorkThrough<TScratch>(TScratch scratch, Action<int, TScratch> body, Func<bool> goesOn)
        {
            while (goesOn() && Take() is var item && item < count)
            {
                try
                {
                    body(item, scratch);
                }
                catch (Exception failure)
                {
                    Stop(item, failure);
                }
            }
        }

        public void ThrowFirstFailure()
        {
            if (failures.Count > 0)
            {
                ExceptionDispatchInfo.Throw(failures.Values[0]);
            }
        }

        private int Take() => Interlocked.Increment(ref lastTaken);

        private void Stop(int item, Exception failure)
        {
            Interlocked.Exchange(ref lastTaken, count);
            lock (failures)
            {
                failures.Add(item, failure);
            }
        }
    }
}
