using Birthspan.Files;

namespace Birthspan.Tests;

public sealed class ProgressionTests
{
    private const double Exact = 1e-12;

    /// <summary>Women who are all alike, and of whom four in five go on after each birth.</summary>
    private static readonly Lazy<Analysis> FourInFive = new(() =>
        new(Simulator.Survey(new() { Scenario = Scenario.Named("bare") with { Stopping = [0.2] }, Women = 20_000 }))
    );

    [Fact]
    public void A_period_life_table_takes_only_the_months_in_its_window()
    {
        // Window 1-12. At order 1 the women are at risk at durations 18-25 (a birth), 24-35, 28-30 (a birth) and 30-41.
        // Month 25 has two at risk, and month 30 three: 1 − (1/2)(2/3). The last woman had moved on before the window.
        var survey = Woman.Survey(
            Woman.Aged(400, 30, 5),
            Woman.Aged(400, 36),
            Woman.Aged(400, 40, 10),
            Woman.Aged(400, 42, 0),
            Woman.Aged(400, 40, 13)
        );

        var ratio = Progression.Ratios(survey, new() { MonthsBefore = 12 }).Find("ratio", ("order", "1"));

        Assert.Equal(2.0 / 3, ratio.Value!.Value, Exact);
        Assert.Equal(4, ratio.N);
    }

    [Theory]
    [InlineData("period>=2018", Status.Few)]
    [InlineData("period<=2010", Status.Few)]
    [InlineData("period>=2010", Status.Ok)]
    public void A_ratio_is_flagged_if_its_durations_were_not_all_observed(string domain, Status status)
    {
        // The window is mid-2015 to mid-2020, so later spells lack the long durations, and earlier ones all below 54
        // months.
        var table = Progression.Ratios(FourInFive.Value with { Where = [domain], Orders = ["2"] });

        Assert.Equal(status, table.Find("ratio").Status);
        Assert.Equal(
            status == Status.Few,
            table.Warnings.Any(warning => warning.Contains("or none were at risk", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void A_column_that_stands_for_age_is_warned_of_as_age_is()
    {
        var survey = Woman.Survey([
            .. Enumerable
                .Range(0, 60)
                .Select(woman => Woman.Aged(240 + (5 * woman), 30) with { X = woman / 12, Z = woman % 2 }),
        ]);

        Assert.Contains(Progression.Ratios(survey with { By = ["x"] }).Warnings, warning =>
            warning.StartsWith("Women of one age", StringComparison.Ordinal)
        );
        Assert.DoesNotContain(Progression.Ratios(survey with { By = ["z"] }).Warnings, warning =>
            warning.StartsWith("Women of one age", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void An_earlier_window_is_the_survey_as_it_stood_then()
    {
        var now = Woman.Survey(
            Woman.Aged(412, 42, 17, 3),
            Woman.Aged(412, 48, 6),
            Woman.Aged(412, 52, 22),
            Woman.Aged(412, 54, 12)
        ) with
        {
            By = ["period"],
        };

        var table = Progression.Ratios(now, new() { MonthsBefore = 12 });

        Assert.Equal(2.0 / 3, table.ValueOf("ratio", ("period", "13-24"), ("order", "1")), Exact);
        Assert.Contains(table.Warnings, warning => warning.Contains("50 − y"));
    }

    [Fact]
    public void Twins_are_two_orders_and_the_total_multiplies_the_ratios()
    {
        // Of two women at risk at the same age, one has twins: a₀ = 1/2, a₁ = 1 and a₂ = 0. The others live the other
        // ages, with no birth.
        var survey = Woman.Survey(
            Woman.Aged(300, 10, 10),
            Woman.Aged(300),
            Woman.Aged(240),
            Woman.Aged(360),
            Woman.Aged(420),
            Woman.Aged(480)
        );

        Assert.Equal(0.5 + 0.5, Progression.Summary(survey).ValueOf("tfr"), Exact);
    }

    [Fact]
    public void An_ever_married_sample_has_no_first_ratio_and_no_total()
    {
        var source = Woman.Source with { IsEverMarried = true };
        var survey = Woman.SurveyFrom(source, roles: [], Woman.Aged(300, 40, 10), Woman.Aged(300, 40));

        Assert.Equal(Status.NotIdentified, Progression.Ratios(survey).Find("ratio", ("order", "0")).Status);
        Assert.Equal(0.5, Progression.Ratios(survey).ValueOf("ratio", ("order", "1")), Exact);
        Assert.Equal(Status.NotIdentified, Progression.Summary(survey).Find("tfr").Status);
    }

    [Fact]
    public void Cohort_ratios_count_the_children_of_women_of_40_or_more()
    {
        var countsTwice = Woman.Aged(500, 200) with { Weight = 2 };
        Woman[] women = [Woman.Aged(480), countsTwice, Woman.Aged(590, 300, 200, 200), Woman.Aged(479, 100)];
        var survey = Woman.Survey(women) with { Orders = ["0", "1+"] };
        var cohort = new ProgressionOptions { Method = ProgressionMethod.Cohort };

        var table = Progression.Ratios(survey, cohort);

        // Orders 1, 2 and 3 are reached by weights of 3, 1 and 1, and left by 1, 1 and 0.
        Assert.Equal(3.0 / 4, table.ValueOf("ratio", ("order", "0")), Exact);
        Assert.Equal(2.0 / 5, table.ValueOf("ratio", ("order", "1+")), Exact);
        Assert.Equal(1, table.LeftOut["under-40"]);
        Assert.Equal(5.0 / 4, Progression.Summary(survey, cohort).ValueOf("tfr"), Exact);
    }

    [Fact]
    public void A_younger_cohort_is_scaled_by_the_older_one_five_years_ago()
    {
        // At 45-49, two of four went on; five years ago only three had a first child, and two of those did. At 40-44 it
        // is one of three.
        var survey = Woman.Survey(
            Woman.Aged(560, 300, 270),
            Woman.Aged(560, 300, 260),
            Woman.Aged(560, 300),
            Woman.Aged(560, 59),
            Woman.Aged(500, 200, 180),
            Woman.Aged(500, 200),
            Woman.Aged(500, 200),
            Woman.Aged(380, 100)
        );

        var paired = new ProgressionOptions { Method = ProgressionMethod.PairedCohort };
        var table = Progression.Ratios(survey with { Orders = ["1"] }, paired);

        Assert.Equal(1.0 / 2, table.ValueOf("ratio", ("order", "1"), ("age", "45-49")), Exact);
        Assert.Equal(2.0 / 3, table.ValueOf("truncated", ("order", "1"), ("age", "45-49")), Exact);
        Assert.Equal(1.0 / 2 * (1.0 / 3) / (2.0 / 3), table.ValueOf("ratio", ("order", "1"), ("age", "40-44")), Exact);
        Assert.Equal(Status.NotIdentified, table.Find("ratio", ("order", "1"), ("age", "30-34")).Status);
    }

    /// <summary>
    /// The expected values are from R: actuarial tables written out in full, under the survey package's JKn replicates.
    /// </summary>
    [Fact]
    public void Paired_cohorts_and_their_errors_agree_with_R()
    {
        var survey = new Analysis(SurveyFile.Read(Shared.File("data/dhs-model/zzir.dta")))
        {
            Orders = ["2"],
            Variance = VarianceMethod.Jackknife,
        };

        var ratio = Progression
            .Ratios(survey, new() { Method = ProgressionMethod.PairedCohort })
            .Find("ratio", ("order", "2"), ("age", "25-29"));

        Assert.Equal(0.722273335, ratio.Value!.Value, 1e-8);
        Assert.Equal(0.0276514557, ratio.Se!.Value, 1e-8);
    }

    [Theory]
    [InlineData(ProgressionMethod.Period)]
    [InlineData(ProgressionMethod.Cohort)]
    public void A_simulated_ratio_is_recovered(ProgressionMethod method) =>
        Progression
            .Ratios(FourInFive.Value, new() { Method = method })
            .Find("ratio", ("order", "3"))
            .Recovers(0.8, largestSe: 0.015);

    [Theory]
    [InlineData(Plan.Closed)]
    [InlineData(Plan.LastClosed)]
    public void The_corrected_open_interval_ratio_is_the_true_one_and_w_is_not(Plan plan)
    {
        var table = Progression.Ratios(
            FourInFive.Value,
            new() { Method = ProgressionMethod.OpenInterval, Plan = plan }
        );

        table.Find("ratio", ("order", "2")).Recovers(0.8, largestSe: 0.012);
        Assert.InRange(table.ValueOf("w", ("order", "2")), 0.15, 0.35);
    }

    /// <summary>Srinivasan (1980), Table 19.</summary>
    [Theory]
    [InlineData(49.98, 25.12, 1080.03, 298.86, 91183.25, 0.783)]
    [InlineData(41.49, 36.44, 1976.09, 255.56, 67428.31, 0.863)]
    [InlineData(54.15, 37.58, 1996.93, 212.47, 47458.88, 0.676)]
    public void The_calculator_gives_the_printed_figures(
        double open,
        double closed,
        double closedSquare,
        double remaining,
        double remainingSquare,
        double w
    )
    {
        var options = new ProgressionModelOptions(open, closed, remaining)
        {
            MeanSquareClosed = closedSquare,
            MeanSquareRemaining = remainingSquare,
        };

        Assert.Equal(w, ProgressionModel.Summary(options).ValueOf("w"), 0.0005);
    }

    [Fact]
    public void The_calculator_refuses_impossible_moments_and_flags_an_impossible_share()
    {
        var options = new ProgressionModelOptions(15, 32, 220) { SdClosed = 18, SdRemaining = 50 };

        Assert.Equal(Status.OutOfRange, ProgressionModel.Summary(options).Find("ratio").Status);
        Assert.Throws<UsageException>(() => ProgressionModel.Summary(options with { MeanSquareClosed = 2000 }));
        Assert.Throws<UsageException>(() =>
            ProgressionModel.Summary(options with { SdClosed = null, MeanSquareClosed = 1000 })
        );
    }

    [Fact]
    public void Women_of_one_age_give_no_total_fertility()
    {
        var table = Progression.Summary(new(Simulator.Example()) { By = ["age"] });

        Assert.All(table.Rows, row =>
            Assert.Equal(row.Keys[0] == Key.All ? Status.Ok : Status.NotIdentified, row.Estimate.Status)
        );
    }
}
