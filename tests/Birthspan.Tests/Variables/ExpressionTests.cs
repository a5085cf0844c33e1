namespace Birthspan.Tests;

public class ExpressionTests
{
    /// <summary>x is 1, 2, NA, NA and z is 0, 1, 0, 1. All are aged 40.</summary>
    private static readonly Analysis Four = Woman.Survey(
        new Woman(30) { X = 1, Z = 0 },
        new Woman(30) { X = 2, Z = 1 },
        new Woman(30) { X = null, Z = 0 },
        new Woman(30) { X = null, Z = 1 }
    );

    /// <summary>The values are R's, with ifelse, pmin, pmax and is.na; but there NA is in no set.</summary>
    [Theory]
    [InlineData("1 + 2 * x", "3 5 NA NA")]
    [InlineData("8 - x - 1", "6 5 NA NA")]
    [InlineData("8 / x / 2", "4 2 NA NA")]
    [InlineData("-x * -2", "2 4 NA NA")]
    [InlineData("x > 1 or z = 1", "0 1 NA 1")]
    [InlineData("x > 1 & z == 1", "0 1 0 NA")]
    [InlineData("not x = 1", "0 1 NA NA")]
    [InlineData("!x > 1 and z = 0", "1 0 NA 0")]
    [InlineData("z = 1 or z = 0 and x = 5", "0 1 NA 1")]
    [InlineData("x != 1", "0 1 NA NA")]
    [InlineData("x = z + 1", "1 1 NA NA")]
    [InlineData("x in (0, 2..9)", "0 1 NA NA")]
    [InlineData("missing(x + z)", "0 0 1 1")]
    [InlineData("x = missing or z", "0 1 1 1")]
    [InlineData("if(x = 1, 10, z)", "10 1 NA NA")]
    [InlineData("if(z = 1, 7, x)", "1 7 NA 7")]
    [InlineData("if(z, missing, 3)", "3 NA 3 NA")]
    [InlineData("floor(-x / 2)", "-1 -1 NA NA")]
    [InlineData("min(x, 1.5, 9)", "1 1.5 NA NA")]
    [InlineData("max(x, z)", "1 2 NA NA")]
    [InlineData("(x > 0) + (z > 0)", "1 2 NA NA")]
    [InlineData("x / z > 5", "1 0 NA NA")]
    [InlineData("x / z", "NA 2 NA NA")]
    [InlineData("recode(x, 1: 5) + 1", "6 NA NA NA")]
    [InlineData("recode(x, 1: 5, else: 0)", "5 0 NA NA")]
    [InlineData("recode(x, 1, missing: 5, 2: missing)", "5 NA 5 5")]
    [InlineData("2 * age-x", "79 78 NA NA")]
    [InlineData("age-15", "25 25 25 25")]
    [InlineData("age-max(z, 0)", "40 39 40 39")]
    public void An_expression_has_the_value_that_it_has_in_R(string expression, string values)
    {
        var found = Four.OfWomen(expression).Select(value => value is { } number ? Wording.Number(number) : "NA");

        Assert.Equal(values, string.Join(' ', found));
    }

    [Theory]
    [InlineData("x > 1", "0 1")]
    [InlineData("cut(x, 2, 5, 9)", "<2 2-4 5-8 9+")]
    [InlineData("cut(x / 2, 0, 1)", "<0 0-<1 1+")]
    [InlineData("recode(x, 2: \"z\", 1: \"a\", else: \"z\")", "z a")]
    [InlineData("if(z = 1, \"town\", if(x = 1, \"hill\", \"town\"))", "town hill")]
    public void A_factor_has_its_groups_in_the_order_written(string expression, string keys)
    {
        var scope = new Scope(Four with { Define = [$"g = {expression}"] }, UnitOfAnalysis.Woman);

        Assert.Equal($"{keys} missing", string.Join(' ', scope.GroupingOf("g").Groups.Select(key => key.Code)));
    }

    [Fact]
    public void An_outcome_says_what_kind_it_is()
    {
        var scope = new Scope(Four, UnitOfAnalysis.Woman);
        VariableKind KindOf(string expression) => scope.OutcomeIn(option: "where", expression).Kind;

        Assert.Equal(VariableKind.Test, KindOf("x > 1"));
        Assert.Equal(VariableKind.Test, KindOf("z"));
        Assert.Equal(VariableKind.Factor, KindOf("cut(x, 1, 2)"));
        Assert.Equal(VariableKind.Quantity, KindOf("x"));
    }

    [Fact]
    public void In_a_model_tests_and_cuts_are_factors_and_other_numbers_are_linear()
    {
        var request = new Request("hazards")
            .With("define", "old = age >= 35", "start = cut(age-at-start, 0, 25)", "years = age - 15")
            .With("covariates", "old,start,years,sons");

        var table = new Survey(Simulator.Example()).Run(request);

        var terms = table.Rows.Select(row => row.Keys[table.ColumnOf("term")].Code).Distinct();
        Assert.Equal(["old=1", "start=25+", "years", "sons"], terms);
        Assert.DoesNotContain(table.Notes, note => note.Id == "codes-as-quantity");
    }

    [Fact]
    public void A_domain_counts_missing_answers_apart_from_false_ones()
    {
        var scope = new Scope(Four with { Where = ["x = 2 or z = 1"] }, UnitOfAnalysis.Woman);

        Assert.Equal([1, 3], scope.Women().Select(woman => woman.Number));
        Assert.Equal((1, 1), (scope.LeftOut["outside-where"], scope.LeftOut["missing-in-where"]));
    }

    [Fact]
    public void A_value_that_recode_does_not_list_brings_a_note()
    {
        var scope = new Scope(
            Four with
            {
                Define = ["a = recode(x, 1: 1)", "b = recode(age, 40: 1)"],
            },
            UnitOfAnalysis.Woman
        );

        scope.GroupingOf("b");
        Assert.DoesNotContain(scope.Notes, note => note.Id == "values-not-recoded");
        scope.GroupingOf("a");
        Assert.Contains(
            "1 value of x: 2.",
            scope.Notes.Single(note => note.Id == "values-not-recoded").ToString(),
            StringComparison.Ordinal
        );
    }

    /// <summary>Each doubles the last, so a tree of them all would have 2^499 leaves.</summary>
    [Fact]
    public void The_longest_chain_of_definitions_is_computed_once()
    {
        var chain = Enumerable.Range(1, Definitions.MostDefinitions - 1).Select(n => $"d{n} = d{n - 1} + d{n - 1}");

        Assert.Equal(Math.Pow(2, 499), (Four with { Define = ["d0 = x", .. chain] }).OfWomen("d499")[0]);
    }

    [Theory]
    [InlineData("a = residense > 1", "unknown-variable", 5, "Did you mean residence?")]
    [InlineData("a = 1 + age-at-strat", "unknown-variable", 9, "Did you mean age-at-start?")]
    [InlineData("a = z or (x > 1", "bracket-left-open", 10, "never closed")]
    [InlineData("a = flor(x)", "unknown-function", 5, "Did you mean floor?")]
    [InlineData("a = 1 < x < 3", "chained-comparison", 11, "and")]
    [InlineData("a = age = 25-29", "span-or-subtraction", 11, "25..29")]
    [InlineData("a = x and z", "not-a-condition", 5, "x is not")]
    [InlineData("a = cut(x, 2, 1)", "cuts-do-not-rise", 15, "rising")]
    [InlineData("a = cut(x, 1, 2) + 1", "comparison-needs-numbers", 5, "text")]
    [InlineData("a = if(z, 1)", "wrong-arguments", 5, "two values")]
    [InlineData("a = a + 1", "used-before-definition", 5, "before")]
    [InlineData("a = x = \"one", "not-an-expression", 9, "quote")]
    [InlineData("x = z", "name-taken", 1, "variable of the survey")]
    [InlineData("x >= 1", "not-a-definition", 1, "a name")]
    public void A_mistake_is_shown_at_its_place(string definition, string id, int character, string words)
    {
        var refusal = Assert.Throws<UsageException>(() => (Four with { Define = [definition] }).OfWomen("a"));

        string[] lines = refusal.Message.Split('\n');
        Assert.Equal(id, refusal.Explanation.Id);
        Assert.StartsWith($"--define, character {character}:", lines[0], StringComparison.Ordinal);
        Assert.Equal([$"    {definition}", "    " + "^".PadLeft(character)], lines[1..3]);
        Assert.Contains(words, refusal.Message, StringComparison.Ordinal);
    }
}
