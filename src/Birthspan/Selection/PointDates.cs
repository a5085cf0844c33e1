using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The date of a <see cref="ReferencePoint"/> in the life of each woman of one survey.</summary>
/// <param name="origins">Each woman's date from which it counts; null for the calendar.</param>
/// <param name="months">The months since then.</param>
internal readonly struct PointDates(CenturyMonth[]? origins, int months)
{
    /// <summary>Her date, which means nothing unless she <see cref="Has"/> one.</summary>
    public CenturyMonth this[int woman]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => origins is null ? new CenturyMonth(months) : origins[woman] + months;
    }

    /// <summary>False if the point counts from a union, and she has no date of one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(int woman) => origins is null || origins[woman].Code != SurveyRecords.NoDate;
}
