using Birthspan.Files;
using Birthspan.Reports;

namespace Birthspan.Tests;

/// <summary>Tables say what they count, where a reader could take them to count something else.</summary>
public sealed class PlainStatementTests : IDisposable
{
    private static readonly Survey Example = new(Simulator.Example());

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("", 0.25, "10 years")]
    [InlineData(" --months 150", 0.5, "150 months")]
    public void A_period_ratio_counts_the_births_within_its_horizon(string months, double ratio, string horizon)
    {
        // Four first births came 200 months ago. One second followed after 30 months, and one after 130.
        var survey = new Survey(Woman.Survey(new(200, 170), new(200, 70), new(200), new(200)).Histories);

        var table = survey.Run(EveryTable.Parse($"progression --months-before 240{months}"));

        Assert.Equal(ratio, table.ValueOf("ratio", ("order", "1")), tolerance: 1e-12);
        Assert.EndsWith($"within {horizon}", table.Title);
    }

    [Fact]
    public void Fecundability_counts_those_whom_it_leaves_out()
    {
        // All unions began 240 months ago. Births came 10 months before, and 3, 5, 12 and 40 months after.
        var survey = Woman.Survey(new(250), new(237), new(235), new(228), new(200), new());

        var note = Fecundability.Summary(survey).Notes.Single(note => note.Id == "fecundability-leaves-out");

        Assert.Equal(["3", "6", "1", "2", "9"], note.Arguments);
    }

    [Theory]
    [InlineData("progression --method open-interval", "open-interval-ratio-too-high", true)]
    [InlineData("hazards --covariates age-at-start", "tiny-reference", true)]
    [InlineData("hazards --covariates period", "tiny-reference", true)]
    [InlineData("hazards --covariates age-at-start --reference age-at-start=20-24", "tiny-reference", false)]
    [InlineData("hazards --covariates residence,order", "tiny-reference", false)]
    [InlineData("lifetable --table differences --by period", "tiny-reference", true)]
    [InlineData("lifetable --table differences --by residence", "tiny-reference", false)]
    [InlineData("rates", "windows-of-own-interviews", false)]
    public void A_known_weakness_is_stated_where_it_applies(string words, string id, bool isStated) =>
        Assert.Equal(isStated, Example.Run(EveryTable.Parse(words)).Notes.Any(note => note.Id == id));

    [Fact]
    public void A_term_has_a_p_value_at_which_its_limits_touch_no_effect()
    {
        var request = EveryTable.Parse("hazards --covariates preceding-sex");
        double p = Example.Run(request).ValueOf("p-value");

        var ratio = Example.Run(request.With("level", 1 - p)).Find("ratio");

        Assert.Equal(1, ratio.Value > 1 ? ratio.Lower!.Value : ratio.Upper!.Value, tolerance: 1e-6);
    }

    [Fact]
    public void Few_records_are_not_marked_with_a_star()
    {
        string text = CommandLine.Run("hazards", "--example", "--covariates", "period:1987").Output;

        Assert.Matches("[0-9]! ", text);
        Assert.DoesNotContain("*", text);
    }

    [Theory]
    [InlineData("preceding --by place", "variable-of-child-counted")]
    [InlineData("lifetable --by place", "variable-of-opening-child")]
    [InlineData("intervals --where place=1", "variable-of-opening-child")]
    [InlineData("hazards --covariates place", "variable-of-opening-child")]
    public void A_column_of_births_is_said_to_be_of_one_child(string words, string id) =>
        Assert.Contains(Register().Run(EveryTable.Parse(words)).Notes, note => note.Id == id);

    [Theory]
    [InlineData("rates")]
    [InlineData("progression")]
    [InlineData("preceding")]
    [InlineData("lifetable --started-within 120")]
    public void In_a_register_a_window_is_said_to_be_each_womans_own(string words) =>
        Assert.Contains(Register().Run(EveryTable.Parse(words)).Notes, note => note.Id == "windows-of-own-interviews");

    [Fact]
    public void A_register_covers_the_ages_at_which_its_women_were_observed()
    {
        var table = Register().Run(EveryTable.Parse("trends"));

        // A woman who leaves at 50 is observed through five years only if she began them at 45 or under.
        Assert.EndsWith("women then under 44", table.Title);
        Assert.DoesNotContain(table.Notes, note => note.Id == "periods-truncated");
    }

    [Fact]
    public void The_report_of_a_register_does_not_lead_with_the_last_years_of_each_life()
    {
        var report = Report.OfSurvey(Register(), new Request("report"));

        Assert.StartsWith("Over all the years", report.Findings[0]);
        Assert.Contains(report.Notes, note => note.Id == "windows-of-own-interviews");
    }

    /// <summary>A woman born in each month of 1900 to 1979, with births from 21 to 41, and followed to 50.</summary>
    private Survey Register()
    {
        var rows =
            from born in Enumerable.Range(1, 960)
            from child in Enumerable.Range(0, 7)
            let date = born + 252 + (child * 40) + (born * child % 11)
            select $"{born},{born},{born + 600},{date},{1 + ((born + child) % 2)}";
        string text = $"woman_id,woman_birth,interview,birth_date,place\n{string.Join('\n', rows)}\n";
        return SurveyFile.Open(scratch.Write("register.csv", text));
    }
}
