using Birthspan.Files;

namespace Birthspan.Tests;

/// <summary>No birth is lost or borrowed unseen, and no row or slot that stands for none is taken for one.</summary>
public class EveryBirthTests
{
    private const string PairLayout = """
        version = 1
        shape = "two-files"
        [women]
        woman_id = "id"
        woman_birth = "dob"
        interview = "seen"
        [births]
        woman_id = "id"
        birth_date = "dob"
        """;

    private const string Women = "id,dob,seen\n1,1000,1400\n2,1100,1400";
    private const string Children = "id,dob\n1,1300\n1,1330";

    private static readonly string[] Whole = Reading.Read(Mothers.List()).Dates();

    [Theory]
    [InlineData("birth_date,birth_date2,birth_date3", null, "a.xlsx")]
    [InlineData("birth_date,birth_date.1,birth_date.2", null, "a.csv")]
    [InlineData("birth_date,birth_date_1,birth_date_2", null, "a.dta")]
    [InlineData("Birth date,Birth date (2),Birth date (3)", null, "a.csv")]
    [InlineData("kid,kid.1,kid.2", "birth_date=kid.{n}", "a.parquet")]
    [InlineData("kid,kid2,kid3", "birth_date=kid{n}", "a.sav")]
    [InlineData("kid,kid2,kid3", "birth_date=kid", "a.csv")]
    public void A_first_slot_with_no_number_is_read(string slots, string? map, string name)
    {
        var survey = Reading.Read(Mothers.Sheet(slots), new ReadOptions { Map = map is null ? [] : [map] }, name);

        Assert.Equal(Whole, survey.Dates());
    }

    [Fact]
    public void Her_own_date_of_birth_is_no_slot()
    {
        string sheet = Mothers.Sheet("dob.1,dob.2,dob.3,dob.4").Replace("woman_birth", "dob", StringComparison.Ordinal);

        var survey = Reading.Read(sheet, new ReadOptions { Map = ["woman_birth=dob", "birth_date=dob.{n}"] });

        Assert.Equal(Whole, survey.Dates());
        Assert.Empty(survey.Doubts());
    }

    [Theory]
    [InlineData("dob,dob1,dob2", "dob")]
    [InlineData("dob1,dob2,dbo3", "dbo3")]
    [InlineData("dob1,dob2,third_child", "third_child")]
    public void A_column_of_births_that_is_not_used_is_named(string slots, string unused)
    {
        var survey = Reading.Read(Mothers.Sheet(slots), new ReadOptions { Map = ["birth_date=dob{n}"] });

        survey.Warns($"The dates in {unused} look like births");
    }

    [Fact]
    public void A_list_of_births_stays_one_beside_a_numbered_column()
    {
        var survey = Reading.Read(Mothers.List(",birth_date2", woman => woman == 3 ? "1390" : ""));

        Assert.Equal(Whole, survey.Dates());
        Assert.Equal(["unused-birth-dates"], survey.Doubts());
    }

    [Fact]
    public void Columns_that_repeat_her_births_or_hold_none_bring_no_note()
    {
        string Cells(int woman) => $"{Mothers.BirthsOf(woman).LastOrDefault()},{woman % 4},{2500 + woman},1390";

        Assert.Empty(Reading.Read(Mothers.List(",last_birth,birth_order,birth_weight,child_death", Cells)).Doubts());
    }

    [Theory]
    [InlineData("-", "a.csv")]
    [InlineData("—", "a.xlsx")]
    [InlineData("none", "a.dta")]
    [InlineData("x", "a.csv")]
    [InlineData("0", "a.sav")]
    [InlineData("-99", "a.parquet")]
    [InlineData("99", "a.csv")]
    [InlineData("1900-01-01", "a.csv")]
    public void What_pads_most_rows_is_no_birth(string padding, string name)
    {
        string sheet = Mothers.Sheet("dob1,dob2,dob3,dob4", padding);

        var survey = Reading.Read(sheet, new ReadOptions { Map = ["birth_date=dob{n}"] }, name);

        Assert.Equal(Whole, survey.Dates());
        Assert.Equal(["padded-slots"], survey.Doubts());
    }

    [Fact]
    public void A_dash_between_two_births_is_a_birth_with_no_date()
    {
        string sheet = Mothers.Sheet("dob1,dob2,dob3,dob4", "-") + "\n99,1000,1400,1300,-,1360,-";

        var survey = Reading.Read(sheet, new ReadOptions { Map = ["birth_date=dob{n}"] });

        Assert.Equal((Mothers.Women, 1), (survey.Women, survey.LeftOut["missing-date"]));
    }

    [Fact]
    public void Her_number_of_children_tells_an_empty_row_from_an_undated_birth()
    {
        var survey = Reading.Read(
            """
            caseid,v008,v011,v201,b3
            a,1400,1000,1,1300
            a,1400,1000,1,
            b,1400,1000,0,
            b,1400,1000,0,
            c,1400,1000,2,1300
            c,1400,1000,2,
            """
        );

        Assert.Equal((2, 1, 1), (survey.Women, survey.Births, survey.LeftOut["missing-date"]));
        Assert.False(survey.Source.HasOnlyMothers);
    }

    [Fact]
    public void Rows_that_pad_every_woman_to_one_number_are_no_births()
    {
        string RowsOf(int woman) =>
            Reading.Rows(4, slot =>
                $"{woman},{Mothers.Born(woman)},1400,{Mothers.BirthsOf(woman).Cast<int?>().ElementAtOrDefault(slot)}"
            );

        var survey = Reading.Read($"{Mothers.Header}\n{Reading.Rows(Mothers.Women, RowsOf)}");

        Assert.Equal(Whole, survey.Dates());
        Assert.Equal(["rows-of-no-birth"], survey.Doubts());
    }

    [Theory]
    [InlineData("")]
    [InlineData("women.csv")]
    [InlineData("children.csv")]
    public void Of_two_files_with_a_dob_the_one_with_all_the_womens_roles_is_theirs(string named)
    {
        using var scratch = new Scratch();
        Made.File(scratch, "pair/women.csv", Women);
        Made.File(scratch, "pair/children.csv", Children);

        var survey = SurveyFile.Read(scratch.PathOf($"pair/{named}"), PairOptions(scratch));

        Assert.Equal((2, 2), (survey.Women, survey.Births));
        Assert.Equal(
            "The women are read from women.csv, and the births from children.csv.",
            $"{survey.Source.FilesRead}"
        );
    }

    [Fact]
    public void A_workbooks_own_sheet_comes_before_its_neighbours_in_every_reading()
    {
        using var scratch = new Scratch();
        Made.File(scratch, "book.csv", "id,dob,place\n2,1390,home");
        var births = Made.Sheet("id,dob,place\n1,1300,home\n1,1330,ward");
        string path = scratch.Write(
            "book.xlsx",
            Made.Workbook(is1904: false, ("Kids", births), ("Mums", Made.Sheet(Women)))
        );

        var survey = SurveyFile.Open(path, PairOptions(scratch));
        var table = survey.Run(new Request("intervals").With("by", "place"));

        Assert.Equal(["home", "ward"], survey.Histories.Values("place"));
        Assert.Empty(survey.Histories.Doubts());
        Assert.Contains(table.MethodSentences, sentence =>
            $"{sentence}".Contains("sheet Kids of book.xlsx", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void The_notes_of_the_births_file_are_given_too()
    {
        using var scratch = new Scratch();
        scratch.Write(
            "births.xlsx",
            Made.Workbook(is1904: false, ("A", Made.Sheet(Children)), ("B", Made.Sheet(Children)))
        );

        var survey = SurveyFile.Read(Made.File(scratch, "women.xlsx", Women), PairOptions(scratch));

        survey.Warns("births.xlsx: Several sheets");
    }

    private static ReadOptions PairOptions(Scratch scratch) =>
        new() { Layout = scratch.Write("pair.toml", PairLayout) };
}
