using Birthspan.Files;

namespace Birthspan.Tests;

public class PostpartumTests
{
    [Theory]
    [InlineData(false, 0.75 + 1.5 + 8, 9.5)]
    [InlineData(true, 1 + 10, 10)]
    public void A_state_that_lasts_ten_months_has_the_guides_mean_and_median(bool hasDays, double mean, double median)
    {
        // The first five groups are wholly in the state. Smoothed, the fifth has 2/3 and the sixth 1/3, so the median
        // is half-way.
        var women = AmenorrhoeicForTenMonths();
        if (hasDays)
        {
            women.ForEach(woman => woman.Roles[Role.MonthsSince] = [(short)woman.BirthsAgo[0]]);
        }

        var table = Postpartum.Summary(Woman.Survey([.. women]));

        Assert.Equal(mean, table.ValueOf("mean"), 12);
        Assert.Equal(median, table.ValueOf("median"), 12);
        Assert.Equal(36, table.Find("mean").N);
    }

    [Fact]
    public void Only_the_latest_delivery_is_in_a_state_and_an_empty_group_gives_no_mean()
    {
        var survey = Woman.Survey(new Woman(20, 2, 2) { Roles = { [Role.Breastfeeding] = [1, 0, 1] } });
        var shares = Postpartum.CurrentStatus(survey);

        var latest = shares.Find("share", ("months", "2-3"));
        Assert.Equal((1.0, 1), (latest.Value, latest.N));
        Assert.Equal(0, shares.Find("share", ("months", "20-21")).Value);
        Assert.Equal(Status.Empty, shares.Find("share", ("months", "0-1")).Status);
        Assert.Equal(Status.NotIdentified, Postpartum.Summary(survey).Find("mean").Status);
    }

    [Fact]
    public void A_life_table_of_reported_durations_censors_those_that_continue()
    {
        static Woman Fed(int ago, short months) => new(ago) { Roles = { [Role.BreastfeedingMonths] = [months] } };
        var table = Postpartum.Survival(
            Woman.Survey(
                Fed(20, RoleValue.Never),
                Fed(20, 6),
                Fed(6, RoleValue.Continuing),
                Fed(20, 12),
                Fed(5, 9),
                Fed(90, RoleValue.Unknown)
            )
        );

        // One of four never began; in month 6 one of 3 − ½ stops.
        Assert.Equal(0.75 * (1 - (1 / 2.5)), table.ValueOf("survival", ("month", "7")), 12);
        Assert.Equal((1, 1), (table.LeftOut["longer-than-possible"], table.LeftOut["unknown-duration"]));
    }

    [Fact]
    public void The_model_surveys_life_table_is_Rs_and_is_withheld_where_only_stopping_was_recorded()
    {
        var table = Postpartum.LifeTableSummary(new(SurveyFile.Read(Shared.File("data/dhs-model/zzir.dta"))));

        Assert.Equal(9.264122265208, table.ValueOf("trapezoid-mean", ("state", "amenorrhoea")), 1e-9);
        Assert.Equal(Status.NotIdentified, table.Find("trapezoid-mean", ("state", "breastfeeding")).Status);
    }

    [Fact]
    public void A_survey_without_the_questions_is_told_which_roles_it_lacks() =>
        Assert.Contains(
            "amenorrhoeic, abstaining or breastfeeding",
            Assert.Throws<SurveyDataException>(() => Postpartum.Summary(Woman.Survey(new Woman(5)))).Message
        );

    [Fact]
    public void A_median_is_flagged_by_the_births_around_it_and_a_state_that_nobody_is_in_has_none()
    {
        // There are 180 births, of which 30 are around the median.
        var women = Enumerable.Range(0, 5).SelectMany(_ => AmenorrhoeicForTenMonths()).ToList();
        women.ForEach(woman => woman.Roles[Role.Abstaining] = [RoleValue.No]);

        var summary = Postpartum.Summary(Woman.Survey([.. women]));

        Assert.Equal(Status.Few, summary.Find("median", ("state", "amenorrhoea")).Status);
        Assert.Equal(Status.Ok, summary.Find("mean", ("state", "amenorrhoea")).Status);
        var abstinence = summary.Rows.Where(row => row.Keys[0].Code == "abstinence");
        Assert.All(abstinence, row => Assert.Equal(Status.NotIdentified, row.Estimate.Status));
    }

    /// <summary>A mother for each of the last 36 months.</summary>
    private static List<Woman> AmenorrhoeicForTenMonths()
    {
        var women = new List<Woman>();
        for (int ago = 0; ago < 36; ago++)
        {
            short isAmenorrhoeic = ago < 10 ? RoleValue.Yes : RoleValue.No;
            women.Add(new Woman(ago) { Roles = { [Role.Amenorrhoeic] = [isAmenorrhoeic] } });
        }

        return women;
    }
}
