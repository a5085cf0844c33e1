using System.Globalization;
using Birthspan.Files;

namespace Birthspan.Tests;

/// <summary>Surveys that are given as columns in memory.</summary>
public sealed class MemoryColumnTests
{
    private const string Csv = """
        woman_id,woman_birth,interview,weight,residence,birth_date,sex
        b,1010,1386,0.5,2,2008-04-30,girl
        a,1000,1386,1.25,1,2007-06-01,boy
        b,1010,1386,0.5,2,2004-12-15,boy
        c,1020,1387,2,,,
        """;

    private static SurveyColumn[] Columns =>
        [
            SurveyColumn.OfText("woman_id", ["b", "a", "b", "c"]),
            SurveyColumn.OfNumbers("woman_birth", [1010, 1000, 1010, 1020]),
            SurveyColumn.OfNumbers("interview", [1386, 1386, 1386, 1387]),
            SurveyColumn.OfNumbers("weight", [0.5, 1.25, 0.5, 2]),
            SurveyColumn.OfNumbers(
                "residence",
                [2, 1, 2, double.NaN],
                label: "Place of residence",
                valueLabels: new Dictionary<double, string> { [1] = "urban", [2] = "rural" }
            ),
            SurveyColumn.OfDates("birth_date", [new(2008, 4, 30), new(2007, 6, 1), new(2004, 12, 15), null]),
            SurveyColumn.OfText("sex", ["girl", "boy", "boy", null]),
        ];

    [Fact]
    public void Columns_in_memory_equal_the_same_csv()
    {
        var fromFile = Reading.Read(Csv);

        var inMemory = SurveyFile.FromColumns("frame", Columns).Histories;

        Assert.Equal(fromFile.Contents(), inMemory.Contents());
        Assert.Equal(fromFile.Source.Warnings, inMemory.Source.Warnings);
        Assert.Equal("frame", inMemory.Source.Name);
        Assert.Null(inMemory.Source.Bytes);
        Assert.Empty(inMemory.Source.Files);
    }

    [Fact]
    public void A_wide_table_of_many_batches_equals_the_same_csv()
    {
        const int Women = 20_000;
        double[] Each(Func<int, double> valueOf) => [.. Enumerable.Range(0, Women).Select(valueOf)];
        var table = new Dictionary<string, double[]>
        {
            ["v008"] = Each(_ => 1386),
            ["v011"] = Each(woman => 900 + (woman % 100)),
            ["v106"] = Each(woman => woman % 7),
            ["b3_01"] = Each(woman => woman % 3 > 0 ? 1300 + (woman % 50) : double.NaN),
            ["b3_02"] = Each(woman => woman % 3 > 1 ? 1200 + (woman % 60) : double.NaN),
        };
        string Line(int row) =>
            string.Join(',', table.Values.Select(values => values[row].ToString(CultureInfo.InvariantCulture)));
        string csv = string.Join('\n', [string.Join(',', table.Keys), .. Enumerable.Range(0, Women).Select(Line)]);

        var survey = SurveyFile.FromColumns(
            "frame",
            [.. table.Select(column => SurveyColumn.OfNumbers(column.Key, column.Value))],
            new ReadOptions { Detail = SurveyDetail.None }
        );

        var later = OpenSurveyTests.Load(survey, [], SurveyDetail.Background);
        var fromFile = Reading.Read(csv, new ReadOptions { Detail = SurveyDetail.Background });
        Assert.Equal(fromFile.Contents(), later.Contents());
    }

    [Fact]
    public void A_column_keeps_its_labels()
    {
        var survey = SurveyFile.FromColumns("frame", Columns, new ReadOptions { Detail = SurveyDetail.None });

        var residence = Assert.Single(OpenSurveyTests.Load(survey, ["residence"]).Variables);

        Assert.Equal("Place of residence", residence.Description);
        Assert.Equal(["urban", "rural"], residence.Levels.Select(level => level.Key.Label));
    }

    [Fact]
    public void The_names_that_can_be_loaded_are_listed_with_their_labels()
    {
        SurveyColumn[] columns =
        [
            SurveyColumn.OfNumbers("v008", [1386]),
            SurveyColumn.OfNumbers("v011", [1000]),
            SurveyColumn.OfNumbers("b3_01", [1290]),
            SurveyColumn.OfNumbers("v025", [1], label: "Type of place"),
        ];

        var listed = new MemoryOrigin("frame", columns).ReadFirst(new ReadOptions(), ColumnList.Of);

        Assert.Equal(
            [
                ("residence", "Type of place"),
                ("v008", null),
                ("v011", null),
                ("b3_01", null),
                ("v025", "Type of place"),
                ("b3", null),
            ],
            listed
        );
    }

    [Fact]
    public void A_column_holds_its_own_copy_of_the_values()
    {
        double[] parities = [1, 2, 1, 0];
        var survey = SurveyFile.FromColumns("frame", [.. Columns, SurveyColumn.OfNumbers("parity", parities)]);

        parities[0] = 9;

        Assert.Equal(["1", "2", "0"], OpenSurveyTests.Load(survey, ["parity"]).Values("parity"));
    }

    [Fact]
    public void A_table_with_no_columns_is_refused() =>
        Assert.StartsWith("frame: the table has no columns.", Refusal([]), StringComparison.Ordinal);

    [Fact]
    public void Columns_of_unequal_length_are_refused() =>
        Assert.StartsWith(
            "frame, column tribe: it has 1 value, and woman_id has 4.",
            Refusal([.. Columns, SurveyColumn.OfText("tribe", ["Ga"])]),
            StringComparison.Ordinal
        );

    [Fact]
    public void A_repeated_name_is_refused() =>
        Assert.StartsWith(
            "frame, columns 4 and 8: the name weight is there twice.",
            Refusal([.. Columns, Columns[3]]),
            StringComparison.Ordinal
        );

    [Fact]
    public void A_table_passes_through_the_checks_of_a_file()
    {
        var columns = Columns;
        columns[3] = SurveyColumn.OfNumbers("weight", [0.5, -1, 0.5, 2]);
        SurveyColumn[] noRows = [.. columns.Select(column => SurveyColumn.OfNumbers(column.Name, []))];

        Assert.StartsWith("frame, row 2, column weight:", Refusal(columns), StringComparison.Ordinal);
        Assert.Contains("no column was found for woman_id", Refusal(columns[1..]), StringComparison.Ordinal);
        Assert.Contains("no interviewed women", Refusal(noRows), StringComparison.Ordinal);
    }

    private static string Refusal(SurveyColumn[] columns) =>
        Assert.Throws<SurveyDataException>(() => SurveyFile.FromColumns("frame", columns)).Message;
}
