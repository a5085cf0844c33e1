using Birthspan.Reports;
using Birthspan.Workbench;

namespace Birthspan.Tests;

/// <summary>The catalogue describes what the analyses really do.</summary>
public class CatalogueTests
{
    private static readonly Survey Survey = DrawnSurvey.Of(DrawnSurvey.Women);

    /// <summary>
    /// A value for each option that differs from its default and from the tests' own. A choice takes its last.
    /// </summary>
    private static readonly Dictionary<string, string> OtherValues = new()
    {
        ["by"] = "z",
        ["each"] = "x",
        ["orders"] = "2,3",
        ["define"] = "w = z > 0",
        ["outcome"] = "age < 35",
        ["where"] = "x=1",
        ["missing"] = "x=1",
        ["level"] = "0.8",
        ["variance"] = "none",
        ["started-within"] = "100",
        ["ended-within"] = "50",
        ["started-before"] = "100",
        ["started-between"] = "2005-01,2012-12",
        ["at-age"] = "25",
        ["at-duration"] = "5",
        ["at-date"] = "2010-06",
        ["straddling"] = "2015-06",
        ["between-ages"] = "24,36",
        ["between-durations"] = "5,15",
        ["between-dates"] = "2005-01,2012-12",
        ["last-years"] = "8",
        ["breaks"] = "0,20,40",
        ["grouping"] = "2",
        ["standardize"] = "z",
        ["months"] = "20",
        ["months-before"] = "24",
        ["dead-time"] = "16",
        ["dead-time-sd"] = "2",
        ["wastage"] = "0.2",
        ["wastage-time"] = "3",
        ["units"] = "z,x",
        ["min-n"] = "400",
        ["periods"] = "3",
        ["years"] = "3",
        ["last-year"] = "2017",
        ["under-age"] = "25",
        ["covariates"] = "z",
        ["reference"] = "z=2",
        ["linear"] = "order",
        ["min-duration"] = "5",
        ["amenorrhoea"] = "6",
        ["change"] = "loss=2",
        ["after"] = "24",
        ["replicates"] = "3",
        ["women"] = "150",
        ["seed"] = "5",
        ["rate"] = "0.2",
        ["class"] = "0.1:12:1",
        ["duration"] = "48",
        ["gestation"] = "8",
        ["mean-open"] = "26",
        ["window"] = "70",
        ["users"] = "0.2",
        ["effectiveness"] = "0.5",
        ["rank"] = "1",
        ["sd-open"] = "12",
        ["mean-closed"] = "30",
        ["sd-closed"] = "12",
        ["sd-amenorrhoea"] = "2",
        ["pi1"] = "0.4",
        ["classes"] = "12-20,21-35,36-47,48-71,72+",
        ["counts"] = "500,250,110,85,55",
        ["mean"] = "24",
        ["sd"] = "20",
        ["mean-square-closed"] = "1400",
        ["mean-remaining"] = "200",
        ["sd-remaining"] = "40",
        ["mean-square-remaining"] = "52000",
    };

    /// <summary>Options that apply, and change no row of the tests' requests, each with the reason.</summary>
    private static readonly Dictionary<string, string> AlreadySo = new()
    {
        ["rates --marital"] = "The regression is always of marital fertility.",
        ["fecundability --from-union"] = "With no dead time, the interval from union is the one taken.",
        ["fecundability --wastage-time"] = "A loss costs nothing while the share lost is 0.",
    };

    public static TheoryData<string> Tables => EveryTable.Where(_ => true);

    [Fact]
    public void The_tests_reach_every_form_of_every_table() =>
        Assert.Empty(
            Catalogue.Entries.SelectMany(entry => entry.Tables).Except(EveryTable.Requests.Select(EveryTable.TableOf))
        );

    [Theory]
    [MemberData(nameof(Tables))]
    public void A_table_has_the_name_keys_and_statistics_of_its_entry(string words)
    {
        var request = EveryTable.Parse(words);
        var entry = EveryTable.TableOf(request);
        string[] groups =
            request["by"].Count > 0 ? [.. request["by"]] : [.. new[] { entry.UsualGroups }.OfType<string>()];

        var table = EveryTable.Run(request, Survey);

        groups = entry.TakesEachAlone ? [] : groups;
        Assert.Equal((request.Command, entry.Name), (table.Command, table.Name));
        Assert.Equal(entry.Keys.Concat(groups).Order(), table.Keys.Select(key => key.Name).Order());
        Assert.Empty(table.Rows.Select(row => row.Statistic).Except(entry.Statistics.Select(measure => measure.Name)));
        Assert.Equal(
            entry.HasErrors,
            request.Entry.Input == CommandInput.Survey && table.Rows.Any(row => row.Estimate.Se > 0)
        );
    }

    [Theory]
    [MemberData(nameof(Tables))]
    public void Every_option_changes_the_table_or_is_refused_or_brings_a_warning(string words)
    {
        var plain = EveryTable.Parse(words);
        var usual = RowsOf(EveryTable.Run(plain, Survey));
        var silent = new List<string>();
        foreach (
            var option in plain.Entry.Options.Where(option =>
                option.Name is not ("table" or "method" or "model" or "unit")
            )
        )
        {
            if (TryRun(WithOtherValue(plain, option)) is not { } table)
            {
                continue;
            }

            bool isUnchanged = RowsOf(table).SequenceEqual(usual);
            bool isWarnedOf = table.Notes.Any(note => note.Id == "option-has-no-effect");

            // That note speaks of open intervals, and so of the whole table if it has no others.
            isWarnedOf |= isUnchanged && table.Notes.Any(note => note.Id == "ended-within-keeps-open");
            if (
                isUnchanged != isWarnedOf
                && !(isUnchanged && AlreadySo.ContainsKey($"{plain.Command} --{option.Name}"))
            )
            {
                silent.Add($"--{option.Name}: unchanged {isUnchanged}, warned of {isWarnedOf}");
            }
        }

        Offences.AssertNone(silent);
    }

    [Theory]
    [MemberData(nameof(Tables))]
    public void A_reader_is_told_in_words_why_it_leaves_records_out(string words)
    {
        var table = EveryTable.Run(EveryTable.Parse(words), Survey);

        Assert.All(table.LeftOut.Entries, entry => Assert.NotEqual(entry.Reason, Reasons.InWords(entry.Reason)));
    }

    [Theory]
    [MemberData(nameof(Tables))]
    public void Its_messages_are_single_sentences_with_ids_and_spell_no_flag_for_a_program(string words)
    {
        var table = EveryTable.Run(EveryTable.Parse(words), Survey);

        Assert.NotEmpty(table.MethodSentences);
        Assert.All(table.MethodSentences, sentence => Assert.DoesNotContain(". ", sentence.ToString()));
        Assert.All(table.MethodSentences.Concat(table.Notes), message =>
        {
            Assert.Matches("^[a-z0-9]+(-[a-z0-9]+)*$", message.Id);
            Assert.DoesNotContain("--", Language.R.Say(message));
        });
    }

    [Theory]
    [MemberData(nameof(Tables))]
    public void It_has_a_display_that_lays_out_every_row_in_every_format_and_draws_a_plot(string words)
    {
        var table = EveryTable.Run(EveryTable.Parse(words), Survey);
        var cells = new TableLayout(new Presentation(table, showsAll: true))
            .Table()
            .Lines.SelectMany(line => line.Cells);

        Assert.NotNull(Display.Own(table));
        Assert.Equal(table.Rows.Count, cells.OfType<ResultRow>().Count());
        Assert.All(Enum.GetValues<TableFormat>(), format => ResultWriter.WriteTable(table, format, new MemoryStream()));
        Assert.All(Enum.GetValues<PlotFormat>(), format => ResultWriter.WritePlot(table, format, new MemoryStream()));
    }

    [Theory]
    [InlineData("model open --rate 0.1 --dead-time 15 --gestation 8,9", "gestation")]
    [InlineData("model interior --table counts --rate 0.1 --dead-time 15 --window 60 --rank 1,all", "rank")]
    public void A_list_that_cannot_change_a_formula_is_warned_of_and_keeps_its_key(string words, string key)
    {
        var table = Catalogue.Calculate(EveryTable.Parse(words));

        Assert.Equal(key, table.Keys[0].Name);
        Assert.Equal("option-has-no-effect", table.Notes[0].Id);
    }

    [Fact]
    public void A_level_with_no_errors_is_warned_of_and_stays_the_level_of_the_result()
    {
        var table = Survey.Run(EveryTable.Parse("rates --variance none --level 0.9"));

        Assert.Equal(("option-has-no-effect", 0.9), (table.Notes[0].Id, table.Level));
    }

    [Fact]
    public void An_option_is_named_as_the_caller_would_write_it()
    {
        var note = Survey.Run(new Request("lifetable").WithTable("differences").With("months", 60)).Notes[0];
        var refusal = Assert.Throws<UsageException>(() =>
            Survey.Run(new Request("lifetable").With("started-within", -1))
        );

        Assert.Equal(
            "--months has no effect: it applies only with --table summary or --table survival.",
            note.ToString()
        );
        Assert.Equal(
            "`months` has no effect: it applies only with table = \"summary\" or table = \"survival\".",
            Language.R.Say(note)
        );
        Assert.StartsWith("--started-within: ", refusal.Message);
        Assert.StartsWith("`started_within`: ", Language.R.Say(refusal));
    }

    [Theory]
    [InlineData("model open --rate 0.1 --dead-time 15", "Catalogue.Calculate")]
    [InlineData("report", "Report.OfSurvey")]
    [InlineData("export", "Survey.Export")]
    [InlineData("sensitivity", "Catalogue.Simulate")]
    public void A_request_that_is_not_for_a_table_of_a_survey_is_sent_to_the_right_method(
        string words,
        string method
    ) => Assert.Contains(method, Assert.Throws<UsageException>(() => Survey.Run(EveryTable.Parse(words))).Remedy);

    private static Request WithOtherValue(Request request, RequestOption option)
    {
        if (option.Kind == OptionKind.Flag)
        {
            return request.With(option.Name);
        }

        string? choice = option.Choices.LastOrDefault(choice => choice != option.Default && choice != "interior");
        string? only = option.Choices is [var one] ? one : null;
        return request.With(option.Name, only ?? OtherValues.GetValueOrDefault(option.Name) ?? choice!);
    }

    private static ResultTable? TryRun(Request request)
    {
        try
        {
            return EveryTable.Run(request, Survey);
        }
        catch (UsageException)
        {
            return null;
        }
    }

    private static List<(string, Estimate)> RowsOf(ResultTable table) =>
        [.. table.Rows.Select(row => (string.Join('|', row.Keys), row.Estimate))];
}
