using Birthspan.Reports;

namespace Birthspan.Tests;

/// <summary>Special codes, and those that the user calls missing, in each use of a column.</summary>
public class MissingCodeTests
{
    private static readonly SurveySource KnownSurvey = Woman.Source with { IsOfKnownFamily = true };

    /// <summary>Open intervals of 10, 20, 30 and 60 months, with x = 0, 1, 2 and 99.</summary>
    private static readonly Woman[] Four =
    [
        new(10) { X = 0 },
        new(20) { X = 1 },
        new(30) { X = 2 },
        new(60) { X = 99 },
    ];

    private static readonly Request Open = new Request("intervals").With("plan", "open");

    [Fact]
    public void In_a_cut_a_special_code_is_missing_and_stays_in_all()
    {
        var table = Coded().Run(Open.With("by", "x:0,1"));

        // 1+ is (20 + 30) / 2, and all is 120 / 4.
        Assert.Equal([25, 60, 30], MeansOf(table, "1+", "missing", "all"));
        Assert.Contains("99 (1 woman)", NoteOf(table, "special-codes"));
    }

    [Fact]
    public void In_a_users_own_table_a_bare_code_stays_an_amount_with_a_warning()
    {
        var table = new Survey(Woman.Survey(Four).Histories).Run(Open.With("by", "x:0,2"));

        Assert.Equal([45], MeansOf(table, "2+"));
        Assert.Contains("--missing \"x=99\"", NoteOf(table, "high-code-as-quantity"));
    }

    [Fact]
    public void A_special_code_is_not_greater_than_anything_but_equals_itself()
    {
        var greater = Coded().Run(Open.With("where", "x>0").With("by", "x"));
        var equal = Coded().Run(Open.With("where", "x=99").With("by", "x"));

        Assert.Equal([25], MeansOf(greater, "all"));
        Assert.Equal((1, 1), (greater.LeftOut["missing-in-where"], greater.LeftOut["outside-where"]));
        Assert.Equal([60], MeansOf(equal, "99"));
        Assert.DoesNotContain(equal.Notes, note => note.Id == "special-codes");
    }

    [Theory]
    [InlineData("hazards --covariates z")]
    [InlineData("hazards --covariates z --linear z")]
    [InlineData("hazards --covariates z:0,2")]
    [InlineData("intervals --table standardized --by x --standardize z:0,2")]
    [InlineData("rates --table regression --units z:0,1,2,x")]
    public void A_special_code_gives_the_same_figures_as_a_code_that_is_called_missing(string words)
    {
        var women = DrawnSurvey.Women.Select(woman => woman.Z == 3 ? woman with { Z = 99 } : woman).ToArray();
        var survey = new Survey(Woman.SurveyFrom(KnownSurvey, women).Histories);
        var request = EveryTable.Parse(words);

        var found = survey.Run(request);
        var declared = survey.Run(request.With("missing", "z=99"));
        var kept = survey.Run(request.With("missing", "z=none"));

        Assert.Equal(EstimatesOf(declared), EstimatesOf(found));
        Assert.NotEqual(EstimatesOf(kept), EstimatesOf(found));
        Assert.Contains("99", NoteOf(found, "special-codes"));
        Assert.DoesNotContain(declared.Notes, note => note.Id is "special-codes" or "option-has-no-effect");
    }

    [Fact]
    public void The_users_list_replaces_the_rule_and_holds_for_groups_too()
    {
        var groups = Coded().Run(Open.With("by", "x").With("missing", "x=0..1"));
        var cut = Coded().Run(Open.With("by", "x:0,2").With("missing", "x=0"));

        Assert.Equal([15, 60], MeansOf(groups, "missing", "99"));
        Assert.Equal([45], MeansOf(cut, "2+"));
        Assert.Contains("--missing \"x=0,99\"", NoteOf(cut, "high-code-as-quantity"));
    }

    [Fact]
    public void An_open_survey_does_not_answer_from_groups_that_had_other_missing_codes()
    {
        var survey = Coded();
        var request = new Request("lifetable").With("by", "x:0,1");
        int? CountWith(Request asked) => survey.Run(asked).Find("median", ("x", "1+")).N;

        // Each woman has a spell from union and one from her birth.
        int? two = CountWith(request);
        Assert.Equal(two / 2 * 3, CountWith(request.With("missing", "x=none")));
        Assert.Equal(two / 2, CountWith(request.With("missing", "x=1,99")));
    }

    [Fact]
    public void An_absent_code_and_an_unused_column_bring_warnings()
    {
        var table = Coded().Run(Open.With("by", "x").With("missing", "x=98,99", "z=0"));

        Assert.Contains("x = 98, which no record has", NoteOf(table, "missing-code-absent"));
        Assert.StartsWith("--missing \"z=0\" has no effect", NoteOf(table, "option-has-no-effect"));
    }

    [Theory]
    [InlineData("x", "not-missing-codes")]
    [InlineData("x=", "not-missing-codes")]
    [InlineData("x>=97", "not-missing-codes")]
    [InlineData("x=97,,98", "empty-item")]
    [InlineData("x=none,99", "missing-codes-conflict")]
    [InlineData("age=15", "derived-variable-has-no-codes")]
    [InlineData("residense=9", "unknown-variable")]
    public void A_wrong_list_is_refused(string typed, string id) =>
        Assert.Equal(id, Assert.Throws<UsageException>(() => Coded().Run(Open.With("missing", typed))).Explanation.Id);

    [Theory]
    [InlineData("hazards --covariates x:2,1", "--covariates x:2,1")]
    [InlineData("hazards --covariates :1", "--covariates")]
    [InlineData("intervals --table standardized --by z --standardize x:2,1", "--standardize x:2,1")]
    [InlineData("rates --table regression --units x:2,1", "--units x:2,1")]
    public void A_wrong_cut_is_refused_under_the_option_that_held_it(string words, string place) =>
        Assert.StartsWith(
            $"{place}: ",
            Assert.Throws<UsageException>(() => Coded().Run(EveryTable.Parse(words))).Message
        );

    [Theory]
    [InlineData("education", "school=DK")]
    [InlineData("school", "education=dk")]
    public void Text_can_be_missing_under_either_name_of_a_column_which_can_then_be_cut(string name, string missing)
    {
        using var scratch = new Scratch();
        string path = scratch.Write(
            "women.csv",
            "woman_id,woman_birth,interview,birth_date,school\n1,1000,1386,1376,3\n2,1000,1386,1366,DK\n"
        );

        var (_, output, _) = CommandLine.Run([
            "export",
            path,
            "--map",
            "education=school",
            "--keep",
            $"{name}:0,7",
            "--missing",
            missing,
        ]);

        Assert.Equal([name, "0-6", ""], output.TrimEnd('\n').Split('\n').Select(line => line.Split(',')[^1]));
    }

    [Fact]
    public void A_report_gives_the_codes_to_the_tables_that_use_their_column()
    {
        var analysis = Woman.Survey([.. DrawnSurvey.Women]) with { By = ["z"], Missing = ["z=3", "x=1"] };
        using var page = new StringWriter();

        var report = Report.Of(analysis);
        report.WriteHtml(page);

        Assert.Matches("birthspan hazards .*--missing.* z=3", page.ToString());
        Assert.DoesNotContain("z is not among", page.ToString());
        Assert.Single(report.Warnings, warning => warning.StartsWith("--missing \"x=1\"", StringComparison.Ordinal));
    }

    private static Survey Coded() => new(Woman.SurveyFrom(KnownSurvey, Four).Histories);

    private static double[] MeansOf(ResultTable table, params string[] groups) =>
        Array.ConvertAll(groups, group => table.ValueOf("mean", ("x", group)));

    private static List<Estimate> EstimatesOf(ResultTable table) => [.. table.Rows.Select(row => row.Estimate)];

    private static string NoteOf(ResultTable table, string id) =>
        Assert.Single(table.Notes, note => note.Id == id).ToString();
}
