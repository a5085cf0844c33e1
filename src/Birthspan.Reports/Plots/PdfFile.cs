using System.Globalization;
using System.IO.Compression;
using System.Text;

namespace Birthspan.Reports;

/// <summary>The numbered objects of a PDF, and the index by which a reader finds them (ISO 32000-1, 7.5).</summary>
internal sealed class PdfFile
{
    private readonly List<byte[]> objects = [];

    /// <summary>A reference to the object that will be added after some others.</summary>
    public string Later(int others) => Reference(objects.Count + others + 1);

    public static string Number(double value) => value.ToString("0.###", CultureInfo.InvariantCulture);

    /// <summary>Text in hexadecimal UTF-16, in which no letter means anything else.</summary>
    public static string Hex(string text) => Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(text));

    /// <summary>Adds a dictionary, and gives the reference to it.</summary>
    public string Add(string entries) => Add(Encoding.ASCII.GetBytes($"<< {entries} >>"));

    public string AddStream(string text) => AddStream(Encoding.ASCII.GetBytes(text), entries: "");

    public string AddStream(byte[] data, string entries)
    {
        using var packed = new MemoryStream();
        using (var packer = new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            packer.Write(data);
        }

        string head = $"<< /Length {Number(packed.Length)} /Filter /FlateDecode {entries} >>\nstream\n";
        return Add([.. Encoding.ASCII.GetBytes(head), .. packed.ToArray(), .. "\nendstream"u8]);
    }

    public void Write(string trailer, Stream output)
    {
        using var file = new MemoryStream();
        void Put(string text) => file.Write(Encoding.Latin1.GetBytes(text));

        // The second line tells programs that the file is not text.
        Put("%PDF-1.4\n%\u00E2\u00E3\u00CF\u00D3\n");
        var index = new List<string>();
        foreach (var (place, bytes) in objects.Index())
        {
            index.Add($"{file.Position.ToString("D10", CultureInfo.InvariantCulture)} 00000 n \n");
            Put($"{Number(place + 1)} 0 obj\n");
            file.Write(bytes);
            Put("\nendobj\n");
        }

        string start = Number(file.Position);
        string size = Number(objects.Count + 1);
        Put($"xref\n0 {size}\n0000000000 65535 f \n{string.Concat(index)}");
        Put($"trailer\n<< /Size {size} {trailer} >>\nstartxref\n{start}\n%%EOF\n");
        file.WriteTo(output);
    }

    private static string Reference(int number) => $"{Number(number)} 0 R";

    private string Add(byte[] bytes)
    {
        objects.Add(bytes);
        return Reference(objects.Count);
    }
}
