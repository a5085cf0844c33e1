using System.Buffers.Binary;
using System.Text;
using Birthspan.Files;

namespace Birthspan.Tests;

public class DamagedFileTests
{
    /// <summary>Forty women in five clusters, with up to two births each.</summary>
    private static readonly string Survey =
        "caseid,v005,v008,v011,v021,v025,b3_01,b3_02,b4_01,b4_02\n" + Reading.Rows(40, at => RowOf(woman: at + 1));

    public static TheoryData<string> Formats =>
        [
            "a.dta",
            "plain.sav",
            "a.sav",
            "a.zsav",
            "a.dat",
            "a.csv",
            "a.xlsx",
            "a.parquet",
            "a.dta.gz",
            "a.csv.gz",
            "a.sav.zip",
            "a.parquet.zip",
            "a.xlsx.gz",
            "a.sav.zip.zip",
            "wfs.dat",
            "ddi.dat",
            "ddi.dat.gz",
        ];

    /// <summary>A copy with a few bytes changed, often to the values that make lengths huge or negative.</summary>
    internal static byte[] Corrupted(byte[] whole, Random random)
    {
        byte[] bytes = [.. whole];
        for (int left = random.Next(1, 4); left > 0; left--)
        {
            // Half of the changes fall in the header.
            int reach = random.Next(2) == 0 ? Math.Min(600, bytes.Length) : bytes.Length;
            int at = random.Next(reach);
            int length = Math.Min(random.Next(1, 5), bytes.Length - at);
            byte[] values = [0, 0x7F, 0xFF, (byte)'"', (byte)'9', (byte)random.Next(256)];
            bytes.AsSpan(at, length).Fill(random.GetItems(values, 1)[0]);
        }

        return bytes;
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void One_survey_is_the_same_in_every_format(string name)
    {
        var survey = Reading.Read(Survey, name: name);

        string first = survey.Dates().Single(woman => woman.StartsWith("w1:", StringComparison.Ordinal));
        Assert.Equal((40, 67), (survey.Women, survey.Births));
        Assert.Equal("w1: 1983-05, 2015-06; 2007-07 2011-09", first);
        Assert.Equal(Reading.Read(Survey).Contents(), survey.Contents());
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_file_that_is_cut_off_is_refused(string name)
    {
        using var scratch = new Scratch();
        byte[] whole = File.ReadAllBytes(Made.File(scratch, name, Survey));
        var random = new Random(1);
        for (int trial = 0; trial < 60; trial++)
        {
            int length = trial < 10 ? whole.Length - 1 - trial : random.Next(whole.Length);
            if (LooksWhole(name, whole.AsSpan(0, length)))
            {
                continue;
            }

            var failure = Record.Exception(() => SurveyFile.Read(scratch.Write(name, whole[..length])));
            Assert.True(failure is SurveyDataException, $"Cut to {length} of {whole.Length} bytes: {failure}");
        }
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_corrupted_file_gives_a_survey_or_a_message(string name)
    {
        using var scratch = new Scratch();
        byte[] whole = File.ReadAllBytes(Made.File(scratch, name, Survey));
        string right = SurveyFile.Read(scratch.PathOf(name)).Contents();
        var random = new Random(2);
        for (int trial = 0; trial < 150; trial++)
        {
            string? found = null;
            var failure = Record.Exception(() =>
                found = SurveyFile.Read(scratch.Write(name, Corrupted(whole, random))).Contents()
            );
            Assert.True(failure is null or BirthspanException, $"Trial {trial}: {failure}");
            Assert.False(failure?.InnerException is OutOfMemoryException, $"Trial {trial}: {failure}");

            bool hasChecksum = Path.GetExtension(name) is ".gz" or ".zip" or ".xlsx";
            if (hasChecksum)
            {
                Assert.True(found is null || found == right, $"Trial {trial} was misread.");
            }
        }
    }

    [Fact]
    public void A_corrupted_dictionary_or_layout_gives_a_survey_or_a_message()
    {
        using var scratch = new Scratch();
        string data = Made.File(scratch, "a.dat", Survey);
        string layout = scratch.PathOf("a.toml");
        byte[][] dictionaries =
        [
            Encoding.UTF8.GetBytes(Made.Dictionary(Survey)),
            [.. "dictionary {\n_column(1) str12 a %12s \"A\"\n_skip(2) int b :c %4.1f\n_line(1) d %3f }"u8],
        ];
        byte[] toml = Encoding.UTF8.GetBytes(LayoutFileTests.Clinic);
        var random = new Random(3);
        for (int trial = 0; trial < 300; trial++)
        {
            scratch.Write("a.dct", Corrupted(dictionaries[trial % 2], random));
            scratch.Write("a.toml", Corrupted(toml, random));
            Assert.All(
                [
                    Record.Exception(() => Reading.Extracted(data)),
                    Record.Exception(() => Reading.Read(LayoutFileTests.Register, new() { Layout = layout })),
                ],
                failure => Assert.True(failure is null or BirthspanException, $"Trial {trial}: {failure}")
            );
        }
    }

    [Theory]
    [InlineData("wfs.dat", "wfs.dct")]
    [InlineData("ddi.dat.gz", "ddi.xml")]
    public void A_damaged_codebook_or_WFS_dictionary_never_loses_a_column_unseen(string name, string dictionary)
    {
        using var scratch = new Scratch();
        string data = Made.File(scratch, name, Survey);
        byte[] whole = File.ReadAllBytes(scratch.PathOf(dictionary));
        string right = SurveyFile.Read(data).Contents();
        var random = new Random(4);
        for (int trial = 0; trial < 150; trial++)
        {
            scratch.Write(dictionary, Corrupted(whole, random));
            var failure = Record.Exception(() => SurveyFile.Read(data));
            Assert.True(failure is null or BirthspanException, $"Trial {trial}: {failure}");

            BirthHistories? found = null;
            scratch.Write(dictionary, whole[..random.Next(whole.Length)]);
            failure = Record.Exception(() => found = SurveyFile.Read(data));
            bool isDoubted = found?.Source.Notes.Any(note => note.Id == "rows-longer-than-dictionary") == true;
            Assert.True(failure is BirthspanException || isDoubted || found?.Contents() == right, $"Cut {trial}");
        }
    }

    [Theory]
    [InlineData("<N>", 50_000_001, "50,000,001 rows or more, and the limit is 50,000,000")]
    [InlineData("<N>", 49_000_000, "cut off")]
    public void A_declared_size_is_checked_before_any_row_is_read(string tag, long size, string message)
    {
        byte[] bytes = Made.Bytes("a.dta", Survey);
        int place = bytes.AsSpan().IndexOf(Encoding.ASCII.GetBytes(tag)) + tag.Length;
        BinaryPrimitives.WriteInt64LittleEndian(bytes.AsSpan(place), size);

        Assert.Contains(message, Reading.Refusal(bytes));
    }

    [Fact]
    public void A_packed_file_that_declares_more_than_64_GB_is_refused_from_its_header()
    {
        byte[] bytes = Made.Bytes("a.dta", $"a,b\n{new string('x', 2000)},1");
        BinaryPrimitives.WriteInt64LittleEndian(bytes.AsSpan(bytes.AsSpan().IndexOf("<N>"u8) + 3), 40_000_000);

        Assert.Contains("80,040,000,000 bytes or more, and the limit is 64 GB", Reading.Refusal(Made.Gzip(bytes)));
    }

    [Fact]
    public void Text_past_a_limit_is_refused()
    {
        string longRow = $"{Survey}\n{new string('x', 17 << 20)}";
        string manyColumns = string.Join(',', Enumerable.Repeat("a", 120_001));
        string manyBirths = "woman_id,woman_birth,interview,birth_date\n" + Reading.Rows(51, _ => "1,900,1386,1200");

        Assert.Contains("the limit is 16 MB", Reading.Refusal(longRow, name: "a.csv.gz"));
        Assert.Contains("columns or more, and the limit is 120,000", Reading.Refusal(manyColumns));
        Assert.Contains("she has 51 births, and the limit is 50", Reading.Refusal(manyBirths));
    }

    [Fact]
    public void A_layout_over_a_megabyte_is_refused()
    {
        using var scratch = new Scratch();

        Assert.Contains(
            "the limit is 1 MB",
            Reading.Refusal(Survey, new() { Layout = scratch.Write("a.toml", new string('#', (1 << 20) + 1)) })
        );
    }

    [Fact]
    public void A_zip_of_too_many_entries_or_of_zips_three_deep_is_refused()
    {
        byte[] many = Made.Zip([.. Enumerable.Range(0, 10_001).Select(entry => ($"{entry}.txt", Array.Empty<byte>()))]);

        Assert.Contains("10,001 entries or more, and the limit is 10,000", Reading.Refusal(many));
        Assert.Contains("packed too deep", Reading.Refusal(Survey, name: "a.dta.zip.zip.zip"));
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("HEADER RECORD*******LIBRARY HEADER RECORD", "SAS")]
    [InlineData("\u00D0\u00CF\u0011\u00E0\u00A1\u00B1", ".xls")]
    [InlineData("X\n\0\0\0\u0003", ".rds")]
    [InlineData("\u001C\0\0\0\0\0\0\0ENCRYPTEDSAV", "encrypted")]
    [InlineData("<!DOCTYPE html>", "web page")]
    [InlineData("\0\u0001\u0002\u0003", "no format")]
    [InlineData("   1 1 H00 12\n   1 1 W01 345", "CSPro")]
    public void A_foreign_file_is_named(string content, string name) =>
        Assert.Contains(name, Reading.Refusal(Encoding.Latin1.GetBytes(content), name: "a.dat"));

    /// <summary>Every third woman has only one birth.</summary>
    private static string RowOf(int woman)
    {
        string own = $"w{woman},{900_000 + (woman * 1013)},1386,{1000 + woman},{woman % 5},{1 + (woman % 2)}";
        string births = woman % 3 == 0 ? $"{1340 + woman},,1," : $"{1340 + woman},{1290 + woman},1,2";
        return $"{own},{births}";
    }

    /// <summary>Bare text states no length, so a cut at a row's end, or in its last value, cannot be seen.</summary>
    private static bool LooksWhole(string name, ReadOnlySpan<byte> cut)
    {
        var lastLine = cut[(cut.LastIndexOf((byte)'\n') + 1)..];
        return name switch
        {
            "a.csv" => lastLine.IsEmpty || lastLine.Count((byte)',') == 9,
            "a.dat" or "wfs.dat" or "ddi.dat" => lastLine.Length is 0 or >= 120,
            _ => false,
        };
    }
}
