namespace Birthspan.Tests;

public class ImpossibleRecordTests
{
    /// <summary>Two sound women, to whom each test adds one, X.</summary>
    /// <remarks>All were born in month 700, and interviewed in 1386.</remarks>
    private const string Sound = """
        woman_id,woman_birth,interview,union_date,weight,cluster,children_ever_born,birth_date,multiple
        A,700,1386,,1,1,1,1000,0
        B,700,1386,,1,2,0,,
        """;

    [Theory]
    [InlineData("no-weight", "X,700,1386,,0,3,1,1000,0")]
    [InlineData("no-weight", "X,700,1386,,,3,1,1000,0")]
    [InlineData("no-design", "X,700,1386,,1,,1,1000,0")]
    [InlineData("missing-date", "X,,1386,,1,3,1,1000,0")]
    [InlineData("missing-date", "X,700,1386,,1,3,2,1000,0\nX,700,1386,,1,3,2,,0")]
    [InlineData("woman-age", "X,1267,1386,,1,3,0,,")]
    [InlineData("woman-age", "X,54,1386,,1,3,0,,")]
    [InlineData("birth-after-interview", "X,700,1386,,1,3,1,1387,0")]
    [InlineData("birth-before-age-10", "X,700,1386,,1,3,1,819,0")]
    [InlineData("incomplete-history", "X,700,1386,,1,3,2,1000,0")]
    public void A_woman_is_left_out_whole_and_counted(string check, string rows)
    {
        var survey = Reading.Read($"{Sound}\n{rows}");

        Assert.Equal((2, 1), (survey.Women, survey.Births));
        Assert.Equal([new("women", check, 1)], survey.LeftOut.Entries);
        Assert.Equal(check == "no-design" ? 2 : 3, survey.Design.Clusters);
        Assert.StartsWith("1 of 3 women", survey.Source.Warnings[0]);
    }

    [Theory]
    [InlineData("short-interval", "X,700,1386,,1,3,2,1000,0\nX,700,1386,,1,3,2,1006,0", 2)]
    [InlineData("short-interval", "X,700,1386,,1,3,2,1000,1\nX,700,1386,,1,3,2,1002,1", 2)]
    [InlineData("same-month", "X,700,1386,,1,3,2,1000,0\nX,700,1386,,1,3,2,1000,0", 1)]
    [InlineData("multiple-apart", "X,700,1386,,1,3,2,1001,1\nX,700,1386,,1,3,2,1000,1", 1)]
    [InlineData("birth-after-age-50", "X,700,1386,,1,3,1,1300,0", 1)]
    [InlineData("early-union", "X,700,1386,819,1,3,0,,", 0)]
    [InlineData("bad-union", "X,700,1386,1387,1,3,0,,", 0)]
    public void A_doubtful_record_is_kept_and_counted(string check, string rows, int deliveries)
    {
        var survey = Reading.Read($"{Sound}\n{rows}");

        Assert.Equal((3, 1 + deliveries), (survey.Women, survey.Deliveries));
        Assert.Equal(
            [(check, 1)],
            survey.Checks.Where(result => result.Count > 0).Select(result => (result.Name, result.Count))
        );
    }

    [Theory]
    [InlineData("A,701,1386,,1,1,1,1030,0", "rows 2 and 4: the rows of woman A disagree on woman_birth")]
    [InlineData("A,700,1386,,2,1,1,1030,0", "disagree on weight")]
    [InlineData("A,700,1386,,1,2,1,1030,0", "disagree on cluster")]
    [InlineData("X,700,1386,,-1,2,0,,", "row 4, column weight: the weight \"-1\" is negative")]
    [InlineData(
        "X,,1386,,1,3,0,,\nY,,1386,,1,3,0,,\nZ,,1386,,1,3,0,,",
        "3 of 5 women (60%) would be left out, most often for missing-date"
    )]
    public void Records_that_show_a_wrong_file_are_refused(string rows, string message) =>
        Assert.Contains(message, Reading.Refusal($"{Sound}\n{rows}"));

    [Fact]
    public void An_id_twice_in_a_womens_file_is_refused_but_inner_blanks_matter()
    {
        const string Women = "caseid,v008,v011,b3_01\n1  11,1386,1000,1200\n1 1 1,1386,1000,1200";

        Assert.Equal(2, Reading.Read(Women, name: "a.dta").Women);
        Assert.Contains(
            "rows 1 and 3: the id 1  11 is there twice",
            Reading.Refusal($"{Women}\n1  11,1386,1000,", name: "a.dta")
        );
    }
}
