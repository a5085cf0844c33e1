namespace Birthspan.Tests;

public class DisplacementTests
{
    private const string Displaced = "births-displaced";

    /// <summary>Each year has 400 births, but 100 of those of 2015 were moved back to 2014.</summary>
    private static readonly Survey Moved = Of(year =>
        year switch
        {
            2014 => 500,
            2015 => 300,
            _ => 400,
        }
    );

    [Fact]
    public void A_year_is_measured_against_the_mean_of_its_neighbours()
    {
        var table = Moved.Run(EveryTable.Parse("quality --table displacement"));

        Assert.Equal(500, table.ValueOf("births", ("year", "2014")));
        Assert.Equal(500.0 / 350, table.ValueOf("ratio", ("year", "2014")), tolerance: 1e-12);
        Assert.Equal(300.0 / 450, table.ValueOf("ratio", ("year", "2015")), tolerance: 1e-12);

        // The year of interview, 2020, is incomplete.
        Assert.Empty(table.Select("ratio", ("year", "2019")));
        Assert.Contains("2014 has 43% more and 2015 has 33% fewer", table.Warnings[^1]);
    }

    [Theory]
    [InlineData("trends --last-year 2019 --periods 2", true)]
    [InlineData("trends --last-year 2014 --periods 2 --table change", true)]
    [InlineData("trends --last-year 2017 --periods 2", false)]
    [InlineData("rates --months-before 60", true)]
    [InlineData("rates --months-before 24", false)]
    [InlineData("progression", true)]
    [InlineData("progression --months-before 120", false)]
    [InlineData("progression --months-before 24 --by period", true)]
    [InlineData("preceding", true)]
    [InlineData("lifetable --by period", true)]
    [InlineData("lifetable --by period:2010", false)]
    [InlineData("hazards --covariates period:2015", true)]
    [InlineData("lifetable", false)]
    public void A_table_is_warned_only_if_an_edge_divides_the_years_that_exchanged_births(
        string words,
        bool isWarned
    ) => Assert.Equal(isWarned, Moved.Run(EveryTable.Parse(words)).Notes.Any(note => note.Id == Displaced));

    [Fact]
    public void A_sudden_lasting_fall_is_no_displacement()
    {
        var table = Quality.Displacement(new(Of(year => year < 2012 ? 900 : 500).Histories));

        Assert.DoesNotContain(table.Notes, note => note.Id == CalendarNotes.Displaced);
    }

    [Theory]
    [InlineData(300)]
    [InlineData(5000)]
    public void Sound_simulated_surveys_are_quiet(int women)
    {
        var surveys = Enumerable.Range(1, 10).Select(seed => Simulator.Survey(new() { Women = women, Seed = seed }));

        Assert.All(surveys, survey => Assert.Empty(Quality.Displacement(new(survey)).Notes));
    }

    [Fact]
    public void The_variance_of_a_year_is_the_sum_of_the_squares_of_each_womans_excess()
    {
        // Twins, two deliveries in one year, gaps of one to four years, and years too late to be compared.
        Woman[] women = [new(140, 140, 127, 116, 92, 56, 30, 19, 8), new(125, 115, 103, 92, 41, 41, 17), new(29, 3)];

        var years = new BirthYears(Woman.Survey(women).Histories);

        for (int year = 2008; year <= 2018; year++)
        {
            double PartOf(int ago) =>
                Math.Abs((Woman.Interview - ago).Year - year) switch
                {
                    0 => 1,
                    1 => -0.5,
                    _ => 0,
                };

            Assert.Equal(women.Sum(woman => Math.Pow(woman.BirthsAgo.Sum(PartOf), 2)), years.VarianceOf(year));
        }
    }

    /// <summary>Mothers of one child, born in March of a year from 2005 to 2019.</summary>
    private static Survey Of(Func<int, int> birthsIn)
    {
        var women =
            from year in Enumerable.Range(2005, 15)
            from mother in Enumerable.Range(0, birthsIn(year))
            let ago = Woman.Interview - CenturyMonth.Of(year, month: 3)
            select Woman.Aged(ago + 240, ago);
        return new Survey(Woman.Survey([.. women]).Histories);
    }
}
