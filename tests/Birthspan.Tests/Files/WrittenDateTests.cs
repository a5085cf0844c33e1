using Birthspan.Files;

namespace Birthspan.Tests;

/// <summary>Dates as people and programs write them give the right month, or a message.</summary>
public class WrittenDateTests
{
    private const string Names = "woman_id,woman_birth,interview,birth_date";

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

        var asCodes = Reading.Read(Years, new() { Dates = DateOrder.Cmc });

        Assert.Contains("only years", Reading.Refusal(Years));
        Assert.Equal(80, asCodes.Interview[0] - asCodes.DeliveryDate[0]);
    }

    [Fact]
    public void Codes_before_1900_are_negative() =>
        Assert.Equal(["1: 1833-04, 1883-04; 1858-04"], Reading.Read($"{Names}\n1,-800,-200,-500").Dates());

    [Theory]
    [InlineData(DateUnit.DaysSince1960, 18427)]
    [InlineData(DateUnit.MonthsSince1960, 605)]
    [InlineData(DateUnit.MillisecondsSince1960, 1_592_092_800_000)]
    [InlineData(DateUnit.SecondsSince1582, 13_495_852_800)]
    internal void Stata_and_SPSS_count_14_June_2010_from_their_own_origins(DateUnit unit, double number)
    {
        var column = new Column(new ColumnInfo("date") { Dates = unit }, [Segment.Of([number])]);

        Assert.Equal([1326], new DateColumn(column, DateOrder.Auto, missing: []).Read(isDayFirst: true));
    }

    [Theory]
    [InlineData(false, "<c s='1'><v>40330</v></c>")]
    [InlineData(true, "<c s='1'><v>38868</v></c>")]
    [InlineData(true, "38868")]
    public void A_workbook_states_the_base_of_its_serial_numbers(bool is1904, string firstOfJune)
    {
        byte[] book = Made.Workbook(is1904, ("Data", Made.Sheet($"{Names}\n1,1985-01,2015-06,{firstOfJune}")));

        Assert.Equal(["1: 1985-01, 2015-06; 2010-06"], Reading.Read(book).Dates());
    }
}
