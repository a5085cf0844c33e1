using System.IO.Hashing;

namespace Birthspan.Tests;

/// <summary>Our Parquet library writes no checksums, so the file is put together here, after parquet.thrift.</summary>
public class ParquetChecksumTests
{
    // The types of Thrift's compact protocol.
    private const int Int32 = 5;
    private const int Int64 = 6;
    private const int Text = 8;
    private const int List = 9;
    private const int Struct = 12;

    private static readonly byte[] Values = [7, 0, 0, 0, 9, 0, 0, 0];

    [Fact]
    public void A_page_that_matches_its_checksum_is_read() => Assert.Equal("a\n7\n9\n7\n9\n", Extracted(Values));

    [Fact]
    public void A_changed_byte_in_a_later_page_is_refused()
    {
        var refusal = Assert.Throws<SurveyDataException>(() => Extracted([7, 0, 0, 0, 8, 0, 0, 0]));

        Assert.Contains("column a: the file is damaged: a page does not match its checksum", refusal.Message);
    }

    /// <summary>Reads a column of two pages, each with the checksum of <see cref="Values"/>.</summary>
    private static string Extracted(byte[] secondPage)
    {
        byte[] dataPage = Fields(Number(1, 2), Number(1, 0), Number(1, 3), Number(1, 3));
        int checksum = (int)Crc32.HashToUInt32(Values);
        byte[] header = Fields(
            Number(1, 0),
            Number(1, 8),
            Number(1, 8),
            Number(1, checksum),
            Field(1, Struct, dataPage)
        );
        byte[] pages = [.. header, .. Values, .. header, .. secondPage];
        byte[] footer = Footer(pages.Length);
        byte[] file = [.. "PAR1"u8, .. pages, .. footer, .. BitConverter.GetBytes(footer.Length), .. "PAR1"u8];

        using var scratch = new Scratch();
        return Reading.Extracted(scratch.Write("a.parquet", file));
    }

    private static byte[] Footer(int pageBytes)
    {
        byte[] name = [1, (byte)'a'];
        byte[] root = Fields(Field(4, Text, name), Number(1, 1));
        byte[] column = Fields(Number(1, 1), Number(2, 0), Field(1, Text, name));
        byte[] details = Fields(
            Number(1, 1),
            Items(1, Int32, [0]),
            Items(1, Text, name),
            Number(1, 0),
            Number(1, 4, Int64),
            Number(1, pageBytes, Int64),
            Number(1, pageBytes, Int64),
            Number(2, 4, Int64)
        );
        byte[] chunk = Fields(Number(2, 4, Int64), Field(1, Struct, details));
        byte[] group = Fields(Items(1, Struct, chunk), Number(1, pageBytes, Int64), Number(1, 4, Int64));
        return Fields(Number(1, 1), Items(1, Struct, root, column), Number(1, 4, Int64), Items(1, Struct, group));
    }

    private static byte[] Fields(params byte[][] fields) => [.. fields.SelectMany(field => field), 0];

    /// <summary>A field, whose id is <paramref name="step"/> more than the last one's.</summary>
    private static byte[] Field(int step, int type, byte[] value) => [(byte)((step << 4) | type), .. value];

    private static byte[] Items(int step, int type, params byte[][] items) =>
        Field(step, List, [(byte)((items.Length << 4) | type), .. items.SelectMany(item => item)]);

    private static byte[] Number(int step, int value, int type = Int32)
    {
        var bytes = new MemoryStream();
        new BinaryWriter(bytes).Write7BitEncodedInt((value << 1) ^ (value >> 31));
        return Field(step, type, bytes.ToArray());
    }
}
