namespace Birthspan.Tests;

public class ExampleTests
{
    [Fact]
    public void The_example_is_a_whole_survey_of_a_high_fertility_population()
    {
        var histories = Simulator.Example();
        bool IsOld(int woman) => histories.Interview[woman] - histories.WomanBirth[woman] >= 45 * 12;
        int[] oldest = [.. Enumerable.Range(0, histories.Women).Where(IsOld)];

        Assert.Equal((5000, 200, 10), (histories.Women, histories.Design.Clusters, histories.Design.Strata));
        Assert.Empty(histories.LeftOut.Entries);
        Assert.All(histories.Checks, check => Assert.Equal(0, check.Count));
        Assert.Equal(1, histories.Weight!.Average(), 1e-12);
        Assert.InRange(oldest.Average(histories.ChildrenOf), 4.5, 6.5);
        Assert.InRange(oldest.Average(woman => histories.ChildrenOf(woman) == 0 ? 1.0 : 0), 0.01, 0.07);
    }
}
