namespace Birthspan.Tests;

/// <summary>The analyses that Srinivasan (1980) proposes and does not carry out.</summary>
public class ProgrammeTests
{
    /// <summary>June 2018 is 24 months before the interview.</summary>
    [Fact]
    public void A_last_closed_interval_straddles_a_month_if_it_began_before_and_ended_in_it_or_later()
    {
        var survey = Of(
            new Woman(54, 24),
            new Woman(60, 10),
            new Woman(24, 4),
            new Woman(70, 25),
            new Woman(50, 20, 2)
        );

        var table = survey.Run(EveryTable.Parse("intervals --plan last-closed,open --straddling 2018-06"));

        Assert.Equal((30 + 50) / 2.0, table.ValueOf("mean", ("plan", "last-closed"), ("order", "all")));
        Assert.Equal(5, table.Find("mean", ("plan", "open"), ("order", "all")).N);
        Assert.Equal((2, 1), (table.LeftOut["began-later"], table.LeftOut["ended-earlier"]));
    }

    /// <summary>
    /// The young and newly married average 20 months, the old and long married 40, and the old and newly married 30,
    /// as do all. Group 1 lies 3 months above its categories, and group 0 lies 3, 3 and 0 below.
    /// </summary>
    [Fact]
    public void Indirect_standardisation_by_age_and_duration_serves_a_group_that_lacks_a_category()
    {
        static Woman With(int x, int age, int married, int months) =>
            new(months + 1, 1)
            {
                X = x,
                AgeInMonths = 12 * age,
                UnionAgo = 12 * married,
            };

        var survey = Of(
            With(1, 22, 4, 23),
            With(0, 22, 4, 17),
            With(1, 42, 20, 43),
            With(0, 42, 20, 37),
            With(0, 42, 4, 30)
        );
        var request = EveryTable.Parse("intervals --plan closed --by x --standardize age,duration");

        var direct = survey.Run(request.WithTable("standardized"));
        var indirect = survey.Run(request.WithTable("indirect"));

        Assert.Equal((17 * 0.4) + (37 * 0.4) + (30 * 0.2), direct.ValueOf("mean", ("x", "0")), 1e-12);
        Assert.Null(direct.Find("mean", ("x", "1")).Value);
        Assert.Contains(direct.Notes, note => note.Id == "group-lacks-category");
        Assert.Equal(33, indirect.ValueOf("mean", ("x", "1")), 1e-12);
        Assert.Equal(28, indirect.ValueOf("mean", ("x", "0")), 1e-12);
    }

    /// <summary>The arithmetic is in the remarks of <see cref="RatePrediction"/>.</summary>
    [Fact]
    public void A_rate_is_read_from_the_line_and_not_far_beyond_its_units()
    {
        var line = new RatePrediction([(10, 0.4), (20, 0.2), (30, 0.3)]);

        Assert.Equal(0.3, line.At(20).Rate.Value!.Value, 1e-12);
        Assert.Equal(Math.Sqrt(0.02), line.At(20).TypicalError.Value!.Value, 1e-12);
        Assert.Equal(0.2, line.At(40).Rate.Value!.Value, 1e-12);
        Assert.Equal(Status.OutOfRange, line.At(41).Rate.Status);
    }

    [Fact]
    public void Sensitivity_by_age_has_the_same_margins_and_longer_open_intervals_at_older_ages()
    {
        var request = EveryTable.Parse("sensitivity --women 1000 --replicates 2 --after 60");

        var overall = Catalogue.Simulate(request, new Scenario());
        var byAge = Catalogue.Simulate(request.With("by", "age"), new Scenario());

        double Open(string age) => byAge.ValueOf("baseline", ("measure", "open"), ("age", age));
        Assert.All(overall.Select("change"), row =>
            Assert.Equal(
                row.Estimate.Value!.Value,
                byAge.ValueOf("change", ("measure", row.Keys[0].Code), ("age", "all")),
                1e-9
            )
        );
        Assert.True(Open("20-24") < Open("30-34") && Open("30-34") < Open("45-49"));
    }

    /// <summary>With 200 samples, a true size of 5% gives from 2 to 19 rejections 997 times in 1,000.</summary>
    [Fact]
    public void The_test_of_the_fecundability_model_holds_its_size_in_a_clustered_weighted_survey()
    {
        var scenario = Scenario.Named("bare") with
        {
            Fecundability = (0.1, 0.05),
            Duration = 120,
            Clusters = 60,
            ClusterSd = 0.2,
            RuralWeight = 3,
        };

        int rejections = Enumerable.Range(1, 200).Count(seed => PValueOfFit(scenario, women: 1200, seed) < 0.05);

        Assert.InRange(rejections, 2, 19);
    }

    /// <summary>Unequal amenorrhoea makes the chance of conceiving rise at first, which the model cannot.</summary>
    [Fact]
    public void The_test_rejects_a_dead_time_that_is_not_fixed()
    {
        var scenario = Scenario.Named("bare") with { Amenorrhoea = (11, 6), Duration = 120 };

        Assert.InRange(PValueOfFit(scenario, women: 1200, seed: 1, "--dead-time 10 --orders 1"), 0, 1e-6);
    }

    private static double PValueOfFit(
        Scenario scenario,
        int women,
        int seed,
        string options = "--dead-time 10 --from-union --orders 0"
    )
    {
        var histories = Simulator.Survey(
            new SimulationOptions
            {
                Scenario = scenario,
                Women = women,
                Seed = seed,
            }
        );
        var table = new Survey(histories).Run(EveryTable.Parse($"fecundability --table test {options}"));
        return table.ValueOf("p-value", ("order", "all"));
    }

    private static Survey Of(params Woman[] women) => new(Woman.Survey(women).Histories);
}
