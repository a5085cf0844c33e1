namespace Birthspan.Tests;

public class QualityTests
{
    [Fact]
    public void Digit_preference_is_unweighted_and_set_against_chance()
    {
        var survey = Woman.Survey(new Woman(12) { Weight = 9 }, new Woman(18));

        var table = Quality.Digits(survey, new IntervalOptions { Plans = [Plan.Open] });

        // Two lengths on different remainders of 12 give (2 × 10 + 10 × 2)/44; they share a remainder, and give 1, once
        // in 12 times.
        Assert.Equal(10.0 / 11, table.ValueOf("q1"), 12);
        Assert.Equal(1, table.ValueOf("q2"), 12);
        Assert.Equal((11.0 / 12 * 10 / 11) + (1.0 / 12), table.ValueOf("q1-expected"), 12);
        Assert.Contains(table.Warnings, warning => warning.Contains("fewer than 60", StringComparison.Ordinal));
    }

    [Fact]
    public void An_imputed_date_marks_the_intervals_on_both_sides_of_it()
    {
        var survey = Woman.Survey(
            new Woman(200, 150, 100, 50) { Roles = { [Role.BirthFlag] = [0, 1, 0, 0], [Role.UnionFlag] = [1] } },
            new Woman(90) { UnionAgo = null, Roles = { [Role.BirthFlag] = [1], [Role.UnionFlag] = [1] } }
        );
        var fromUnion = new IntervalOptions { Selection = new IntervalSelection { FromUnion = true } };

        var dates = Quality.Imputation(survey);
        var intervals = Quality.ImputedIntervals(survey, fromUnion);

        Assert.Equal(0.4, dates.Find("share", ("event", "birth"), ("birth-order", "all")).Value);
        Assert.Equal(0.5, dates.Find("share", ("birth-order", "1")).Value);
        Assert.Equal(2, dates.Find("share", ("birth-order", "1")).N);
        Assert.Equal(1, dates.Find("count", ("event", "union")).Value);
        Assert.Equal(3, intervals.Find("count", ("plan", "closed"), ("order", "all")).Value);
        Assert.Equal(0.5, intervals.Find("share", ("plan", "open"), ("order", "all")).Value);
    }

    [Fact]
    public void A_woman_left_out_is_counted_in_both_tables_and_named_only_on_request()
    {
        var survey = Woman.Survey(new Woman(250), new Woman(235), new Woman(100), new Woman(-1));

        var checks = Quality.Checks(survey.Histories);
        var withExamples = Quality.Checks(survey.Histories, withExamples: true);

        Assert.Equal(0.25, checks.Find("share", ("check", "birth-after-interview")).Value);
        Assert.Equal(1, checks.Find("count", ("check", "birth-before-union")).Value);
        Assert.Equal(2, checks.Find("count", ("check", "first-interval-under-8")).Value);
        Assert.Equal(1, Quality.Exclusions(survey).Find("birth-after-interview").Value);
        Assert.Contains("For birth-after-interview, see woman 4.", withExamples.Warnings);
        Assert.DoesNotContain(checks.Warnings, warning => warning.Contains("see woman", StringComparison.Ordinal));
    }
}
