using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The intervals as they looked in the month before a point; with no point, at the interview.</summary>
internal sealed class LengthsSeen
{
    private readonly BirthHistories histories;
    private readonly ReferencePoint? point;
    private readonly List<int> women;

    /// <summary>Enters in the ledger the women who were not seen at the point.</summary>
    public LengthsSeen(Scope scope, ReferencePoint? point)
    {
        this.point = point;
        histories = scope.Histories;
        women = [.. Enumerable.Range(0, histories.Women)];
        if (point is not null)
        {
            scope.Drop(women, "women", woman => ReasonAgainst(woman, point));
        }
    }

    public List<SeenLength> All() => EndedWithin(int.MaxValue);

    public List<SeenLength> Open() => EndedWithin(-1);

    /// <summary>The open intervals, and the closed ones that ended at most so many months before.</summary>
    public List<SeenLength> EndedWithin(int months)
    {
        var batch = new List<SeenLength>();
        return RecordList.Of<SeenLength>(women.Count, some =>
        {
            batch.Clear();
            foreach (int woman in CollectionsMarshal.AsSpan(women)[some])
            {
                AddLengths(batch, woman, months);
            }

            return CollectionsMarshal.AsSpan(batch);
        });
    }

    public CenturyMonth LastMonthOf(int woman) =>
        point is null ? histories.Interview[woman] : point.Of(histories, woman)!.Value - 1;

    private void AddLengths(List<SeenLength> lengths, int woman, int endedWithin)
    {
        var lastMonth = LastMonthOf(woman);
        var timeline = new Timeline(histories, woman, fromUnion: false);
        var dates = histories.DeliveriesOf(woman);
        int open = timeline.Open;
        while (open >= 0 && dates[open] > lastMonth)
        {
            open--;
        }

        int first = endedWithin == int.MaxValue ? 0 : open;
        while (first > 0 && lastMonth - dates[first] <= endedWithin)
        {
            first--;
        }

        for (int at = first; at < open; at++)
        {
            var closed = timeline[at];
            lengths.Add(new SeenLength(closed, closed.Months, IsOpen: false));
        }

        if (open >= 0)
        {
            lengths.Add(new SeenLength(timeline[open], (short)(lastMonth - dates[open]), IsOpen: true));
        }
    }

    private string? ReasonAgainst(int woman, ReferencePoint at)
    {
        if (at.Of(histories, woman) is not { } date)
        {
            return "no-union-date";
        }

        return date > histories.Interview[woman] ? "point-not-reached" : null;
    }
}
