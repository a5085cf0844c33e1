namespace Birthspan;

/// <summary>What one loop over the deliveries of many women must know of each woman.</summary>
internal readonly record struct Mother(int Woman, int LastDelivery, int LastOrder, CenturyMonth Interview)
{
    /// <summary>Describes some women, and shows whose each of their deliveries is.</summary>
    /// <param name="histories">The survey.</param>
    /// <param name="women">Up to <see cref="RecordList.WomenAtOnce"/> of its women.</param>
    /// <param name="mothers">Takes each of them, even if she has no child.</param>
    /// <param name="newWomen">
    /// A zero for each delivery, and one more. Each becomes the number of women who are passed on coming to that
    /// delivery: its mother if it is her first, and any childless women before her.
    /// </param>
    public static void Describe(BirthHistories histories, Range women, Span<Mother> mothers, Span<short> newWomen)
    {
        int firstWoman = women.Start.Value;
        var firsts = histories.FirstDelivery.AsSpan(firstWoman, mothers.Length);
        var ends = histories.FirstDelivery.AsSpan(firstWoman + 1, mothers.Length);
        var interviews = histories.Interview.AsSpan(firstWoman, mothers.Length);
        var lostBirths = histories.LostBirths.AsSpan(firstWoman, mothers.Length);
        int firstOfAll = histories.FirstDelivery[firstWoman];
        for (int at = 0; at < mothers.Length; at++)
        {
            int lastOrder = ends[at] - firsts[at] + lostBirths[at];
            mothers[at] = new Mother(firstWoman + at, LastDelivery: ends[at] - 1, lastOrder, interviews[at]);
            newWomen[firsts[at] - firstOfAll]++;
        }
    }
}
