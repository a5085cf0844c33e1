using Birthspan.Files;

namespace Birthspan.Tests;

/// <summary>One odd cell costs one value, and a code stays what it was typed as.</summary>
public class OddCellTests
{
    private static readonly ReadOptions ByRegion = new() { Variables = ["region"] };
    private static readonly string[] Whole = Reading.Read(Mothers.List()).Dates();

    [Theory]
    [InlineData("9", "a.dta")]
    [InlineData("unknown", "a.xlsx")]
    [InlineData("?", "a.csv")]
    public void One_odd_sex_is_unknown(string odd, string name)
    {
        string[] sexes = ["", "1", "2", "1"];
        var survey = Reading.Read(Mothers.List(",sex", woman => woman == 1 ? odd : sexes[woman % 4]), name: name);

        Assert.Equal(1, survey.Roles[Role.Sex].Count(sex => sex == RoleValue.Unknown));
        Assert.Equal(["odd-cells"], survey.Doubts());
    }

    [Fact]
    public void A_column_that_is_coded_otherwise_is_dropped_however_rare_its_other_code()
    {
        var survey = Reading.Read(Mothers.List(",alive", woman => woman == 1 ? "2" : "1"));

        Assert.Null(survey.Optional(Role.Alive));
    }

    [Theory]
    [InlineData("-9")]
    [InlineData("tbc")]
    public void One_odd_weight_costs_one_woman(string odd)
    {
        var survey = Reading.Read(Mothers.List(",weight", woman => woman == 1 ? odd : "1"));

        Assert.Equal((Mothers.Women - 1, 1), (survey.Women, survey.LeftOut["no-weight"]));
        Assert.Equal(["odd-cells"], survey.Doubts());
    }

    [Theory]
    [InlineData("a.csv")]
    [InlineData("a.xlsx")]
    public void Rows_of_labels_are_not_read_in_the_first_reading_or_a_later_one(string name)
    {
        using var scratch = new Scratch();
        string[] lines = Mothers.Sheet("dob1,dob2,dob3,dob4").Split('\n');
        string[] labels = ["Q1 Number,Q2 Born,Date seen,Child 1,Child 2,,", "id,month,month,month,month,,"];
        string path = Made.File(scratch, name, string.Join('\n', [lines[0], .. labels, .. lines[1..]]));

        var survey = SurveyFile.Open(path, new ReadOptions { Map = ["birth_date=dob{n}"], Detail = SurveyDetail.Ids });
        survey.Run(new Request("rates").With("by", "woman_birth"));

        Assert.Equal(Whole, survey.Histories.Dates());
        Assert.Equal("850", survey.Histories.Values("woman_birth")[0]);
        Assert.Equal(["label-row"], survey.Histories.Doubts());
    }

    [Theory]
    [InlineData("birth_date_year,birth_date_month", null)]
    [InlineData("Birth yr,Birth mo", null)]
    [InlineData("a,b", "birth_date=a+b")]
    [InlineData("a,b", "birth_date=b+a")]
    public void A_date_may_be_a_year_and_a_month(string names, string? map)
    {
        string list = $"woman_id,woman_birth,interview,{names}\n1,1980-01,2015-06,2005,3\n2,1990-01,2015-06,,";

        var survey = Reading.Read(list, new ReadOptions { Map = map is null ? [] : [map] });

        Assert.Equal(["1: 1980-01, 2015-06; 2005-03", "2: 1990-01, 2015-06;"], survey.Dates());
    }

    [Theory]
    [InlineData("1.1 1.10 1.2", "1.1 1.10 1.2")]
    [InlineData("01 1 002", "01 1 002")]
    [InlineData("2E3 2000 2E4", "2E3 2000 2E4")]
    [InlineData("12345678901234567 12345678901234568", "12345678901234567 12345678901234568")]
    [InlineData("NA EU AS", "NA EU AS")]
    [InlineData("NA North", " North")]
    [InlineData("NA \"EU\"", " EU")]
    [InlineData("1.50 2.25 3.00 1e+05", "1.5 2.25 3 100000")]
    public void A_code_is_not_changed_by_being_taken_for_a_number_or_for_missing(string typed, string read)
    {
        string[] codes = typed.Split(' ');
        string rows = Reading.Rows(codes.Length, woman => $"{woman},1000,1400,1300,{codes[woman]}");

        var survey = Reading.Read($"{Mothers.Header},region\n{rows}", ByRegion);

        Assert.Equal(read, string.Join(' ', survey.Values("region")));
    }

    [Theory]
    [InlineData("region=1.10", 10)]
    [InlineData("region=<5 years", 10)]
    [InlineData("region=>=5, or so,1.1", 20)]
    [InlineData("region!=<5 years", 30)]
    public void Any_label_can_be_selected(string condition, int women)
    {
        string[] codes = ["1.1", "1.10", "<5 years", "\">=5, or so\""];
        var survey = new Survey(Reading.Read(Mothers.List(",region", woman => codes[woman % 4]), ByRegion));

        var table = survey.Run(new Request("rates").With("where", condition));

        Assert.Equal(Mothers.Women - women, table.LeftOut["outside-where"]);
    }

    [Fact]
    public void An_extract_into_a_format_with_types_keeps_the_spelling_of_codes()
    {
        using var scratch = new Scratch();

        string path = Made.File(scratch, "a.dta", "district,height\n1.1,1.50\n1.10,1.62");

        Assert.Equal(["district,height", "1.1,1.5", "1.10,1.62", ""], Reading.Extracted(path).Split('\n'));
    }

    [Fact]
    public void An_export_keeps_the_spelling_of_codes()
    {
        using var scratch = new Scratch();
        string path = Made.File(scratch, "a.csv", Mothers.List(",region", woman => woman % 2 == 0 ? "007" : "7"));

        Assert.Contains(",007", CommandLine.Run("export", path, "--keep", "region").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Groups_with_one_label_have_their_codes_beside_it()
    {
        using var scratch = new Scratch();
        string layout = """
            version = 1
            shape = "long"
            [women]
            woman_id = "woman_id"
            woman_birth = "woman_birth"
            interview = "interview"
            [births]
            birth_date = "birth_date"
            [variables]
            region = { column = "zone", labels = { 0 = "Coast", 1 = "Coast", 2 = "Hills" } }
            """;
        var options = ByRegion with { Layout = scratch.Write("own.toml", layout) };
        var survey = new Survey(Reading.Read(Mothers.List(",zone", woman => $"{woman % 3}"), options));

        var table = survey.Run(new Request("rates").With("by", "region"));

        Assert.Equal(["all", "Coast (0)", "Coast (1)", "Hills"], table.Rows.Select(row => $"{row.Keys[0]}").Distinct());
    }
}
