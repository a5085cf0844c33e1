using System.Globalization;
using Microsoft.VisualBasic.FileIO;

namespace Birthspan.Tests;

/// <summary>Stata and SPSS files from many writers, against what haven and a second reader found in them.</summary>
public class FormatFileTests
{
    private const string Suffix = ".expected.csv";

    [Theory]
    [InlineData("stata", 19)]
    [InlineData("spss", 18)]
    public void Every_reference_file_gives_its_expected_values_plain_and_gzipped(string format, int files)
    {
        using var scratch = new Scratch();
        string[] expectations = Directory.GetFiles(Shared.File($"data/formats/{format}"), $"*{Suffix}");

        Assert.Equal(files, expectations.Length);
        Assert.All(expectations, expected =>
        {
            string file = expected[..^Suffix.Length];
            string found = Reading.Extracted(file);
            Assert.Equal(Parse(File.ReadAllText(expected)), Parse(found), SameRow);
            Assert.Equal(found, Reading.Extracted(scratch.Write("packed.gz", Made.Gzip(File.ReadAllBytes(file)))));
        });
    }

    [Theory]
    [InlineData("stata")]
    [InlineData("spss")]
    public void No_reference_file_crashes_when_cut_or_corrupted(string format)
    {
        using var scratch = new Scratch();
        var random = new Random(7);
        string[] expectations = Directory.GetFiles(Shared.File($"data/formats/{format}"), $"*{Suffix}");
        foreach (string expected in expectations.Order(StringComparer.Ordinal))
        {
            byte[] whole = File.ReadAllBytes(expected[..^Suffix.Length]);
            for (int trial = 0; trial < 20; trial++)
            {
                string path = scratch.Write(
                    "damaged",
                    trial < 4 ? whole[..random.Next(whole.Length)] : DamagedFileTests.Corrupted(whole, random)
                );
                var failure = Record.Exception(() => Reading.Extracted(path, new() { Labels = true }));
                Assert.True(failure is null or BirthspanException, $"{expected}, trial {trial}: {failure}");
            }
        }
    }

    [Theory]
    [InlineData("formats/stata/auto8.dta", "foreign", "Domestic")]
    [InlineData("formats/spss/iris.sav", "Species", "setosa")]
    [InlineData("dhs-model/ZZIR62FL.zip", "b4_01", "Female")]
    [InlineData("dhs-model/zzir-v114.dta.gz", "v025", "rural")]
    public void Labels_can_stand_for_codes(string file, string column, string first) =>
        Assert.Equal(
            first,
            Reading.Extracted(Shared.File($"data/{file}"), new() { Columns = [column], Labels = true }).Split('\n')[1],
            ignoreCase: true
        );

    [Fact]
    public void A_dictionary_gives_implied_decimals_short_lines_and_labels()
    {
        using var scratch = new Scratch();
        scratch.Write(
            "a.dct",
            """
            dictionary using elsewhere.raw {
            * a note
             _column(1) str2 id %2s "Her id"
             _skip(1) float weight %4.2f
             byte area %1f
            }

            """
        );
        scratch.Write(
            "a.do",
            """
            #delimit ;
            label define AREA
             1 "Town"
             2 "Country"
            ;
            #delimit cr
            label values area AREA

            """
        );
        string data = scratch.Write("a.dat", "07x01501\r\n08x 2.52\r\n09x\r\n10x-125 \r\n11x  . 1\r\n");

        Assert.Equal(
            "id,weight,area\n07,1.5,Town\n08,2.5,Country\n09,,\n10,-1.25,\n11,,Town\n",
            Reading.Extracted(data, new() { Labels = true })
        );
    }

    [Fact]
    public void A_fixed_width_record_can_take_several_lines()
    {
        using var scratch = new Scratch();
        scratch.Write("a.dct", "infix dictionary {\n2 lines\n int a 1: 1-2\n int b 2: 2-3\n}");

        Assert.Equal("a,b\n11,22\n33,\n", Reading.Extracted(scratch.Write("a.dat", "11\nx22\n33\n\n")));
    }

    [Theory]
    [InlineData("a.dta")]
    [InlineData("a.parquet")]
    public void What_is_written_reads_back(string name)
    {
        const string Table = """
            id,small,medium,large,fraction,name
            007,100,32000,2000000000,0.1,Zoë
            7,,,,,
            8,-100,-32000,-2000000000,1E+300,b
            """;
        using var scratch = new Scratch();

        Assert.Equal(Table + "\n", Reading.Extracted(Made.File(scratch, name, Table)));
    }

    [Fact]
    public void Columns_are_extracted_in_the_order_named_and_a_wrong_name_gets_a_suggestion()
    {
        using var scratch = new Scratch();
        string path = Made.File(scratch, "a.sav", "caseid,B3$01,B3$02\n1,1300,1200");

        Assert.Equal(
            "B3$01,B3$02,caseid\n1300,1200,1\n",
            Reading.Extracted(path, new() { Columns = ["b3_{n}", "CASEID"] })
        );
        Assert.Contains(
            "Did you mean caseid?",
            Assert.Throws<UsageException>(() => Reading.Extracted(path, new() { Columns = ["caesid"] })).Message
        );
    }

    private static List<string[]> Parse(string csv)
    {
        using var parser = new TextFieldParser(new StringReader(csv)) { Delimiters = [","], TrimWhiteSpace = false };
        var rows = new List<string[]>();
        while (parser.ReadFields() is { } row)
        {
            rows.Add(row);
        }

        return rows;
    }

    private static bool SameRow(string[] expected, string[] found) =>
        expected.Length == found.Length && expected.Zip(found).All(cells => Same(cells.First, cells.Second));

    private static bool Same(string expected, string found)
    {
        if (expected == found)
        {
            return true;
        }

        return double.TryParse(expected, CultureInfo.InvariantCulture, out double right)
            && double.TryParse(found, CultureInfo.InvariantCulture, out double read)
            && Math.Abs(right - read) <= 1e-7 * Math.Abs(right);
    }
}
