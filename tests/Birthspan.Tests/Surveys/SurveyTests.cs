using Birthspan.Files;

namespace Birthspan.Tests;

/// <summary>What an open survey does for the requests that it is asked.</summary>
public class SurveyTests
{
    private static readonly Request Waits = new Request("lifetable").With("by", "x");

    private readonly BirthHistories whole = DrawnSurvey.Of(DrawnSurvey.Women).Histories;
    private readonly List<string> loads = [];

    [Fact]
    public void A_shared_list_of_recent_intervals_brings_its_count_of_those_left_out()
    {
        var survey = DrawnSurvey.Of(DrawnSurvey.Women);
        var recent = new Request("lifetable").With("started-within", 60);
        int earlier = DrawnSurvey.Women.Sum(woman => woman.BirthsAgo.Count(ago => ago > 60));

        var first = survey.Run(recent);
        var second = survey.Run(recent.With("by", "x"));

        Assert.True(survey.Cache.Hits > 0);
        Assert.Equal((earlier, earlier), (first.LeftOut["began-earlier"], second.LeftOut["began-earlier"]));
        Assert.Equal(0, survey.Run(new Request("lifetable")).LeftOut["began-earlier"]);
    }

    [Fact]
    public void A_column_is_loaded_when_it_is_first_named_and_never_again()
    {
        var survey = Unloaded();

        survey.Run(new Request("lifetable").With("by", "order,age"));
        survey.Run(Waits);
        survey.Run(Waits.With("by", "X").With("where", "z=1"));
        survey.Run(Waits.With("by", "imputed"));
        survey.Run(new Request("quality").With("by", "x,z"));

        Assert.Equal(["x, None", "z, None", ", Imputation"], loads);
    }

    [Fact]
    public void The_registry_has_derived_variables_and_columns_and_knows_the_units_of_those_loaded()
    {
        var survey = Unloaded();

        survey.Run(Waits);

        var variables = survey.Variables.ToDictionary(variable => variable.Name);
        Assert.True(variables["order"].IsDerived);
        Assert.False(variables["order"].Units!.Value.HasFlag(UnitOfAnalysis.Woman));
        Assert.True(variables["x"].Units!.Value.HasFlag(UnitOfAnalysis.Woman));
        Assert.Equal(("Zone", false, null), (variables["z"].Label, variables["z"].IsDerived, variables["z"].Units));
    }

    [Fact]
    public void A_second_request_takes_its_intervals_from_the_first()
    {
        var survey = new Survey(whole);
        survey.Run(Waits);
        int before = survey.Cache.Hits;

        survey.Run(Waits.WithTable("survival"));

        // The list and its ledger.
        Assert.Equal((0, 2), (before, survey.Cache.Hits));
    }

    [Fact]
    public void Two_tables_from_one_pass_equal_those_asked_for_apart()
    {
        var survey = new Survey(whole);
        var curves = Waits.WithTable("survival");

        var tables = new Executor(survey, RunOptions.Unwatched).RunTogether(Waits, curves);

        static IEnumerable<Estimate> Of(IEnumerable<ResultRow> rows) => rows.Select(row => row.Estimate);
        Assert.Equal(Of(survey.Run(Waits).Rows), Of(tables[0].Rows));
        Assert.Equal(Of(survey.Run(curves).Rows.Where(row => row.Is(LifeTableMeasures.Survival))), Of(tables[1].Rows));
    }

    [Theory]
    [InlineData("lifetable --by x,z")]
    [InlineData("hazards --covariates x --by z --variance jackknife")]
    [InlineData("contraception --between-ages 25,35 --by z")]
    public void A_request_can_be_cancelled_from_its_progress_and_the_survey_goes_on(string words)
    {
        var survey = new Survey(whole);
        var request = EveryTable.Parse(words);
        using var cancellation = new CancellationTokenSource();
        var run = new RunOptions
        {
            Cancellation = cancellation.Token,
            Progress = new AtOnce(_ => cancellation.Cancel()),
        };

        Assert.ThrowsAny<OperationCanceledException>(() => survey.Run(request, run));
        Assert.Equal(
            new Survey(whole).Run(request).Rows.Select(row => row.Estimate),
            survey.Run(request).Rows.Select(row => row.Estimate)
        );
    }

    [Fact]
    public void A_report_can_be_cancelled_between_its_sections()
    {
        using var cancellation = new CancellationTokenSource();
        var run = new RunOptions
        {
            Cancellation = cancellation.Token,
            Progress = new AtOnce(_ => cancellation.Cancel()),
        };

        Assert.ThrowsAny<OperationCanceledException>(() =>
            Reports.Report.OfSurvey(new Survey(whole), new Request("report"), new Reports.ReportOptions { Run = run })
        );
    }

    [Fact]
    public void An_export_can_be_cancelled()
    {
        var run = new RunOptions { Cancellation = new CancellationToken(canceled: true) };

        Assert.Throws<OperationCanceledException>(() => new Survey(whole).Export(new Request("export"), run));
    }

    [Fact]
    public void A_background_variable_that_was_asked_for_in_capitals_is_still_found_by_a_report()
    {
        var survey = TwoWomenWith("region");

        survey.Run(new Request("lifetable").With("by", "REGION"));

        Assert.Equal([("region", 2)], new SurveyFacts(survey.Histories).Background);
    }

    [Fact]
    public void Only_the_requests_that_name_a_derived_variable_are_told_that_it_hides_a_column()
    {
        static bool IsHiding(Message note) => note.Id == "derived-name-hides-column";
        var survey = TwoWomenWith("age");

        Assert.Single(survey.Run(new Request("lifetable").With("by", "age")).Notes, IsHiding);
        Assert.Single(survey.Export(new Request("export").With("keep", "age")).Notes, IsHiding);
        Assert.DoesNotContain(survey.Run(new Request("lifetable")).Notes, IsHiding);
    }

    /// <summary>Two women, and one further column that is not yet loaded.</summary>
    private static Survey TwoWomenWith(string column) =>
        SurveyFile.FromColumns(
            "village",
            [
                SurveyColumn.OfText("woman_id", ["a", "a", "b"]),
                SurveyColumn.OfText("woman_birth", ["1985-01", "1985-01", "1990-01"]),
                SurveyColumn.OfText("interview", ["2015-06", "2015-06", "2015-06"]),
                SurveyColumn.OfText("birth_date", ["2005-06", "2008-06", null]),
                SurveyColumn.OfNumbers(column, [1, 1, 2]),
            ],
            new ReadOptions { Detail = SurveyDetail.None }
        );

    /// <summary>The survey with none of its columns yet, and a source that notes what it is asked for.</summary>
    private Survey Unloaded()
    {
        var bare = whole.Copy();
        bare.Variables = [];
        return new Survey(bare, SurveyDetail.None, new ColumnSource([("x", null), ("z", "Zone")], Load));
    }

    private BirthHistories Load(
        BirthHistories histories,
        IReadOnlyList<string> names,
        SurveyDetail detail,
        RunOptions run
    )
    {
        loads.Add($"{string.Join(' ', names)}, {detail}");
        var fuller = histories.Copy();
        fuller.Variables =
        [
            .. histories.Variables,
            .. whole.Variables.Where(variable => names.Contains(variable.Name)),
        ];
        return fuller;
    }

    /// <summary>Unlike <see cref="Progress{T}"/>, it acts on the thread that reports.</summary>
    private sealed class AtOnce(Action<RunProgress> act) : IProgress<RunProgress>
    {
        public void Report(RunProgress value) => act(value);
    }
}
