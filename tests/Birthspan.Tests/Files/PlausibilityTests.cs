namespace Birthspan.Tests;

/// <summary>
/// Values that could be true and hardly ever are. Every result tells of them, and a sound survey is quiet.
/// </summary>
public class PlausibilityTests
{
    [Fact]
    public void A_sound_list_is_quiet() =>
        Assert.Empty(Reading.Read(Mothers.List(",weight", woman => $"{1 + woman}")).Doubts());

    [Theory]
    [InlineData("9999", "a.csv")]
    [InlineData("99", "a.xlsx")]
    [InlineData("1250000", "a.dta")]
    public void A_weight_far_above_the_rest_is_used_and_named(string weight, string name)
    {
        var survey = Reading.Read(Mothers.List(",weight", woman => woman == 0 ? weight : "2"), name: name);

        Assert.Equal(Mothers.Women, survey.Women);
        survey.Warns($"({weight})");
    }

    [Fact]
    public void A_saved_table_does_not_hold_the_value_that_a_warning_quotes()
    {
        var survey = Reading.Read(Mothers.List(",weight", woman => woman == 0 ? "1250000" : "2"));
        var table = Intervals.Summary(new Analysis(survey));
        using var json = new MemoryStream();
        using var workbook = new MemoryStream();

        Birthspan.Reports.JsonTable.Write(table, json);
        Birthspan.Reports.Workbook.Write(table, workbook);

        using var zip = new System.IO.Compression.ZipArchive(new MemoryStream(workbook.ToArray()));
        string sheets = string.Concat(zip.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
        Assert.Contains(table.Warnings, warning => warning.Contains("(1250000)", StringComparison.Ordinal));
        Assert.All([System.Text.Encoding.UTF8.GetString(json.ToArray()), sheets], saved =>
        {
            Assert.Contains("times that of any other woman", saved, StringComparison.Ordinal);
            Assert.DoesNotContain("(1250000)", saved, StringComparison.Ordinal);
        });
    }

    [Theory]
    [InlineData(1400 + 120)]
    [InlineData(1400 + 720)]
    public void An_interview_years_after_the_rest_is_not_believed(int month)
    {
        var survey = Reading.Read(
            $"{Mothers.List(date: Mothers.Written)}\n99,1990-01,{Mothers.Written(month)},2012-01"
        );

        Assert.Equal((Mothers.Women, 1), (survey.Women, survey.LeftOut["stray-interview"]));
        survey.Warns($"row 72 ({Mothers.Written(month)})");
    }

    [Theory]
    [InlineData("99,1100,1520,1500")]
    [InlineData("99,900,1250,1200")]
    public void One_that_a_birth_bears_out_or_that_ends_a_register_early_is_kept(string row)
    {
        var survey = Reading.Read($"{Mothers.List()}\n{row}");

        Assert.Equal(Mothers.Women + 1, survey.Women);
        Assert.Equal(["distant-interview"], survey.Doubts());
    }

    [Theory]
    [InlineData("99,1990-01,2016-08,1350", true)]
    [InlineData("99,1000,1400,41000", false)]
    public void A_bare_number_among_dates_of_another_form_is_not_believed(string row, bool areWritten)
    {
        var survey = Reading.Read($"{Mothers.List(date: areWritten ? Mothers.Written : null)}\n{row}");

        Assert.Equal(Mothers.Women, survey.Women);
        Assert.Equal(["date-in-another-form"], survey.Doubts());
    }

    [Theory]
    [InlineData("99,640,1400,1390", "birth-at-impossible-age")]
    [InlineData("99,300,1400,", "stray-age")]
    public void An_age_that_nobody_has_is_named(string row, string id) =>
        Assert.Contains(id, Reading.Read($"{Mothers.List()}\n{row}").Doubts());

    [Theory]
    [InlineData(12, "100% of the dates of birth_date are in December")]
    [InlineData(3, "The dates of birth_date fall in only 4 of the twelve months")]
    public void Dates_whose_months_are_not_real_are_doubted(int step, string words) =>
        Reading.Read(Mothers.List(date: month => $"{month / step * step}")).Warns(words);

    [Fact]
    public void A_date_that_stands_for_unknown_ones_is_named()
    {
        string unknown = Reading.Rows(12, woman => $"{100 + woman},841,1400,");

        Reading.Read($"{Mothers.List()}\n{unknown}").Warns("12 dates of woman_birth are 1970-01");
    }

    [Theory]
    [InlineData("2.0150{0}E+11", "a.csv", true)]
    [InlineData("20150{0}000000", "a.xlsx", true)]
    [InlineData("20150000000{0}", "a.csv", false)]
    [InlineData("{0}e+05", "a.csv", false)]
    public void Codes_that_a_spreadsheet_rounded_are_doubted(string form, string name, bool isRounded)
    {
        string Cluster(int woman) => form.Replace("{0}", $"{1 + (woman % 5)}", StringComparison.Ordinal);

        var survey = Reading.Read(Mothers.List(",cluster", Cluster), name: name);

        Assert.Equal(isRounded, survey.Doubts().Contains("rounded-codes"));
    }

    [Fact]
    public void A_result_gives_the_row_and_its_value_and_a_report_only_the_row()
    {
        using var scratch = new Scratch();
        string list = Mothers.List(",weight,alive", woman => woman == 1 ? "987654,qqq" : $"1,{woman % 2}");
        string path = Made.File(scratch, "a.csv", list);

        var result = CommandLine.Run("lifetable", path, "--format", "csv");
        var report = CommandLine.Run("report", path, "--output", scratch.PathOf("report"));

        Assert.Contains("row 3 (987654)", result.Error, StringComparison.Ordinal);
        Assert.Equal(0, report.ExitCode);
        string page = string.Concat(
            Directory.GetFiles(scratch.PathOf("report"), "*", SearchOption.AllDirectories).Select(File.ReadAllText)
        );
        Assert.Contains("any other woman in row 3.", page, StringComparison.Ordinal);
        Assert.DoesNotContain("(987654)", page, StringComparison.Ordinal);
        Assert.DoesNotContain("qqq", page, StringComparison.Ordinal);
    }

    [Fact]
    public void A_date_outside_the_file_is_refused_with_the_files_own()
    {
        var survey = new Survey(Reading.Read(Mothers.List()));
        var request = new Request("intervals").With("plan", "straddling").With("at-date", "2070-06");

        var refusal = Assert.Throws<SurveyDataException>(() => survey.Run(request));

        Assert.Contains("from 1970 to 2016-08", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_rule_for_a_stratum_of_one_cluster_is_stated()
    {
        var survey = new Survey(
            Reading.Read(Mothers.List(",cluster,stratum", woman => $"{woman % 5},{woman % 5 / 2}"))
        );

        var table = survey.Run(new Request("lifetable"));

        Assert.Contains(table.Notes, note => note.Id == "many-strata-of-one-cluster");
        Assert.Contains(table.MethodSentences, sentence => sentence.Id == "strata-of-one-cluster");
    }

    [Fact]
    public void Rates_give_the_woman_years_without_their_weights()
    {
        // Both are 17 at the interview, and so live months 1 to 36 before it at ages 14 to 16: 24 of them from 15.
        var survey = new Survey(Reading.Read($"{Mothers.Header},weight\n1,1196,1400,,3\n2,1196,1400,,0.7"));

        var table = survey.Run(new Request("rates").WithTable("age-specific"));

        Assert.Equal(2 * 24 / 12.0, table.Rows.First(row => row.Statistic == "woman-years").Estimate.Value);
    }
}
