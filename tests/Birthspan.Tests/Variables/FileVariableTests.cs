using Birthspan.Files;
using Birthspan.Reports;

namespace Birthspan.Tests;

/// <summary>Expressions and new names on a file's own columns.</summary>
public sealed class FileVariableTests : IDisposable
{
    /// <summary>Slot 1 is the latest birth. Ann's only measured child is her elder, and Bea's is flagged.</summary>
    private const string Dhs = """
        caseid,v008,v011,v201,v133,b3_01,b3_02,b5_01,b5_02,hwidx_1,hw70_1,v304_01
        Ann,1400,1000,2,4,1390,1360,0,1,2,-250,1
        Bea,1400,1000,1,99,1380,,1,,1,9998,0
        Cat,1400,1000,2,5,1395,1355,1,1,1,30,0
        """;

    private const string Plain = """
        woman_id,woman_birth,interview,birth_date,home town,interval,east,age group
        a,1000,1400,1360,Trinidad and Tobago,7,0,<5
        b,1000,1400,1360,"North, or not",8,0,5 to 9
        c,1000,1400,1360,east,9,1,10+ (old)
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_slot_column_is_that_of_the_child_to_whom_it_is_linked()
    {
        string[] rows = Export(Dhs, "--unit", "births", "--define", "short = hw70 < -200", "--keep", "b5,hw70,short");

        Assert.Equal(["Ann 1,-250,1", "Ann 0,,", "Bea 1,9998,", "Cat 1,,", "Cat 1,30,0"], rows);
    }

    [Fact]
    public void A_slot_column_of_an_interval_is_that_of_the_child_who_opens_it() =>
        Assert.Equal(["Ann 1", "Cat 1"], Export(Dhs, "--plan", "closed", "--keep", "b5"));

    [Fact]
    public void Slots_that_are_not_of_births_have_no_stem() =>
        Assert.Throws<UsageException>(() => Open(Dhs).Run(new Request("lifetable").With("by", "v304")));

    [Fact]
    public void Special_codes_are_missing_in_arithmetic_and_themselves_in_a_set()
    {
        string[] defined =
        [
            "--define",
            "a = v133 + 1",
            "--define",
            "b = v133 in (99)",
            "--define",
            "c = missing(v133)",
        ];

        Assert.Equal(
            ["Ann 5,0,0", "Bea ,1,0", "Cat 6,0,0"],
            Export(Dhs, [.. defined, "--unit", "women", "--keep", "a,b,c"])
        );
    }

    [Fact]
    public void An_open_survey_reads_the_columns_that_an_expression_names()
    {
        var request = new Request("export").With("unit", "births").With("define", "dead = b5 = 0");

        Assert.Equal(3, Open(Dhs).Export(request.With("where", "dead or v133-v201 = 3")).Count);
    }

    [Fact]
    public void A_definition_that_changes_does_not_get_the_groups_of_the_last()
    {
        var survey = Open(Dhs);
        int? SpellsWith(string definition) =>
            survey
                .Run(new Request("lifetable").With("define", definition).With("by", "a"))
                .Find("quintum", ("a", "1"))
                .N;

        Assert.Equal(4, SpellsWith("a = v201 = 2"));
        Assert.Equal(1, SpellsWith("a = v201 = 1"));
    }

    [Theory]
    [InlineData("lifetable --by v201", true)]
    [InlineData("straddling --by v201", true)]
    [InlineData("renewal --by v201", true)]
    [InlineData("preceding --define big=v201>1 --where big", true)]
    [InlineData("intervals --plan open --by v201", false)]
    [InlineData("lifetable --by v133", false)]
    public void Children_at_the_interview_bring_a_warning_where_they_explain_an_interval(string words, bool warns)
    {
        var table = Open(Dhs).Run(Request.FromArguments(words.Split(' ')));

        Assert.Equal(warns, table.Notes.Any(note => note.Id == "changed-by-later-births"));
    }

    [Theory]
    [InlineData("home town=Trinidad and Tobago", "a")]
    [InlineData("home town=North, or not,east", "b c")]
    [InlineData("home town!=Antigua and Barbuda", "a b c")]
    [InlineData("home town=east", "c")]
    [InlineData("age group=<5", "a")]
    [InlineData("age group==<5,10+ (old)", "a c")]
    [InlineData("interval=7,9", "a c")]
    [InlineData("interval != 7 and east = 0", "b")]
    [InlineData("`home town` = east or interval < 8", "a c")]
    [InlineData("`age group` in (\"<5\", \"5 TO 9\")", "a b")]
    public void A_label_needs_no_quotes_and_a_column_wins_over_a_new_name(string condition, string women)
    {
        string[] rows = Export(Plain, "--unit", "women", "--where", condition, "--keep", "east");

        Assert.Equal(women, string.Join(' ', rows.Select(row => row[0])));
    }

    [Fact]
    public void An_expression_takes_the_rows_of_a_file_of_intervals()
    {
        const string Lengths = "woman_id,order,months,event,fed\na,1,20,1,3\na,2,30,1,5\na,3,9,0,7\nb,2,40,0,1\n";

        string[] rows = Export(Lengths, "--define", "x = previous-interval + 100 * fed", "--keep", "x");

        Assert.Equal(["a ", "a 520", "a 730", "b "], rows);
    }

    [Fact]
    public void A_file_of_definitions_comes_before_those_that_are_typed()
    {
        string file = scratch.Write(
            "study.toml",
            "version = 1\n[definitions]\nz = 'v201 * 10'\ny = '''\n z\n + 1'''\n"
        );

        string[] rows = Export(Dhs, "--define", "x = y * 2", "--definitions", file, "--unit", "women", "--keep", "x");

        Assert.Equal(["z = v201 * 10", "y = z + 1"], DefinitionsFile.Read(file));
        Assert.Equal(["Ann 42", "Bea 22", "Cat 42"], rows);
    }

    [Theory]
    [InlineData("[definitions]\na = '1'", "definitions-version", "line 1")]
    [InlineData("version = 2\n[definitions]\na = '1'", "definitions-version", "line 1")]
    [InlineData("version = 1\na = '1'", "unknown-toml-key", "line 2")]
    [InlineData("version = 1\n[definitions]\na = 1", "wrong-toml-value", "line 3")]
    [InlineData("version = 1\n[definitions]\na = '1'\nb = '(a'", "bracket-left-open", "line 4")]
    [InlineData("version = 1\n[definitions]\n", "no-definitions", "study.toml")]
    public void A_wrong_file_of_definitions_is_refused_at_its_line(string text, string id, string place)
    {
        var refusal = Assert.Throws<UsageException>(() => DefinitionsFile.Read(scratch.Write("study.toml", text)));

        Assert.Equal(id, refusal.Explanation.Id);
        Assert.Contains($"{place}:", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_commands_of_a_report_hold_its_definitions_and_need_no_file()
    {
        string file = scratch.Write("study.toml", "version = 1\n[definitions]\nurban = 'residence = \"urban\"'\n");

        var run = CommandLine.Run(
            "report",
            "--example",
            "--definitions",
            file,
            "--by",
            "urban,age-at-end:15,30",
            "--output",
            scratch.PathOf("r")
        );

        string page = File.ReadAllText(scratch.PathOf("r/index.html"));
        Assert.Equal(0, run.ExitCode);
        Assert.Matches("--started-within.* 120 .*--by.* urban .*--define[^=]*urban = residence = ", page);
        Assert.DoesNotContain("study.toml", page, StringComparison.Ordinal);
        Assert.DoesNotContain("has no effect", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_definition_does_not_get_a_group_for_each_woman_into_a_report()
    {
        var request = new Request("report").With("define", "a = x + z").With("by", "a");
        var women = Enumerable.Range(0, 20).Select(number => new Woman(40, 20) { X = number });

        var refusal = Assert.Throws<UsageException>(() =>
            Report.OfSurvey(new Survey(Woman.Survey([.. women]).Histories), request)
        );

        Assert.Equal("too-many-groups-for-a-report", refusal.Explanation.Id);
    }

    private Survey Open(string text) =>
        SurveyFile.Open(scratch.Write("survey.csv", text), new ReadOptions { Detail = SurveyDetail.None });

    /// <summary>Each row's woman, and the columns that were kept.</summary>
    private string[] Export(string text, params string[] options)
    {
        var (exitCode, output, error) = CommandLine.Run(["export", scratch.Write("survey.csv", text), .. options]);
        Assert.True(exitCode == 0, error);
        string[][] rows = [.. output.TrimEnd().Split('\n').Select(line => line.TrimEnd().Split(','))];
        int id = Array.IndexOf(rows[0], "woman_id");
        int kept = Array.IndexOf(rows[0], "stratum") + 1;
        return [.. rows.Skip(1).Select(row => $"{row[id]} {string.Join(',', row[kept..])}")];
    }
}
