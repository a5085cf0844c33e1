using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Birthspan.Manual;
using Birthspan.Reports;
using Birthspan.Workbench;

namespace Birthspan.Tests;

public class StreamServerTests
{
    private const string OpenExample = """{"options":{"example":true}}""";

    /// <summary>Two women, of whom the first has two births 30 months apart, and a column of lists.</summary>
    private const string OpenFrame = """
        {"frame":{"name":"village","rows":3,"columns":[
        {"name":"woman_id","kind":"text"},{"name":"woman_birth","kind":"numbers"},
        {"name":"interview","kind":"numbers"},{"name":"birth_date","kind":"dates"},
        {"name":"place","kind":"factor"},{"name":"nested","kind":"unsupported","type":"list"}]}}
        """;

    private const string Endless = """{"command":"sensitivity","options":{"replicates":1000,"women":200000}}""";

    /// <summary>Day 11,000 is in February 2000, and day 11,900 in August 2002.</summary>
    private static readonly string[] Columns =
    [
        $$"""{"texts":["a","b"],"values":"{{Caller.InBase64(0, 0, 1)}}"}""",
        $$"""{"values":"{{Caller.InBase64(960.0, 960, 1032)}}"}""",
        $$"""{"values":"{{Caller.InBase64(1386.0, 1386, 1387)}}"}""",
        $$"""{"values":"{{Caller.InBase64(11000, 11900, double.NaN)}}"}""",
        $$"""{"texts":["town","farm"],"values":"{{Caller.InBase64(1, 1, 0)}}"}""",
    ];

    /// <summary>To mend a failure: <c>dotnet run --project tools/Birthspan.Manual</c>.</summary>
    [Fact]
    public void The_packages_functions_and_help_are_those_of_the_catalogue()
    {
        var files = PackageFiles.Of(Shared.Repository).ToDictionary(file => file.Path, file => file.Text);
        var made = Directory
            .EnumerateFiles(Path.Combine(Shared.Repository, RPackage.Folder, "man"))
            .Where(path => File.ReadAllText(path).Contains(SourceText.Notice, StringComparison.Ordinal));

        Assert.All(files, file =>
            Assert.Equal(file.Value, File.ReadAllText(Path.Combine(Shared.Repository, file.Key)))
        );
        Assert.All(made, path => Assert.Contains($"{RPackage.Folder}/man/{Path.GetFileName(path)}", files.Keys));
    }

    [Fact]
    public void An_option_whose_values_have_names_takes_them_from_a_dict()
    {
        var named = Catalogue.Entries.SelectMany(entry => entry.Options).Where(option => option.Hint.Contains('='));

        Assert.Empty(named.Select(option => option.Name).Except(GivenOptions.OfPairs));
    }

    [Theory]
    [InlineData("{", "it is not JSON")]
    [InlineData("[1]", "is not an object")]
    [InlineData("""{"protocol":2,"id":1,"method":"hello"}""", "speaks version 1")]
    [InlineData("""{"protocol":1,"id":"x","method":"hello"}""", "not a whole number")]
    [InlineData("""{"protocol":1,"id":1,"method":"fly"}""", "there is no method fly")]
    [InlineData("""{"protocol":1,"id":1,"method":"run","params":{"survey":9}}""", "no survey that is open")]
    [InlineData("""{"protocol":1,"id":1,"method":"open","params":{"options":{"x":1}}}""", "there is no option x")]
    [InlineData("""{"protocol":1,"id":1,"method":"open","params":{"options":3}}""", "options is not an object")]
    [InlineData("""{"protocol":1,"id":1,"method":"open","params":{"frame":{"rows":1}}}""", "no list of columns")]
    [InlineData("""{"protocol":1,"id":1,"method":"calculate","params":{"command":"rates"}}""", "needs a survey")]
    [InlineData("""{"protocol":1,"id":1,"method":"chart","params":{"packed":"AAAA"}}""", "it is damaged")]
    public void A_malformed_call_is_refused_and_the_next_is_answered(string line, string words)
    {
        using var caller = new Caller();

        caller.SendLine(line);

        var error = caller.Reply()["error"]!;
        Assert.Equal("call", (string?)error["kind"]);
        Assert.Contains(words, (string?)error["message"]);
        Assert.Equal(Product.Version, (string?)caller.ResultOf("hello")["version"]);
    }

    [Fact]
    public void A_line_past_the_limit_is_refused_once_and_is_not_held()
    {
        string text = $"\uFEFFfirst\n \r\n{new string('x', 200_000)}\n0123456789\nlast";
        using var input = new MemoryStream(Encoding.UTF8.GetBytes(text));

        var lines = new CallLines(input, mostBytes: 10).Read();

        Assert.Equal(
            ["first", null, "0123456789", "last"],
            lines.Select(line => line is { } bytes ? Encoding.UTF8.GetString(bytes.Span) : null)
        );
    }

    [Theory]
    [InlineData(false, "class = \"")]
    [InlineData(true, "class_=\"")]
    public void An_error_names_arguments_as_the_callers_language_does(bool isPython, string words)
    {
        using var caller = new Caller(isPython);

        var reply = caller.Ask("calculate", """{"command":"model open","options":{"class":"0.1"}}""");

        Assert.Contains(words, (string?)reply["error"]!["message"]);
    }

    [Theory]
    [InlineData(false, "map = c(\"woman_id=COLUMN\", \"woman_birth=COLUMN\", ")]
    [InlineData(true, "map=[\"woman_id=COLUMN\", \"woman_birth=COLUMN\", ")]
    public void An_option_that_a_command_would_repeat_is_one_argument(bool isPython, string words)
    {
        using var caller = new Caller(isPython);

        var reply = caller.Ask("open", """{"frame":{"rows":1,"columns":[{"name":"mpg","kind":"numbers"}]}}""");

        Assert.Contains(words, (string?)reply["error"]!["message"]);
    }

    [Fact]
    public void A_reports_commands_tell_two_files_of_one_name_apart()
    {
        using var scratch = new Scratch();
        using var caller = new Caller();
        string[] paths = [scratch.PathOf("2008/women.csv"), scratch.PathOf("2014/women.csv")];
        foreach (var (seed, path) in paths.Index())
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            CommandLine.Run("simulate", "--women", "200", "--seed", $"{seed}", "--output", path);
        }

        caller.ResultOf("open", JsonSerializer.Serialize(new { paths, options = new { pool = "equal" } }));
        caller.ResultOf("report", JsonSerializer.Serialize(new { survey = 1, output = scratch.PathOf("report") }));

        Assert.Contains(
            "birthspan report 2008/women.csv 2014/women.csv --pool equal",
            File.ReadAllText(scratch.PathOf("report/index.html"))
        );
    }

    [Fact]
    public void A_cancelled_call_ends_and_the_survey_stays()
    {
        using var caller = new Caller();
        caller.ResultOf("open", OpenExample);

        caller.Send(id: 50, "calculate", Endless);
        caller.Send(id: 49, "cancel");
        caller.Send(id: 50, "cancel");

        Assert.Equal("cancelled", (string?)caller.Reply()["error"]!["kind"]);
        var table = new Survey(Simulator.Example()).Run(new Request("rates"));
        var reply = caller.ResultOf("run", """{"survey":1,"command":"rates"}""");
        Assert.Equal(
            table.Rows.Select(row => row.Estimate.Value ?? double.NaN),
            Caller.ValuesOf<double>(reply["columns"], "estimate")
        );
    }

    [Fact]
    public void Calls_that_were_sent_are_answered_after_the_input_ends()
    {
        using var caller = new Caller();

        caller.Send(id: 1, "open", OpenExample);
        caller.Send(id: 2, "variables", """{"survey":1}""");
        caller.EndInput();

        Assert.NotNull(caller.Reply()["result"]);
        Assert.NotNull(caller.Reply()["result"]!["columns"]);
    }

    [Fact]
    public void Work_ends_when_nobody_reads_its_replies()
    {
        string call = $$"""{"protocol":1,"id":1,"method":"calculate","params":{{Endless}}}""";
        using var input = new MemoryStream(Encoding.UTF8.GetBytes(call));
        var output = new MemoryStream();
        output.Dispose();

        var serving = new Thread(() => StreamServer.Serve(input, output, Language.R, new Cli.ServedFiles(), null));
        serving.Start();

        Assert.True(serving.Join(TimeSpan.FromMinutes(2)));
    }

    [Fact]
    public void A_frames_columns_are_fetched_once_and_only_when_they_are_read()
    {
        using var caller = new Caller();
        var fetched = new List<int>();
        JsonNode Answering(JsonNode reply)
        {
            for (; (int?)reply["column"] is { } place; reply = caller.Reply())
            {
                fetched.Add(place);
                caller.Send((int)reply["id"]!, "column", Columns[place]);
            }

            return reply;
        }

        Answering(caller.Ask("open", OpenFrame));
        Assert.Equal([0, 1, 2, 3], fetched.Order());

        var rows = Answering(caller.Ask("export", """{"survey":1,"options":{"keep":"place"}}"""))["result"]![
            "columns"
        ]!;
        var refusal = Answering(caller.Ask("export", """{"survey":1,"options":{"keep":"nested"}}"""))["error"]!;

        // The open interval runs from August 2002, which is month 1232, to month 1386.
        Assert.Equal([30, 154], Caller.ValuesOf<int>(rows, "months"));
        Assert.Equal("""["town","farm"]""", rows.AsArray()[^1]!["texts"]!.ToJsonString());
        Assert.Equal([0, 1, 2, 3, 4], fetched.Order());
        Assert.StartsWith("village, column nested: its type is list", (string?)refusal["message"]);
    }

    [Theory]
    [InlineData("column", """{"values":"AAAA"}""", "does not have one value for each row")]
    [InlineData("column", """{"values":7}""", "does not have one value for each row")]
    [InlineData("column", "[]", "is not an object")]
    [InlineData("cancel", "{}", "was cancelled")]
    [InlineData(null, "", "the input ended before a column")]
    public void A_column_that_does_not_come_ends_its_call(string? method, string parameters, string words)
    {
        using var caller = new Caller();
        Assert.NotNull(caller.Ask("open", OpenFrame)["column"]);

        if (method is null)
        {
            caller.EndInput();
        }
        else
        {
            caller.Send(id: 1, method, parameters);
        }

        Assert.Contains(words, (string?)caller.Reply()["error"]!["message"]);
    }
}
