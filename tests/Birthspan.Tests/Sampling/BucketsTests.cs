namespace Birthspan.Tests;

/// <summary>Large surveys are sorted and joined in blocks, whose seams small examples never reach.</summary>
public class BucketsTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(40)]
    [InlineData(50_000)]
    public void Values_that_are_picked_in_runs_are_those_at_each_place(int run)
    {
        int[] values = [.. Enumerable.Range(0, 100_000).Select(place => 3 * place)];
        int[] places = [.. Enumerable.Range(0, 99_999).Chunk(run).Reverse().SelectMany(some => some)];

        Assert.Equal(places.Select(place => 3 * place), new Picks(places).From(values));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(40)]
    public void The_members_of_picked_groups_follow_one_another(int run)
    {
        // Group g has g % 3 members.
        int[] groupOf = [.. Enumerable.Range(0, 100_000).SelectMany(group => Enumerable.Repeat(group, group % 3))];
        int[] groups = [.. Enumerable.Range(0, 99_999).Chunk(run).Reverse().SelectMany(some => some)];

        var members = new Picks(groups).MembersOfGroups(Buckets.Sort(groupOf, buckets: 100_000).Starts);

        Assert.Equal(groups.SelectMany(group => Enumerable.Repeat(group, group % 3)), members.From(groupOf));
    }

    [Theory]
    [InlineData(5, false)]
    [InlineData(5, true)]
    [InlineData(60_000, false)]
    [InlineData(60_000, true)]
    public void Sorting_in_blocks_is_a_stable_sort(int buckets, bool isRising)
    {
        var random = new Random(7);
        int[] bucketOf = [.. Enumerable.Range(0, 150_000).Select(_ => random.Next(isRising ? 0 : -1, buckets))];
        if (isRising)
        {
            Array.Sort(bucketOf);
        }

        var sizes = bucketOf.CountBy(bucket => bucket).ToDictionary();

        var (starts, items) = Buckets.Sort(bucketOf, buckets);

        Assert.Equal(
            Enumerable.Range(0, bucketOf.Length).Where(item => bucketOf[item] >= 0).OrderBy(item => bucketOf[item]),
            items
        );
        Assert.Equal(
            Enumerable.Range(0, buckets).Select(bucket => sizes.GetValueOrDefault(bucket)),
            starts.Zip(starts.Skip(1), (start, next) => next - start).Take(buckets)
        );
    }

    [Fact]
    public void Many_copies_of_three_women_have_their_deliveries_and_mean()
    {
        // The closed intervals are 30 and 24 months, and 40: twins are one delivery.
        Woman[] three = [new(64, 34, 10), new(), new(90, 90, 50)];
        var survey = Woman.Survey([.. Enumerable.Repeat(three, 25_000).SelectMany(women => women)]);

        Assert.Equal((125_000, 150_000), (survey.Histories.Deliveries, survey.Histories.Births));
        Assert.Equal(
            94.0 / 3,
            Intervals.Summary(survey, new() { Plans = [Plan.Closed] }).ValueOf("mean", ("order", "all")),
            1e-9
        );
    }

    [Fact]
    public void A_sample_that_does_not_vary_has_no_limits()
    {
        var table = Intervals.Summary(
            Woman.Survey(new(64, 34), new(50, 20), new(40, 10)),
            new() { Plans = [Plan.Closed] }
        );

        Estimate[] estimates = [table.Find("mean", ("order", "all")), table.Find("median", ("order", "all"))];
        Assert.All(estimates, estimate =>
            Assert.Equal((30, null, null), (estimate.Value, estimate.Lower, estimate.Upper))
        );
    }
}
