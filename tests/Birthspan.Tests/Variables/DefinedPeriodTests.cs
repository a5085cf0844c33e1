namespace Birthspan.Tests;

/// <summary>A variable that is computed from the period has the period's dangers.</summary>
public class DefinedPeriodTests
{
    private const string Era = "era = cut(period, 2000, 2005)";

    [Theory]
    [InlineData("summary")]
    [InlineData("differences")]
    public void A_life_table_by_it_warns_that_early_periods_are_young(string table)
    {
        var request = new Request("lifetable").WithTable(table).WithItems("define", [Era]).With("by", "era");

        var notes = new Survey(Simulator.Example()).Run(request).Notes;

        Assert.Contains(notes, note => note.Id == "early-periods-are-young");
    }

    [Fact]
    public void A_table_by_it_warns_of_displaced_births()
    {
        var survey = Birthspan.Files.SurveyFile.Open(Shared.File("data/dhs-model/zzir.dta"));

        var notes = survey.Run(new Request("intervals").WithItems("define", [Era]).With("by", "era")).Notes;

        Assert.Contains(notes, note => note.Id == CalendarNotes.Displaced);
    }
}
