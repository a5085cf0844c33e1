using Birthspan.Files;
using Parquet;
using Parquet.Schema;

namespace Birthspan.Tests;

/// <summary>Survey files that were cut, paired wrongly or passed through another program, and still parse.</summary>
public sealed class MismatchedFileTests : IDisposable
{
    private const string Plain = "woman_id,woman_birth,interview,birth_date";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(0, 0, "", "no live birth")]
    [InlineData(0, 18, "CEB", "18 births of women who report 20")]
    [InlineData(11, 20, "", "11 of 20 births (55%) have no mother")]
    public void A_births_file_that_is_short_or_another_surveys_is_refused(
        int firstMother,
        int births,
        string total,
        string message
    ) => Assert.Contains(message, Assert.Throws<SurveyDataException>(() => Mics(firstMother, births, total)).Message);

    [Fact]
    public void Some_births_with_no_mother_bring_a_warning_and_one_missing_birth_nothing()
    {
        Mics(firstMother: 2, births: 20, "").Warns("2 of 20 births (10%) have no mother");
        Assert.Empty(Mics(firstMother: 0, births: 19, "CEB").Source.Warnings);
    }

    [Theory]
    [InlineData("v405", "No,Yes", "\"No\"")]
    [InlineData("v020", "All woman sample", "\"All woman sample\"")]
    [InlineData("v005", "500000,750000,1500000", "\"500000\"")]
    public void Codes_that_were_renumbered_from_their_labels_are_refused(string column, string labels, string quoted)
    {
        var byCode = labels.Split(',').Index().ToDictionary(label => Cell.Of(label.Index + 1), label => label.Item);
        OutputColumn[] columns = [new("v008"), new("v011"), new("b3_01"), new(new ColumnInfo(column), byCode)];
        var file = new MemoryStream();
        TableWriter.Write(file, DataFormat.Stata, columns, receive =>
            receive([Segment.Of([1386]), Segment.Of([1000]), Segment.Of([1300]), Segment.Of([1])])
        );

        Assert.Contains(
            $"column {column}: the code 1 is labelled {quoted}",
            Reading.Refusal(file.ToArray(), name: "factors.dta")
        );
    }

    [Fact]
    public void A_childrens_file_is_known_without_children_ever_born() =>
        Assert.Contains(
            "children's (KR) file",
            Reading.Refusal($"caseid,v008,v011,b3\n{Reading.Rows(20, woman => $"{woman},1386,900,1350")}")
        );

    [Fact]
    public void A_link_to_a_birth_may_be_written_with_a_decimal()
    {
        var survey = Reading.Read(
            """
            v008,v011,b3_01,b3_02,midx_1,midx_2,m4_1,m4_2
            1386.0,1000.0,1380.0,1340.0,1.0,2.0,95.0,12.0
            """
        );

        Assert.Equal([0, 1], survey.Roles[Role.Breastfeeding]);
    }

    [Fact]
    public void A_mapped_column_of_years_or_ages_is_not_taken_for_codes()
    {
        const string Dhs = "v007,v008,v011,v511,b3_01\n2015,1386,1000,19,1300";

        Assert.Contains("only years", Reading.Refusal(Dhs, new() { Map = ["interview=v007"] }));
        Reading.Read(Dhs, new() { Map = ["union_date=v511"] }).Warns("1 of 1 dates of first union");
    }

    [Fact]
    public void A_constant_cluster_gives_way_and_strata_is_a_stratum()
    {
        Assert.Equal(2, Reading.Read("v001,v021,v008,v011,b3_01\n1,0,1386,1000,1300\n2,0,1386,1000,").Design.Clusters);
        Assert.Equal(2, Reading.Read($"{Plain},strata\n1,1000,1400,1300,a\n2,1000,1400,,b").Design.Strata);
    }

    [Theory]
    [InlineData("\u00C1rea_a\u00F1o", "a\u0301rea_an\u0303o")]
    [InlineData("A\u0301rea_an\u0303o", "\u00E1rea_a\u00F1o")]
    public void A_name_matches_however_its_accents_are_stored(string inFile, string typed)
    {
        var survey = Reading.Read($"{Plain},{inFile}\n1,1000,1400,1300,hill", new() { Map = [$"residence={typed}"] });

        Assert.Equal(["hill"], survey.Values("residence"));
    }

    [Fact]
    public void Rounds_under_one_code_are_doubted() =>
        Reading.Read("v008,v011,b3_01\n1386,1000,1300\n1326,1000,1200").Warns("span 5 years");

    [Fact]
    public void Statas_months_are_doubted_and_the_offset_named_sets_them_right()
    {
        // Stata's month 725 is June 2020.
        Reading.Read($"{Plain}\n1,300,725,600").Warns("--month-offset 721");
        var moved = Reading.Read($"{Plain}\n1,300,725,600", new() { MonthOffset = 721 });

        Assert.Equal(["1: 1985-01, 2020-06; 2010-01"], moved.Dates());
        Assert.DoesNotContain(moved.Source.Warnings, warning =>
            warning.Contains("--month-offset", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(21, true)]
    [InlineData(0, false)]
    public async Task A_zones_midnight_in_Parquet_is_doubted(int hour, bool isDoubted)
    {
        DataField[] codes =
        [
            new DataField<int>("woman_id"),
            new DataField<int>("woman_birth"),
            new DataField<int>("interview"),
        ];
        var born = new DateTimeDataField(
            "birth_date",
            DateTimeFormat.Timestamp,
            isAdjustedToUTC: true,
            unit: DateTimeTimeUnit.Millis,
            isNullable: false
        );
        var file = new MemoryStream();
        var token = TestContext.Current.CancellationToken;
        var schema = new ParquetSchema([.. codes, born]);
        await using (var writer = await ParquetWriter.CreateAsync(schema, file, cancellationToken: token))
        {
            using var group = writer.CreateRowGroup();
            foreach (var (field, value) in codes.Zip([1, 1000, 1400]))
            {
                await group.WriteAsync(field, new ReadOnlyMemory<int>([value]), cancellationToken: token);
            }

            var time = new DateTime(2010, 5, 31, hour, 0, 0, DateTimeKind.Utc);
            await group.WriteAsync(born, new ReadOnlyMemory<DateTime>([time]), cancellationToken: token);
        }

        var warnings = Reading.Read(file.ToArray(), name: "survey.parquet").Source.Warnings;

        Assert.Equal(isDoubted, warnings.Any(warning => warning.Contains("UTC", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_births_file_that_is_passed_over_is_named()
    {
        Made.File(scratch, "north.csv", "caseid,v008,v011,b3_01\nA,1386,1000,1300");
        Made.File(scratch, "south.csv", "caseid,v008,v011,b3\nB,1386,1000,1300");

        SurveyFile.Read(scratch.Folder).Warns("the births file south.csv is not");
    }

    [Theory]
    [InlineData("12;1.000\n13;1.284\n14;35", 2319)]
    [InlineData("12.000;1.000\n13.000;35.000", 36)]
    public void A_point_in_a_count_parts_thousands_unless_all_have_decimals(string rows, int total)
    {
        var table = FrequencyFile.Read(scratch.Write("lengths.csv", $"months;count\n{rows}\n"));

        Assert.Equal((12, total), (table[0].Months, table.Sum(row => row.Count)));
    }

    /// <summary>Twenty women who report a birth each, and the births of some of them.</summary>
    private BirthHistories Mics(int firstMother, int births, string total)
    {
        string lastColumn = total.Length > 0 ? total : "other";
        string women = Reading.Rows(20, woman => $"{woman},1,1,1420,1050,1,1");
        Made.File(scratch, "wm.sav", $"HH1,HH2,LN,WDOI,WDOB,wmweight,{lastColumn}\n{women}");
        Made.File(
            scratch,
            "bh.sav",
            $"HH1,HH2,LN,BH4C\n{Reading.Rows(births, birth => $"{firstMother + birth},1,1,1300")}"
        );
        return SurveyFile.Read(scratch.Folder);
    }
}
