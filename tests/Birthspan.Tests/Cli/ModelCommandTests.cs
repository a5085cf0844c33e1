namespace Birthspan.Tests;

public class ModelCommandTests
{
    [Theory]
    [InlineData("model open --rate 0.1 --dead-time 0,15", "15,mean,14.5,")]
    [InlineData("model open --class 0.1:15:7", "mean,14.5,")]
    [InlineData("model open --mean-open 7 --dead-time 15", "rate,,,,,,,out-of-range")]
    [InlineData(
        "model interior --rate 0.08 --dead-time 15 --window 120 "
            + "--users 0.4 --effectiveness 0.7 --rank 1,all --as-printed",
        "all,share-from-users,0.4,"
    )]
    [InlineData("model straddling --mean-open 20 --sd-open 9 --mean-closed 30 --amenorrhoea 5", "wait,16,")]
    [InlineData("straddling --example --amenorrhoea 11 --orders 2 --table fit --breaks 0,24", "2,24+,fitted,")]
    [InlineData("conception-rate --example --dead-time 20 --min-duration 40", "rate,,,,,0,0,empty")]
    [InlineData("contraception --example --between-ages 25,35 --dead-time 20 --table counts", "6+,fitted,")]
    [InlineData(
        "sensitivity --women 300 --replicates 2 --change Infant-Death=1 --after 24",
        "open,24,response,,,,,2,,not-identified"
    )]
    public void A_command_passes_its_options_on(string call, string row) =>
        Assert.Contains(CommandLine.Run([.. call.Split(' '), "--format", "csv"]).Output.Split('\n'), line =>
            line.StartsWith(row, StringComparison.Ordinal)
        );

    [Theory]
    [InlineData("model open --class 0:15:1", "--class")]
    [InlineData("model open --class 0.1:15:1 --rate 0.1", "--rate")]
    [InlineData("model open --mean-open 20 --dead-time 15 --table density", "--table density")]
    [InlineData("model open --rate 0.1 --dead-time 15 --table density --as-printed", "--as-printed")]
    [InlineData("straddling --example --at-age 25", "--amenorrhoea")]
    [InlineData("contraception --example --between-ages 25,28", "--between-ages")]
    [InlineData("sensitivity --change losses=2", "--change")]
    [InlineData("simulate --women 0", "--women")]
    public void A_wrong_call_names_the_option(string call, string option)
    {
        var (exitCode, output, error) = CommandLine.Run(call.Split(' '));

        Assert.Equal((2, ""), (exitCode, output));
        Assert.StartsWith(option, error);
    }

    [Fact]
    public void A_failed_simulation_leaves_both_earlier_files_as_they_were()
    {
        using var scratch = new Scratch();
        string[] paths = [scratch.PathOf("survey.csv"), scratch.PathOf("truth.csv")];
        string[] call =
        [
            "simulate",
            "--scenario",
            "bare",
            "--women",
            "40",
            "--output",
            paths[0],
            "--truth",
            paths[1],
            "--set",
            "fecundability=[1,0]",
        ];
        Assert.Equal(0, CommandLine.Run(call).ExitCode);
        string[] before = Array.ConvertAll(paths, File.ReadAllText);

        Assert.Equal(2, CommandLine.Run([.. call, "--set", "amenorrhoea=[0,0]", "--set", "duration=600"]).ExitCode);

        Assert.Contains("all,children,28,", before[1]);
        Assert.Equal(before, paths.Select(File.ReadAllText));
        Assert.Equal(2, Directory.GetFiles(scratch.Folder).Length);
    }
}
