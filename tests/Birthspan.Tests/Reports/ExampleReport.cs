namespace Birthspan.Tests;

/// <summary>The example's report, written once for all the tests that read it.</summary>
public sealed class ExampleReport : IDisposable
{
    private readonly Scratch scratch = new();

    public ExampleReport()
    {
        var (exitCode, _, error) = CommandLine.Run("report", "--example", "--output", scratch.Folder);
        Assert.True(exitCode == 0, error);
        Html = File.ReadAllText(Page);
    }

    public string Page => scratch.PathOf("index.html");

    public string Workbook => scratch.PathOf("tables.xlsx");

    public string Html { get; }

    public void Dispose() => scratch.Dispose();
}

[CollectionDefinition(nameof(ExampleReport))]
public sealed class ExampleReportReaders : ICollectionFixture<ExampleReport>;
