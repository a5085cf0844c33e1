using System.Diagnostics;

namespace Birthspan.Tests;

/// <summary>No output lands on a file that is read, or on one that the user did not name.</summary>
public sealed class OwnFilesTests : IDisposable
{
    private const string Village = "woman_id,woman_birth,interview,birth_date\n1,1000,1386,1300\n1,1000,1386,1340";

    private readonly Scratch scratch = new();

    public OwnFilesTests()
    {
        Made.File(scratch, "real/s.csv", Village);
        Made.File(scratch, "real/fixed.dat", Village);
        Made.File(scratch, "real/s.csv.zip", Village);
        Made.File(scratch, "real/ipums/ddi.dat.gz", Village);
        Made.File(scratch, "real/mics/wm.sav", "HH1,HH2,LN,WDOI,WDOB,wmweight\n1,1,1,1420,1050,1");
        Made.File(scratch, "real/mics/bh.sav", "HH1,HH2,LN,BH4C\n1,1,1,1300\n1,1,1,1340");
        scratch.Write("real/fixed.do", "* No labels");
        scratch.Write("real/lengths.csv", "months,count\n12,40\n");
        scratch.Write("real/scenario.toml", "version = 1");
        scratch.Write("real/layout.toml", LayoutFileTests.Clinic);
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("export @s.csv", "s.csv")]
    [InlineData("export @s.csv.zip", "s.csv.zip")]
    [InlineData("extract @fixed.dat", "fixed.dct")]
    [InlineData("extract @fixed.dct", "fixed.dat")]
    [InlineData("extract @ipums", "ipums/ddi.xml")]
    [InlineData("intervals @fixed.dat", "fixed.do")]
    [InlineData("intervals @ipums", "ipums/ddi.xml")]
    [InlineData("intervals @mics/wm.sav", "mics/bh.sav")]
    [InlineData("intervals @s.csv --layout @layout.toml", "layout.toml")]
    [InlineData("simulate --women 10 --scenario @scenario.toml", "scenario.toml")]
    [InlineData("model digits @lengths.csv", "lengths.csv")]
    public void No_link_leads_an_output_onto_an_input(string call, string input)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need privileges.");
        string real = scratch.PathOf($"real/{input}");
        byte[] before = File.ReadAllBytes(real);
        Shell($"ln -s real folder && ln -s real/{input} soft && ln real/{input} hard");

        // The ".." of this link starts from real/deep, and not from the link to that folder.
        Shell($"mkdir real/deep && ln -s real/deep short && ln -s ../{input} real/deep/up");
        string[] words = [.. call.Split(' ').Select(word => word.Replace("@", scratch.PathOf("real/")))];

        Assert.All([$"folder/{input}", "soft", "hard", "short/up"], output =>
        {
            var (exitCode, _, error) = CommandLine.Run([
                .. words,
                "--format",
                "csv",
                "--output",
                scratch.PathOf(output),
            ]);

            Assert.Contains("would overwrite the input", error);
            Assert.Equal(2, exitCode);
        });
        Assert.Equal(before, File.ReadAllBytes(real));
    }

    [Theory]
    [InlineData("index.html")]
    [InlineData("tables.xlsx")]
    public void A_report_replaces_an_earlier_report_and_nothing_else(string name)
    {
        string[] call = ["report", scratch.PathOf("real/s.csv"), "--output", scratch.Folder];
        Assert.Equal((0, 0), (CommandLine.Run(call).ExitCode, CommandLine.Run(call).ExitCode));
        byte[] own = Made.Bytes(name, Village);
        scratch.Write(name, own);

        var (exitCode, _, error) = CommandLine.Run(call);

        Assert.Equal(2, exitCode);
        Assert.Contains("not part of an earlier report", error);
        Assert.Equal(own, File.ReadAllBytes(scratch.PathOf(name)));
    }

    [Fact]
    public void A_partial_table_takes_a_name_that_is_free()
    {
        string mine = scratch.Write("t.partial.csv", "mine");

        CommandLine.Run(
            "intervals",
            scratch.PathOf("real/s.csv"),
            "absent.dta",
            "--output",
            scratch.Write("t.csv", "t")
        );

        Assert.Equal("mine", File.ReadAllText(mine));
        Assert.True(File.Exists(scratch.PathOf("t.partial-2.csv")));
    }

    [Theory]
    [InlineData("/dev/stdout >>")]
    [InlineData("/dev/fd/5 5>>")]
    public void Output_to_a_descriptor_is_appended(string redirection)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "It has no /dev.");
        string path = scratch.Write("a.csv", "earlier\n");

        Shell($"dotnet '{typeof(Cli.Program).Assembly.Location}' extract real/s.csv --output {redirection} a.csv");

        Assert.Equal($"earlier\n{Village}\n", File.ReadAllText(path));
    }

    private void Shell(string command)
    {
        using var shell = Process.Start(
            new ProcessStartInfo("sh", ["-c", command]) { WorkingDirectory = scratch.Folder }
        )!;
        shell.WaitForExit();
        Assert.Equal(0, shell.ExitCode);
    }
}
