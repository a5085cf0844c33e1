using System.IO.Compression;

namespace Birthspan.Tests;

public sealed class PaperOutputTests : IDisposable
{
    private const string Village = """
        woman_id,woman_birth,interview,birth_date,place
        A,1985-01,2015-06,2005-06,北京
        A,1985-01,2015-06,2008-06,北京
        B,1990-01,2015-06,2010-06,shore
        B,1990-01,2015-06,2012-06,shore

        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_plot_that_is_refused_leaves_the_table_unwritten()
    {
        string[] call = ["intervals", scratch.Write("village.csv", Village), "--by", "place"];
        string table = scratch.Write("table.md", "earlier");

        var toFile = CommandLine.Run([.. call, "--output", table, "--plot", scratch.PathOf("plot.pdf")]);
        var toPipe = CommandLine.Run([.. call, "--plot", scratch.PathOf("plot.pdf")]);

        Assert.Equal((2, 2, ""), (toFile.ExitCode, toPipe.ExitCode, toPipe.Output));
        Assert.Equal("earlier", File.ReadAllText(table));
        Assert.Equal(2, Directory.GetFiles(scratch.Folder).Length);
    }

    [Theory]
    [InlineData("--plot @plot.png", ".svg or .pdf")]
    [InlineData("--format docx", "--output table.docx")]
    [InlineData("--format csv --output @a.svg --plot @a.svg", "the table goes to this file too")]
    public void A_wrong_place_is_refused_before_the_survey_is_read(string options, string remedy)
    {
        var words = options.Split(' ').Select(word => word.StartsWith('@') ? scratch.PathOf(word[1..]) : word);

        var (exitCode, _, error) = CommandLine.Run(["lifetable", "absent.dta", .. words]);

        Assert.Equal(2, exitCode);
        Assert.Contains(remedy, error);
    }

    [Fact]
    public void A_regression_keeps_its_tidy_rows_while_people_see_crude_and_adjusted()
    {
        string book = scratch.PathOf("odds.xlsx");
        string plot = scratch.PathOf("odds.svg");
        string[] call = ["regress", "--example", "--outcome", "interval<33", "--covariates", "residence"];

        CommandLine.Run([.. call, "--output", book, "--plot", plot]);

        using var zip = ZipFile.OpenRead(book);
        string Part(string name) => new StreamReader(zip.GetEntry(name)!.Open()).ReadToEnd();
        Assert.Contains("regress coefficients", Part("xl/workbook.xml"));
        Assert.Contains("Crude odds ratio", Part("xl/worksheets/sheet3.xml"));
        Assert.Contains(">Adjusted<", File.ReadAllText(plot));
    }

    [Fact]
    public void A_calculator_writes_a_table_and_a_plot_too()
    {
        string plot = scratch.PathOf("open.svg");

        var (_, output, _) = CommandLine.Run(
            "model",
            "open",
            "--rate",
            "0.1",
            "--dead-time",
            "15",
            "--format",
            "md",
            "--plot",
            plot
        );

        // The mean closed interval is 15 + 1/0.1.
        Assert.Matches(@"\| Mean closed interval +\| +25 \|", output);
        Assert.StartsWith("<svg", File.ReadAllText(plot));
    }
}
