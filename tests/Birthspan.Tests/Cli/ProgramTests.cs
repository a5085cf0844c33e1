using System.CommandLine;
using Birthspan.Cli;

namespace Birthspan.Tests;

public sealed class ProgramTests : IDisposable
{
    private const string Village = """
        woman_id,woman_birth,interview,birth_date,place
        A,1985-01,2015-06,2005-06,hill
        A,1985-01,2015-06,2008-06,hill
        B,1990-01,2015-06,2012-06,shore

        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("lifetabel", 2, "Did you mean lifetable?")]
    [InlineData("model", 2, "a command is missing")]
    [InlineData("lifetable", 2, "--example")]
    [InlineData("lifetable @ --metod actuarial", 2, "Did you mean --method?")]
    [InlineData("lifetable @ --method kaplan", 2, "actuarial, kaplan-meier")]
    [InlineData("lifetable @ --months", 2, "--months")]
    [InlineData("lifetable @ --months 1.5", 2, "not a whole number")]
    [InlineData("lifetable @ --level 95", 2, "--level 0.95")]
    [InlineData("lifetable @ --by plcae", 2, "Did you mean place?")]
    [InlineData("lifetable @ --by place,place", 2, "twice")]
    [InlineData("lifetable @ --where place>2", 2, "holds text")]
    [InlineData("lifetable @ --where place=town", 1, "place has the values hill and shore")]
    [InlineData("lifetable @ --from-union", 1, "--map union_date=COLUMN")]
    [InlineData("lifetable @ --format xlsx", 2, "--output")]
    [InlineData("lifetable @ --output @", 2, "overwrite the input")]
    [InlineData("intervals @ --plan straddling --at-date 2010", 2, "2010-06")]
    [InlineData("intervals @ --table standardized", 2, "--by")]
    [InlineData("postpartum @ --table survival", 2, "only with --method life-table")]
    [InlineData("intervals absent.dta --at-age 1 --at-date 2010-06 --plan straddling", 2, "more than one")]
    [InlineData("report @ --where place=town", 1, "the domain is empty")]
    public void A_refusal_gives_the_remedy_and_the_right_exit_code(string call, int expected, string remedy)
    {
        string survey = scratch.Write("village.csv", Village);
        var (exitCode, output, error) = CommandLine.Run([
            .. call.Split(' ').Select(word => word == "@" ? survey : word),
        ]);

        Assert.Equal((expected, ""), (exitCode, output));
        Assert.Contains(remedy, error);
        Assert.DoesNotContain("   at ", error);
    }

    [Theory]
    [InlineData("intervals @ --breaks 0,24", "--breaks", true)]
    [InlineData("intervals @ --breaks 0,24 --table Distribution", "--breaks", false)]
    [InlineData("intervals @ --table months --grouping 1", "--grouping", true)]
    [InlineData("lifetable @ --table differences --months 60", "--months", true)]
    [InlineData("quality @ --table checks --plan open", "--plan", true)]
    [InlineData("quality @ --table checks --by place", "--by", true)]
    [InlineData("inspect @ --level 0.9", "--level", true)]
    [InlineData("lifetable --example --map weight=wt", "--map", true)]
    [InlineData("lifetable @ --sheet Data", "--sheet", true)]
    [InlineData("extract @ --sheet Data", "--sheet", true)]
    [InlineData("lifetable @ --dates dmy", "--dates", true)]
    [InlineData("lifetable @ --encoding windows-1251", "--encoding", false)]
    [InlineData("export @ --at-age 25", "--at-age", true)]
    [InlineData("export @ --at-age 25 --plan straddling", "--at-age", false)]
    [InlineData("quality @ --plan open", "--plan", false)]
    [InlineData("contraception --example --between-ages 25,35 --orders 2", "--orders", true)]
    public void An_option_that_changes_nothing_is_named(string call, string option, bool isIdle)
    {
        string survey = scratch.Write("village.csv", Village);
        var (exitCode, _, error) = CommandLine.Run([.. call.Split(' ').Select(word => word == "@" ? survey : word)]);

        Assert.Equal((0, isIdle), (exitCode, error.Contains($"{option} has no effect", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_failed_run_leaves_earlier_output_as_it_was()
    {
        string earlier = scratch.Write("table.csv", "earlier");

        Assert.Equal(1, CommandLine.Run("lifetable", scratch.Write("empty.dta", ""), "--output", earlier).ExitCode);
        Assert.Throws<InvalidOperationException>(() =>
            OutputFiles.Write([
                new OutputFile(earlier, stream => stream.WriteByte(1)),
                new OutputFile(scratch.PathOf("second.csv"), _ => throw new InvalidOperationException()),
            ])
        );
        Assert.Equal("earlier", File.ReadAllText(earlier));
        Assert.Equal(["empty.dta", "table.csv"], Directory.GetFiles(scratch.Folder).Select(Path.GetFileName).Order());
    }

    [Theory]
    [InlineData("t.csv", "plan,order,")]
    [InlineData("t.json", "{")]
    [InlineData("t.xlsx", "PK")]
    [InlineData("t.txt", "Length of")]
    public void The_extension_of_the_output_chooses_its_format(string name, string start)
    {
        var (exitCode, output, _) = CommandLine.Run(
            "intervals",
            scratch.Write("village.csv", Village),
            "--output",
            scratch.PathOf(name)
        );

        Assert.Equal((0, ""), (exitCode, output));
        Assert.StartsWith(start, File.ReadAllText(scratch.PathOf(name)));
    }

    [Fact]
    public void Several_surveys_add_a_key_and_one_that_fails_loses_no_other()
    {
        string survey = scratch.Write("village.csv", Village);
        var (exitCode, output, error) = CommandLine.Run(
            "intervals",
            survey,
            scratch.Write("cut.dta", "<stata_dta><header>"),
            survey,
            "--plan",
            "closed",
            "--format",
            "csv"
        );

        Assert.Equal(1, exitCode);
        Assert.Contains("cut.dta", error);
        Assert.StartsWith("survey,plan,order,statistic,", output);
        Assert.Contains("\nvillage.csv,closed,all,mean,36,", output);
        Assert.Contains("\nvillage.csv (2),closed,all,mean,36,", output);
    }

    [Theory]
    [InlineData("intervals", "table.json", "table.json", "table.partial.json")]
    [InlineData("report", "", "index.html", "index.partial.html")]
    public void Output_that_lacks_a_survey_says_so_and_replaces_nothing(
        string command,
        string output,
        string earlier,
        string partial
    )
    {
        const string Earlier = "<meta name=\"generator\" content=\"Birthspan 1.0.0\">";
        scratch.Write(earlier, Earlier);

        Assert.Equal(
            1,
            CommandLine
                .Run(
                    command,
                    scratch.Write("village.csv", Village),
                    scratch.PathOf("absent.dta"),
                    "--output",
                    scratch.PathOf(output)
                )
                .ExitCode
        );
        Assert.Equal(Earlier, File.ReadAllText(scratch.PathOf(earlier)));
        Assert.Contains("absent.dta is missing from these results", File.ReadAllText(scratch.PathOf(partial)));
    }

    [Fact]
    public void Every_help_fits_the_terminal_and_has_examples_that_parse()
    {
        static IEnumerable<Command> All(Command command) => command.Subcommands.SelectMany(All).Prepend(command);
        var root = CommandList.Root();
        Assert.All(All(root), command =>
        {
            var (exitCode, output, _) = CommandLine.Run([
                .. BirthspanCommand.PathOf(command).Split(' ', StringSplitOptions.RemoveEmptyEntries),
                "--help",
            ]);

            Assert.Equal(0, exitCode);
            Assert.Matches(@"Examples:\r?\n  birthspan \w", output);
            Assert.All(output.Split("Examples:")[0].Split('\n'), line =>
                Assert.True(line.TrimEnd().Length <= 100, line)
            );
            Assert.All((command as BirthspanCommand)?.Examples ?? [], call =>
                Assert.Empty(root.Parse(call["birthspan ".Length..]).Errors)
            );
        });
    }

    [Theory]
    [InlineData("Lengths in Fiji\n\nMonths;Count\r\n12;40\r\n24;60\r\n", 0, "q1,1,")]
    [InlineData("months,count\n12,40\n13,2.5\n", 1, "row 3, column count")]
    [InlineData("months,count\n12,0\n", 1, "add up to 0")]
    [InlineData("length,n\n12,4\n", 1, "no column months")]
    public void A_table_of_frequencies_is_read_as_typed(string text, int expected, string message)
    {
        var (exitCode, output, error) = CommandLine.Run(
            "model",
            "digits",
            scratch.Write("lengths.csv", text),
            "--format",
            "csv"
        );

        Assert.Equal(expected, exitCode);
        Assert.Contains(message, output + error);
    }
}
