namespace Birthspan.Tests;

public class ProjectionTests
{
    private static readonly Survey Drawn = DrawnSurvey.Of(DrawnSurvey.Women);

    /// <summary>Two women of 49 years and 10 months, whose intervals began within the five years.</summary>
    private static readonly Survey Oldest = DrawnSurvey.Of([
        Woman.Aged(598, 8, 4) with
        {
            Weight = 3,
        },
        Woman.Aged(598, 3),
    ]);

    [Fact]
    public void An_open_interval_is_carried_forward_at_the_hazard_of_its_order_until_age_50()
    {
        var table = Run(Oldest, "straddling");

        // Order 1 was lived for 3 × 4 + 2 weighted months, since the month of interview is left out, and had 3 births.
        // The second woman has one month left before 50, in which her interval would be 4 months long.
        Assert.Equal(3.0 / 14, table.ValueOf("share-closing", ("order", "1")), 1e-12);
        Assert.Equal(4, table.ValueOf("mean-projected", ("order", "1")), 1e-12);
        Assert.Equal(0, table.ValueOf("sd-projected", ("order", "1")));
        Assert.Equal(3.0 / 14 / 4, table.ValueOf("share-closing", ("order", "all")), 1e-12);
    }

    [Theory]
    [InlineData(231, 40, 40)]
    [InlineData(300, 70, 100)]
    [InlineData(420, 200, 200)]
    [InlineData(200, 20, 90)]
    public void A_walk_passes_through_the_cell_of_each_recent_month(int ageAtStart, short months, int beganAgo)
    {
        var start = Woman.Interview - beganAgo;
        var spell = new Spell(Woman: 0, Delivery: 0, start, months, Order: 2, EndsInBirth: months < beganAgo);
        var length = new SeenLength(spell, months, IsOpen: !spell.EndsInBirth);
        var wait = new RecentWait(length, womanBirth: start - ageAtStart, lastMonth: Woman.Interview);
        var cells = new List<int>();

        while (wait.From + cells.Count < wait.End)
        {
            var stay = wait.StayFrom(wait.From + cells.Count);
            cells.AddRange(Enumerable.Repeat(stay.Cell, stay.Months));
        }

        var recent = Enumerable.Range(1, months).Where(month => beganAgo - month is >= 1 and <= RecentWait.Months);
        Assert.Equal(recent.Select(month => HazardCells.Of(orderClass: 1, month, ageAtStart + month)), cells);
    }

    [Fact]
    public void Intervals_that_will_never_close_have_no_mean()
    {
        var table = Run(Oldest, "straddling");

        Assert.Equal(0, table.Find("share-closing", ("order", "2")).Value);
        Assert.Equal(Status.NotIdentified, table.Find("mean-projected", ("order", "2")).Status);
        Assert.Equal(Status.Empty, table.Find("mean-projected", ("order", "3")).Status);
    }

    [Theory]
    [InlineData("--orders 2", "order", "2")]
    [InlineData("--where order=2", "order", "2")]
    [InlineData("--where age>=25 --where age<30", "age", "25-29")]
    public void A_filter_of_order_or_age_keeps_the_hazards_of_all(string filter, string key, string group)
    {
        var inGroup = Run(Drawn, $"straddling --by {key}").Find("mean-projected", (key, group));

        var inDomain = Run(Drawn, $"straddling {filter}").Find("mean-projected", ("order", "all"));

        Assert.Equal(inGroup.Value!.Value, inDomain.Value!.Value, 1e-9);
        Assert.Equal(inGroup.Se!.Value, inDomain.Se!.Value, 1e-9);
    }

    [Theory]
    [InlineData("share-closing", "all")]
    [InlineData("mean-projected", "2")]
    [InlineData("sd-projected", "5+")]
    public void The_error_is_that_of_projecting_afresh_with_each_cluster_reweighted(string statistic, string order)
    {
        Estimate EstimateOf(Survey survey) => Run(survey, "straddling").Find(statistic, ("order", order));

        Reweighting.AssertErrorMatches(EstimateOf, tolerance: 1e-4);
    }

    [Fact]
    public void A_projection_from_a_date_is_that_of_a_survey_held_in_the_month_before()
    {
        var earlier = DrawnSurvey.Women.Where(woman => woman.AgeInMonths > 240).ToList();
        var backdated = earlier.Select(woman =>
            Woman.Aged(
                woman.AgeInMonths - 25,
                [.. woman.BirthsAgo.Where(ago => ago >= 25).Select(ago => ago - 25)]
            ) with
            {
                Weight = woman.Weight,
            }
        );

        var table = Run(DrawnSurvey.Of(earlier), "straddling --at-date 2018-06");

        double expected = Run(DrawnSurvey.Of(backdated), "straddling").ValueOf("mean-projected", ("order", "all"));
        Assert.Equal(expected, table.ValueOf("mean-projected", ("order", "all")), 1e-9);
        Assert.Equal(
            ["share-closing", "mean-projected", "sd-projected", "observed"],
            table.Rows.Select(row => row.Statistic).Distinct()
        );
    }

    [Fact]
    public void A_survey_of_young_women_is_flagged_since_it_cannot_show_their_later_hazards()
    {
        var young = DrawnSurvey.Of(DrawnSurvey.Women.Where(woman => woman.AgeInMonths < 360));

        var table = Run(young, "straddling");

        Assert.Equal(Status.Few, table.Find("mean-projected", ("order", "all")).Status);
        Assert.Contains(table.Notes, note => note.Id == "projection-beyond-data");
        Assert.DoesNotContain(Run(Drawn, "straddling").Notes, note => note.Id == "projection-beyond-data");
    }

    [Fact]
    public void A_condition_that_mixes_age_with_another_variable_is_warned_of()
    {
        var table = Drawn.Run(new Request("straddling").With("where", "age >= 25 and x = 1"));

        Assert.Contains(table.Notes, note => note.Id == "projection-mixed-variable");
    }

    [Fact]
    public void At_an_age_there_is_only_the_estimate_of_Sehgal()
    {
        var table = Run(Drawn, "straddling --at-age 25 --amenorrhoea 7");

        Assert.Empty(table.Select("mean-projected"));
        Assert.Equal(
            "option-missing",
            Assert.Throws<UsageException>(() => Run(Drawn, "straddling --at-age 25")).Explanation.Id
        );
    }

    [Fact]
    public void The_table_of_hazards_gives_births_for_each_month_of_waiting()
    {
        var table = Run(Oldest, "straddling --table hazards");

        // The 14 months of order 1, and 3 × 3 of order 2.
        Assert.Equal(3.0 / 23, table.ValueOf("hazard", ("ages", "35+"), ("months", "0-8")), 1e-12);
        Assert.Equal(3.0 / 23, table.ValueOf("fitted", ("ages", "35+"), ("months", "0-8")), 1e-12);
    }

    [Theory]
    [InlineData("sd")]
    [InlineData("pi1")]
    [InlineData("pi2")]
    [InlineData("pi3")]
    [InlineData("pi5")]
    public void The_spread_and_shares_of_Sehgal_are_his_formulas_at_the_surveys_moments(string statistic)
    {
        var survey = DrawnSurvey.Of([new Woman(70, 40, 10), new Woman(54, 30) { Weight = 2 }, new Woman(20)]);

        // Open: 10, 30 (twice) and 20. Closed: 30, 30 and 24 (twice), whose standard deviation is 3.
        var moments = new StraddlingModelOptions(22.5, Math.Sqrt(68.75), 27, Amenorrhoea: 5)
        {
            SdClosed = 3,
            SdAmenorrhoea = 2,
        };
        var table = Run(survey, "straddling --amenorrhoea 5 --sd-amenorrhoea 2");

        Assert.Equal(
            StraddlingModel.Summary(moments).ValueOf(statistic),
            table.ValueOf(statistic, ("order", "all")),
            1e-10
        );
    }

    private static ResultTable Run(Survey survey, string words) => survey.Run(EveryTable.Parse(words));
}
