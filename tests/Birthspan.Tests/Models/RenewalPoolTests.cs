namespace Birthspan.Tests;

public class RenewalPoolTests
{
    [Fact]
    public void Histories_that_differ_only_in_the_sequence_of_closed_intervals_have_one_pattern()
    {
        // The closed intervals are 20 and 30, then 30 and 20, then 30 and 30. All the open ones are alike.
        var survey = Woman.Survey(
            Woman.Aged(300, 60, 40, 10),
            Woman.Aged(300, 60, 30, 10) with
            {
                Weight = 2,
            },
            Woman.Aged(300, 70, 40, 10),
            Woman.Aged(300)
        );
        var histories = new CensoredHistories(new Scope(survey, UnitOfAnalysis.Woman), new RenewalOptions());

        var pool = new HistoryPool(histories, women: [0, 1, 2, 3]);

        Assert.Equal([0, 0, 1, HistoryPool.NoPattern], pool.PatternOf);
        Assert.Equal(3, pool[0].Weight);
        Assert.Equal(69, pool.MostFollowed);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Lists_are_numbered_as_they_are_first_met_even_if_their_hashes_are_equal(bool areHashesEqual)
    {
        var random = new Random(1);
        var set = new PatternSet();
        var numbers = new Dictionary<string, int>();
        for (int turn = 0; turn < 2000; turn++)
        {
            int[] list = [.. Enumerable.Range(0, random.Next(4)).Select(_ => random.Next(7))];
            uint hash = areHashesEqual ? uint.MaxValue : PatternSet.HashOf(list.Sum());
            numbers.TryAdd(string.Join(',', list), numbers.Count);

            int number = set.NumberOf(list, hash);

            Assert.Equal(numbers[string.Join(',', list)], number);
            Assert.Equal(list, set[number].ToArray());
        }
    }
}
