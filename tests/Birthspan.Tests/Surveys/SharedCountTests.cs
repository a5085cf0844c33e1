namespace Birthspan.Tests;

public class SharedCountTests
{
    private static readonly RunOptions KeepingNothing = RunOptions.Unwatched with { KeepsLists = false };

    [Theory]
    [InlineData("rates", "rates --table age-specific")]
    [InlineData("rates --table age-specific", "rates")]
    [InlineData("rates", "rates --marital")]
    [InlineData("rates", "rates --unweighted")]
    [InlineData("rates", "rates --months-before 60")]
    [InlineData("postpartum", "postpartum --table current-status")]
    [InlineData("postpartum", "postpartum --unweighted")]
    public void A_table_is_the_same_after_one_whose_tally_it_may_share(string earlier, string later)
    {
        var survey = DrawnSurvey.Of(DrawnSurvey.Women);
        var alone = new Executor(survey, KeepingNothing).Run(EveryTable.Parse(later));

        survey.Run(EveryTable.Parse(earlier));

        AssertSame(alone, survey.Run(EveryTable.Parse(later)));
    }

    [Theory]
    [InlineData("postpartum --method life-table")]
    [InlineData("postpartum --method life-table --where x=1 --by z")]
    public void The_tables_of_reported_durations_are_the_same_together_as_apart(string words)
    {
        var survey = DrawnSurvey.Of(DrawnSurvey.Women);
        var request = EveryTable.Parse(words);
        var curves = request.WithTable("survival");

        var tables = new Executor(survey, RunOptions.Unwatched).RunTogether(request, curves);

        AssertSame(survey.Run(request), tables[0]);
        AssertSame(survey.Run(curves), tables[1]);
    }

    [Theory]
    [InlineData("--grouping 1")]
    [InlineData("--grouping 2 --plan open --where x=1 --by z")]
    [InlineData("--grouping 1 --by x,z --unweighted")]
    [InlineData("--grouping 1 --variance jackknife")]
    [InlineData("--plan closed,open")]
    public void The_summary_and_distribution_of_lengths_are_the_same_together_as_apart(string options)
    {
        var ids = NotesOfLengthsAlike(DrawnSurvey.Of(DrawnSurvey.Women), options);

        Assert.Equal(options.Contains("grouping", StringComparison.Ordinal), ids.Contains("top-class-heavy"));
    }

    [Fact]
    public void So_are_their_warnings_where_some_errors_are_missing()
    {
        var ids = NotesOfLengthsAlike(DrawnSurvey.Of(DrawnSurvey.Women.Take(12)), "--grouping 1");

        Assert.Contains(MissingErrorNotes.OneCluster.Id, ids);
        Assert.Contains(MissingErrorNotes.LimitNotReached.Id, ids);
    }

    [Fact]
    public void A_report_leaves_no_list_in_its_survey()
    {
        var survey = DrawnSurvey.Of(DrawnSurvey.Women);
        var closed = EveryTable.Parse("intervals --plan closed");

        Reports.Report.OfSurvey(survey, new Request("report"));
        int hits = survey.Cache.Hits;
        survey.Run(closed);
        int afterFirst = survey.Cache.Hits;
        survey.Run(closed);

        Assert.Equal(hits, afterFirst);
        Assert.True(survey.Cache.Hits > afterFirst);
    }

    /// <summary>Compares both tables with those that are made apart, and gives the summary's notes.</summary>
    private static string[] NotesOfLengthsAlike(Survey survey, string options)
    {
        var summary = EveryTable.Parse($"intervals {options}");
        Request[] requests = [summary, summary.WithTable("distribution")];
        var tables = new Executor(survey, RunOptions.Unwatched).RunTogether(requests);
        foreach (var (alone, table) in requests.Select(request => survey.Run(request)).Zip(tables))
        {
            SameTables.AssertSame(alone.Rows, table.Rows);
            Assert.Equal(alone.LeftOut.Entries, table.LeftOut.Entries);
            Assert.Equal(alone.Warnings, table.Warnings);
            Assert.Equal(alone.Methods, table.Methods);
        }

        return [.. tables[0].Notes.Select(note => note.Id)];
    }

    private static void AssertSame(ResultTable expected, ResultTable table)
    {
        Assert.Equal(expected.Rows.Select(row => row.Estimate), table.Rows.Select(row => row.Estimate));
        Assert.Equal(expected.LeftOut.Entries, table.LeftOut.Entries);
        Assert.Equal(expected.Notes.Select(note => note.Id), table.Notes.Select(note => note.Id));
    }
}
