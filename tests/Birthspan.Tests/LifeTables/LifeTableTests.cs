namespace Birthspan.Tests;

public class LifeTableTests
{
    /// <summary>Of order 1: births after 12 and 30 months, and spells censored at 12 and 70.</summary>
    private static readonly Analysis Four = Woman.Survey(new(100, 88), new(100, 70), new(12), new(70)) with
    {
        Orders = ["1"],
    };

    [Theory]
    [InlineData(LifeTableMethod.Actuarial, 1 - (1 / 3.5))]
    [InlineData(LifeTableMethod.KaplanMeier, 0.75)]
    public void A_spell_censored_in_a_month_is_at_risk_for_half_of_it_or_all(LifeTableMethod method, double expected)
    {
        var table = LifeTable.Survival(Four, new LifeTableOptions { Method = method });

        Assert.Equal(expected, table.ValueOf("survival", ("order", "1"), ("month", "13")), 12);
    }

    [Fact]
    public void The_summaries_follow_from_the_curve()
    {
        var table = LifeTable.Summary(Four, new() { Method = LifeTableMethod.KaplanMeier, Months = 60 });
        double Value(string statistic) => table.ValueOf(statistic, ("order", "1"));

        // Survival is 1 to month 12, 3/4 to month 30, and then 3/8.
        Assert.Equal(12.5, Value("q1"), 12);
        Assert.Equal(29.5 + (2.0 / 3), Value("median"), 12);
        Assert.Equal(Status.NotReached, table.Find("q3", ("order", "1")).Status);
        Assert.Equal(0.625, Value("quintum"), 12);
        Assert.Equal(12 + (18 * 0.75) + (30 * 0.375), Value("restricted-mean"), 12);

        // The quartiles of the quintum are at the shares 5/32, 10/32 and 15/32.
        Assert.Equal((11.5 + (5.0 / 8) + (2 * (29.5 + (1.0 / 6))) + 29.5 + (7.0 / 12)) / 4, Value("trimean"), 12);

        // I(0) = I(6) = 1, I(12) = I(18) = I(24) = 3/4, and I(30) to I(60) = 3/8.
        Assert.Equal(6 * (0.5 + 1 + (3 * 0.75) + (5.5 * 0.375)), Value("trapezoid-mean"), 12);
    }

    [Fact]
    public void The_last_months_hazard_counts_only_its_own_births()
    {
        var table = LifeTable.Survival(Four, new LifeTableOptions { Months = 20 });

        Assert.Equal(0, table.Find("hazard", ("order", "1"), ("month", "20")).Value);
    }

    [Fact]
    public void Beyond_the_last_woman_at_risk_nothing_is_reached_unless_all_have_given_birth()
    {
        var lastIsCensored = LifeTable.Survival(Four);
        var lastGaveBirth = LifeTable.Survival(Woman.Survey(new Woman(100, 70)));

        Assert.Equal(Status.NotReached, lastIsCensored.Find("survival", ("order", "1"), ("month", "72")).Status);
        Assert.Equal(0, lastGaveBirth.Find("survival", ("order", "1"), ("month", "72")).Value);
    }

    [Fact]
    public void The_table_of_last_intervals_warns_and_overstates_the_wait()
    {
        var survey = new Analysis(Simulator.Survey(new() { Scenario = Scenario.Named("bare"), Women = 3000 }));
        var biased = LifeTable.Survival(survey, new() { Intervals = LifeTableIntervals.LastClosedOpen });

        // An interval is 15 months and a geometric wait with the chance 0.1, so 0.9⁹ last 24 months or more.
        var right = LifeTable
            .Survival(survey, new() { Method = LifeTableMethod.KaplanMeier })
            .Find("survival", ("order", "all"), ("month", "24"));
        Assert.Equal(Math.Pow(0.9, 9), right.Value!.Value, 3 * right.Se!.Value);
        Assert.True(biased.Find("survival", ("order", "all"), ("month", "24")).Lower > right.Upper);
        Assert.Contains(biased.Warnings, warning => warning.Contains("biased", StringComparison.Ordinal));
    }

    [Fact]
    public void Groups_are_compared_by_their_quintums()
    {
        var survey = Woman.Survey(
            new(200, 170) { X = 1 },
            new(200) { X = 1 },
            new(200, 170) { X = 2 },
            new(200) { X = 2, Weight = 3 }
        ) with
        {
            By = ["x"],
            Orders = ["1"],
        };
        var difference = LifeTable.Differences(survey).Find("difference", ("x", "2"));

        // The shares are 1/2 and 1/4, with the scores ±1/4 and ±3/16.
        Assert.Equal(-0.25, difference.Value!.Value, 12);
        Assert.Equal(Math.Sqrt(4.0 / 3 * ((2.0 / 16) + (18.0 / 256))), difference.Se!.Value, 12);
    }

    [Fact]
    public void A_figure_that_a_few_long_spells_decide_is_flagged_whatever_its_n()
    {
        // Of 41 first intervals, 20 close at 20 months and 20 are censored at 25; the last closes at 42, and takes the
        // curve from 21/41 to 0.
        Woman[] quick = [.. Enumerable.Repeat(new Woman(20, 0), 20)];
        var late = new Woman(42, 0);
        ResultTable Table(IEnumerable<Woman> others) =>
            LifeTable.Summary(Woman.Survey([.. quick, .. others, late]) with { Orders = ["1"] });
        var censored = Table(Enumerable.Repeat(new Woman(25), 20));

        var quintum = censored.Find("quintum", ("order", "1"));
        Assert.Equal((1, 41, Status.Few), (quintum.Value, quintum.N, quintum.Status));
        Assert.Equal(Status.Ok, censored.Find("q1", ("order", "1")).Status);
        Assert.Equal(Status.Ok, Table(Enumerable.Repeat(new Woman(70), 20)).Find("quintum", ("order", "1")).Status);
    }
}
