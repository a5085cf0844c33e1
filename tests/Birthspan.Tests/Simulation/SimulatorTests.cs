namespace Birthspan.Tests;

/// <summary>Each mechanism is added to the bare scenario alone, where its effect can be worked out.</summary>
public class SimulatorTests
{
    private const int Women = 10_000;

    private static readonly Scenario Bare = Scenario.Named("bare");
    private static readonly int Interview = Bare.Interview.Code;

    [Fact]
    public void Certain_conception_gives_births_like_clockwork()
    {
        var (woman, children) = Lives(Bare with { Fecundability = (1, 0), Duration = 40 })[0];

        // Conception in union + 1 and birth 9 later; then 5 + 1 + 9. The last is at 180 + 415 months of age, under 50
        // years.
        Assert.Equal(
            Enumerable.Range(0, 28).Select(birth => 10 + (15 * birth)),
            children.Select(child => child.Date - woman.Union)
        );
        Assert.Equal(3, woman.Reported);
    }

    [Theory]
    [InlineData(SimulationClock.Monthly)]
    [InlineData(SimulationClock.Continuous)]
    public void A_loss_adds_its_dead_time_and_a_new_wait(SimulationClock clock)
    {
        var lives = Lives(Bare with { Clock = clock, Loss = 0.2 });

        // A birth takes 1/0.8 conceptions of 10 months' wait each, and the 0.25 that are lost take 4 months more.
        AssertMean(5 + 9 + (10 / 0.8) + (4 * 0.25), lives.Select(life => SecondInterval(life.Children)));
    }

    [Fact]
    public void A_death_cuts_amenorrhoea_short()
    {
        var lives = Lives(Bare with { InfantDeath = 0.5, Fecundability = (1, 0) });

        // min(5, d + 1) over d = 0 … 11 has the mean (1 + 2 + 3 + 4 + 8 × 5)/12.
        AssertMean(10 + ((5 + (50.0 / 12)) / 2), lives.Select(life => SecondInterval(life.Children)));
    }

    [Fact]
    public void Amenorrhoea_is_drawn_anew_for_each_birth()
    {
        var lives = Lives(Bare with { Amenorrhoea = (11, 6), Fecundability = (1, 0) });

        AssertMean(21, lives.Select(life => SecondInterval(life.Children)));

        // Rounding adds 1/12 to each variance.
        AssertMean(
            2 * (36 + (1.0 / 12)),
            lives.Select(life => Math.Pow(SecondInterval(life.Children) - SecondInterval(life.Children[1..]), 2))
        );
    }

    [Fact]
    public void Women_report_amenorrhoea_for_as_long_as_it_lasts_even_if_they_have_stopped()
    {
        var scenario = Bare with { Amenorrhoea = (8, 0), Stopping = [0.3] };
        var survey = new Analysis(Simulator.Survey(new SimulationOptions { Scenario = scenario, Women = Women }));

        var shares = Postpartum.CurrentStatus(survey).Rows.Select(row => row.Estimate.Value!.Value);

        // The groups are of two months, so the first four are within the eight months.
        Assert.Equal(Enumerable.Range(0, 18).Select(group => group < 4 ? 1.0 : 0), shares);
    }

    [Fact]
    public void Sterility_and_stopping_set_the_size_of_families()
    {
        var lives = Lives(Bare with { Sterile = 0.1, Stopping = [0.2, 0.5], Fecundability = (1, 0) });

        // Every fertile woman has one child, and 0.8 go on to a geometric number with mean 2.
        AssertMean(0.9 * (1 + (0.8 * 2)), lives.Select(life => (double)life.Children.Length));
    }

    [Fact]
    public void Nobody_conceives_after_the_onset_of_sterility()
    {
        var lives = Lives(Bare with { SterileAges = (20, 30), Fecundability = (1, 0) });

        // Conceptions come at 181, 196, … months of age; that at 301 needs an onset in the last 59 of the 120 months.
        AssertMean(59.0 / 120, lives.Select(life => life.Children.Length >= 9 ? 1.0 : 0));
    }

    [Fact]
    public void The_factors_on_fecundability_multiply()
    {
        // In the first month at risk she is 181 months old, half-way through both the decline and the trend.
        var scenario = Bare with
        {
            Fecundability = (0.8, 0.1),
            Duration = 61,
            Decline = (15, 15 + (2.0 / 12)),
            Trend = 0.6,
            TrendMonths = (120, 0),
            Users = 0.5,
            Effectiveness = 0.4,
            RuralFactor = 1.5,
            ClusterSd = 0.2,
            Clusters = Women,
        };

        AssertMean(0.8 * 0.5 * 0.8 * 0.8 * 1.25, Lives(scenario).Select(life => life.Children.Length > 0 ? 1.0 : 0));
    }

    [Fact]
    public void Ages_unions_and_sexes_have_their_means()
    {
        var lives = Lives(new Scenario());

        Assert.Equal(180, lives.Min(life => Interview - life.Woman.Born));
        Assert.Equal(599, lives.Max(life => Interview - life.Woman.Born));
        AssertMean(19 * 12, lives.Select(life => (double)life.Woman.Union - life.Woman.Born));
        AssertMean(0.512, lives.SelectMany(life => life.Children).Select(child => child.IsBoy ? 1.0 : 0));
    }

    [Fact]
    public void Heaping_moves_a_birth_to_the_nearest_whole_year_unless_it_would_crowd_another()
    {
        var (woman, children) = Lives(Bare with { Fecundability = (1, 0), Duration = 76, Heaping = 1 })[0];

        // The births are 66, 51, 36, 21 and 6 months ago. 72 is too near the union (76); 6 goes to the earlier of 12
        // and 0.
        Assert.Equal([66, 48, 36, 24, 12], children[..woman.Reported].Select(child => Interview - child.ReportedDate));
    }

    [Fact]
    public void Weights_have_a_mean_of_one_however_the_women_fall_into_strata()
    {
        var scenario = new Scenario
        {
            Strata = 3,
            Clusters = 7,
            RuralWeight = 5,
        };

        var women = Lives(scenario, women: 100).ConvertAll(life => life.Woman);

        Assert.Equal(1, women.Average(woman => woman.Weight), 1e-14);
        Assert.Equal(2, women[8].Cluster);
        Assert.Equal(2, women[8].Stratum);
        Assert.Equal(5, Math.Round(women[8].Weight / women[0].Weight, 12));
    }

    [Fact]
    public void A_womans_life_does_not_depend_on_how_many_others_are_simulated() =>
        Assert.Equal(
            Lives(new Scenario(), women: 3000).SelectMany(life => life.Children),
            Lives(new Scenario(), women: 40_000).Take(3000).SelectMany(life => life.Children)
        );

    [Fact]
    public void A_shift_leaves_the_past_as_it_was()
    {
        static int[] BirthDates(Shift shift) =>
            [.. Lives(new Scenario(), shift: shift).SelectMany(life => life.Children).Select(child => child.Date)];

        int[] before = BirthDates(Shift.None);
        int[] after = BirthDates(new Shift(Determinant.Fecundability, Factor: 0.5, From: Interview - 60));

        // The first births to feel the shift come one gestation after it.
        int firstFelt = Interview - 51;
        Assert.Equal(before.Where(date => date < firstFelt), after.Where(date => date < firstFelt));
        Assert.InRange(after.Count(date => date == firstFelt), 1, 0.7 * before.Count(date => date == firstFelt));
    }

    [Fact]
    public void The_truth_counts_the_births_after_the_interview_too()
    {
        var scenario = Bare with { Fecundability = (1, 0), Duration = 30 };

        var truth = Simulator.Truth(new SimulationOptions { Scenario = scenario, Women = 30 });

        // All have 28 children, 15 months apart, and two of them by the interview.
        Assert.Equal(28, truth.Find("children").Value);
        Assert.Equal(23.0 / 24, truth.ValueOf("ratio", ("order", "5+")), 1e-12);
        Assert.Equal(15, truth.Find("mean-straddling", ("order", "2")).Value);
        Assert.Equal(Status.Empty, truth.Find("mean-straddling", ("order", "3")).Status);
    }

    [Fact]
    public void A_scenario_with_more_births_than_a_survey_can_hold_is_refused()
    {
        var scenario = Bare with { Fecundability = (1, 0), Amenorrhoea = (0, 0), Duration = 600 };

        var refusal = Assert.Throws<UsageException>(() => Lives(scenario));

        Assert.Contains("births by the interview", refusal.Message);
    }

    private static double SecondInterval(Child[] children) => children[2].Date - children[1].Date;

    private static List<(Life Woman, Child[] Children)> Lives(Scenario scenario, int women = Women, Shift? shift = null)
    {
        var options = new SimulationOptions { Scenario = scenario, Women = women };
        var all = new List<(Life Woman, Child[] Children)>();
        foreach (var batch in Simulator.Run(options, shift ?? Shift.None))
        {
            all.AddRange(batch.Women.Select(woman => (woman, batch.ChildrenOf(woman).ToArray())));
        }

        return all;
    }

    /// <summary>Within 3.5 standard errors.</summary>
    private static void AssertMean(double expected, IEnumerable<double> sample)
    {
        double[] values = [.. sample];
        double mean = values.Average();
        double variance = values.Average(value => (value - mean) * (value - mean));

        Assert.Equal(expected, mean, 3.5 * Math.Sqrt(variance / values.Length));
    }
}
