using System.Runtime.ExceptionServices;

namespace Birthspan.Files;

/// <summary>Takes a file's batches through several threads, and puts their results back in the file's order.</summary>
/// <remarks>
/// Threads take turns to claim the next rows, and then work on them side by side. If batch 3 is finished before
/// batch 2, its result waits, and the thread that finishes 2 delivers both. Of several failures, the earliest in the
/// file is thrown, so the message does not depend on the threads.
/// </remarks>
internal sealed class BatchRelay<T>(string file, Func<Batch, T> digest, Action<T> deliver, Action afterClaim)
{
    private const int MostThreads = 8;

    private readonly Lock claiming = new();
    private readonly SortedList<int, Exception> failures = [];
    private int claimed;
    private bool isOver;

    private readonly Lock delivering = new();
    private readonly Dictionary<int, (T Result, int Rows)> waiting = [];
    private int delivered;
    private long deliveredRows;

    public void Run(Func<Batch> newBatch)
    {
        Threads.For(Math.Min(Environment.ProcessorCount, MostThreads), _ => Work(newBatch()));
        if (failures.Count > 0)
        {
            ExceptionDispatchInfo.Throw(failures.Values[0]);
        }
    }

    private void Work(Batch batch)
    {
        int number = 0;
        try
        {
            while (TryClaim(batch, out number))
            {
                batch.Load();
                Deliver(number, digest(batch), batch.Rows);
            }
        }
        catch (Exception failure)
        {
            lock (claiming)
            {
                isOver = true;
                failures.Add(number, failure);
            }
        }
    }

    private bool TryClaim(Batch batch, out int number)
    {
        lock (claiming)
        {
            number = claimed;
            claimed++;
            if (isOver)
            {
                return false;
            }

            // Set first, so that no thread reads on after a claim that throws.
            isOver = true;
            if (!batch.Claim())
            {
                return false;
            }

            isOver = false;
            afterClaim();
            return true;
        }
    }

    private void Deliver(int number, T result, int rows)
    {
        lock (delivering)
        {
            waiting[number] = (result, rows);
            while (waiting.Remove(delivered, out var next))
            {
                deliveredRows += next.Rows;
                Limits.CheckCount(file, deliveredRows, Limits.Rows, "rows");
                deliver(next.Result);
                delivered++;
            }
        }
    }
}
