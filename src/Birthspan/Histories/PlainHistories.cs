using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Birthspan;

/// <summary>
/// Finds the women who can fail no check, and whose births are each a delivery. Nine in ten are such.
/// </summary>
/// <remarks>
/// A plain woman was interviewed, has a weight and a design, and lists all her births. Those are in order, over six
/// months apart, from age 10 to age 49, and none is after the interview. A woman who is not marked may be plain too.
/// The processor cannot guess a woman's number of births, so nine are always compared, and the rest are masked.
/// </remarks>
internal static class PlainHistories
{
    private const int MostBirths = 9;

    /// <summary>
    /// Marks the plain ones among some women, the first of whom has the number <paramref name="first"/>.
    /// </summary>
    public static void Mark(SurveyRecords records, SortedBirths births, int first, Span<bool> isPlain)
    {
        var women = first..(first + isPlain.Length);
        MarkByDates(records, births, first, isPlain);
        if (records.Interviewed is { } interviewed)
        {
            UnmarkEach(false, interviewed.AsSpan(women), isPlain);
        }

        if (records.Cluster is { } clusters)
        {
            UnmarkEach(Variable.Missing, clusters.Codes.AsSpan(women), isPlain);
        }

        if (records.Stratum is { } strata)
        {
            UnmarkEach(Variable.Missing, strata.Codes.AsSpan(women), isPlain);
        }

        if (records.Weight is { } weights)
        {
            UnmarkUnweighted(weights.AsSpan(women), isPlain);
        }

        if (records.Roles.GetValueOrDefault(Role.ChildrenEverBorn) is { } born)
        {
            UnmarkIncomplete(born.AsSpan(women), births.FirstBirth.AsSpan(first), isPlain);
        }
    }

    private static void MarkByDates(SurveyRecords records, SortedBirths births, int first, Span<bool> isPlain)
    {
        var womanBirths = records.WomanBirth.AsSpan(first, isPlain.Length);
        var interviews = records.Interview.AsSpan(first, isPlain.Length);
        var firstBirth = births.FirstBirth.AsSpan(first, isPlain.Length + 1);
        int[] dates = births.Dates;
        for (int at = 0; at < isPlain.Length; at++)
        {
            int start = firstBirth[at];
            int count = firstBirth[at + 1] - start;
            if (count > MostBirths || start > dates.Length - MostBirths)
            {
                continue;
            }

            var nine = dates.AsSpan(start, MostBirths);
            uint ofHerPairs = ((1u << count) - 1) >> 1;
            uint spaced = SpacedAmongFive(nine) | (SpacedAmongFive(nine[4..]) << 4);

            long born = womanBirths[at];
            long last = nine[count - Unbranched.OneIf(count > 0)];
            long age = interviews[at] - born;
            bool isOfAge = (age >= Screening.YoungestAge) & (age < Screening.FirstImpossibleAge);
            bool areInTime =
                (nine[0] - born >= Screening.YoungestAge) & (last - born < Twins.Age50) & (last <= interviews[at]);
            isPlain[at] = isOfAge & ((count == 0) | areInTime) & ((spaced & ofHerPairs) == ofHerPairs);
        }
    }

    /// <summary>A bit for each of four dates, if the next is late enough to be another delivery.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint SpacedAmongFive(ReadOnlySpan<int> dates)
    {
        var tooSoon = Vector128.Create(dates) + Vector128.Create(Twins.LongestImpossibleInterval);
        return Vector128.GreaterThan(Vector128.Create(dates[1..]), tooSoon).ExtractMostSignificantBits();
    }

    private static void UnmarkEach<T>(T faulty, ReadOnlySpan<T> values, Span<bool> isPlain)
        where T : IEquatable<T>
    {
        for (int at = values.IndexOf(faulty); at >= 0 && at < values.Length; at++)
        {
            isPlain[at] &= !values[at].Equals(faulty);
        }
    }

    private static void UnmarkUnweighted(ReadOnlySpan<double> weights, Span<bool> isPlain)
    {
        for (int at = 0; at < weights.Length; at++)
        {
            if (weights[at] is not > 0)
            {
                isPlain[at] = false;
            }
        }
    }

    private static void UnmarkIncomplete(ReadOnlySpan<short> born, ReadOnlySpan<int> firstBirth, Span<bool> isPlain)
    {
        for (int at = 0; at < born.Length; at++)
        {
            if (born[at] > firstBirth[at + 1] - firstBirth[at])
            {
                isPlain[at] = false;
            }
        }
    }
}
