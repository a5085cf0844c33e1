using System.Text;
using Birthspan.Files;
using static Birthspan.Tests.MadeDictionaries;

namespace Birthspan.Tests;

/// <summary>The files in which WFS, IPUMS, UNICEF and NSFG hand out their surveys.</summary>
public sealed class DownloadTests : IDisposable
{
    private const string Urban =
        "<labl>Place</labl><catgry><catValu>01</catValu><labl><![CDATA[Urban]]></labl></catgry>";

    /// <summary>Two women whose ids differ only in their 18th digit.</summary>
    private const string IpumsRows =
        "1000000000000000011386100015001130012009\r\n1000000000000000021386110005002999999999\r\n";

    private static readonly string IpumsVariables =
        Variable("IDHSPID", 1, 18)
        + Variable("INTDATECMC", 19, 4)
        + Variable("DOBCMC", 23, 4)
        + Variable("PERWEIGHT", 27, 3, decimals: 2)
        + Variable("URBAN", 30, 2, inside: Urban)
        + Variable("KIDDOBCMC_01", 32, 4)
        + Variable("KIDDOBCMC_02", 36, 4)
        + Variable("OTHER", 40, 1);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("", "utf-8")]
    [InlineData("IDHS_1.DAT.GZ", "utf-16")]
    [InlineData("IDHS_1.XML", "utf-8")]
    public void An_IPUMS_extract_is_read_by_its_codebook(string named, string encoding)
    {
        scratch.Write("IDHS_1.DAT.GZ", Made.Gzip(Encoding.ASCII.GetBytes(IpumsRows)));
        File.WriteAllText(scratch.PathOf("IDHS_1.XML"), Codebook(IpumsVariables), Encoding.GetEncoding(encoding));
        scratch.Write("other.xml", "<notes/>");

        var survey = SurveyFile.Read(scratch.PathOf(named));

        Assert.Equal(
            ["100000000000000001: 1983-04, 2015-06; 1999-12 2008-04", "100000000000000002: 1991-08, 2015-06;"],
            survey.Dates()
        );
        Assert.Equal([1.5, 0.5], survey.Weight!);
        Assert.Equal(
            "URBAN\nUrban\n2\n",
            Reading.Extracted(scratch.PathOf(named), new() { Columns = ["urban"], Labels = true })
        );
    }

    [Theory]
    [InlineData(true, false, "DDI codebook (.xml) is beside it")]
    [InlineData(false, true, "no data file is beside it")]
    public void Half_of_an_IPUMS_extract_is_told_what_it_lacks(bool hasData, bool hasCodebook, string message)
    {
        if (hasData)
        {
            scratch.Write("a.dat", IpumsRows);
        }

        if (hasCodebook)
        {
            scratch.Write("a.xml", Codebook(IpumsVariables));
        }

        Assert.Contains(message, Reading.RefusalOfPath(scratch.Folder));
    }

    [Theory]
    [InlineData("12")]
    [InlineData(null)]
    public void The_codebook_of_another_extract_is_refused(string? more)
    {
        scratch.Write("a.xml", Codebook(IpumsVariables));
        string row = more is null ? IpumsRows[..37] : IpumsRows[..40] + more;

        Assert.Contains("another extract's", Reading.RefusalOfPath(scratch.Write("a.dat", $"{row}\n")));
    }

    [Fact]
    public void A_codebook_cannot_bring_in_another_file()
    {
        var own = new Uri(scratch.Write("private.md", "confidential"));
        string variable = Variable("A", 1, 1, inside: "<labl>&outside;</labl>");
        scratch.Write("a.xml", Codebook(variable, $"<!DOCTYPE codeBook [<!ENTITY outside SYSTEM \"{own}\">]>"));

        string refusal = Reading.RefusalOfPath(scratch.Write("a.dat", "1\n"));

        Assert.Contains("DOCTYPE", refusal);
        Assert.DoesNotContain("confidential", refusal);
    }

    [Theory]
    [InlineData("<labl>", "x", 17 << 20, "the limit is 16 MB")]
    [InlineData("", "<a>", 100, "inside one another")]
    [InlineData("</var>", "<var name='b'><location StartPos='1' width='1'/></var>", 120_000, "limit is 120,000")]
    [InlineData("</var><var name='b'>", "<location StartPos='20000000' width='1'/></var>", 1, "one row takes")]
    public void A_codebook_past_a_limit_is_refused(string opening, string repeated, int times, string message)
    {
        string inside = opening + new StringBuilder().Insert(0, repeated, times);
        scratch.Write("a.xml", Codebook(Variable("A", 1, 1, inside: inside)));

        Assert.Contains(message, Reading.RefusalOfPath(scratch.Write("a.dat", "1\n")));
    }

    [Theory]
    [InlineData("")]
    [InlineData("XXSR01.DCT")]
    [InlineData("XXSR01.DAT")]
    public void A_WFS_survey_is_read_by_its_own_dictionary(string named)
    {
        string dictionary =
            "* A comment\r\n"
            + WfsVariable("V006", 1, 4)
            + WfsVariable("V007", 5, 3)
            + WfsVariable("V008", 8, 3)
            + WfsVariable("B012", 11, 3, none: "888")
            + WfsVariable("B015", 14, 1, none: "8")
            + WfsVariable("B022", 15, 3, none: "888")
            + WfsVariable("B025", 18, 1, none: "8")
            + WfsVariable("V702", 19, 1, labelsOf: "V703")
            + WfsVariable("V703", 20, 1)
            + WfsLabel("1", "Urban")
            + WfsLabel("2", "Rural");
        File.WriteAllText(scratch.PathOf("XXSR01.DCT"), dictionary, Encoding.UTF8);
        scratch.Write("XXSR01.DAT", "15009175328608890321\r\n 5009176008888888811\r\n");

        var survey = SurveyFile.Read(scratch.PathOf(named));

        Assert.Equal(["1: 1944-04, 1976-05; 1971-08 1974-02", "2: 1949-12, 1976-05;"], survey.Dates());
        Assert.Equal([1.5, 0.5], survey.Weight!);
        Assert.Equal([1, 0], survey.Roles[Role.Alive]);
        Assert.Equal(
            "V702\nRural\nUrban\n",
            Reading.Extracted(scratch.PathOf(named), new() { Columns = ["v702"], Labels = true })
        );
    }

    [Fact]
    public void MICS_is_read_from_a_zip_in_a_zip_now_and_later()
    {
        // Random bytes do not shrink, so the inner zip is too long to be held, and must be unpacked again.
        var filler = new byte[500_000];
        new Random(1).NextBytes(filler);
        byte[] inner = Made.Zip(
            ("SPSS/wm.sav", Made.Bytes("wm.sav", "HH1,HH2,LN,WDOI,WDOB,wmweight,own\n1,1,1,1420,1050,1,7")),
            ("SPSS/report.pdf", filler),
            ("SPSS/bh.sav", Made.Bytes("bh.sav", "HH1,HH2,LN,BH4C,BH4F\n1,1,1,1300,1\n1,1,1,1340,5"))
        );
        string path = scratch.Write("MICS.zip", Made.Zip(("X/Read me.txt", [.. "Notes"u8]), ("X/DATA.ZIP", inner)));

        var survey = SurveyFile.Open(path);

        Assert.Equal(["1-1-1: 1987-06, 2018-04; 2008-04 2011-08"], survey.Histories.Dates());
        Assert.Equal([0, 1], survey.Histories.Roles[Role.BirthFlag]);
        Assert.NotEmpty(survey.Run(new Request("intervals").With("by", "own")).Rows);
    }

    [Fact]
    public void An_inner_zip_beside_a_survey_is_passed_over()
    {
        const string Names = "woman_id,woman_birth,interview,birth_date";
        byte[] zip = Made.Zip(
            ("new.csv", Made.Bytes("new.csv", $"{Names}\nnew,1000,1386,1300")),
            ("old.zip", Made.Bytes("old.csv.zip", $"{Names}\nold,1000,1386,1300"))
        );

        Assert.StartsWith("new:", Reading.Read(zip, name: "a.zip").Dates().Single());
    }

    [Fact]
    public void NSFG_labels_come_from_the_setup_file()
    {
        scratch.Write("x_FemRespSetup.dct", "infile dictionary {\n _column(1) byte RACE %1f \"Race\"\n}");
        scratch.Write(
            "x_FemRespSetup.DO",
            "label define R\n 1 \"Black\"\n 2 `\"An \"other\"\"';\nlabel values RACE R ;"
        );

        string rows = Reading.Extracted(scratch.Write("x_FemRespData.dat", "1\n2\n"), new() { Labels = true });

        Assert.Equal("RACE\nBlack\n\"An \"\"other\"\"\"\n", rows);
    }

    [Fact]
    public void NSFG_2022_is_refused_as_years_only() =>
        Assert.Contains("by year only", Reading.Refusal("CaseID,AGER,CMINTVW,VEST,VECL\n1,30,1470,1,1"));

    [Theory]
    [InlineData(new byte[] { 0xE0, 0xB0, 0xA8, 0xE0, 0xB1 }, "న")]
    [InlineData(new byte[] { 0xC3, 0xA9, 0x74, 0xC3 }, "ét")]
    [InlineData(new byte[] { 0x4A, 0x6F, 0x73, 0xE9 }, "José")]
    public void A_cut_last_character_is_dropped_from_text_that_is_plainly_UTF8(byte[] bytes, string text) =>
        Assert.Equal(text, TextCodec.Unicode.Decode(bytes));
}
