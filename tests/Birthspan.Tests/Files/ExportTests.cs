using Birthspan.Files;

namespace Birthspan.Tests;

public sealed class ExportTests : IDisposable
{
    private const string Names =
        "plan,woman_id,order,start,end,months,event,woman_birth,interview,weight,cluster,stratum";

    /// <summary>A has deliveries 36 months apart, the second of twins; B has one.</summary>
    /// <remarks>Cluster 9 is in two strata, and so is two clusters.</remarks>
    private static readonly BirthHistories Survey = Reading.Read(
        """
        woman_id,woman_birth,interview,weight,cluster,stratum,birth_date,sex
        A,1000,1386,1.5,9,4,1266,1
        A,1000,1386,1.5,9,4,1302,1
        A,1000,1386,1.5,9,4,1302,2
        B,1100,1386,2,9,5,1380,2
        """
    );

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(DataFormat.Csv)]
    [InlineData(DataFormat.Parquet)]
    public void Every_spell_has_a_row_with_its_design_and_labels(DataFormat format) =>
        Assert.Equal(
            $"""
            {Names},preceding-sex,preceding-sex_label
            closed,A,1,1266,1302,36,1,1000,1386,1.5,1,1,1,male
            open,A,2,1302,1386,84,0,1000,1386,1.5,1,1,2,female
            open,B,1,1380,1386,6,0,1100,1386,2,2,2,2,female

            """,
            Reading.Extracted(Export(format, ("one", Rows([], "preceding-sex"))))
        );

    [Fact]
    public void Stata_gets_legal_names_and_value_labels() =>
        Assert.Equal(
            $"{Names},preceding_sex,age_at_start,order_2\nlast-closed,A,1,1266,1302,36,1,1000,1386,1.5,1,1,male,22,1\n",
            Reading.Extracted(
                Export(DataFormat.Stata, ("one", Rows([Plan.LastClosed], "preceding-sex", "age-at-start", "order"))),
                new() { Labels = true }
            )
        );

    [Fact]
    public void Stacked_surveys_share_no_cluster_or_stratum() =>
        Assert.Equal(
            "survey,cluster,stratum\none,1,1\none,2,2\ntwo,3,3\ntwo,4,4\n",
            Reading.Extracted(
                Export(DataFormat.Csv, ("one", Rows([Plan.Open])), ("two", Rows([Plan.Open]))),
                new() { Columns = ["survey", "cluster", "stratum"] }
            )
        );

    [Fact]
    public void A_cluster_with_no_row_is_warned_of() =>
        Assert.Contains(Rows([Plan.Closed]).Warnings, warning =>
            warning.StartsWith("1 of the design's 2 clusters has no row", StringComparison.Ordinal)
        );

    [Fact]
    public void The_commands_write_the_format_of_the_extension_and_a_failure_leaves_earlier_output()
    {
        const string Table = "v008,v011,v025,b3_01,b3_02\n1386,1000,1,1300,1270\n1386,1000,2,1380,";
        string survey = Made.File(scratch, "a.sav", Table);
        string cut = scratch.Write("cut.sav", File.ReadAllBytes(survey)[..^9]);
        string rows = scratch.PathOf("rows.dta");

        Assert.Equal(
            0,
            CommandLine.Run("export", survey, "--where", "residence=1", "--keep", "v025", "--output", rows).ExitCode
        );
        Assert.Equal(1, CommandLine.Run("export", survey, cut, "--output", rows).ExitCode);
        Assert.Equal(1, CommandLine.Run("extract", cut, "--output", rows).ExitCode);
        Assert.Equal(2, CommandLine.Run("extract", survey, "--format", "parquet").ExitCode);
        Assert.StartsWith("<stata_dta>", File.ReadAllText(rows));
        Assert.Equal(
            (0, "months,event,v025\n30,1,1\n86,0,1\n", ""),
            CommandLine.Run("extract", rows, "--columns", "months,event,v025", "--format", "csv")
        );
    }

    private static IntervalRows Rows(Plan[] plans, params string[] keep) =>
        IntervalRows.Of(new(Survey), new() { Plans = plans }, keep);

    private string Export(DataFormat format, params (string, IntervalRows)[] surveys)
    {
        var memory = new MemoryStream();
        DataFile.Export(surveys, memory, format);
        return scratch.Write("rows", memory.ToArray());
    }
}
