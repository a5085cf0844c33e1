using Birthspan.Files;

namespace Birthspan.Tests;

/// <summary>Files that hold several surveys, or weights for only some of their women.</summary>
public class PooledFileTests
{
    [Theory]
    [InlineData("0")]
    [InlineData("")]
    public void Women_for_whom_the_weight_is_not_meant_are_outside_the_domain(string none)
    {
        var survey = Reading.Read(
            Mothers.List(",weight,cluster,stratum", woman => $"{(woman < 10 ? "1" : none)},{woman / 5},{woman / 10}")
        );

        Assert.Equal((10, 8), (survey.Women, survey.Design.Clusters));
        Assert.Equal(["outside-weights"], survey.Doubts());
    }

    [Theory]
    [InlineData(250, 1600, 250, 1600)]
    [InlineData(500_000, 2_000_000, 0.5, 2)]
    public void The_weights_of_a_file_have_one_scale(int first, int second, double firstRead, double secondRead)
    {
        using var scratch = new Scratch();
        string path = Made.File(
            scratch,
            "a.dta",
            $"v000,v005,v008,v011,b3_01\nAA6,{first},1400,1000,1300\nBB6,{second},1400,1000,1300"
        );

        var surveys = SurveyFile.ReadAll(path, new ReadOptions()).ToList();

        Assert.Equal([firstRead, secondRead], surveys.Select(survey => survey.Weight![0]));
        Assert.Equal(first == firstRead, surveys[1].Doubts().Contains("weights-as-they-stand"));
    }

    [Theory]
    [InlineData("stratum=v022", 4)]
    [InlineData("stratum=none", 2)]
    public void Surveys_that_are_read_as_one_keep_their_own_clusters(string map, int strata)
    {
        string rows = Reading.Rows(8, woman => $"{(woman < 4 ? "AA6" : "BB6")},{woman % 4},{woman % 2},1400,1000,1300");

        var survey = Reading.Read(
            $"v000,v021,v022,v008,v011,b3_01\n{rows}",
            new ReadOptions { Map = ["survey=none", map] }
        );

        Assert.Equal((8, strata), (survey.Design.Clusters, survey.Design.Strata));
    }
}
