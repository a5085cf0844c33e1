using System.Buffers;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Writes the spells of some women, and says how many they are. It may write over one more place.</summary>
internal delegate int SpellMaker(Range women, Span<Spell> into);

/// <summary>Spells that are made and screened a few women's at a time, and so stay in the processor's cache.</summary>
/// <typeparam name="T">A spell, or an interval, which is a spell under another name.</typeparam>
/// <param name="women">The survey's women.</param>
/// <param name="make">It is called on any thread, for up to <see cref="RecordList.WomenAtOnce"/> women.</param>
internal sealed class MadeRecords<T>(int women, SpellMaker make) : RecordSource<T>
    where T : struct, IRecord
{
    /// <summary>A woman has a spell before each birth, and one after the last.</summary>
    private const int MostAtOnce = (RecordList.WomenAtOnce * (Screening.MostBirths + 1)) + 1;

    private readonly List<(Screen<T> Screen, Action<Screened> Enter)> screens = [];

    /// <summary>For each reading: the records that it made, and each screen's counts of verdicts.</summary>
    private readonly List<Reading> readings = [];

    /// <summary>Is told how many were made, before any screen is entered.</summary>
    public Action<int>? OnMade { get; set; }

    public override void Read(Range some, RecordTaker<T> take)
    {
        var reading = Begin();
        for (int first = some.Start.Value; first < some.End.Value; first += RecordList.WomenAtOnce)
        {
            take(Make(first..Math.Min(some.End.Value, first + RecordList.WomenAtOnce), reading));
        }

        ArrayPool<Spell>.Shared.Return(reading.Batch);
    }

    public override List<T> ToList()
    {
        var reading = Begin();
        var records = RecordList.Of<T>(women, some => Make(some, reading));
        ArrayPool<Spell>.Shared.Return(reading.Batch);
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
            ArrayPool<Spell>.Shared.Rent(MostAtOnce),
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
        var records = MemoryMarshal.Cast<Spell, T>(reading.Batch.AsSpan(0, make(some, reading.Batch)));
        reading.Made += records.Length;
        for (int at = 0; at < screens.Count; at++)
        {
            records = records[..screens[at].Screen.Sift(records, reading.Counts[at])];
        }

        return records;
    }

    private sealed record Reading(Spell[] Batch, int[][] Counts)
    {
        public int Made { get; set; }
    }
}
