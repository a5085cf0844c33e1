using Birthspan.Cli;

namespace Birthspan.Tests;

/// <summary>The form of printed commands, and how it is read. Real shells run them in .ci/windows.</summary>
public sealed class QuotingTests : IDisposable
{
    private const string Village = """
        woman_id,woman_birth,interview,birth_date,place
        A,1985-01,2015-06,2014-08,hill
        B,1985-01,2015-06,2013-10,don't know
        C,1985-01,2015-06,2012-02,'other'
        D,1985-01,2015-06,2008-10,"North, East"
        E,1985-01,2015-06,2002-02,none

        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("where", "v106=2,3", "v106=2,3")]
    [InlineData("where", "v106!=2", "\"v106!=2\"")]
    [InlineData("where", "!missing(a) & !b", "\"! missing(a) & ! b\"")]
    [InlineData("where", "place = \"a!b\"", "\"place = 'a{U+0021}b'\"")]
    [InlineData("where", "place=Côte d'Ivoire", "\"place=Côte d'Ivoire\"")]
    [InlineData("where", "place=the \"big\" one", "\"place=the {U+0022}big{U+0022} one\"")]
    [InlineData("where", "wealth=top 10%", "\"wealth=top 10{U+0025}\"")]
    [InlineData("where", "`a b` = 1", "\"{U+0060}a b{U+0060} = 1\"")]
    [InlineData("where", "M4$1 > 3", "\"M4{U+0024}1 > 3\"")]
    [InlineData("define", "a = if(b, \"yes\", \"don't know\")", "\"a = if(b, 'yes', 'don''t know')\"")]
    [InlineData("missing", "school=\"none\"", "\"school='none'\"")]
    [InlineData("by", "M4$1", "'M4$1'")]
    [InlineData("by", "01,02", "\"01,02\"")]
    public void A_command_and_a_message_write_a_value_for_every_shell(string option, string value, string written)
    {
        Assert.Equal($"birthspan rates --{option} {written}", new Request("rates").With(option, value).ToString());
        Assert.Equal($"--{option} {written}", Mention.Option(option, value).ToString());
    }

    [Theory]
    [InlineData("50% of $5, or `less`!")]
    [InlineData("a \"b\" “c”")]
    [InlineData(@"\\server\my data\")]
    [InlineData("two\nlines")]
    [InlineData("{U+0024}$")]
    [InlineData("B3${n}")]
    public void A_printed_word_is_read_back_whole(string word)
    {
        // Every shell takes double quotes off, and cmd.exe leaves single ones on.
        string handedOver = ShellWord.Of(word).Trim('"');

        Assert.DoesNotMatch("[\"“”%`!\n]|\\\\$", handedOver);
        Assert.Equal([word], TypedWords.Meant([handedOver], isWindows: true));
    }

    /// <summary>The open intervals last 10, 20, 40, 80 and 160 months, so each mean tells who was counted.</summary>
    [Theory]
    [InlineData("--where", "place='hill'", 10)]
    [InlineData("--where", "place = 'don''t know'", 20)]
    [InlineData("--where", "place=don't know", 20)]
    [InlineData("--where", "place='other'", 40)]
    [InlineData("--where", "place = 'North, East'", 80)]
    [InlineData("--where", "place != 'hill'", 75)]
    [InlineData("--where", "place in ('hill', 'don''t know')", 15)]
    [InlineData("--where", "place = 'hill' or place = '''other'''", 25)]
    [InlineData("--missing", "place='none'", 160)]
    [InlineData("--missing", "place='don''t know'", 20)]
    [InlineData("--missing", "place='other'", 40)]
    public void A_text_may_stand_in_single_quotes_and_a_label_may_hold_them(string option, string value, int mean)
    {
        string[] domain = option == "--missing" ? ["--where", "place=missing"] : [];
        string survey = scratch.Write("village.csv", Village);

        var (_, output, _) = CommandLine.Run([
            "intervals",
            survey,
            "--plan=open",
            "--format=csv",
            option,
            value,
            .. domain,
        ]);

        Assert.Contains($"open,all,mean,{mean},", output);
    }

    [Theory]
    [InlineData("'v106=2,3'", "v106=2,3")]
    [InlineData("'hill' = place", "'hill' = place")]
    [InlineData("'a'='b'", "'a'='b'")]
    public void Only_on_Windows_are_single_quotes_taken_off_a_whole_value(string handedOver, string meant)
    {
        Assert.Equal([meant], TypedWords.Meant([handedOver], isWindows: true));
        Assert.Equal([handedOver], TypedWords.Meant([handedOver], isWindows: false));
    }

    [Fact]
    public void A_value_that_cmd_has_split_is_refused()
    {
        // What is left of 'v025 = 1 or v106 >= 2', once ">= 2" has been taken for a redirection.
        string[] handedOver = ["--where", "'v025", "=", "1", "or", "v106"];

        var refusal = Assert.Throws<UsageException>(() => TypedWords.Meant(handedOver, isWindows: true));

        Assert.Contains("double quotes", refusal.Message);
    }

    [Fact]
    public void A_folder_that_ended_in_a_backslash_is_found_unless_it_has_swallowed_other_words()
    {
        Assert.Equal([scratch.Folder], TypedWords.Meant([$"{scratch.Folder}\""], isWindows: true));
        Assert.Throws<UsageException>(() => TypedWords.Meant([$"{scratch.Folder}\" --by age"], isWindows: true));
    }

    [Fact]
    public void A_wildcard_finds_files_in_any_case_and_in_order()
    {
        string[] files = [scratch.Write("a.dta", ""), scratch.Write("B.DTA", "")];
        scratch.Write("c.dtax", "");

        Assert.Equal(files, Wildcards.Expand(scratch.PathOf("*.dta")));
        Assert.Throws<SurveyDataException>(() => Wildcards.Expand(scratch.PathOf("*.sav")));
    }
}
