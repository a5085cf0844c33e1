using System.Buffers;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Writes the spells of some women, and says how many they are. It may write over one more place.</summary>
internal delegate int SpellMaker(Range women, Span<Spell> into);

/// <summary>The same for any records.</summary>
internal delegate int RecordMaker<T>(Range women, Span<T> into);

/// <summary>Records that are made and screened a few women's at a time, and so stay in the processor's cache.</summary>
/// <param name="women">The survey's women.</param>
/// <param name="mostOfWoman">The most records that one of them can have.</param>
/// <param name="make">It is called on any thread, for up to <see cref="RecordList.WomenAtOnce"/> women.</param>
internal sealed class MadeRecords<T>(int women, int mostOfWoman, RecordMaker<T> make) : RecordSource<T>
    where T : struct, IRecord
{
    private readonly List<(Screen<T> Screen, Action<Screened> Enter)> screens = [];

    /// <summary>For each reading: the records that it made, and each screen's counts of verdicts.</summary>
    private readonly List<Reading> readings = [];

    /// <summary>Spells, or intervals, which are spells under another name.</summary>
    /// <remarks>A woman has a spell before each birth, and one after the last.</remarks>
    public MadeRecords(int women, SpellMaker make)
        : this(women, Screening.MostBirths + 1, (some, into) => make(some, MemoryMarshal.Cast<T, Spell>(into))) { }

    /// <summary>Is told how many were made, before any screen is entered.</summary>
    public Action<int>? OnMade { get; set; }

    public override void Read(Range some, RecordTaker<T> take)
    {
        var reading = Begin();
        for (int first = some.Start.Value; first < some.End.Value; first += RecordList.WomenAtOnce)
        {
            take(Make(first..Math.Min(some.End.Value, first + RecordList.WomenAtOnce), reading));
        }

        ArrayPool<T>.Shared.Return(reading.Batch);
    }

    public override List<T> ToList()
    {
        var reading = Begin();
        var records = RecordList.Of<T>(women, some => Make(some, reading));
        ArrayPool<T>.Shared.Return(reading.Batch);
        Finish();
        return records;
    }

    public override void Finish()
    {
        int offered = readings.Sum(reading => reading.Made);
        OnMade?.Invoke(offered);
        foreach (var (at, (screen, enter)) in screens.Index())
        {
            var screened = new Screened(offered, [.. screen.Failures(readings.Select(reading => reading.Counts[at]))]);
            enter(screened);
            offered = screened.Kept;
        }

        readings.Clear();
    }

    public override RecordSource<T> Passing(Screen<T> screen, Action<Screened> enter)
    {
        screens.Add((screen, enter));
        return this;
    }

    private Reading Begin()
    {
        var reading = new Reading(
            ArrayPool<T>.Shared.Rent((RecordList.WomenAtOnce * mostOfWoman) + 1),
            [.. screens.Select(stage => stage.Screen.NewCounts())]
        );
        lock (readings)
        {
            readings.Add(reading);
        }

        return reading;
    }

    private Span<T> Make(Range some, Reading reading)
    {
        var records = reading.Batch.AsSpan(0, make(some, reading.Batch));
        reading.Made += records.Length;
        for (int at = 0; at < screens.Count; at++)
        {
            records = records[..screens[at].Screen.Sift(records, reading.Counts[at])];
        }

        return records;
    }

    private sealed record Reading(T[] Batch, int[][] Counts)
    {
        public int Made { get; set; }
    }
}
