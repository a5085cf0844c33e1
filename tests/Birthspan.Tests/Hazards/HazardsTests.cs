using Birthspan.Files;

namespace Birthspan.Tests;

public sealed class HazardsTests
{
    private static readonly Lazy<Analysis> Example = new(() => Simulated(new Scenario { Clusters = 60 }, women: 1500));

    private static Analysis ModelSurvey =>
        new(SurveyFile.Read(Shared.File("data/dhs-model/zzir.dta"), ["v025", "v012", "child-died"]));

    [Fact]
    public void Tied_births_follow_Efron()
    {
        // x = 1 and x = 0 give birth in month 20, with another x = 0 at risk. With r = exp(β) the likelihood is
        // r/((r + 2)(r/2 + 3/2)), whose maximum is at r² = 6. Breslow's r/(r + 2)² would give r = 2.
        Woman[] women = [Woman.Aged(400, 50, 30) with { X = 1 }, Woman.Aged(400, 50, 30), Woman.Aged(400, 50)];
        var survey = Woman.Survey(women) with { Orders = ["1"] };
        var options = new HazardOptions { Covariates = ["x"] };
        double r = Math.Sqrt(6);

        var baseline = Hazards.Baseline(survey, options);

        Assert.Equal(r, Hazards.Coefficients(survey, options).ValueOf("ratio"), 1e-10);
        Assert.Equal(1, baseline.ValueOf("survival", ("month", "20")));
        Assert.Equal(Math.Exp(-(1 / (r + 2)) - (2 / (r + 3))), baseline.ValueOf("survival", ("month", "21")), 1e-6);
        Assert.Equal(Status.NotReached, baseline.Find("survival", ("month", "52")).Status);
    }

    [Fact]
    public void A_ratios_limits_are_its_coefficients_under_the_jackknife_too()
    {
        var survey = Example.Value with { Variance = VarianceMethod.Jackknife };

        var table = Hazards.Coefficients(survey, new HazardOptions { Covariates = ["residence"] });

        var coefficient = table.Find("coefficient");
        var ratio = table.Find("ratio");
        Assert.Equal(Math.Exp(coefficient.Lower!.Value), ratio.Lower!.Value, 1e-10);
        Assert.Equal(Math.Exp(coefficient.Upper!.Value), ratio.Upper!.Value, 1e-10);
    }

    [Fact]
    public void One_piece_is_births_over_exposure_and_a_death_divides_it()
    {
        // The first child dies at 9 months, so months 10 on are bereaved: one birth in 10.5 of them. The other months
        // are 10, 30.5 (a birth) and 40 (cut at --months). The last death comes after the next birth, and changes
        // nothing.
        Dictionary<Role, short[]> deaths = new()
        {
            [Role.Alive] = [0, 1, 1, 0, 1],
            [Role.AgeAtDeath] = [9, RoleValue.Unknown, RoleValue.Unknown, 30, RoleValue.Unknown],
        };
        Woman[] women = [Woman.Aged(400, 50, 30), Woman.Aged(400, 50), Woman.Aged(400, 50, 20)];
        var survey = Woman.SurveyFrom(Woman.Source, deaths, women) with { Orders = ["1"] };
        var options = new HazardOptions
        {
            Model = HazardModel.Piecewise,
            Covariates = ["child-died"],
            Breaks = [0],
            Months = 40,
        };

        Assert.Equal(80.5 / 10.5, Hazards.Coefficients(survey, options).ValueOf("ratio"), 1e-9);
        Assert.Equal(1 / 80.5, Hazards.Baseline(survey, options).ValueOf("rate"), 1e-12);
    }

    [Fact]
    public void A_piece_with_no_births_has_rate_0_and_one_with_no_women_has_none()
    {
        var survey = Woman.Survey(Woman.Aged(400, 30, 10), Woman.Aged(400, 30));

        var table = Hazards.Baseline(survey, new HazardOptions { Model = HazardModel.Piecewise });

        Assert.Equal(0, table.ValueOf("rate", ("months", "0-11")));
        Assert.Equal(1 / (8.5 + 12), table.ValueOf("rate", ("months", "12-23")), 1e-12);
        Assert.Equal(Status.NotReached, table.Find("rate", ("months", "36-47")).Status);
    }

    [Theory]
    [InlineData(HazardModel.Cox)]
    [InlineData(HazardModel.Piecewise)]
    public void A_simulated_hazard_ratio_is_recovered(HazardModel model)
    {
        var scenario = Scenario.Named("bare") with
        {
            Clock = SimulationClock.Continuous,
            Fecundability = (0.05, 0),
            RuralFactor = 1.5,
            RuralWeight = 2,
        };
        var survey = Simulated(scenario, women: 3000);
        var options = new HazardOptions
        {
            Model = model,
            Covariates = ["residence", "preceding-sex"],
            References = ["residence=urban"],
            Breaks = [0, 14, 15],
        };

        var table = Hazards.Coefficients(survey, options);
        var changes = Hazards.Proportionality(survey, options);

        table.Find("ratio", ("term", "residence=rural")).Recovers(1.5, largestSe: 0.03);
        table.Find("ratio", ("term", "preceding-sex=2")).Recovers(1, largestSe: 0.02);
        changes.Find("ratio", ("term", "residence=rural")).Recovers(1, largestSe: 0.05);
    }

    [Fact]
    public void The_cure_model_tells_a_known_share_who_stop_from_a_known_pace()
    {
        var scenario = Scenario.Named("bare") with
        {
            Clock = SimulationClock.Continuous,
            RuralFactor = 0.7,
            Stopping = [0.1, 0.3],
        };
        var survey = Simulated(scenario, women: 10_000) with { Orders = ["1", "2+"] };
        var options = new HazardOptions
        {
            Model = HazardModel.Cure,
            Covariates = ["residence", "order"],
            References = ["residence=urban"],
            Breaks = [0, 14, 15],
        };

        var table = Hazards.Coefficients(survey, options);

        Hazards.Baseline(survey, options).Find("stopping").Recovers(0.1, largestSe: 0.006);
        table.Find("ratio", ("part", "progression"), ("term", "order=2+")).Recovers(0.7 / 0.3 / 9, largestSe: 0.02);
        table.Find("ratio", ("part", "progression"), ("term", "residence=rural")).Recovers(1, largestSe: 0.05);
        table.Find("ratio", ("part", "timing"), ("term", "residence=rural")).Recovers(0.7, largestSe: 0.02);
        table.Find("ratio", ("part", "timing"), ("term", "order=2+")).Recovers(1, largestSe: 0.02);
    }

    /// <summary>
    /// From R's svycoxph and svyglm on split intervals, and for the cure model from optim with numerical derivatives.
    /// </summary>
    [Theory]
    [InlineData(HazardModel.Cox, "v025,v012,child-died", 2, 0.484417973, 0.0293918144)]
    [InlineData(HazardModel.Cox, "v025,v012,child-died", 1, -0.00245437997, 0.00125694873)]
    [InlineData(HazardModel.Piecewise, "v025,v012,child-died", 2, 0.49175326, 0.0291224843)]
    [InlineData(HazardModel.Cure, "v025,v012", 0, 5.64911429, 0.530969)]
    [InlineData(HazardModel.Cure, "v025,v012", 1, 0.478559484, 0.1326288)]
    [InlineData(HazardModel.Cure, "v025,v012", 3, 0.332445804, 0.05238808)]
    public void Coefficients_agree_with_R(HazardModel model, string covariates, int row, double value, double se)
    {
        var options = new HazardOptions { Model = model, Covariates = covariates.Split(',') };

        var table = Hazards.Coefficients(ModelSurvey, options);

        var estimate = table.Select("coefficient").ElementAt(row).Estimate;
        Assert.Equal(value, estimate.Value!.Value, 1e-8);
        Assert.Equal(se, estimate.Se!.Value, 1e-5 * se);
    }

    /// <summary>From R's survfit, and svycoxph on intervals split at month 36.</summary>
    [Fact]
    public void The_baseline_and_the_test_of_proportionality_agree_with_R()
    {
        var survey = ModelSurvey;

        var baseline = Hazards.Baseline(survey, new HazardOptions { Covariates = ["v025", "v012"] });
        var tests = Hazards.Proportionality(survey, new HazardOptions { Covariates = ["v025", "v012", "child-died"] });

        Assert.Equal(0.5445897, baseline.ValueOf("survival", ("month", "36")), 1e-7);
        Assert.Equal(0.857847259, tests.ValueOf("p-value", ("term", "v025=2")), 1e-6);
        Assert.Equal(Math.Exp(-0.613686106), tests.ValueOf("ratio", ("term", "child-died")), 1e-8);
    }

    [Theory]
    [InlineData(HazardModel.Cox)]
    [InlineData(HazardModel.Piecewise)]
    [InlineData(HazardModel.Cure)]
    public void Refitting_by_the_jackknife_gives_nearly_the_sandwichs_errors(HazardModel model)
    {
        var options = new HazardOptions
        {
            Model = model,
            Covariates = ["preceding-sex", "age-at-start"],
            Linear = ["age-at-start"],
        };
        IEnumerable<double> Errors(Analysis survey)
        {
            var coefficients = Hazards.Coefficients(survey, options).Select("coefficient");
            var baseline = Hazards.Baseline(survey, options).Rows.TakeLast(3);
            return coefficients.Concat(baseline).Select(row => row.Estimate.Se!.Value);
        }

        var sandwich = Errors(Example.Value);
        var jackknife = Errors(Example.Value with { Variance = VarianceMethod.Jackknife });

        Assert.All(jackknife.Zip(sandwich), pair => Assert.InRange(pair.First / pair.Second, 0.97, 1.1));
    }

    [Fact]
    public void A_domain_gives_its_groups_fit_and_a_covariate_held_still_is_named()
    {
        var options = new HazardOptions { Covariates = ["residence", "child-died"] };

        var groups = Hazards.Coefficients(Example.Value with { By = ["residence"] }, options);
        var urban = Hazards.Coefficients(Example.Value with { Where = ["residence=urban"] }, options);

        var domain = urban.Find("coefficient");
        var inGroup = groups.Find("coefficient", ("residence", "urban"), ("term", "child-died"));
        Assert.Equal(domain.Value!.Value, inGroup.Value!.Value, 1e-9);
        Assert.Equal(domain.Se!.Value, inGroup.Se!.Value, 1e-7);
        Assert.Null(groups.Find("coefficient", ("residence", "urban"), ("term", "residence=urban")).Value);
        const string Warning = "In residence=urban: There is no coefficient for residence=urban";
        Assert.Contains(groups.Warnings, warning => warning.StartsWith(Warning, StringComparison.Ordinal));
    }

    [Fact]
    public void A_jackknife_that_would_take_hours_is_refused()
    {
        var unclustered = Simulated(new Scenario { Clusters = 20_000 }, women: 20_000);
        var survey = unclustered with { Variance = VarianceMethod.Jackknife };
        var options = new HazardOptions { Model = HazardModel.Cure };

        var refusal = Assert.Throws<UsageException>(() => Hazards.Coefficients(survey, options));

        Assert.Contains("20,000 clusters", refusal.Cause);
    }

    private static Analysis Simulated(Scenario scenario, int women) =>
        new(Simulator.Survey(new SimulationOptions { Scenario = scenario, Women = women }));
}
