using Birthspan.Files;

namespace Birthspan.Tests;

/// <summary>The calendars, padding and scales of IPUMS-DHS and WFS.</summary>
public class FamilyCodeTests
{
    private static readonly ReadOptions AsOneSurvey = new() { Map = ["survey=none"] };

    /// <summary>The union is in Gregorian month 1150: 1058 + 92, 895 + 255, 1831 − 681, 631 + 519.</summary>
    [Theory]
    [InlineData("et", 1058)]
    [InlineData("af", 895)]
    [InlineData("np", 1831)]
    [InlineData("np", 631)]
    public void Each_IPUMS_column_is_moved_by_its_own_calendar(string country, int union)
    {
        var survey = Reading.Read($"intdatecmc,dobcmc,MAR1STCMC_{country},kiddobcmc_01\n1300,900,{union},1170");

        Assert.Equal(["1: 1974-12, 2008-04; 1997-06"], survey.Dates());
        Assert.Equal(1150, survey.Union![0].Code);
    }

    [Fact]
    public void A_local_interview_moves_no_Gregorian_column() =>
        Assert.Equal(
            ["1: 1974-12, 2008-04; 1997-06"],
            Reading.Read("intdatecmc_et,dobcmc,kiddobcmc_01\n1208,900,1170").Dates()
        );

    [Fact]
    public void Samples_read_as_one_keep_the_dates_of_every_calendar()
    {
        const string Table = """
            sample,intdatecmc,dobcmc,mar1stcmc,mar1stcmc_et,kiddobcmc_01
            40406,1300,900,1140,,1170
            23102,1300,900,,1058,1170
            """;

        Assert.Equal([1140, 1150], Reading.Read(Table, AsOneSurvey).Union!.Select(date => date.Code).Order());
    }

    [Fact]
    public void IPUMS_pads_with_9999_whatever_ends_the_row()
    {
        const string Table = """
            sample,intdatecmc,dobcmc,kiddobcmc_01,kiddobcmc_02,kiddobcmc_03
            1,1300,900,1170,9999,
            1,1300,900,9999,9999,
            2,1300,900,1170,9999,9999
            """;

        Assert.True(Reading.Read(Table, AsOneSurvey) is { Women: 3, Births: 2 });
    }

    [Theory]
    [InlineData("104,229", "100,100")]
    [InlineData("1.04,2.29", "1,1")]
    [InlineData("1.03999996,229", "1,100")]
    public void All_women_factors_are_read_on_either_scale(string first, string second)
    {
        var survey = Reading.Read(
            $"intdatecmc,dobcmc,kiddobcmc_01,awfactt,awfactu\n1300,900,1170,{first}\n1300,900,1170,{second}"
        );

        Assert.Equal([104, 100, 229, 100], [.. survey.Roles[Role.AllWomen], .. survey.Roles[Role.AllWomenResidence]]);
    }

    [Theory]
    [InlineData("1500")]
    [InlineData("1.5")]
    public void A_WFS_child_with_no_age_at_death_is_alive(string weight)
    {
        var survey = Reading.Read($"v006,v007,v008,b012,b015,b022,b025,b032,b035\n{weight},917,532,860,,890,3,,");

        Assert.Equal([1, 0], survey.Roles[Role.Alive]);
        Assert.Equal([1.5], survey.Weight!);
    }

    [Fact]
    public void A_WFS_child_whose_age_at_death_was_not_extracted_is_not_taken_for_alive() =>
        Assert.Equal(
            [0, RoleValue.Unknown],
            Reading.Read("v007,v008,b012,b015,b022\n917,532,860,3,890").Roles[Role.Alive]
        );

    [Fact]
    public void An_order_of_dates_that_is_used_brings_no_warning()
    {
        const string Table = "woman_id,woman_birth,interview,birth_date\n1,1985-01,2015-06,03/04/2005";

        var notes = Reading.Read(Table, new() { Dates = DateOrder.Dmy }).Source.Notes;

        Assert.DoesNotContain(notes, note => note.Id == "idle-dates");
    }
}
