using Birthspan.Files;

namespace Birthspan.Tests;

/// <summary>Dates that are known only as a year, or as an age in years.</summary>
public sealed class RoughDateTests : IDisposable
{
    private const string Header = "woman_id,woman_birth,interview,birth_date\n";

    private static readonly ReadOptions MidYear = new() { Impute = DateImputation.MidYear };

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_option_of_the_library_replaces_the_dates_that_a_survey_flags_too()
    {
        string path = Shared.File("data/dhs-model/zzir.dta");
        var asFlagged = SurveyFile.Read(path);

        var replaced = Imputation.MidYear(asFlagged).DeliveryDate;

        Assert.NotEqual(asFlagged.DeliveryDate, replaced);
        Assert.Equal(replaced, SurveyFile.Open(path, MidYear).Histories.DeliveryDate);
        Assert.Equal(replaced, SurveyFile.OpenAll(path, MidYear).Single().Histories.DeliveryDate);
    }

    [Theory]
    [InlineData("2001 2004", "2001-07 2004-07")]
    [InlineData("2005 2005", "2005-03 2005-12")]
    [InlineData("2004-12 2005", "2004-12 2005-09")]
    [InlineData("2005 2006-01", "2005-04 2006-01")]
    [InlineData("2001 2010", "2001-07 2010-03")]
    public void A_year_becomes_July_or_the_nearest_month_that_leaves_nine_and_precedes_the_interview(
        string typed,
        string placed
    )
    {
        string rows = string.Concat(typed.Split(' ').Select(date => $"A,1980-02,2010-03,{date}\n"));

        Assert.Equal(placed, string.Join(' ', Open(Header + rows, MidYear).DeliveryDate));
    }

    [Fact]
    public void Placed_dates_are_flagged_and_counted_and_others_are_not()
    {
        var histories = Open($"{Header}A,1980,2010-03,2001\nA,1980,2010-03,2004-05\n", MidYear);

        Assert.Equal([RoleValue.Yes, RoleValue.No], histories.Optional(Role.BirthFlag)!);
        Assert.Equal([RoleValue.Yes], histories.Optional(Role.WomanBirthFlag)!);
        Assert.Contains(histories.Source.Warnings, note =>
            note.Contains("1 of birth_date and 1 of woman_birth", StringComparison.Ordinal)
        );
    }

    /// <summary>Aged 30 in March 2010, she was born from April 1979 to March 1980.</summary>
    [Theory]
    [InlineData("mother_age", 20, "2000-04")]
    [InlineData("child_age", 2, "2007-10")]
    public void An_age_stands_for_the_middle_of_its_year(string column, int age, string birth)
    {
        var histories = Open($"woman_id,woman_age,interview,{column}\nA,30,2010-03,{age}\n", MidYear);

        Assert.Equal(("1979-10", birth), (histories.WomanBirth[0].ToString(), histories.DeliveryDate[0].ToString()));
    }

    [Fact]
    public void Years_before_1800_are_not_taken_for_century_month_codes() =>
        Assert.Equal("1745-07", Open($"{Header}A,1720,1770,1745\n", MidYear).DeliveryDate[0].ToString());

    [Fact]
    public void A_year_beside_an_unknown_month_is_placed()
    {
        const string Rows = "woman_id,woman_birth,interview,birth_year,birth_month\nA,1980-02,2010-03,2001,98\n";

        Assert.Equal("2001-07", Open(Rows, MidYear).DeliveryDate[0].ToString());
    }

    [Fact]
    public void Marked_twins_share_a_month()
    {
        const string Rows =
            "woman_id,woman_birth,interview,birth_date,multiple\nA,1980,2010,2005,1\nA,1980,2010,2005,1\n";

        var histories = Open(Rows, MidYear);

        Assert.Equal((2, 1), (histories.Births, histories.Deliveries));
    }

    [Fact]
    public void Random_months_stay_in_their_years_nine_months_apart_and_depend_on_the_seed_alone()
    {
        int[] years = [2001, 2002, 2002, 2003];
        string[] rows =
        [
            .. Enumerable.Range(1, 200).SelectMany(id => years.Select(year => $"{id},1980,2010-03,{year}\n")),
        ];
        BirthHistories Drawn(IEnumerable<string> lines, int seed) =>
            Open(Header + string.Concat(lines), new ReadOptions { Impute = DateImputation.Random, Seed = seed });

        var drawn = Drawn(rows, seed: 1);

        Assert.All(drawn.DeliveryDate.Chunk(years.Length), dates =>
        {
            Assert.Equal(years, dates.Select(date => date.Year));
            Assert.All(dates.Zip(dates.Skip(1)), pair => Assert.InRange(pair.Second - pair.First, 9, 23));
        });
        Assert.Equal(12, drawn.WomanBirth.Distinct().Count());
        Assert.Equal(drawn.DeliveriesOf(0), Drawn(Enumerable.Reverse(rows), seed: 1).DeliveriesOf(199));
        Assert.NotEqual(drawn.DeliveryDate, Drawn(rows, seed: 2).DeliveryDate);
    }

    [Fact]
    public void A_survey_has_only_its_flagged_months_drawn_anew()
    {
        string rows = "woman_id,woman_birth,interview,birth_date,birth_flag\n";
        rows += string.Concat(
            Enumerable.Range(1, 50).Select(id => $"{id},960,1320,2001-01,0\n{id},960,1320,2004-01,1\n")
        );

        var dates = new Survey(Open(rows, new ReadOptions())).ImputeAtRandom(seed: 3).Histories.DeliveryDate;

        Assert.Equal(50, dates.Count(date => date == CenturyMonth.Of(2001, 1)));
        Assert.Equal(50, dates.Count(date => date.Year == 2004));
        Assert.InRange(dates.Distinct().Count(), 10, 13);
    }

    [Theory]
    [InlineData($"{Header}A,1980-02,2010-03,2001\n")]
    [InlineData("woman_id,woman_age,interview,birth_date\nA,30,2010-03,2001-05\n")]
    public void With_no_imputation_the_refusal_names_the_option(string rows) =>
        Assert.Contains("--impute", Assert.Throws<SurveyDataException>(() => Open(rows, new ReadOptions())).Message);

    /// <summary>The excerpt's 200 women have 217 pregnancies that ended in 220 live births.</summary>
    [Fact]
    public void The_NSFG_of_2015_is_read_from_its_years_and_ages()
    {
        var histories = SurveyFile.Open(Shared.File("data/nsfg-2015-2017"), MidYear).Histories;

        Assert.Equal((200, 220, 217), (histories.Women, histories.Births, histories.Deliveries));
    }

    private BirthHistories Open(string rows, ReadOptions options) =>
        SurveyFile.Open(scratch.Write("rows.csv", rows), options).Histories;
}
