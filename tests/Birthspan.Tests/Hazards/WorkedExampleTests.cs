namespace Birthspan.Tests;

/// <summary>The examples in the remarks of the hazard models' likelihoods.</summary>
public class WorkedExampleTests
{
    [Fact]
    public void Three_tied_births_have_the_denominators_10_8_and_6()
    {
        // The mothers' risks are 1, 2 and 3, and two other women have 2 each. A third of the mothers' 6 leaves at
        // each birth.
        var sums = EfronSums.Of(births: 3, birthWeight: 3, riskOfAll: 10, riskOfMothers: 6);

        Assert.Equal(Math.Log(480), sums.Logarithm, 1e-14);
        Assert.Equal(47.0 / 120, sums.Hazard, 1e-15);
        Assert.Equal(11.0 / 72, sums.Spared, 1e-15);
        Assert.Equal(769.0 / 14400, sums.Squares, 1e-15);
        Assert.Equal(41.0 / 1728, sums.SparedSquares, 1e-15);
        Assert.Equal(73.0 / 5184, sums.TwiceSparedSquares, 1e-15);
        Assert.Equal(3, (10 * sums.Hazard) - (6 * sums.Spared), 1e-14);
    }

    [Fact]
    public void The_logarithm_of_many_tied_births_is_the_sum_of_their_denominators()
    {
        // With 70 births among 100 women of risk 1, the denominators are 100, 99, … 31.
        double expected = Enumerable.Range(31, 70).Sum(denominator => Math.Log(denominator));

        var sums = EfronSums.Of(births: 70, birthWeight: 70, riskOfAll: 100, riskOfMothers: 70);

        Assert.Equal(expected, sums.Logarithm, 1e-11);
    }

    [Theory]
    [InlineData(256, 250)]
    [InlineData(256, 251)]
    [InlineData(300, 0.001)]
    [InlineData(20_000, 30)]
    public void The_series_for_many_tied_births_gives_the_plain_sums(int births, double riskOfMothers)
    {
        const double RiskOfAll = 1000;
        void Check(double sum, Func<double, double, double> summand)
        {
            var gone = Enumerable.Range(0, births).Select(j => (double)j / births);
            double plain = gone.Sum(f => summand(f, RiskOfAll - (f * riskOfMothers)));
            Assert.Equal(1, sum / plain, 1e-13);
        }

        var sums = EfronSums.Of(births, birthWeight: births, RiskOfAll, riskOfMothers);

        Check(sums.Logarithm, (_, d) => Math.Log(d));
        Check(sums.Hazard, (_, d) => 1 / d);
        Check(sums.Spared, (f, d) => f / d);
        Check(sums.Squares, (_, d) => 1 / d / d);
        Check(sums.SparedSquares, (f, d) => f / d / d);
        Check(sums.TwiceSparedSquares, (f, d) => f * f / d / d);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Cox_scores_sum_to_the_gradient(bool hasQuantity)
    {
        var survey = new Analysis(Simulator.Survey(new() { Women = 400, Seed = 1 })) { Weighted = false };
        var options = new HazardOptions
        {
            Covariates = ["order", "age-at-start", "calendar-year:2005,2010"],
            Linear = hasQuantity ? ["age-at-start"] : [],
        };
        var regression = new HazardRegression(survey, options, needsTerms: true);
        var model = regression.Model.Testing(term: 0);
        var spells = regression.Fits.Records;
        var table = ExitTable.Of(model, regression.Scope, spells, new Group(Keys: [], Members: null), replicate: null);
        var likelihood = new CoxLikelihood(table, [.. model.Design.Terms.Select((_, at) => Math.Sin(at) / 2)]);
        var buffer = new Stretch[spells.Count * model.Design.MostStretches];
        var score = new double[likelihood.Parameters.Length];

        likelihood.AddScores(model.StretchesOf([.. spells], [.. spells.Select(_ => 1.0)], buffer), score);

        Assert.Equal(likelihood.Gradient, score, (plain, summed) => Math.Abs(plain - summed) < 1e-9);
    }

    [Fact]
    public void A_death_adds_the_months_before_it_under_one_row_and_takes_them_from_another()
    {
        var mother = new Woman(50, 30)
        {
            Roles = { [Role.Alive] = [0, 1], [Role.AgeAtDeath] = [9, RoleValue.Unknown] },
        };
        var (_, spells, model) = Model("child-died", mother);

        var stretches = model.StretchesOf(spells[0], new Stretch[model.Design.MostStretches]).ToArray();

        Stretch[] expected =
        [
            new(Row: 1, Exit.Birth(20), Weight: 1),
            new(Row: 0, Exit.Through(9), Weight: 1),
            new(Row: 1, Exit.Through(9), Weight: -1),
        ];
        Assert.Equal(expected, stretches);
        Assert.Equal([20.5, 10, -10], stretches.Select(stretch => stretch.Weight * Exit.Time(stretch.Exit)));
    }

    [Theory]
    [InlineData(true, false, new[] { -0.48, 0.25, -0.23 })]
    [InlineData(false, false, new[] { -0.48, -0.75, -1.23 })]
    [InlineData(true, true, new[] { -0.48, 0.25, -0.23, 0.2, 0.2 })]
    [InlineData(false, true, new[] { -0.259, -0.404, -0.663, -0.261, -0.261 })]
    public void A_piecewise_score_is_births_less_those_expected(bool isBirth, bool isMixture, double[] expected)
    {
        // These two women serve only to give the model one term, and a birth in each of its two pieces.
        var (scope, spells, model) = Model("residence", new Woman(50, 40) { X = 0 }, new Woman(50, 30) { X = 1 });
        var table = ExitTable.Of(model, scope, spells, new Group(Keys: [], Members: null), replicate: null);
        double[] timing = [Math.Log(0.02), Math.Log(0.05), Math.Log(2)];
        double[] parameters = isMixture ? [.. timing, Math.Log(0.8 / 0.2), 0] : timing;
        var likelihood = new PiecewiseLikelihood(table, new Pieces(new Classes([0, 12]), table), parameters);
        var stretch = new Stretch(Row: 1, isBirth ? Exit.Birth(19) : Exit.Open(19), Weight: 1);
        var score = new double[parameters.Length];

        likelihood.AddScores([stretch], score);

        // H = 2 × 0.02 × 12 + 2 × 0.05 × 7.5 = 0.48 + 0.75, and u = 0.8e⁻ᴴ/(0.2 + 0.8e⁻ᴴ) = 0.539.
        Assert.Equal(expected, score.Select(value => Math.Round(value, 3)));
    }

    private static (Scope Scope, List<Spell> Spells, WaitModel<Spell> Model) Model(
        string covariate,
        params Woman[] women
    )
    {
        var survey = Woman.Survey(women) with { Orders = ["1"] };
        var regression = new HazardRegression(survey, new HazardOptions { Covariates = [covariate] }, needsTerms: true);
        return (regression.Scope, regression.Fits.Records, regression.Model);
    }
}
