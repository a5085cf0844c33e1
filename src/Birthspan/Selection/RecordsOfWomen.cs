using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Records of any kind that are made a few women's at a time, and are listed only if they must be.</summary>
/// <param name="women">The survey's women.</param>
/// <param name="fill">
/// Puts the records of up to <see cref="RecordList.WomenAtOnce"/> women in an empty list. It is called on any thread.
/// </param>
internal sealed class RecordsOfWomen<T>(int women, Action<Range, List<T>> fill) : RecordSource<T>
    where T : struct, IRecord
{
    public override void Read(Range some, RecordTaker<T> take)
    {
        var batch = new List<T>();
        for (int first = some.Start.Value; first < some.End.Value; first += RecordList.WomenAtOnce)
        {
            take(Make(first..Math.Min(some.End.Value, first + RecordList.WomenAtOnce), batch));
        }
    }

    public override List<T> ToList()
    {
        var batch = new List<T>();
        return RecordList.Of<T>(women, some => Make(some, batch));
    }

    public override RecordSource<T> Passing(Screen<T> screen, Action<Screened> enter) =>
        new HeldRecords<T>(ToList()).Passing(screen, enter);

    private Span<T> Make(Range some, List<T> batch)
    {
        batch.Clear();
        fill(some, batch);
        return CollectionsMarshal.AsSpan(batch);
    }
}
