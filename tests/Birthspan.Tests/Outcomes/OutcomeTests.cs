namespace Birthspan.Tests;

/// <summary>Worked examples and failures of <c>describe</c> and <c>regress</c>. R's values are in Reference.</summary>
public class OutcomeTests
{
    /// <summary>Where x is 1, one of four women has z = 1. Where x is 2, four of six have.</summary>
    private static readonly (double X, double Z)[] TwoByTwo =
    [
        (1, 1),
        (1, 0),
        (1, 0),
        (1, 0),
        (2, 1),
        (2, 1),
        (2, 1),
        (2, 1),
        (2, 0),
        (2, 0),
    ];

    [Theory]
    [InlineData("logistic", "ratio", (4.0 / 2) / (1.0 / 3))]
    [InlineData("poisson", "ratio", (4.0 / 6) / (1.0 / 4))]
    [InlineData("linear", "coefficient", (4.0 / 6) - (1.0 / 4))]
    public void Two_groups_give_the_ratio_of_odds_or_of_shares_or_their_difference(
        string model,
        string statistic,
        double expected
    )
    {
        var table = Run($"regress --outcome z=1 --covariates residence --model {model}", TwoByTwo);

        Assert.Equal(expected, table.ValueOf(statistic, ("term", "residence=2")), tolerance: 1e-9);
    }

    [Fact]
    public void A_reader_gets_references_records_and_events_beside_both_ratios()
    {
        var request = EveryTable.Parse("regress --unit women --outcome z=1 --covariates residence").ForPeople();

        var table = SurveyOf(TwoByTwo).Run(request);

        double[] Line(string group) =>
            [.. table.Rows.Where(row => row.Keys[1].Code == group).Take(4).Select(row => row.Estimate.Value!.Value)];
        Assert.Equal([4, 1, 1, 1], Line("1"));
        Assert.Equal([6, 4, 6, 6], Line("2").Select(value => Math.Round(value, 6)));
        Assert.Equal("1 (reference)", table.Rows[0].Keys[1].Label);
    }

    [Fact]
    public void A_small_group_gets_the_score_test_and_the_methods_say_so()
    {
        var table = Run("describe --outcome z=1 --by residence", TwoByTwo);

        // The residuals are ±½. Less the shares 0.4 and 0.6, the first column has 0.3 once, −0.3 three times, −0.2
        // four times and 0.2 twice: (−1)²/(4 × 0.09 + 6 × 0.04) = 5/3, whose tail on one degree of freedom is 0.1967.
        Assert.Equal(0.1967056, table.ValueOf("p-value"), tolerance: 1e-7);
        Assert.Equal(0.4, table.ValueOf("share", ("group", "1")), tolerance: 1e-12);
        Assert.Contains(table.MethodSentences, sentence => sentence.Id == "score-test-of-means");
    }

    [Theory]
    [InlineData("coefficients")]
    [InlineData("tests")]
    public void Separation_is_named_and_gives_no_number(string name)
    {
        var table = Run($"regress --table {name} --outcome z=1 --covariates residence", [.. TwoByTwo, (3, 0), (3, 0)]);

        string key = name == "tests" ? "residence" : "residence=3";
        Assert.All(table.Rows.Where(row => row.Keys[0].Code == key), row => Assert.Null(row.Estimate.Value));
        Assert.Contains(table.Rows, row => row.Keys[0].Code == key);
        Assert.Contains("residence=3", table.Notes.Single(note => note.Id == "terms-separated").ToString());
    }

    [Fact]
    public void Separation_by_a_quantity_gives_no_number()
    {
        var table = Run("regress --outcome z=1 --covariates x", [(1, 0), (2, 0), (3, 0), (4, 1), (5, 1), (6, 1)]);

        Assert.All(table.Rows, row => Assert.Null(row.Estimate.Value));
        Assert.Contains(table.Notes, note => note.Id == "terms-separated");
    }

    [Theory]
    [InlineData("logistic")]
    [InlineData("poisson")]
    public void A_group_with_no_cases_has_no_ratio_to_a_reference_with_none(string model)
    {
        (double, double)[] none = [(-1, 0), (-1, 0), (-1, 0), (0, 0), (0, 0)];

        var table = Run($"regress --outcome z=1 --covariates residence --model {model}", [.. none, .. TwoByTwo]);

        Assert.Equal(Status.NotIdentified, table.Find("ratio", ("term", "residence=0")).Status);
    }

    [Fact]
    public void Separation_in_one_group_leaves_the_ratio_of_two_others()
    {
        var table = Run("regress --outcome z=1 --covariates residence", [.. TwoByTwo, (3, 0), (3, 0)]);

        Assert.Equal(6, table.ValueOf("ratio", ("term", "residence=2")), tolerance: 1e-7);
    }

    [Fact]
    public void A_recode_to_0_and_1_is_a_test()
    {
        var request = new Request("regress").With("unit", "women").With("covariates", "residence");

        var table = SurveyOf(TwoByTwo).Run(request.With("outcome", "recode(z, 0: 1, 1: 0)"));

        Assert.Equal(1.0 / 6, table.ValueOf("ratio", ("term", "residence=2")), tolerance: 1e-9);
    }

    [Theory]
    [InlineData("describe --outcome interval<33 --by period", "variable-of-previous-birth")]
    [InlineData("mortality --by age-at-start", "variable-of-previous-birth")]
    [InlineData("lifetable --by age-at-end", "variable-of-next-birth")]
    public void A_variable_of_the_other_end_of_the_interval_is_warned_of(string words, string id) =>
        Assert.Contains(DrawnSurvey.Of(DrawnSurvey.Women).Run(EveryTable.Parse(words)).Notes, note => note.Id == id);

    [Fact]
    public void A_birth_is_in_its_own_year()
    {
        // The interview is in June 2020.
        var survey = new Survey(Woman.Survey(new Woman(30, 6), new Woman(5)).Histories);

        var table = survey.Run(EveryTable.Parse("describe --outcome birth-year --by birth-year:2018,2020"));

        Assert.Equal(
            [2017, 2019, 2020],
            table.Rows.Skip(1).Where(row => row.Statistic == "mean").Select(row => row.Estimate.Value)
        );
    }

    [Fact]
    public void Collinear_terms_are_named_and_give_no_number()
    {
        var table = Run("regress --outcome z=1 --covariates residence,x", TwoByTwo);

        Assert.Equal(Status.NotIdentified, table.Find("ratio", ("term", "x")).Status);
        Assert.Equal(Status.NotIdentified, table.Find("ratio", ("term", "residence=2")).Status);
        Assert.Contains("residence=2 and x", table.Notes.Single(note => note.Id == "terms-collinear").ToString());
    }

    [Theory]
    [InlineData("logistic")]
    [InlineData("poisson")]
    [InlineData("linear")]
    public void An_outcome_that_never_varies_gives_no_number(string model)
    {
        var table = Run($"regress --outcome z>5 --covariates residence --model {model}", TwoByTwo);

        Assert.All(table.Rows, row => Assert.Null(row.Estimate.Value));
        Assert.Contains(table.Notes, note => note.Id == "constant-outcome");
    }

    [Theory]
    [InlineData("regress --outcome z+1 --covariates x --model logistic", "outcome-not-binary")]
    [InlineData("regress --outcome z*-1 --covariates x --model poisson", "outcome-negative")]
    [InlineData("describe --outcome cut(x,1,2)", "outcome-is-categories")]
    [InlineData("describe --outcome interval<33", "variable-not-of-women")]
    public void An_outcome_that_does_not_suit_is_refused_with_its_cause(string words, string id) =>
        Assert.Equal(id, Assert.Throws<UsageException>(() => Run(words, TwoByTwo)).Explanation.Id);

    private static ResultTable Run(string words, (double X, double Z)[] women) =>
        SurveyOf(women).Run(EveryTable.Parse($"{words} --unit women"));

    private static Survey SurveyOf((double X, double Z)[] women) =>
        new(Woman.Survey([.. women.Select(values => new Woman { X = values.X, Z = values.Z })]).Histories);
}
