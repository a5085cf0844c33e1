using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Birthspan.Tests;

public sealed class PageMethodTests : IDisposable
{
    private readonly RunningPage page = new();
    private readonly Scratch scratch = new();

    public void Dispose()
    {
        page.Dispose();
        scratch.Dispose();
    }

    [Fact]
    public async Task The_examples_of_every_command_save_the_rows_of_the_command_line()
    {
        await page.Call("open", new { example = true });
        var entries = Catalogue.Entries.Where(entry =>
            entry is { Tables.Count: > 0, Input: CommandInput.Survey or CommandInput.Numbers, Examples.Count: > 0 }
        );
        foreach (var entry in entries)
        {
            var request = entry.Examples[0];
            string[] survey = entry.Input == CommandInput.Survey ? ["--example"] : [];
            var asked = new
            {
                survey = 1,
                request = JsonNode.Parse(request.ToJson()),
                format = "csv",
            };
            CommandLine.Run([.. request.ToArguments(), .. survey, "--output", scratch.PathOf("rows.csv")]);

            Assert.Equal(File.ReadAllText(scratch.PathOf("rows.csv")), TextOf(await page.Call("save", asked)));
            Assert.DoesNotMatch("(?<![\\w-])--[a-z]", (await page.Call("show", asked))["notes"]!.ToString());
        }
    }

    [Fact]
    public async Task The_page_says_in_words_what_the_terminal_gives_as_a_code()
    {
        await page.Call("open", new { example = true });
        var request = new Request("lifetable").With("started-within", 120);

        var shown = await page.Call("show", new { survey = 1, request = JsonNode.Parse(request.ToJson()) });
        string printed = CommandLine.Run([.. request.ToArguments(), "--example"]).Error;

        string count = Regex.Match(printed, @"([\d,]+) began-earlier").Groups[1].Value;
        Assert.Equal($"Left out: intervals: {count} (began before the time covered).", (string?)shown["leftOut"]);
    }

    [Fact]
    public async Task An_option_that_does_not_apply_is_hidden_and_left_out_of_the_command()
    {
        await page.Call("open", new { example = true });
        var options = new { method = "life-table", months = 20 };
        var request = new
        {
            version = 1,
            command = "lifetable",
            table = "differences",
            options = new { months = 20 },
        };
        var otherMethod = new
        {
            version = 1,
            command = "postpartum",
            table = "current-status",
            options,
        };

        var form = await page.Call("form", new { request });
        var shown = await page.Call("show", new { survey = 1, request });

        Assert.DoesNotContain("months", form["options"]!.AsArray().GetValues<string>());
        Assert.Equal("birthspan lifetable --example --table differences", (string?)shown["code"]!["command"]);
        Assert.Equal("summary", (string?)(await page.Call("form", new { request = otherMethod }))["table"]);
    }

    [Fact]
    public async Task The_code_for_a_result_is_that_of_each_language()
    {
        await page.Call("open", new { example = true });
        var options = new Dictionary<string, object>
        {
            ["by"] = new[] { "residence", "age:15,30" },
            ["where"] = "residence = \"urban\"",
            ["unweighted"] = true,
            ["started-within"] = 120,
        };

        var shown = await page.Call(
            "show",
            new
            {
                survey = 1,
                request = new
                {
                    version = 1,
                    command = "lifetable",
                    options,
                },
            }
        );

        Assert.Equal(
            """
            library(birthspan)
            survey <- bs_survey(example = TRUE)
            result <- bs_lifetable(
                survey,
                started_within = 120,
                by = c("residence", "age:15,30"),
                where = 'residence = "urban"',
                unweighted = TRUE
            )
            result
            """.ReplaceLineEndings("\n"),
            (string?)shown["code"]!["r"]
        );
        Assert.Contains("    by=[\"residence\", \"age:15,30\"],\n", (string?)shown["code"]!["python"]);
    }

    [Fact]
    public async Task The_code_for_a_regression_asks_for_the_crude_ratios_that_are_shown()
    {
        await page.Call("open", new { example = true });
        var request = new
        {
            version = 1,
            command = "hazards",
            options = new { covariates = "residence" },
        };

        var code = (await page.Call("show", new { survey = 1, request }))["code"]!;

        Assert.Contains("table = \"side-by-side\"", (string?)code["r"]);
        Assert.Contains("table=\"side-by-side\"", (string?)code["python"]);
    }

    [Theory]
    [InlineData(
        "no,born,seen y,seen m,\"child \"\"1\"\"\"\n1,960,2015,6,1200\n1,960,2015,6,1230\n2,970,2015,7,1250\n",
        "plain",
        "woman_id=no;woman_birth=born;interview=seen y+seen m;birth_date=child \"1\""
    )]
    [InlineData(
        "born,interview,dob1,dob2,dob3\n960,1386,1200,1230,1290\n970,1387,1250,1275,\n",
        "plain",
        "woman_birth=born;birth_date=dob{n}"
    )]
    [InlineData(
        "id,parity,event,wait\n1,1,1,2.5\n1,2,0,3\n2,1,1,1.5\n2,2,0,9\n",
        "durations",
        "woman_id=id;order=parity;years=wait"
    )]
    public async Task A_saved_layout_reads_its_file_as_the_chosen_columns_do(string rows, string layout, string roles)
    {
        string survey = scratch.Write("own.csv", rows);
        string[] map = roles.Split(';');

        string saved = scratch.Write(
            "own.toml",
            TextOf(
                await page.Call(
                    "layout",
                    new
                    {
                        paths = survey,
                        layout,
                        map,
                    }
                )
            )
        );

        string[] asking = ["intervals", survey, "--format", "csv", "--layout"];
        var mapped = CommandLine.Run([.. asking, layout, .. map.SelectMany(role => new[] { "--map", role })]);
        Assert.Contains("closed,all,mean,", mapped.Output);
        Assert.Equal(mapped.Output, CommandLine.Run([.. asking, saved]).Output);
    }

    [Fact]
    public async Task A_code_that_two_surveys_label_differently_is_offered_with_both_labels()
    {
        string[] paths = [Shared.File("data/dhs-model/zzir.dta"), Shared.File("data/nsfg-2002/2002FemResp.dat.gz")];
        await page.Call("open", new { paths });

        var values = await page.Call("values", new { survey = 1, variable = "residence" });

        Assert.Equal("Urban in zzir.dta; metropolitan in 2002FemResp.dat.gz", (string?)values["values"]![0]!["label"]);
    }

    [Fact]
    public async Task A_saved_plot_states_its_filter_and_rare_statistics_come_when_they_are_asked_for()
    {
        await page.Call("open", new { example = true });
        var request = new
        {
            version = 1,
            command = "lifetable",
            options = new { where = "age >= 30" },
        };
        var asked = new
        {
            survey = 1,
            request,
            all = true,
            format = "svg",
        };

        Assert.Contains("The domain is age &gt;= 30.", TextOf(await page.Call("save", asked)));
        Assert.DoesNotContain("rimean", (await page.Call("show", new { survey = 1, request }))["heads"]!.ToString());
        var shown = await page.Call("show", asked);
        Assert.Contains("rimean", shown["heads"]!.ToString());
        Assert.EndsWith(" --all", (string?)shown["code"]!["command"]);
    }

    [Fact]
    public async Task The_four_files_of_a_pair_are_one_survey()
    {
        var paths = new List<string?>();
        foreach (string file in Directory.GetFiles(Shared.File("data/nsfg-2002")))
        {
            paths.Add((string?)(await page.Upload(Path.GetFileName(file), File.ReadAllBytes(file)))["result"]);
        }

        var opened = await page.Call("open", new { paths });

        // The NSFG of 2002 interviewed 7,643 women.
        Assert.Equal("7,643", (string?)Assert.Single(opened["surveys"]!.AsArray())!["counts"]![0]!["figure"]);
    }

    [Fact]
    public async Task A_refused_file_is_named_without_its_copys_folder_and_leaves_the_open_survey()
    {
        await page.Call("open", new { example = true });
        var copy = await page.Upload("cut.dta", "<stata_dta><header>"u8.ToArray());

        var reply = await page.Reply("open", new { paths = (string?)copy["result"] });

        Assert.StartsWith("cut.dta: the file is cut off", (string?)reply["error"]!["message"]);
        Assert.Equal(1, (int?)(await page.Call("hello"))["survey"]!["number"]);
    }

    [Fact]
    public async Task A_tab_whose_survey_was_replaced_gets_no_figures_of_the_new_one()
    {
        await page.Call("open", new { example = true });
        await page.Call("open", new { example = true });

        var asked = new { survey = 1, request = new { version = 1, command = "lifetable" } };

        Assert.Equal("survey-not-open", await page.Refusal("show", asked));
    }

    private static string TextOf(JsonNode file) =>
        Encoding.UTF8.GetString(Convert.FromBase64String((string)file["bytes"]!));
}
