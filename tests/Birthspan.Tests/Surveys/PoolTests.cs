using Birthspan.Files;

namespace Birthspan.Tests;

public class PoolTests
{
    private static readonly Request Closed = new Request("intervals").With("plan", "closed");

    /// <summary>Both call their clusters 1 and 2, in one stratum.</summary>
    private static Survey[] Two =>
        [
            Named("a", new Woman(40, 20) { Cluster = 1 }, new Woman(50, 20) { Cluster = 2 }),
            Named(
                "b",
                new Woman(60, 20) { Cluster = 1, Weight = 2 },
                new Woman(70, 10) { Cluster = 2, Weight = 2 },
                new Woman(5) { Cluster = 2, Weight = 2 },
                new Woman() { Cluster = 2, Weight = 2 }
            ),
        ];

    [Fact]
    public void A_survey_that_is_pooled_with_itself_is_warned_of()
    {
        var twice = Survey.Pool([Two[0], Two[1], Two[0]], PoolWeights.AsGiven).Run(Closed);
        var once = Survey.Pool(Two, PoolWeights.AsGiven).Run(Closed);

        Assert.Contains(twice.Notes, note => note.Id == "pool-repeats-survey");
        Assert.DoesNotContain(once.Notes, note => note.Id == "pool-repeats-survey");
    }

    [Fact]
    public void Strata_and_clusters_are_nested_in_their_survey()
    {
        var table = Survey.Pool(Two, PoolWeights.AsGiven).Run(Closed.With("by", "survey"));

        // The mean is (20 + 30 + 2·40 + 2·60) / 6. The scores w(x − mean)/6 differ by 10/6 in a and 40/6 in b, and a
        // stratum of two clusters adds the square of that difference to the variance.
        var all = table.Find("mean", ("survey", "all"));
        Assert.Equal(250.0 / 6, all.Value!.Value, tolerance: 1e-12);
        Assert.Equal(Math.Sqrt(100 + 1600) / 6, all.Se!.Value, tolerance: 1e-12);
        Assert.Equal(50, table.ValueOf("mean", ("survey", "b")), tolerance: 1e-12);
    }

    [Fact]
    public void Equal_weights_sum_to_the_mean_number_of_women_in_each_survey()
    {
        var all = Survey.Pool(Two, PoolWeights.Equal).Run(Closed.With("by", "survey")).Find("mean", ("survey", "all"));

        // Each survey sums to 3, so a woman of a weighs 1.5 and one of b 0.75: (1.5·50 + 0.75·100) / 4.5.
        Assert.Equal(4.5, all.WeightedN!.Value, tolerance: 1e-12);
        Assert.Equal(150 / 4.5, all.Value!.Value, tolerance: 1e-12);
    }

    [Fact]
    public void A_role_that_one_survey_lacks_is_not_in_the_pool()
    {
        var withSexes = Named("c", new Woman(40, 20) { Roles = { [Role.Sex] = [1, 2] } });
        var pool = Survey.Pool([withSexes, .. Two], PoolWeights.AsGiven);

        Assert.Equal(
            "role-lacking",
            Assert.Throws<SurveyDataException>(() => pool.Run(Closed.With("by", "sons"))).Explanation.Id
        );
    }

    /// <summary>Each survey has one woman at each level. The result is each group's code, label and women.</summary>
    [Theory]
    [InlineData("1 Urban,2 Rural", "1 URBAN,2 rural", "1 Urban 2,2 Rural 2")]
    [InlineData("1 Urban,2 Rural", "0 rural,1 urban", "1 Urban 2,2 Rural 2")]
    [InlineData("1 North,2 South", "1 East,2 North,3 South", "1 North 2,2 South 2,4 East 1")]
    [InlineData("1 North,2 South", "2 South,3 East", "1 North 1,2 South 2,3 East 1")]
    [InlineData("1 Urban,2 Rural,9", "1 Rural,2 Urban,9", "1 Urban 2,2 Rural 2,9  2")]
    [InlineData("1 Urban,2 Rural", "1,2", "1 Urban 2,2 Rural 2")]
    [InlineData("3,4,98 don't know", "4,5,98 DK", "3  1,4  2,5  1,98 don't know / DK 2")]
    public void Levels_are_matched_by_label(string first, string second, string groups)
    {
        var pool = Survey.Pool([Labelled("a", first), Labelled("b", second)], PoolWeights.AsGiven);

        var table = pool.Run(Closed.With("by", "place"));

        int column = table.ColumnOf("place");
        var rows = table.Rows.Where(row => row.Statistic == "mean" && row.Keys[column] != Key.All);
        Assert.Equal(
            groups,
            string.Join(',', rows.Select(row => $"{row.Keys[column].Code} {row.Keys[column].Label} {row.Estimate.N}"))
        );
    }

    [Fact]
    public void A_code_means_the_first_surveys_category_in_a_condition()
    {
        var pool = Survey.Pool(
            [Labelled("a", "1 Urban,2 Rural"), Labelled("b", "1 Rural,2 Urban")],
            PoolWeights.AsGiven
        );

        var table = pool.Run(Closed.With("where", "place = 1 and survey = \"b\"").With("by", "survey"));

        // The second woman of b, whose interval is 21 months.
        Assert.Equal(21, table.ValueOf("mean", ("survey", "all")));
        Assert.Contains(table.Notes, note => note.Id == "matched-by-label");
    }

    [Theory]
    [InlineData("1 North,2 South", "1 Coast,2 Hills")]
    [InlineData("1 Urban,2 Rural", "1 Urbain,2 Rural")]
    [InlineData("1 Urban,2 Rural,3 Camp", "1 Rural,2 Urban,3")]
    [InlineData("3,4,95 95+", "3,4,95 never")]
    public void Labels_that_cannot_be_matched_are_refused_by_name(string first, string second)
    {
        var pool = Survey.Pool([Labelled("a", first), Labelled("b", second)], PoolWeights.AsGiven);

        var refusal = Assert.Throws<SurveyDataException>(() => pool.Run(Closed.With("by", "place")));

        Assert.StartsWith("a and b: place cannot be matched", refusal.Message, StringComparison.Ordinal);
        Assert.NotEmpty(pool.Run(Closed).Rows);
    }

    [Fact]
    public void The_parts_of_a_pooled_file_are_named_as_in_a_stacked_table()
    {
        using var scratch = new Scratch();
        string path = scratch.Write(
            "rounds.csv",
            "v000,v008,v011,v021,b3_01,b3_02\nZZ6,1400,1000,1,1380,1360\nZZ6,1400,1000,2,1380,1350\n"
                + "ZZ7,1460,1000,1,1440,1400\n"
        );

        var (exitCode, output, _) = CommandLine.Run(
            "intervals",
            path,
            "--plan",
            "closed",
            "--pool",
            "equal",
            "--by",
            "survey",
            "--format",
            "csv"
        );

        // ZZ6 has a mean of 25, and ZZ7 of 40.
        Assert.Equal(0, exitCode);
        Assert.Contains("all,mean,32.5,", output, StringComparison.Ordinal);
        Assert.Contains("rounds.csv ZZ7,mean,40,", output, StringComparison.Ordinal);
    }

    [Fact]
    public void No_pool_is_made_if_a_survey_cannot_be_read()
    {
        var (exitCode, output, _) = CommandLine.Run("intervals", "--example", "absent.dta", "--pool", "equal");

        Assert.NotEqual(0, exitCode);
        Assert.Empty(output);
    }

    private static Survey Named(string name, params Woman[] women) =>
        new(Woman.SurveyFrom(Woman.Source with { Name = name }, women).Histories);

    /// <summary>Its women have closed intervals of 20, 21, … months.</summary>
    private static Survey Labelled(string name, string levels)
    {
        string[][] parts = [.. levels.Split(',').Select(level => level.Split(' ', count: 2))];
        double CodeOf(string[] level) => LevelWords.NumberIn(level[0])!.Value;
        SurveyColumn Column(string column, Func<int, double> valueOf) =>
            SurveyColumn.OfNumbers(column, [.. Enumerable.Range(0, parts.Length).Select(valueOf)]);

        var labels = parts.Where(level => level.Length == 2).ToDictionary(CodeOf, level => level[1]);
        SurveyColumn[] columns =
        [
            Column("v008", _ => 1400),
            Column("v011", _ => 1000),
            Column("b3_01", woman => 1380 + woman),
            Column("b3_02", _ => 1360),
            SurveyColumn.OfNumbers("place", [.. parts.Select(CodeOf)], valueLabels: labels),
        ];
        return SurveyFile.FromColumns(name, columns);
    }
}
