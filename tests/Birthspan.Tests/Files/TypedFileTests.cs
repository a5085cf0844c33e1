using System.Text;
using Birthspan.Files;

namespace Birthspan.Tests;

/// <summary>Tables as people save them give the clean table's result, or a message that names the cause.</summary>
public class TypedFileTests
{
    private const string Names = "woman_id,woman_birth,interview,birth_date";
    private const string Clean =
        $"{Names},weight,region\n007,1985-01,2015-06,2005-06,1.5,Côte\n007,1985-01,2015-06,2008-06,1.5,Côte\n7,1990-03,2015-06,,0.75,Nord\n";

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
    [InlineData(
        "1326",
        "1326.0",
        "\"1,326\"",
        "2010-06",
        "2010-06-14",
        "2010/6/14",
        "2010.06",
        "06/2010",
        "6.2010",
        "201006",
        "20100614",
        "2010m6",
        "40343",
        "40343.75"
    )]
    [InlineData(
        "14/06/2010",
        "14.6.2010",
        "14-06-2010 08:30",
        "06/14/2010",
        "6/14/2010 8:30:00 PM",
        "2010-06-14T08:30:00Z",
        "14/06/10",
        "99/06/2010"
    )]
    [InlineData(
        "Jun 2010",
        "Jun-10",
        "14jun2010",
        "14JUN2010:08:30:00",
        "\"June 14th, 2010\"",
        "14-Jun-10",
        "juin 2010",
        "14 de junio de 2010",
        "junho/2010",
        "Monday 14 June 2010"
    )]
    public void June_2010_can_be_written_in_many_ways(params string[] dates) =>
        Assert.All(dates, date =>
            Assert.Equal(["1: 1985-01, 2015-06; 2010-06"], Reading.Read($"{Names}\n1,1985-01,2015-06,{date}").Dates())
        );

    [Theory]
    [InlineData("2010")]
    [InlineData("unknown")]
    [InlineData("2010-13")]
    [InlineData("10-Jun")]
    [InlineData("jui 2010")]
    [InlineData("2010-06?")]
    public void A_date_with_no_sure_month_leaves_the_woman_out_and_is_pointed_at(string date)
    {
        var survey = Reading.Read($"{Names}\n1,1985-01,2015-06,2008-06\n2,1985-01,2015-06,{date}");

        Assert.Equal(1, survey.LeftOut["missing-date"]);
        survey.Warns("row 3");
    }

    [Fact]
    public void Day_and_month_are_told_apart_by_the_column_then_the_file_then_the_option()
    {
        const string Doubtful = $"{Names}\n1,02/01/1985,05/06/2015,03/04/2005";

        Assert.Matches("(?s)row 2, column .*--dates dmy", Reading.Refusal(Doubtful));
        Assert.Equal(["1: 1985-02, 2015-05; 2005-03"], Reading.Read(Doubtful, new() { Dates = DateOrder.Mdy }).Dates());
        Assert.Equal(
            ["1: 1985-01, 2015-06; 2005-04 2008-11"],
            Reading.Read($"{Doubtful}\n1,02/01/1985,05/06/2015,27/11/2008").Dates()
        );
        Assert.Contains(
            "has the month first",
            Reading.Refusal($"{Names}\n1,1985-01,2015-06,27/11/2008\n1,1985-01,2015-06,11/27/2011")
        );
    }

    [Fact]
    public void A_two_digit_year_is_the_latest_not_after_the_interview()
    {
        var survey = Reading.Read($"{Names}\n1,Jan-30,Jun-76,Mar-55\n2,Jan-85,Jun-15,Mar-05");

        Assert.Equal(["1: 1930-01, 1976-06; 1955-03", "2: 1985-01, 2015-06; 2005-03"], survey.Dates());
        survey.Warns("two-digit years");
    }

    [Fact]
    public void A_column_of_years_is_refused_unless_declared_to_be_codes()
    {
        const string Years = $"{Names}\n1,1800,2090,2010";

        Assert.Contains("only years", Reading.Refusal(Years));
        Assert.Equal(
            80,
            Reading.Read(Years, new() { Dates = DateOrder.Cmc }) is var survey
                ? survey.Interview[0] - survey.DeliveryDate[0]
                : 0
        );
    }

    [Fact]
    public void Codes_before_1900_are_negative() =>
        Assert.Equal(["1: 1833-04, 1883-04; 1858-04"], Reading.Read($"{Names}\n1,-800,-200,-500").Dates());

    [Theory]
    [InlineData(DateUnit.DaysSince1960, 18427)]
    [InlineData(DateUnit.MonthsSince1960, 605)]
    [InlineData(DateUnit.MillisecondsSince1960, 1_592_092_800_000)]
    [InlineData(DateUnit.SecondsSince1582, 13_495_852_800)]
    internal void Stata_and_SPSS_count_14_June_2010_from_their_own_origins(DateUnit unit, double number) =>
        Assert.Equal(
            [1326],
            new DateColumn(new(new("date") { Dates = unit }, [Segment.Of([number])]), DateOrder.Auto, []).Read(
                isDayFirst: true
            )
        );

    [Theory]
    [InlineData(false, "<c s='1'><v>40330</v></c>")]
    [InlineData(true, "<c s='1'><v>38868</v></c>")]
    [InlineData(true, "38868")]
    public void A_workbook_states_the_base_of_its_serial_numbers(bool is1904, string firstOfJune) =>
        Assert.Equal(
            ["1: 1985-01, 2015-06; 2010-06"],
            Reading
                .Read(Made.Workbook(is1904, ("Data", Made.Sheet($"{Names}\n1,1985-01,2015-06,{firstOfJune}"))))
                .Dates()
        );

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
    public void An_encoding_can_be_named() =>
        Assert.Equal(
            ["Юг"],
            Reading
                .Read(
                    [.. Utf8($"{Names},region\n1,1985-01,2015-06,,"), 0xDE, 0xE3],
                    new() { Encoding = "windows-1251" }
                )
                .Values("region")
        );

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
        string table =
            $"{Names},note\r\n"
            + string.Concat(
                Enumerable
                    .Range(0, 30_000)
                    .Select(woman => $"{woman},1985-01,2015-06,2008-06,\"5\"\",\r\n{woman % 3}\"\r\n")
            );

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
            "alive holds \"perhaps\"",
            Assert.Throws<SurveyDataException>(() => survey.Require(Role.Alive, $"this")).Message
        );
    }

    [Fact]
    public void Value_labels_say_what_a_users_own_codes_mean()
    {
        using var scratch = new Scratch();
        scratch.Write(
            "a.do",
            "label define S 1 \"Female\" 2 \"Male\"\nlabel values sex S\nlabel define A 1 \"yes\" 2 \"no\"\nlabel values alive A"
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
            $"{Names},place,school\n1,1985-01,2015-06,2008-06,home,2\n2,1985-01,2015-06,,,10\n1,1985-01,2015-06,2005-06,clinic,2",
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
