using Birthspan.Files;
using Birthspan.Reports;

namespace Birthspan.Tests;

/// <summary>
/// A survey that is opened for a request needs its file no more. A second pass would double the time.
/// </summary>
public sealed class OnePassTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_report_reads_its_file_once()
    {
        var request = new Request("report");

        var report = Report.OfSurvey(OpenAndDelete(request), request);

        Assert.NotEmpty(report.Findings);
    }

    [Theory]
    [InlineData("inspect")]
    [InlineData("mortality")]
    [InlineData("mortality --table coefficients --covariates interval:0,24*residence")]
    [InlineData("regress --outcome alive=0 --covariates residence,age-at-birth:0,25")]
    [InlineData("renewal")]
    public void A_table_reads_its_file_once(string words)
    {
        var request = EveryTable.Parse(words);

        Assert.NotEmpty(OpenAndDelete(request).Run(request).Rows);
    }

    private Survey OpenAndDelete(Request request)
    {
        string path = scratch.PathOf("survey.csv");
        File.Copy(Path.Combine(Shared.Repository, "tests", "Birthspan.Tests", "Reference", "survey.csv"), path);
        var survey = SurveyFile.Open(
            path,
            new ReadOptions { Detail = Catalogue.NeedsOf(request).Detail, Request = request }
        );
        File.Delete(path);
        return survey;
    }
}
