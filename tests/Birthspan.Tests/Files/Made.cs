using System.Globalization;
using System.IO.Compression;
using System.Security;
using System.Text;
using Birthspan.Files;

namespace Birthspan.Tests;

/// <summary>Makes small files in each format from a table written as simple CSV, with no quotes.</summary>
internal static class Made
{
    public static string[][] Cells(string csv) =>
        [.. csv.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(','))];

    /// <summary>The file, in the format that its extension names.</summary>
    public static string File(Scratch scratch, string name, string csv)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(scratch.PathOf(name))!);
        if (name.EndsWith(".dat", StringComparison.Ordinal))
        {
            scratch.Write(Path.ChangeExtension(name, "dct"), Dictionary(csv));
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
            ".sav" => Spss(csv, compression: name.StartsWith("plain", StringComparison.Ordinal) ? 0 : 1),
            ".zsav" => Spss(csv, compression: 2),
            ".dat" => Encoding.UTF8.GetBytes(
                string.Concat(
                    Cells(csv).Skip(1).Select(row => string.Concat(row.Select(cell => cell.PadLeft(12))) + "\r\n")
                )
            ),
            ".xlsx" => Workbook(false, ("Data", Sheet(csv))),
            _ => Encoding.UTF8.GetBytes(csv + "\n"),
        };

    public static string Dictionary(string csv) =>
        $"infix dictionary using \"C:\\ELSEWHERE\\X.DAT\" {{\n1 lines\n{string.Concat(Cells(csv)[0].Select((name, at) => $"  double {name} 1: {(12 * at) + 1}-{(12 * at) + 12}\n"))}}}\n";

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

    /// <summary>A sheet's rows. A cell that begins with <c>&lt;</c> is taken as its own XML; style 1 is a date.</summary>
    public static string Sheet(string csv) =>
        string.Concat(
            Cells(csv)
                .Select(row =>
                    "<row>"
                    + string.Concat(
                        row.Select(cell =>
                            cell.Length == 0 ? "<c/>"
                            : cell[0] == '<' ? cell
                            : Number(cell) is not null ? $"<c><v>{cell}</v></c>"
                            : $"<c t='inlineStr'><is><t>{SecurityElement.Escape(cell)}</t></is></c>"
                        )
                    )
                    + "</row>"
                )
        );

    public static byte[] Workbook(bool is1904, params (string Name, string Rows)[] sheets)
    {
        const string Relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        (string Name, string Xml)[] parts =
        [
            ("[Content_Types].xml", "<Types/>"),
            (
                "xl/workbook.xml",
                $"<workbook xmlns:r='{Relation}'><workbookPr date1904='{(is1904 ? 1 : 0)}'/><sheets>{string.Concat(sheets.Select((sheet, at) => $"<sheet name='{sheet.Name}' r:id='s{at}'/>"))}</sheets></workbook>"
            ),
            (
                "xl/_rels/workbook.xml.rels",
                $"<Relationships><Relationship Id='f' Type='{Relation}/styles' Target='styles.xml'/>{string.Concat(sheets.Select((_, at) => $"<Relationship Id='s{at}' Type='{Relation}/worksheet' Target='s{at}.xml'/>"))}</Relationships>"
            ),
            (
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='mmm\\-yy'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>"
            ),
            .. sheets.Select(
                (sheet, at) => ($"xl/s{at}.xml", $"<worksheet><sheetData>{sheet.Rows}</sheetData></worksheet>")
            ),
        ];
        return Zip([.. parts.Select(part => (part.Name, Encoding.UTF8.GetBytes(part.Xml)))]);
    }

    private static double? Number(string cell) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;

    private static byte[] Packed(byte[] bytes, Func<Stream, Stream> packer)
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

    /// <summary>Numbers and strings of up to eight bytes, after the PSPP Developers Guide.</summary>
    private static byte[] Spss(string csv, int compression)
    {
        var cells = Cells(csv);
        bool[] isText =
        [
            .. cells[0].Select((_, at) => cells.Skip(1).Any(row => row[at].Length > 0 && Number(row[at]) is null)),
        ];
        var memory = new MemoryStream();
        var file = new BinaryWriter(memory);
        void Ints(params int[] numbers) => Array.ForEach(numbers, file.Write);

        file.Write(Encoding.ASCII.GetBytes((compression == 2 ? "$FL3" : "$FL2").PadRight(64)));
        Ints(2, isText.Length, compression, 0, cells.Length - 1);
        file.Write(100.0);
        file.Write(new byte[84]);
        for (int at = 0; at < isText.Length; at++)
        {
            Ints(2, isText[at] ? 8 : 0, 0, 0, 0x050800, 0x050800);
            file.Write(Encoding.ASCII.GetBytes($"V{at}".PadRight(8)));
        }

        byte[] names = Encoding.ASCII.GetBytes(string.Join('\t', cells[0].Select((name, at) => $"V{at}={name}")));
        Ints(7, 13, 1, names.Length);
        file.Write(names);
        Ints(999, 0);
        var values = cells
            .Skip(1)
            .SelectMany(row =>
                row.Select(
                    (cell, at) =>
                        isText[at]
                            ? (Code: 253, Bytes: Encoding.ASCII.GetBytes(cell.PadRight(8)))
                            : (
                                Code: Number(cell) switch
                                {
                                    null => 255,
                                    >= 0 and <= 151 and var small when double.IsInteger(small) => (int)small + 100,
                                    _ => 253,
                                },
                                Bytes: BitConverter.GetBytes(Number(cell) ?? double.MinValue)
                            )
                )
            );
        byte[] data =
            compression == 0
                ? [.. values.SelectMany(value => value.Bytes)]
                :
                [
                    .. values
                        .Chunk(8)
                        .SelectMany(group =>
                            group
                                .Select(value => (byte)value.Code)
                                .Concat(new byte[8 - group.Length])
                                .Concat(group.Where(value => value.Code == 253).SelectMany(value => value.Bytes))
                        ),
                ];
        if (compression < 2)
        {
            return [.. memory.ToArray(), .. data];
        }

        byte[] block = Packed(data, stream => new ZLibStream(stream, CompressionLevel.Fastest));
        long start = memory.Length;
        Array.ForEach([start, start + 24 + block.Length, 48], file.Write);
        file.Write(block);
        Array.ForEach([-100L, 0], file.Write);
        Ints(0x3FF000, 1);
        Array.ForEach([start, start + 24], file.Write);
        Ints(data.Length, block.Length);
        return memory.ToArray();
    }
}
