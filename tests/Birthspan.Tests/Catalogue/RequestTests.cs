using CsCheck;

namespace Birthspan.Tests;

public class RequestTests
{
    private static readonly Request Curves = new Request("lifetable")
        .With("where", "v012>=25", "v106=2,3")
        .With("by", "v133:0,1,7,residence")
        .With("from-union")
        .With("months", 60)
        .WithTable("survival");

    [Fact]
    public void A_request_is_written_as_json_with_its_version()
    {
        const string Json =
            """{"version":1,"command":"lifetable","table":"survival","options":{"months":60,"from-union":true,"""
            + """
                "by":["v133:0,1,7","residence"],"where":["v012>=25","v106=2,3"]}}
                """;

        Assert.Equal(Json, Curves.ToJson());
        Assert.Equal(Curves, Request.FromJson(Json));
    }

    [Fact]
    public void A_request_is_written_as_a_command_that_a_shell_reads()
    {
        Assert.Equal(
            "birthspan lifetable \"my survey.dta\" --table survival --months 60 --from-union "
                + "--by v133:0,1,7,residence --where \"v012>=25\" --where v106=2,3",
            Curves.ToCommandLine("my survey.dta")
        );
    }

    [Fact]
    public void Every_example_goes_to_json_and_to_arguments_and_back_and_has_no_idle_option()
    {
        Assert.All(Catalogue.Entries.SelectMany(entry => entry.Examples), example =>
        {
            Assert.Equal(example, Request.FromJson(example.ToJson()));
            Assert.Equal(example, Request.FromArguments(example.ToArguments()));
            Assert.Empty(new PreparedRequest(example).Notes);
        });
    }

    [Fact]
    public void Any_text_in_a_condition_goes_there_and_back()
    {
        var texts = Gen.Char["a1 ,=-\"'\\é日\n\u001b"].Array[0, 12].Select(letters => new string(letters));

        texts.Sample(
            text =>
            {
                var request = new Request("rates").With("where", text, "x=1");
                return request.Equals(Request.FromJson(request.ToJson()))
                    && request.Equals(Request.FromArguments(request.ToArguments()));
            },
            seed: "0N0XIzNsQ0O2",
            iter: 200
        );
    }

    [Fact]
    public void Json_may_be_written_as_r_and_python_write_it()
    {
        var request = Request.FromJson(
            "\uFEFF"
                + """
                {"version": 1.0, "command": "lifetable", "table": null,
                 "options": {"started_within": 120.0, "by": "education", "unweighted": false, "orders": [1, "2+"],
                             "where": [], "months": null}}
                """
        );

        Assert.Equal(EveryTable.Parse("lifetable --by=education --orders 1 --orders 2+ --started-within 120"), request);
    }

    [Theory]
    [InlineData("{\"version\":1,\n\"command\" \"rates\"}", "not JSON, from line 2")]
    [InlineData("[]", "not an object")]
    [InlineData("""{"command":"rates"}""", "no version")]
    [InlineData("""{"version":2,"command":"rates"}""", "has version 2")]
    [InlineData("""{"version":1}""", "names no command")]
    [InlineData("""{"version":1,"command":7}""", "its command is of the wrong kind")]
    [InlineData("""{"version":1,"command":"\ud800"}""", "not Unicode")]
    [InlineData("""{"version":1,"command":"ratse"}""", "Did you mean rates?")]
    [InlineData("""{"version":1,"command":"rates","option":{}}""", "Did you mean options?")]
    [InlineData("""{"version":1,"command":"rates","options":{"marrital":true}}""", "Did you mean marital?")]
    [InlineData("""{"version":1,"command":"rates","options":{"marital":"yes"}}""", "takes no value")]
    [InlineData("""{"version":1,"command":"rates","options":{"by":true}}""", "neither text nor a number")]
    [InlineData("""{"version":1,"command":"rates","options":{"level":[0.9,0.8]}}""", "more than once")]
    [InlineData("""{"version":1,"command":"rates","options":{"by":"a","by":"b"}}""", "twice")]
    [InlineData("""{"version":1,"command":"rates","options":{"min-n":1,"min_n":2}}""", "twice")]
    public void Json_that_is_no_request_is_refused_with_its_cause(string json, string cause) =>
        Assert.Contains(cause, Assert.Throws<UsageException>(() => Request.FromJson(json)).Message);

    [Theory]
    [InlineData("rates --by a b", "'b' belongs to no option")]
    [InlineData("rates --by", "it takes a value")]
    [InlineData("rates --by a --by", "it takes a value")]
    [InlineData("rates --by a,", "an empty item")]
    [InlineData("model", "no command 'model'")]
    public void Words_that_are_no_request_are_refused_with_their_cause(string words, string cause) =>
        Assert.Contains(cause, Assert.Throws<UsageException>(() => EveryTable.Parse(words)).Message);

    [Fact]
    public void A_request_says_what_it_needs_before_any_survey_is_opened()
    {
        var request = EveryTable.Parse(
            "hazards --covariates v133:0,7,order --by v025 --where v012>20 --rules srinivasan-1"
        );

        var (variables, detail) = Catalogue.NeedsOf(request);

        Assert.Equal(["v133", "order", "v025", "v012"], variables);
        Assert.Equal(SurveyDetail.Unions, detail);
    }

    [Fact]
    public void An_option_is_read_back_by_the_name_that_set_it() =>
        Assert.Equal(["120"], Curves.With("started_within", 120)["started_within"]);

    [Fact]
    public void A_null_is_refused_where_it_is_given()
    {
        Func<object>[] calls =
        [
            () => new Request(null!),
            () => Curves.With(null!, "x"),
            () => Curves.With("months", (string)null!),
            () => Curves.WithTable(null!),
            () => Request.FromJson(null!),
            () => Catalogue.NeedsOf(null!),
            () => Catalogue.Calculate(null!),
            () => Catalogue.Calculate(new Request("model digits"), frequencies: null!),
            () => Catalogue.Simulate(new Request("sensitivity"), null!),
        ];

        Assert.All(calls, call => Assert.Throws<ArgumentNullException>(call));
    }

    [Fact]
    public void A_changed_request_leaves_the_first_as_it_was()
    {
        var changed = Curves.With("months", 24).Without("by");

        Assert.Equal(["24"], changed["months"]);
        Assert.Empty(changed["by"]);
        Assert.Equal(["60"], Curves["months"]);
        Assert.NotEqual(Curves, changed);
    }
}
