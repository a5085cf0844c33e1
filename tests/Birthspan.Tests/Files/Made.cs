using System.Globalization;
using System.IO.Compression;
using System.Security;
using System.Text;
using Birthspan.Files;

namespace Birthspan.Tests;

/// <summary>Makes small files in each format from a table written as simple CSV, with no quotes.</summary>
internal static class Made
{
    private const int FieldWidth = 12;

    public static string[][] Cells(string csv) =>
        [.. csv.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(','))];

    /// <summary>The file, in the format that its extension names.</summary>
    public static string File(Scratch scratch, string name, string csv)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(scratch.PathOf(name))!);
        switch (Path.GetFileName(name))
        {
            case "wfs.dat":
                scratch.Write(Path.ChangeExtension(name, "dct"), MadeDictionaries.Wfs(Cells(csv)[0], FieldWidth));
                break;
            case "ddi.dat" or "ddi.dat.gz":
                scratch.Write($"{name.Split(".dat")[0]}.xml", MadeDictionaries.Codebook(Cells(csv)[0], FieldWidth));
                break;
            case [.., '.', 'd', 'a', 't']:
                scratch.Write(Path.ChangeExtension(name, "dct"), Dictionary(csv));
                break;
        }

        return scratch.Write(name, Bytes(name, csv));
    }

    public static byte[] Bytes(string name, string csv) =>
        Path.GetExtension(name).ToLowerInvariant() switch
        {
            ".gz" => Gzip(Bytes(name[..^3], csv)),
            ".zip" => Zip((name[..^4], Bytes(name[..^4], csv))),
            ".dta" => Converted(csv, DataFormat.Stata),
            ".parquet" => Converted(csv, DataFormat.Parquet),
            ".sav" when name.StartsWith("plain", StringComparison.Ordinal) => MadeSpss.Bytes(csv, SpssCompression.None),
            ".sav" => MadeSpss.Bytes(csv, SpssCompression.Bytecode),
            ".zsav" => MadeSpss.Bytes(csv, SpssCompression.Zlib),
            ".dat" => Encoding.UTF8.GetBytes(string.Concat(Cells(csv).Skip(1).Select(FixedLine))),
            ".xlsx" => Workbook(is1904: false, ("Data", Sheet(csv))),
            _ => Encoding.UTF8.GetBytes(csv + "\n"),
        };

    public static string Dictionary(string csv)
    {
        var text = new StringBuilder("infix dictionary using \"C:\\ELSEWHERE\\X.DAT\" {\n1 lines\n");
        foreach (var (at, name) in Cells(csv)[0].Index())
        {
            int first = (FieldWidth * at) + 1;
            text.Append(CultureInfo.InvariantCulture, $"  double {name} 1: {first}-{first + FieldWidth - 1}\n");
        }

        return text.Append("}\n").ToString();
    }

    public static byte[] Gzip(byte[] bytes) =>
        Packed(bytes, stream => new GZipStream(stream, CompressionLevel.Fastest));

    public static byte[] Zip(params (string Name, byte[] Bytes)[] entries)
    {
        var memory = new MemoryStream();
        using (var zip = new ZipArchive(memory, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in entries)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(bytes);
            }
        }

        return memory.ToArray();
    }

    /// <summary>A sheet's rows. A cell that begins with <c>&lt;</c> is its own XML; style 1 is a date.</summary>
    public static string Sheet(string csv) => string.Concat(Cells(csv).Select(RowXml));

    public static byte[] Workbook(bool is1904, params (string Name, string Rows)[] sheets)
    {
        const string Relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        const string Styles =
            "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='mmm\\-yy'/></numFmts>"
            + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>";
        string list = "";
        string links = $"<Relationship Id='f' Type='{Relation}/styles' Target='styles.xml'/>";
        var sheetParts = new List<(string Name, string Xml)>();
        foreach (var (at, sheet) in sheets.Index())
        {
            list += $"<sheet name='{sheet.Name}' r:id='s{at}'/>";
            links += $"<Relationship Id='s{at}' Type='{Relation}/worksheet' Target='s{at}.xml'/>";
            sheetParts.Add(($"xl/s{at}.xml", $"<worksheet><sheetData>{sheet.Rows}</sheetData></worksheet>"));
        }

        string properties = is1904 ? "<workbookPr date1904='1'/>" : "<workbookPr date1904='0'/>";
        (string Name, string Xml)[] parts =
        [
            ("[Content_Types].xml", "<Types/>"),
            ("xl/workbook.xml", $"<workbook xmlns:r='{Relation}'>{properties}<sheets>{list}</sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels", $"<Relationships>{links}</Relationships>"),
            ("xl/styles.xml", Styles),
            .. sheetParts,
        ];
        return Zip([.. parts.Select(part => (part.Name, Encoding.UTF8.GetBytes(part.Xml)))]);
    }

    public static double? Number(string cell) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;

    public static byte[] Packed(byte[] bytes, Func<Stream, Stream> packer)
    {
        var memory = new MemoryStream();
        using (var packing = packer(memory))
        {
            packing.Write(bytes);
        }

        return memory.ToArray();
    }

    private static byte[] Converted(string csv, DataFormat format)
    {
        using var scratch = new Scratch();
        var memory = new MemoryStream();
        DataFile.Extract(scratch.Write("table.csv", csv + "\n"), memory, new() { Format = format });
        return memory.ToArray();
    }

    private static string FixedLine(string[] row) =>
        string.Concat(row.Select(cell => cell.PadLeft(FieldWidth))) + "\r\n";

    private static string RowXml(string[] row) => $"<row>{string.Concat(row.Select(CellXml))}</row>";

    private static string CellXml(string cell) =>
        cell switch
        {
            "" => "<c/>",
            ['<', ..] => cell,
            _ when Number(cell) is not null => $"<c><v>{cell}</v></c>",
            _ => $"<c t='inlineStr'><is><t>{SecurityElement.Escape(cell)}</t></is></c>",
        };
}
