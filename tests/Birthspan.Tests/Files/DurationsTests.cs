using Birthspan.Files;

namespace Birthspan.Tests;

/// <summary>Files that give intervals as lengths.</summary>
public sealed class DurationsTests : IDisposable
{
    private const string Lengths = "woman_id,order,event,months\nA,0,1,11\nA,1,1,20\nA,2,0,7\nB,1,1,0\nB,3,1,40\n";

    /// <summary>Her first interval began from May to December 1850, when she was 24; she was 26 at the next.</summary>
    private const string Years =
        "woman_id,order,event,months,start,age_at_start\nA,0,1,20,1850,24\nA,1,1,30,1852,26\nA,2,0,70,1854,28\n";

    private readonly Scratch scratch = new();

    public static TheoryData<string> Tables => EveryTable.Where(request => request.Entry.Input == CommandInput.Survey);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Rows_stand_as_given_with_lengths_of_0_and_gaps_in_order()
    {
        var table = Open(Lengths).Run(new Request("intervals"));

        Assert.Equal((20 + 0 + 40) / 3.0, table.ValueOf("mean", ("plan", "closed"), ("order", "all")));
        Assert.Equal(40, table.ValueOf("mean", ("plan", "closed"), ("order", "3")));
        Assert.Equal((20 + 40) / 2.0, table.ValueOf("mean", ("plan", "last-closed"), ("order", "all")));
        Assert.Equal(7, table.ValueOf("mean", ("plan", "open"), ("order", "all")));
        Assert.Equal(1, table.LeftOut["order-0-without-from-union"]);
    }

    /// <summary>2.125 years are 25.5 months, and 2.124 are 25.488.</summary>
    [Theory]
    [InlineData("2.125", 26)]
    [InlineData("\"2,125\"", 26)]
    [InlineData("2.124", 25)]
    public void A_length_is_rounded_to_the_nearest_month_with_halves_up(string years, int months)
    {
        var table = Open($"woman_id,order,event,years\nA,1,1,{years}\n").Run(new Request("intervals"));

        Assert.Equal(months, table.ValueOf("mean", ("plan", "closed"), ("order", "all")));
    }

    [Fact]
    public void A_column_that_varies_belongs_to_its_row_even_from_union()
    {
        var survey = Open("woman_id,order,event,months,x\nA,0,1,11,a\nA,1,1,20,b\nA,2,1,33,\n");

        var table = survey.Run(EveryTable.Parse("intervals --plan closed --from-union --by x"));

        Assert.Equal([11, 20, 33], ((string[])["a", "b", "missing"]).Select(x => table.ValueOf("mean", ("x", x))));
    }

    /// <summary>The files differ only in what they withhold, so any table that both give must be the same.</summary>
    [Theory]
    [MemberData(nameof(Tables))]
    public void A_table_of_bare_lengths_is_refused_or_is_that_of_the_dated_rows(string words)
    {
        var request = EveryTable.Parse(words);
        string path = Export(DrawnSurvey.Of(DrawnSurvey.Women));
        var undated = new ReadOptions { Map = ["start=none"] };
        if (
            TryRun(SurveyFile.Open(path, undated), request) is not { } bare
            || request.Table is "columns" or "correlation"
        )
        {
            return;
        }

        Assert.Equal(EstimatesOf(SurveyFile.Open(path).Run(request)), EstimatesOf(bare));
    }

    [Theory]
    [InlineData("lifetable --from-union --by age-at-start")]
    [InlineData("lifetable --started-within 120 --by x")]
    [InlineData("intervals --plan closed,last-closed,open,straddling,interior --at-age 25 --between-ages 25,35")]
    [InlineData("hazards --covariates z,period")]
    public void What_export_writes_is_read_back_with_no_options(string words)
    {
        var request = EveryTable.Parse($"{words} --variance none");
        var survey = DrawnSurvey.Of(DrawnSurvey.Women);

        var back = SurveyFile.Open(Export(survey)).Run(request);

        Assert.Equal(EstimatesOf(survey.Run(request)), EstimatesOf(back));
    }

    [Theory]
    [InlineData(Lengths, "lifetable --by age-at-start", "age_at_start")]
    [InlineData(Lengths, "lifetable --by period", "start")]
    [InlineData(Lengths, "trends", "start")]
    [InlineData(Lengths, "rates", "all women")]
    [InlineData(Years, "lifetable --started-between 1850-06,1851-12", "--impute")]
    [InlineData(Years, "intervals --plan straddling --at-age 25", "--impute")]
    public void An_analysis_that_needs_what_the_file_lacks_names_it(string rows, string words, string lacking) =>
        Assert.Contains(
            lacking,
            Assert.Throws<SurveyDataException>(() => Open(rows).Run(EveryTable.Parse(words))).Message
        );

    [Fact]
    public void Years_and_completed_ages_serve_as_groups_with_no_imputation()
    {
        var table = Open(Years)
            .Run(EveryTable.Parse("intervals --plan closed --from-union --by period:1852,age-at-start"));

        Assert.Equal(20, table.ValueOf("mean", ("period", "all"), ("age-at-start", "20-24")));
        Assert.Equal(30, table.ValueOf("mean", ("period", "1852+"), ("age-at-start", "25-29")));
    }

    /// <summary>
    /// The third start is 50 months after the first and in 1854, so the first is from May to October.
    /// </summary>
    [Fact]
    public void Imputed_starts_keep_the_lengths_and_stay_in_their_years()
    {
        var histories = Open(Years, new ReadOptions { Impute = DateImputation.MidYear }).Histories;

        Assert.Equal(CenturyMonth.Of(1850, 8), histories.UnionOf(0));
        Assert.Equal(["1852-04", "1854-10"], histories.DeliveryDate.Select(date => date.ToString()));
        Assert.Contains(histories.Source.Notes, note => note.Id == "dates-placed");
    }

    [Fact]
    public void Rows_of_one_plan_are_not_taken_for_whole_histories()
    {
        string path = Export(DrawnSurvey.Of(DrawnSurvey.Women), "export --plan open");

        var refusal = Assert.Throws<SurveyDataException>(() => SurveyFile.Open(path).Run(new Request("preceding")));

        Assert.Contains("every interval of each woman", refusal.Message);
    }

    [Theory]
    [InlineData("A,1,2,20", "not a value of event")]
    [InlineData("A,1,1,-9", "not a value of months")]
    [InlineData("A,1,1,999", "not a value of months")]
    [InlineData("A,1.5,1,20", "not a value of order")]
    [InlineData("A,1,1,20\nA,1,1,20", "two intervals of order 1")]
    public void A_row_that_cannot_be_true_is_refused(string rows, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<SurveyDataException>(() => Open($"woman_id,order,event,months\n{rows}\n")).Message
        );

    [Fact]
    public void A_row_with_no_length_is_counted() =>
        Assert.Equal(1, Open($"{Lengths}B,4,0,\n").Histories.LeftOut["no-order-event-or-length"]);

    /// <summary>609 days are 20.0 months.</summary>
    [Fact]
    public void A_layout_file_of_version_2_gives_codes_and_a_scale()
    {
        string layout = scratch.Write(
            "parish.toml",
            """
            version = 2
            shape = "durations"
            [women]
            woman_id = "id"
            [intervals]
            order = "rank"
            event = { column = "status", yes = [2] }
            months = { column = "days", scale = 0.032854 }
            """
        );

        var survey = Open("id,rank,status,days\n1,1,2,609\n1,2,1,90\n", new ReadOptions { Layout = layout });

        Assert.Equal(20, survey.Run(new Request("intervals")).ValueOf("mean", ("plan", "closed"), ("order", "all")));
    }

    private static ResultTable? TryRun(Survey survey, Request request)
    {
        try
        {
            return survey.Run(request);
        }
        catch (SurveyDataException)
        {
            return null;
        }
    }

    private static List<(double?, int?)> EstimatesOf(ResultTable table) =>
        [
            .. table.Rows.Select(row =>
                (row.Estimate.Value is { } value ? Math.Round(value, 7) : (double?)null, row.Estimate.N)
            ),
        ];

    private string Export(Survey survey, string words = "export --from-union --keep x,z")
    {
        string path = scratch.PathOf("spells.csv");
        using var output = File.Create(path);
        DataFile.Export([("drawn", survey.Export(EveryTable.Parse(words)))], output, DataFormat.Csv);
        return path;
    }

    private Survey Open(string rows, ReadOptions? options = null) =>
        SurveyFile.Open(scratch.Write("rows.csv", rows), options);
}
