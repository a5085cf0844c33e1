using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Takes some records, which last only until it returns.</summary>
internal delegate void RecordTaker<T>(ReadOnlySpan<T> records);

/// <summary>Records in order of woman, for one pass. They are a list, or else are made as they are counted.</summary>
internal abstract class RecordSource<T>
    where T : struct, IRecord
{
    /// <summary>The records, if they are held already.</summary>
    public virtual List<T>? Held => null;

    public static implicit operator RecordSource<T>(List<T> records) => new HeldRecords<T>(records);

    /// <summary>Hands over the records of some women. Other threads may read those of others meanwhile.</summary>
    public abstract void Read(Range women, RecordTaker<T> take);

    /// <summary>Ends the pass, once every woman has been read.</summary>
    public virtual void Finish() { }

    /// <summary>All the records. Making the list is the one pass.</summary>
    public abstract List<T> ToList();

    /// <summary>Those of the records that pass a screen. A list that is held is changed.</summary>
    /// <param name="screen">The screen.</param>
    /// <param name="enter">Is told what the screen did, by the end of the pass.</param>
    public abstract RecordSource<T> Passing(Screen<T> screen, Action<Screened> enter);
}

/// <summary>How many records came to a screen, and how many of them failed it for each reason.</summary>
internal sealed record Screened(int Offered, IReadOnlyList<(string Reason, int Count)> Failures)
{
    public int Kept => Offered - Failures.Sum(failure => failure.Count);
}

internal sealed class HeldRecords<T>(List<T> records) : RecordSource<T>
    where T : struct, IRecord
{
    public override List<T> Held => records;

    public override void Read(Range women, RecordTaker<T> take) =>
        take(CollectionsMarshal.AsSpan(records)[FirstFrom(women.Start.Value)..FirstFrom(women.End.Value)]);

    public override List<T> ToList() => records;

    public override RecordSource<T> Passing(Screen<T> screen, Action<Screened> enter)
    {
        int offered = records.Count;
        enter(new Screened(offered, [.. Sieve.Remove(records, screen)]));
        return this;
    }

    /// <summary>The place of the first record of a woman, or of any after her.</summary>
    private int FirstFrom(int woman)
    {
        var (low, high) = (0, records.Count);
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            (low, high) = records[middle].Woman < woman ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
