using System.IO.Compression;
using System.Text;
using Birthspan.Files;

namespace Birthspan.Tests;

/// <summary>Typed files that parse without fault, and would give a wrong number if taken at their word.</summary>
public class MisleadingFileTests
{
    private const string Names = "woman_id,woman_birth,interview,birth_date";

    private static readonly ReadOptions Bare = new() { Detail = SurveyDetail.None };
    private static readonly ReadOptions ByRegion = new() { Variables = ["region"] };

    [Fact]
    public void A_sex_or_a_second_row_shows_a_birth_that_has_no_date()
    {
        var survey = Reading.Read(
            $"""
            {Names},sex
            1,1000,1400,1300,m
            2,1000,1400,1310,f
            3,1000,1400,,
            4,1000,1400,NA,f
            5,1000,1400,,
            5,1000,1400,,
            """,
            Bare
        );

        Assert.Equal((4, 1), (survey.Women, survey.LeftOut["missing-date"]));
        Assert.Equal(1, Reading.Read($"{Names}\n1,1000,1400,\n2,1000,1400,\n2,1000,1400,").LeftOut["missing-date"]);
        Assert.Equal(2, Reading.Read($"{Names},sex\n1,1000,1400,1300,f\n2,1000,1400,,f", Bare).Women);
    }

    [Fact]
    public void So_does_a_sex_in_a_slot_unless_it_is_padding()
    {
        var survey = Reading.Read(
            """
            woman_birth,interview,dob1,sex1,dob2,sex2
            1000,1400,1300,m,N/A,f
            1000,1400,1300,m,,0
            1000,1400,,0,,0
            """,
            Bare with
            {
                Map = ["birth_date=dob{n}", "sex=sex{n}"],
            }
        );

        Assert.Equal((2, 1, 1), (survey.Women, survey.Births, survey.LeftOut["missing-date"]));
    }

    [Fact]
    public void Two_stray_quotes_do_not_swallow_the_rows_between_them()
    {
        Assert.Contains(
            "rows 2 and 4",
            Reading.Refusal($"{Names},note\n1,1000,1400,1300,\"unsure\n2,1000,1400,1300,\n3,1000,1400,1300,5'2\"\n")
        );
        Assert.Equal(
            2,
            Reading.Read($"{Names},note\n1,1000,1400,1300,\"ill, tired, away,\nback, well\"\n2,1000,1400,1300,\n").Women
        );
    }

    [Fact]
    public void A_table_pasted_twice_is_not_taken_quietly_for_twins()
    {
        string rows = Reading.Rows(20, woman => $"{woman},1000,1400,1300");

        Assert.Contains("20 of 40 births (50%)", Reading.Refusal($"{Names}\n{rows}\n{rows}"));
        Reading
            .Read($"{Names}\n{rows}\n{Reading.Rows(5, woman => $"{woman},1000,1400,1300")}")
            .Warns("5 of 25 births (20%)");
        Assert.DoesNotContain(Reading.Read($"{Names}\n{rows}\n1,1000,1400,1300").Source.Warnings, warning =>
            warning.Contains("twins", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void The_first_of_several_slots_is_not_taken_for_all_the_births()
    {
        const string Wide = "woman_id,woman_birth,interview,sex1,dob1,sex2,dob2,sex3,dob3\n1,1000,1400,m,1300,f,1330,,";

        Assert.Contains("--map \"birth_date=dob{n}\"", Reading.Refusal(Wide));
        Assert.Contains("--map \"birth_date=dob{n}\"", Reading.WrongCall(Wide, new() { Map = ["birth_date=dob1"] }));
    }

    [Fact]
    public void Many_women_in_the_last_slot_show_that_slots_are_missing()
    {
        string rows = Reading.Rows(30, woman => woman < 12 ? "1000,1400,1300,1330," : "1000,1400,1300,,");

        var survey = Reading.Read(
            $"woman_birth,interview,dob1,dob2,dob3*\n{rows}",
            new() { Map = ["birth_date=dob{n}"] }
        );

        survey.Warns("12 women fill all 2 slots");
    }

    [Fact]
    public void Dates_that_a_spreadsheet_half_converted_are_refused()
    {
        string rows =
            $"{Names}\n{Reading.Rows(6, woman => $"{woman},1000,1400,2010-03-0{woman + 2}")}\n9,1000,1400,25/03/2010";

        Assert.Contains("swapped their day and month", Reading.Refusal(rows));
        Assert.Equal(8, Reading.Read($"{rows}\n10,1000,1400,2010-03-13").Women);
    }

    [Fact]
    public void Days_since_1960_are_doubted_as_serial_numbers() =>
        Reading.Read($"{Names}\n1,10100,20250,18400").Warns("Stata's days since 1960");

    [Theory]
    [InlineData("A1", "a1")]
    [InlineData("1", "01")]
    public void One_id_written_two_ways_is_pointed_at(string id, string other) =>
        Reading.Read($"{Names}\n{id},1000,1400,1300\n{other},1000,1400,1330").Warns("rows 2 and 3");

    [Fact]
    public void One_group_with_two_kinds_of_accent_is_pointed_at() =>
        Reading
            .Read($"{Names},region\n1,1000,1400,,C\u00F4te\n2,1000,1400,,Co\u0302te", ByRegion)
            .Warns("two kinds of accent");

    [Fact]
    public void A_group_given_on_first_rows_only_is_the_womans()
    {
        const string Table = $"""
            {Names},region
            1,1000,1400,1300,hill
            1,1000,1400,1330,
            2,1000,1400,1300,shore
            """;

        Assert.Equal(["hill", "shore"], Reading.Read(Table, ByRegion).Values("region"));
    }

    [Fact]
    public void A_slip_in_one_of_her_rows_is_named_where_it_stops_a_table_of_women()
    {
        static string RegionOf(int row) => row == 3 ? "hil" : "hill";
        string rows = Reading.Rows(60, row => $"{row / 2},1000,1400,{1300 + row},{RegionOf(row)}");

        var survey = Reading.Read($"{Names},region\n{rows}", ByRegion);

        survey.Warns("rows 4 and 5");
        Assert.Contains(
            "rows 4 and 5",
            Assert.Throws<UsageException>(() => Rates.Summary(new(survey) { By = ["region"] })).Message
        );
    }

    [Fact]
    public void Cells_merged_downwards_hold_for_every_row()
    {
        byte[] book = Edited(
            Made.Workbook(
                false,
                ("births", Made.Sheet($"{Names},region\n1,1000,1400,1300,hill\n,,,1330,\n2,1000,1400,1310,"))
            ),
            "xl/s0.xml",
            "</sheetData>",
            "</sheetData><mergeCells><mergeCell ref=\"E2:E4\"/><mergeCell ref=\"A2:A3\"/></mergeCells>"
        );
        var survey = Reading.Read(book, ByRegion, "survey.xlsx");

        Assert.Equal((2, 3), (survey.Women, survey.Births));
        Assert.Equal(["hill", "hill"], survey.Values("region"));
    }

    [Fact]
    public void A_hidden_sheet_gives_way_to_one_in_sight()
    {
        byte[] book = Made.Workbook(
            false,
            ("old", Made.Sheet($"{Names}\n1,1000,1400,")),
            ("new", Made.Sheet($"{Names}\n1,1000,1400,1300"))
        );

        Reading
            .Read(Edited(book, "xl/workbook.xml", "name='old'", "name='old' state='hidden'"), name: "survey.xlsx")
            .Warns("only new is read. Choose old");
    }

    [Fact]
    public void No_file_that_was_read_can_be_the_output()
    {
        using var scratch = new Scratch();
        string rows = $"{Names}\n1,1000,1400,1300";
        string survey = scratch.Write("survey.csv", rows);

        Assert.Equal(2, CommandLine.Run("lifetable", scratch.Folder, "--output", survey).ExitCode);
        Assert.Equal(2, CommandLine.Run("export", scratch.Folder, "--output", survey).ExitCode);
        Assert.Equal(2, CommandLine.Run("extract", scratch.Folder, "--output", survey).ExitCode);
        Assert.Equal(rows, File.ReadAllText(survey));

        // The second time, the table is already in the folder.
        Assert.Equal(0, CommandLine.Run("lifetable", scratch.Folder, "--output", scratch.PathOf("table.csv")).ExitCode);
        Assert.Equal(0, CommandLine.Run("lifetable", scratch.Folder, "--output", scratch.PathOf("table.csv")).ExitCode);
    }

    private static byte[] Edited(byte[] book, string part, string old, string text)
    {
        using var zip = new ZipArchive(new MemoryStream(book));
        var parts = new List<(string Name, byte[] Bytes)>();
        foreach (var entry in zip.Entries)
        {
            string xml = new StreamReader(entry.Open()).ReadToEnd();
            string edited = entry.FullName == part ? xml.Replace(old, text) : xml;
            parts.Add((entry.FullName, Encoding.UTF8.GetBytes(edited)));
        }

        return Made.Zip([.. parts]);
    }
}
