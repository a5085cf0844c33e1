using System.Text;
using Birthspan.Files;

namespace Birthspan.Tests;

/// <summary>Tables as people save them give the clean table's result, or a message that names the cause.</summary>
public class TypedFileTests
{
    private const string Names = "woman_id,woman_birth,interview,birth_date";
    private const string Clean = $"""
        {Names},weight,region
        007,1985-01,2015-06,2005-06,1.5,Côte
        007,1985-01,2015-06,2008-06,1.5,Côte
        7,1990-03,2015-06,,0.75,Nord

        """;

    private static readonly Dictionary<string, Func<string, byte[]>> Forms = new()
    {
        ["semicolons and decimal commas"] = text => Utf8(text.Replace(',', ';').Replace('.', ',')),
        ["tabs"] = text => Utf8(text.Replace(',', '\t')),
        ["bars"] = text => Utf8(text.Replace(',', '|')),
        ["a sep line"] = text => Utf8("sep=^\r\n" + text.Replace(',', '^')),
        ["every value quoted"] = text =>
            Utf8('"' + text.TrimEnd().Replace(",", "\",\"").Replace("\n", "\"\n\"").Replace('.', ',') + '"'),
        ["Windows line ends"] = text => Utf8(text.ReplaceLineEndings("\r\n")),
        ["old Mac line ends"] = text => Utf8(text.ReplaceLineEndings("\r")),
        ["a byte-order mark"] = text => Utf8('\uFEFF' + text),
        ["UTF-16"] = text => Encoding.Unicode.GetBytes('\uFEFF' + text),
        ["UTF-16 with no mark"] = text => Encoding.BigEndianUnicode.GetBytes(text),
        ["Windows-1252"] = Encoding.Latin1.GetBytes,
        ["title rows"] = text => Utf8("Births; clinic \"A\", 2015\n\nsource,a,b,c,d,e,f,g\n" + text),
        ["blank rows and columns"] = text => Utf8("," + text.Replace("\n", ",,\n\n,,,\n,")),
        ["padding"] = text => Utf8(text.Replace(",", " ,\u00A0")),
        ["header as typed"] = text => Utf8(text.Replace(Names, "Woman ID,WOMAN-BIRTH, Interview,Birth  date")),
        ["header repeated"] = text => Utf8(text.Replace("\n7,", $"\n{Names},weight,region\n7,")),
        ["NA"] = text => Utf8(text.Replace(",,", ",NA,")),
        ["#N/A"] = text => Utf8(text.Replace(",,", ",#N/A,")),
        ["her details only on her first row"] = text =>
            Utf8(text.Replace("1985-01,2015-06,2008-06,1.5,Côte", ",,2008-06,,")),
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void Another_form_of_a_table_gives_the_same_survey(string form)
    {
        var survey = Reading.Read(Forms[form](Clean));

        Assert.Equal(["007: 1985-01, 2015-06; 2005-06 2008-06", "7: 1990-03, 2015-06;"], survey.Dates());
        Assert.Equal([1.5, 0.75], survey.Weight!);
        Assert.Equal(["Côte", "Nord"], survey.Values("region"));
    }

    [Theory]
    [InlineData("<c t='e'><v>#VALUE!</v></c>", 1)]
    [InlineData("<c><f>A1</f></c>", 1)]
    [InlineData("<c t='e'><v>#N/A</v></c>", 2)]
    public void A_broken_formula_does_not_make_a_woman_childless(string cell, int women) =>
        Assert.Equal(
            women,
            Reading.Read($"{Names}\n1,1985-01,2015-06,2008-06\n2,1985-01,2015-06,{cell}", name: "a.xlsx").Women
        );

    [Fact]
    public void The_first_sheet_that_fits_is_read_unless_another_is_named()
    {
        byte[] book = Made.Workbook(
            false,
            ("Notes", Made.Sheet("About,this")),
            ("North", Made.Sheet($"Title\n{Names}\n1,1985-01,2015-06,")),
            ("South", Made.Sheet($"{Names}\n2,1985-01,2015-06,"))
        );

        Assert.Equal(("1", "2"), (Reading.Read(book).IdOf(0), Reading.Read(book, new() { Sheet = "south" }).IdOf(0)));
        Reading.Read(book).Warns("--sheet");
        Assert.Contains(
            "Did you mean South?",
            Assert.Throws<UsageException>(() => Reading.Read(book, new() { Sheet = "Soth" })).Message
        );
    }

    [Fact]
    public void An_encoding_can_be_named()
    {
        byte[] table = [.. Utf8($"{Names},region\n1,1985-01,2015-06,,"), 0xDE, 0xE3];

        var survey = Reading.Read(table, new() { Encoding = "windows-1251" });

        Assert.Equal(["Юг"], survey.Values("region"));
    }

    [Theory]
    [InlineData("1,057", "0,5", 1.057)]
    [InlineData("1,057", "2,000.5", 1057)]
    [InlineData("1.057", "2.000,5", 1057)]
    [InlineData("1 057,5", "2", 1057.5)]
    [InlineData("1.057", "2", 1.057)]
    public void A_number_is_read_as_its_column_is_written(string first, string second, double weight) =>
        Assert.Equal(
            weight,
            Reading.Read($"{Names},weight\n1,1985-01,2015-06,,\"{first}\"\n2,1985-01,2015-06,,\"{second}\"").Weight![0]
        );

    [Theory]
    [InlineData(
        $"{Names},weight\n1,1985-01,2015-06,,\"1,057\"\n2,1985-01,2015-06,,950",
        "row 2, column weight: the weight \"1,057\" could have a decimal mark"
    )]
    [InlineData(
        $"{Names},weight\n1,1985-01,2015-06,,1.057\n2,1985-01,2015-06,,950",
        "the weight \"1.057\" could have a decimal mark"
    )]
    [InlineData(
        $"{Names},weight\n\n1,1985-01,2015-06,,heavy",
        "row 3, column weight: the weight \"heavy\" is not a number"
    )]
    [InlineData($"{Names},weight\n1,1985-01,2015-06,,1,5", "row 2: the row has more values")]
    [InlineData($"{Names},Interview\n1,1985-01,2015-06,,2015-07", "columns 3 and 5")]
    [InlineData($"{Names}\n1,1985-01,2015-06,\"2008-06\n2,1985-01,2015-06,", "row 2: a quote opens")]
    [InlineData($"{Names}\n1,1985-01,2015-06,2005-06\n,,,2008-06", "row 3: the row has no woman_id")]
    public void What_could_be_misread_is_refused_at_its_place(string table, string message) =>
        Assert.Contains(message, Reading.Refusal(table));

    [Theory]
    [InlineData("\"1,500\"", "\"2,000\"", "it is read as 1500")]
    [InlineData("1.500", "2.000", "it is read as 1.5")]
    [InlineData("Urban", "urban", "differ only in case")]
    public void A_doubtful_variable_is_warned_of(string first, string second, string warning) =>
        Reading.Read($"{Names},wealth\n1,1985-01,2015-06,,{first}\n2,1985-01,2015-06,,{second}").Warns(warning);

    [Fact]
    public void Quoted_line_breaks_survive_the_cut_between_blocks()
    {
        static string Row(int woman) => $"{woman},1985-01,2015-06,2008-06,\"5\"\",\r\n{woman % 3}\"\r\n";
        string table = $"{Names},note\r\n" + string.Concat(Enumerable.Range(0, 30_000).Select(Row));

        var survey = Reading.Read(Utf8(table), new() { Variables = ["note"] });

        Assert.Equal(Enumerable.Range(0, 30_000).Select(woman => $"5\",\r\n{woman % 3}"), survey.Values("note"));
    }

    [Fact]
    public void Other_text_drops_an_optional_role_with_a_warning()
    {
        var survey = Reading.Read(
            $"{Names},sex,alive\n1,1985-01,2015-06,2005-06,F,yes\n1,1985-01,2015-06,2008-06,male,perhaps"
        );

        Assert.Equal([2, 1], survey.Roles.Single().Value);
        survey.Warns("\"perhaps\" is not a value of alive");
        Assert.Contains(
            "alive holds something else",
            Assert.Throws<SurveyDataException>(() => survey.Require(Role.Alive, $"this")).Message
        );
    }

    [Fact]
    public void Value_labels_say_what_a_users_own_codes_mean()
    {
        using var scratch = new Scratch();
        scratch.Write(
            "a.do",
            """
            label define S 1 "Female" 2 "Male"
            label values sex S
            label define A 1 "yes" 2 "no"
            label values alive A
            """
        );

        var survey = SurveyFile.Read(
            Made.File(scratch, "a.dat", $"{Names},sex,alive\n1,1000,1386,1200,1,1\n1,1000,1386,1230,2,2")
        );

        Assert.Equal([2, 1, 1, 0], [.. survey.Roles[Role.Sex], .. survey.Roles[Role.Alive]]);
    }

    [Fact]
    public void A_column_that_a_derived_variable_hides_is_warned_of() =>
        Reading
            .Read($"{Names},Age\n1,1985-01,2015-06,,3", new() { Variables = ["age"] })
            .Warns("own column of that name is not used");

    [Fact]
    public void A_variable_that_varies_between_a_womans_births_belongs_to_the_births()
    {
        var survey = Reading.Read(
            $"""
            {Names},place,school
            1,1985-01,2015-06,2008-06,home,2
            2,1985-01,2015-06,,,10
            1,1985-01,2015-06,2005-06,clinic,2
            """,
            new() { Variables = ["place", "school"] }
        );

        Assert.Equal([true, false], survey.Variables.Select(variable => variable.IsOfBirth));
        Assert.Equal(
            ["clinic", "home", "2", "10"],
            [.. survey.Values("place"), .. survey.Variables[1].Levels.Select(level => level.Key.Code)]
        );
    }

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);
}
