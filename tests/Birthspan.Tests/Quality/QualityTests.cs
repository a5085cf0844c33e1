namespace Birthspan.Tests;

public class QualityTests
{
    [Fact]
    public void Digit_preference_is_unweighted_and_set_against_chance()
    {
        var table = Quality.Digits(Woman.Survey(new(12) { Weight = 9 }, new(18)), new() { Plans = [Plan.Open] });

        // Two lengths on different remainders of 12 give (2 × 10 + 10 × 2)/44; they share a remainder, and give 1, once in 12 times.
        Assert.Equal(10.0 / 11, table.Find("q1").Value!.Value, 12);
        Assert.Equal(1, table.Find("q2").Value!.Value, 12);
        Assert.Equal((11.0 / 12 * 10 / 11) + (1.0 / 12), table.Find("q1-expected").Value!.Value, 12);
        Assert.Contains(table.Warnings, warning => warning.Contains("fewer than 60", StringComparison.Ordinal));
    }

    [Fact]
    public void An_imputed_date_marks_the_intervals_on_both_sides_of_it()
    {
        var survey = Woman.Survey(
            new(200, 150, 100, 50) { Roles = { [Role.BirthFlag] = [0, 1, 0, 0], [Role.UnionFlag] = [1] } },
            new(90) { UnionAgo = null, Roles = { [Role.BirthFlag] = [1], [Role.UnionFlag] = [1] } }
        );
        var (dates, intervals) = (
            Quality.Imputation(survey),
            Quality.ImputedIntervals(survey, new() { Selection = new() { FromUnion = true } })
        );

        Assert.Equal(0.4, dates.Find("share", ("event", "birth"), ("birth-order", "all")).Value);
        Assert.Equal(
            (0.5, 2),
            (dates.Find("share", ("birth-order", "1")).Value, dates.Find("share", ("birth-order", "1")).N)
        );
        Assert.Equal(1, dates.Find("count", ("event", "union")).Value);
        Assert.Equal(3, intervals.Find("count", ("plan", "closed"), ("order", "all")).Value);
        Assert.Equal(0.5, intervals.Find("share", ("plan", "open"), ("order", "all")).Value);
    }

    [Fact]
    public void A_woman_left_out_is_counted_in_both_tables_and_named_only_on_request()
    {
        var survey = Woman.Survey(new(250), new(235), new(100), new(-1));

        Assert.Equal(0.25, Quality.Checks(survey.Histories).Find("share", ("check", "birth-after-interview")).Value);
        Assert.Equal(1, Quality.Checks(survey.Histories).Find("count", ("check", "birth-before-union")).Value);
        Assert.Equal(2, Quality.Checks(survey.Histories).Find("count", ("check", "first-interval-under-8")).Value);
        Assert.Equal(1, Quality.Exclusions(survey).Find("birth-after-interview").Value);
        Assert.Contains(
            "For birth-after-interview, see woman 4.",
            Quality.Checks(survey.Histories, withExamples: true).Warnings
        );
        Assert.DoesNotContain(Quality.Checks(survey.Histories).Warnings, warning =>
            warning.Contains("see woman", StringComparison.Ordinal)
        );
    }
}
