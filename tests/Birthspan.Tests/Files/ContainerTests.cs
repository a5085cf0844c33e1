using Birthspan.Files;

namespace Birthspan.Tests;

public sealed class ContainerTests : IDisposable
{
    private const string Women = "caseid,v008,v011,b3_01\n1,1386,1000,1300\n2,1386,1100,";
    private const string Births = "caseid,v008,v011,b3\n1,1386,1000,1300";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Women_are_preferred_to_births_and_Stata_to_SPSS_and_documents_are_skipped()
    {
        string zip = scratch.Write(
            "download.zip",
            Made.Zip(
                ("ZZBR62DT/ZZBR62FL.DTA", Made.Bytes("a.dta", Births)),
                ("ZZIR62SV/ZZIR62FL.SAV", Made.Bytes("a.sav", Women)),
                ("ZZIR62DT/ZZIR62FL.DTA.gz", Made.Bytes("a.dta.gz", Women)),
                ("ZZMR61DT/ZZMR61FL.DTA", Made.Bytes("a.dta", "mv008,mv011\n1386,1000")),
                ("__MACOSX/ZZIR62DT/._ZZIR62FL.DTA", [0, 5, 22, 7]),
                ("ZZIR62.DOC", [0xD0, 0xCF, 0x11, 0xE0]),
                ("readme.txt", [.. "Read me."u8])
            )
        );

        var survey = SurveyFile.Read(zip);

        Assert.Equal(
            ("download.zip", "Stata 118", "dhs-women", 2),
            (survey.Source.Name, survey.Source.Format, survey.Source.Layout, survey.Women)
        );
    }

    [Theory]
    [InlineData("KEIR72FL.dta", "UGIR7BFL.dta")]
    [InlineData("KEIR72FL.dta", "UGBR7BFL.dta")]
    [InlineData("2010/women.csv", "2015/women.csv")]
    public void Two_surveys_in_a_folder_are_listed(string first, string second)
    {
        Made.File(scratch, first, Women);
        Made.File(scratch, second, second.Contains("BR", StringComparison.Ordinal) ? Births : Women);

        Assert.Contains(
            $"{first} and {second}",
            Assert.Throws<UsageException>(() => SurveyFile.Read(scratch.Folder)).Message.Replace('\\', '/')
        );
    }

    [Fact]
    public void A_cut_womens_file_is_not_replaced_by_the_births_file_beside_it()
    {
        scratch.Write("zzir.dta", Made.Bytes("a.dta", Women)[..900]);
        Made.File(scratch, "zzbr.dta", Births);

        Assert.Contains("zzir.dta: the file is cut off", Reading.RefusalOfPath(scratch.Folder));
    }

    [Fact]
    public void A_folder_may_hold_the_zip() =>
        Assert.Equal(2, SurveyFile.Read(Path.GetDirectoryName(Made.File(scratch, "a.sav.zip", Women))!).Women);

    [Fact]
    public void Either_file_of_a_fixed_width_pair_can_be_named()
    {
        string data = Made.File(scratch, "a.dat", Women);

        Assert.Equal(
            ["1: 1983-04, 2015-06; 2008-04", "2: 1991-08, 2015-06;"],
            SurveyFile.Read(Path.ChangeExtension(data, "dct")).Dates()
        );
    }

    [Fact]
    public void Gzip_may_have_several_members_and_padding()
    {
        byte[] bytes = Made.Bytes("a.csv", Women);

        Assert.Equal(2, Reading.Read([.. Made.Gzip(bytes[..30]), .. Made.Gzip(bytes[30..]), .. new byte[100]]).Women);
    }

    [Fact]
    public void A_missing_file_and_an_empty_folder_are_said_to_be_so()
    {
        Assert.Contains("no such file", Reading.RefusalOfPath(scratch.PathOf("absent.dta")));
        Assert.Contains("no data file", Reading.RefusalOfPath(scratch.Folder));
    }

    [Theory]
    [InlineData("a.csv")]
    [InlineData("a.dta")]
    [InlineData("a.sav")]
    [InlineData("a.dat")]
    [InlineData("a.parquet")]
    public void Rows_keep_their_order_across_batches_and_progress_reaches_the_end(string name)
    {
        const int Count = 40_000;
        var shares = new Shares();
        string rows = Reading.Rows(Count, woman => $"{woman},1386,1000,{1200 + (woman % 97)}");

        var survey = Reading.Read($"caseid,v008,v011,b3_01\n{rows}", new() { Progress = shares }, name);

        Assert.Equal(
            Enumerable.Range(0, Count).Select(woman => 1200 + (woman % 97)),
            survey.DeliveryDate.Select(date => date.Code)
        );
        Assert.Equal(1, shares.Last, tolerance: 0.01);
    }

    private sealed class Shares : IProgress<double>
    {
        public double Last { get; private set; }

        public void Report(double value) => Last = value;
    }
}
