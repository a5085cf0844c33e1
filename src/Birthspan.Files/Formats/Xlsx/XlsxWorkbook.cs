using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;

namespace Birthspan.Files;

/// <summary>What a workbook's sheets share: their list, their texts and their number formats (ECMA-376, part 1, section 18).</summary>
internal sealed class XlsxWorkbook : IDisposable
{
    private const string MainPart = "xl/workbook.xml";

    private readonly ZipArchive zip;
    private readonly StringBuilder text = new();
    private readonly char[] chunk = new char[1 << 10];

    public XlsxWorkbook(string file, ZipArchive zip)
    {
        (File, this.zip) = (file, zip);
        Limits.CheckCount(file, zip.Entries.Count, Limits.Entries, "entries");
        Limits.CheckBytes(file, zip.Entries.Sum(entry => entry.Length), Limits.WorkbookBytes, "unpacked, the workbook");
        var parts = Elements("xl/_rels/workbook.xml.rels")
            .Where(xml => xml.LocalName == "Relationship")
            .Select(xml =>
                (
                    Id: xml["Id"],
                    Kind: xml["Type"]!.Split('/')[^1],
                    Path: xml["Target"] is ['/', .. var rooted] ? rooted : $"xl/{xml["Target"]}"
                )
            )
            .ToList();
        foreach (var xml in Elements(MainPart))
        {
            Is1904 |= xml.LocalName == "workbookPr" && xml["date1904"] is "1" or "true";
            if (
                xml.LocalName == "sheet"
                && (xml["name"] ?? "", xml["state"], IdOf(xml)) is var (name, state, id)
                && parts.Find(part => part.Id == id) is { Kind: "worksheet" } sheet
            )
            {
                Sheets.Add((name, sheet.Path, state is "hidden" or "veryHidden"));
            }
        }

        ReadStyles(parts.Find(part => part.Kind == "styles").Path);
        long length = 0;
        foreach (
            var xml in Elements(parts.Find(part => part.Kind == "sharedStrings").Path)
                .Where(xml => xml.LocalName == "si")
        )
        {
            Texts.Add(RichText(xml));
            Limits.CheckBytes(file, length += Texts[^1].Length + 16, Limits.LabelBytes, "the text of its cells");
        }
    }

    public string File { get; }

    public List<(string Name, string Path, bool IsHidden)> Sheets { get; } = [];

    public List<string> Texts { get; } = [];

    /// <summary>For each style of cell, whether it shows a number as a date.</summary>
    public List<bool> IsDateStyle { get; } = [];

    /// <summary>Whether serial numbers count from 1904, as in workbooks from old Macs.</summary>
    public bool Is1904 { get; }

    public static bool Recognises(ZipArchive zip) => zip.GetEntry(MainPart) is not null;

    public XmlReader Open(string part, out ZipEntryInput bytes) =>
        XmlReader.Create(
            bytes = new(Entry(part)),
            new()
            {
                CloseInput = true,
                CheckCharacters = false,
                IgnoreComments = true,
            }
        );

    public MergedCells MergedIn(string part, int below)
    {
        using var bytes = new ZipEntryInput(Entry(part));
        return new(File, bytes, below);
    }

    /// <summary>The text of the element at hand, leaving the reader at its end.</summary>
    public string Text(XmlReader xml)
    {
        text.Clear();
        Append(xml);
        return text.ToString();
    }

    /// <summary>The same for text that may come in runs, less the guides to its pronunciation.</summary>
    public string RichText(XmlReader xml)
    {
        text.Clear();
        bool isGuide = false;
        for (
            int depth = xml.IsEmptyElement ? int.MaxValue : xml.Depth;
            depth < int.MaxValue && xml.Read() && xml.Depth > depth;

        )
        {
            isGuide = xml.Depth == depth + 1 ? xml.LocalName == "rPh" : isGuide;
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "t" } && !isGuide)
            {
                Append(xml);
            }
        }

        return text.Replace("_x000D_", "\r").ToString();
    }

    public void Dispose() => zip.Dispose();

    /// <summary>The attribute <c>r:id</c>, whose namespace differs between the standard's two editions.</summary>
    private static string? IdOf(XmlReader xml)
    {
        while (xml.MoveToNextAttribute() && xml.LocalName != "id") { }

        return xml.LocalName == "id" ? xml.Value : null;
    }

    /// <summary>A format shows a date if it has a day, a year or a named month outside its quotes, brackets and escapes.</summary>
    private static bool IsDateFormat(string code)
    {
        var bare = new StringBuilder();
        for (int at = 0; at < code.Length; at++)
        {
            int end = code[at] switch
            {
                '"' => code.IndexOf('"', at + 1),
                '[' => code.IndexOf(']', at),
                '\\' or '_' or '*' => at + 1,
                _ => at,
            };
            bare.Append(end == at ? char.ToLowerInvariant(code[at]) : ' ');
            at = end < 0 ? code.Length : end;
        }

        return bare.ToString() is var letters
            && (letters.AsSpan().ContainsAny('d', 'y') || letters.Contains("mmm", StringComparison.Ordinal));
    }

    private ZipArchiveEntry Entry(string part) =>
        zip.Entries.FirstOrDefault(entry => entry.FullName.Equals(part, StringComparison.OrdinalIgnoreCase))
        ?? throw Faults.Damaged(File, null, "a part of the workbook is not there");

    private IEnumerable<XmlReader> Elements(string? part)
    {
        using var xml = part is null ? null : Open(part, out _);
        while (xml?.Read() == true)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    private void Append(XmlReader xml)
    {
        for (bool isEmpty = xml.IsEmptyElement; !isEmpty && xml.Read() && xml.NodeType != XmlNodeType.EndElement; )
        {
            for (int read; (read = xml.ReadValueChunk(chunk, 0, chunk.Length)) > 0; )
            {
                Limits.CheckBytes(File, text.Append(chunk, 0, read).Length, Limits.RowBytes, "one text value");
            }
        }
    }

    private void ReadStyles(string? part)
    {
        var custom = new Dictionary<int, bool>();
        string list = "";
        foreach (var xml in Elements(part))
        {
            list = xml.Depth == 1 ? xml.LocalName : list;
            int format = int.Parse(xml["numFmtId"] ?? "0", CultureInfo.InvariantCulture);
            if ((list, xml.LocalName) is ("numFmts", "numFmt"))
            {
                custom[format] = IsDateFormat(xml["formatCode"] ?? "");
            }
            else if ((list, xml.LocalName) is ("cellXfs", "xf"))
            {
                IsDateStyle.Add(
                    custom.GetValueOrDefault(
                        format,
                        format is (>= 14 and <= 17) or 22 or (>= 27 and <= 31) or 36 or (>= 50 and <= 58)
                    )
                );
            }
        }
    }
}
