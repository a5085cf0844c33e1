using Birthspan.Files;

namespace Birthspan.Tests;

public class FecundabilityTests
{
    [Fact]
    public void The_moments_of_a_known_beta_give_it_back()
    {
        // For Beta(5, 40) the wait has the mean b/(a − 1) = 10 and the variance ab(a + b − 1)/((a − 1)²(a − 2)) =
        // 550/3.
        var table = Fecundability.FromMoments(19, Math.Sqrt(550.0 / 3));

        Assert.Equal(5, table.ValueOf("a"), 10);
        Assert.Equal(40, table.ValueOf("b"), 10);
    }

    [Fact]
    public void The_likelihood_recovers_the_simulators_distribution_and_the_moments_overstate_it()
    {
        // The first month at risk is the one after the union, so the dead time is 10. Many unions are recent, and so
        // are censored.
        var scenario = Scenario.Named("bare") with { Fecundability = (0.1, 0.06), Ages = (15, 22) };
        var histories = Simulator.Survey(new SimulationOptions { Scenario = scenario, Women = 20_000 });
        var survey = new Analysis(histories) { Orders = ["0"] };
        var options = new FecundabilityOptions
        {
            Timing = new() { DeadTime = 10 },
            Selection = new() { FromUnion = true },
        };

        var likelihood = Fecundability.Summary(survey, options);
        var moments = Fecundability.Summary(survey, options with { Method = FecundabilityMethod.Moments });

        var mean = likelihood.Find("mean-fecundability", ("order", "0"));
        var sd = likelihood.Find("sd-fecundability", ("order", "0"));
        Assert.Equal(0.1, mean.Value!.Value, 3 * mean.Se!.Value);
        Assert.Equal(0.06, sd.Value!.Value, 3 * sd.Se!.Value);
        Assert.InRange(mean.Se.Value, 0, 0.002);

        // This is Beta(2.4, 21.6), whose mean wait is 21.6/1.4 months.
        Assert.True(moments.Find("mean-wait", ("order", "0")).Upper < 21.6 / 1.4);
    }

    [Fact]
    public void The_profile_peaks_where_two_months_have_their_observed_hazards()
    {
        // The hazards are 20/100 = μ and 10/80 = μ/(1 + φ).
        var fit = new BetaLikelihood(conceived: [20, 10], atRisk: [100, 80]).Maximise();

        Assert.Equal(0.2, fit.Mean.Value, 1e-10);
        Assert.Equal(0.6, fit.Spread.Value, 1e-10);
    }

    /// <summary>From R: Newton's method on the beta functions of each woman, and svytotal of her influence.</summary>
    [Theory]
    [InlineData("a", 1.93641020550, 0.14276562)]
    [InlineData("b", 35.5773533307, 3.6944172)]
    [InlineData("mean-fecundability", 0.0516186600055, 0.0025352905)]
    public void The_model_surveys_fit_is_Rs(string statistic, double value, double se)
    {
        var survey = new Analysis(SurveyFile.Read(Shared.File("data/dhs-model/zzir.dta")));

        var estimate = Fecundability.Summary(survey).Find(statistic, ("order", "0"));

        Assert.Equal(value, estimate.Value!.Value, 1e-8 * value);
        Assert.Equal(se, estimate.Se!.Value, 1e-6 * se);
    }

    [Fact]
    public void Women_who_are_alike_have_a_chance_but_no_beta()
    {
        // Both conceive in their third month at risk, so the hazard rises, and the best spread is none.
        var table = Fecundability.Summary(Woman.Survey(new Woman(229), new Woman(229)));

        Assert.Equal(1.0 / 3, table.ValueOf("mean-fecundability", ("order", "0")), 12);
        Assert.Equal(0, table.Find("sd-fecundability", ("order", "0")).Value);
        Assert.Equal(2, table.ValueOf("mean-wait", ("order", "0")), 12);
        Assert.Equal(Status.NotIdentified, table.Find("a", ("order", "0")).Status);
    }

    [Theory]
    [InlineData(new int[0], new int[0], Status.NotIdentified)]
    [InlineData(new[] { 231 }, new[] { 231 }, Status.NotIdentified)]
    [InlineData(new[] { 231 }, new int[0], Status.NotConverged)]
    public void A_fit_that_fails_gives_its_status_and_no_number(int[] first, int[] second, Status status)
    {
        var table = Fecundability.Summary(Woman.Survey(new Woman(first), new Woman(second)));

        Assert.All(table.Rows, row => Assert.Equal((null, status), (row.Estimate.Value, row.Estimate.Status)));
    }

    [Fact]
    public void The_moments_say_how_many_waits_are_negative()
    {
        var survey = Woman.Survey(new Woman(238), new Woman(220), new Woman(200), new Woman(180));

        var table = Fecundability.Summary(survey, new FecundabilityOptions { Method = FecundabilityMethod.Moments });

        const string Warning = "25% of the intervals are shorter";
        Assert.Contains(table.Warnings, warning => warning.StartsWith(Warning, StringComparison.Ordinal));
    }
}
