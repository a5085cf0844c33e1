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

    [Theory]
    [InlineData("era", true)]
    [InlineData("era,young", false)]
    public void A_hazard_model_of_it_asks_for_the_age_at_the_start(string covariates, bool warns)
    {
        var request = new Request("hazards")
            .WithItems("define", [Era, "young = age-at-start < 25"])
            .With("covariates", covariates);

        var notes = new Survey(Simulator.Example()).Run(request).Notes;

        Assert.Equal(warns, notes.Any(note => note.Id == "period-without-age"));
    }

    [Fact]
    public void A_table_by_it_warns_of_displaced_births()
    {
        var survey = Birthspan.Files.SurveyFile.Open(Shared.File("data/dhs-model/zzir.dta"));

        var notes = survey.Run(new Request("intervals").WithItems("define", [Era]).With("by", "era")).Notes;

        Assert.Contains(notes, note => note.Id == CalendarNotes.Displaced);
    }
}
