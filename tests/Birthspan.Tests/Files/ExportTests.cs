using Birthspan.Files;

namespace Birthspan.Tests;

public sealed class ExportTests : IDisposable
{
    private const string Names = "plan,woman_id,order,start,end,months,event,woman_birth,interview,weight,cluster,stratum";

    /// <summary>A has deliveries 36 months apart, the second of twins; B has one. Cluster 9 is in two strata, and so is two clusters.</summary>
    private static readonly BirthHistories Survey = Reading.Read(
        "woman_id,woman_birth,interview,weight,cluster,stratum,birth_date,sex\nA,1000,1386,1.5,9,4,1266,1\nA,1000,1386,1.5,9,4,1302,1\nA,1000,1386,1.5,9,4,1302,2\nB,1100,1386,2,9,5,1380,2");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(DataFormat.Csv)]
    [InlineData(DataFormat.Parquet)]
    public void Every_spell_has_a_row_with_its_design_and_labels(DataFormat format) => Assert.Equal(
        $"{Names},preceding-sex,preceding-sex_label\nclosed,A,1,1266,1302,36,1,1000,1386,1.5,1,1,1,male\nopen,A,2,1302,1386,84,0,1000,1386,1.5,1,1,2,female\nopen,B,1,1380,1386,6,0,1100,1386,2,2,2,2,female\n",
        Reading.Extracted(Export(format, ("one", Rows([], "preceding-sex")))));

    [Fact]
    public void Stata_gets_legal_names_and_value_labels() => Assert.Equal(
        $"{Names},preceding_sex,age_at_start,order_2\nlast-closed,A,1,1266,1302,36,1,1000,1386,1.5,1,1,male,22,1\n",
        Reading.Extracted(Export(DataFormat.Stata, ("one", Rows([Plan.LastClosed], "preceding-sex", "age-at-start", "order"))), new() { Labels = true }));

    [Fact]
    public void Stacked_surveys_share_no_cluster_or_stratum() => Assert.Equal(
        "survey,cluster,stratum\none,1,1\none,2,2\ntwo,3,3\ntwo,4,4\n",
        Reading.Extracted(Export(DataFormat.Csv, ("one", Rows([Plan.Open])), ("two", Rows([Plan.Open]))), new() { Columns = ["survey", "cluster", "stratum"] }));

    [Fact]
    public void A_cluster_with_no_row_is_warned_of() => Assert.Contains(Rows([Plan.Closed]).Warnings, warning => warning.StartsWith("1 of the design's 2 clusters has no row", StringComparison.Ordinal));

    private static IntervalRows Rows(Plan[] plans, params string[] keep) => IntervalRows.Of(new(Survey), new() { Plans = plans }, keep);

    private string Export(DataFormat format, params (string, IntervalRows)[] surveys)
    {
        var memory = new MemoryStream();
        DataFile.Export(surveys, memory, format);
        return scratch.Write("rows", memory.ToArray());
    }
}
