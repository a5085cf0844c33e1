using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The births that have a mother, numbered in order of woman and, once hers are sorted, of date.</summary>
/// <remarks>Threads may sort different women at once.</remarks>
internal sealed class SortedBirths
{
    /// <summary>Each birth's place among the records. It is not made while every birth is still in its own.</summary>
    private readonly Lazy<int[]> places;

    public SortedBirths(SurveyRecords records)
    {
        if (records is { Mother.FirstBirth: { } firstBirth, MayBeOverwritten: true })
        {
            FirstBirth = firstBirth;
            Dates = records.BirthDate;
            places = new Lazy<int[]>(() => [.. Enumerable.Range(0, Dates.Length)]);
        }
        else
        {
            (FirstBirth, int[] byWoman) = Buckets.Sort(records.Mother.OfEach, records.Women);
            Dates = Buckets.Take(records.BirthDate, byWoman);
            places = new Lazy<int[]>(byWoman);
        }
    }

    /// <summary>Each woman's first birth, and last of all their number.</summary>
    public int[] FirstBirth { get; }

    public int[] Dates { get; }

    /// <summary>Each birth's place among the records; null if that is its own number.</summary>
    public int[]? Places => places.IsValueCreated ? places.Value : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CountOf(int woman) => FirstBirth[woman + 1] - FirstBirth[woman];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> DatesOf(int woman) => Dates.AsSpan(FirstBirth[woman], CountOf(woman));

    /// <summary>The places of a woman's births among the records.</summary>
    public Span<int> PlacesOf(int woman) => places.Value.AsSpan(FirstBirth[woman], CountOf(woman));

    /// <summary>The date of her last birth, or <see cref="SurveyRecords.NoDate"/>.</summary>
    public int LastDateOf(int woman) => DatesOf(woman) is [.., var last] ? last : SurveyRecords.NoDate;

    /// <summary>An insertion sort: histories are short, mostly in order, and twins must keep theirs.</summary>
    public void SortByDate(int woman)
    {
        var dates = DatesOf(woman);
        for (int next = 1; next < dates.Length; next++)
        {
            for (int at = next; at > 0 && dates[at] < dates[at - 1]; at--)
            {
                var own = PlacesOf(woman);
                (dates[at], dates[at - 1]) = (dates[at - 1], dates[at]);
                (own[at], own[at - 1]) = (own[at - 1], own[at]);
            }
        }
    }

    /// <summary>Picks from the records the births of some women, in the order of those women.</summary>
    public Picks Of(Picks women)
    {
        var births = women.MembersOfGroups(FirstBirth);
        return Places is { } moved ? new Picks(births.From(moved)) : births;
    }
}
