using System.IO.Compression;
using System.Xml;

namespace Birthspan.Files;

/// <summary>A sheet in a workbook's list. <paramref name="Path"/> is its part in the zip.</summary>
internal sealed record SheetEntry(string Name, string Path, bool IsHidden);

/// <summary>What a workbook's sheets share: their list, texts and styles (ECMA-376, part 1, section 18).</summary>
internal sealed class XlsxWorkbook : IDisposable
{
    private const string MainPart = "xl/workbook.xml";
    private const string ListOfParts = "xl/_rels/workbook.xml.rels";

    /// <summary>What a string costs beyond its letters.</summary>
    private const int TextOverhead = 16;

    private readonly ZipArchive zip;

    public XlsxWorkbook(string file, ZipArchive zip)
    {
        File = file;
        this.zip = zip;
        Texts = new XlsxTexts(file);
        Limits.CheckCount(file, zip.Entries.Count, Limits.Entries, "entries");
        Limits.CheckBytes(file, zip.Entries.Sum(entry => entry.Length), Limits.WorkbookBytes, "unpacked, the workbook");

        var parts = Elements(ListOfParts).Where(xml => xml.LocalName == "Relationship").Select(PartOf).ToList();
        ReadMainPart(parts);
        Styles = new XlsxStyles(Elements(parts.Find(part => part.Kind == "styles")?.Path));
        ReadSharedTexts(parts.Find(part => part.Kind == "sharedStrings")?.Path);
    }

    public string File { get; }

    public List<SheetEntry> Sheets { get; } = [];

    /// <summary>The texts that cells give by number.</summary>
    public List<string> SharedTexts { get; } = [];

    public XlsxTexts Texts { get; }

    public XlsxStyles Styles { get; }

    /// <summary>Whether serial numbers count from 1904, as in workbooks from old Macs.</summary>
    public bool Is1904 { get; private set; }

    public static bool Recognises(ZipArchive zip) => zip.GetEntry(MainPart) is not null;

    public static XmlReader ReaderOf(Stream part)
    {
        var settings = new XmlReaderSettings
        {
            CloseInput = true,
            CheckCharacters = false,
            IgnoreComments = true,
        };
        return XmlReader.Create(part, settings);
    }

    public ZipEntryInput OpenPart(string path)
    {
        var entry = zip.Entries.FirstOrDefault(each => each.FullName.Equals(path, StringComparison.OrdinalIgnoreCase));
        if (entry is null)
        {
            throw Faults.Damaged(File, place: null, $"a part of the workbook is not there");
        }

        return new ZipEntryInput(entry);
    }

    public MergedCells MergedIn(SheetEntry sheet, int below)
    {
        using var bytes = OpenPart(sheet.Path);
        return new MergedCells(File, bytes, below);
    }

    public void Dispose() => zip.Dispose();

    private static WorkbookPart PartOf(XmlReader relationship)
    {
        string? target = relationship["Target"];
        string path = target is ['/', .. var fromRoot] ? fromRoot : $"xl/{target}";
        return new WorkbookPart(relationship["Id"], Kind: relationship["Type"]!.Split('/')[^1], path);
    }

    /// <summary>The attribute <c>r:id</c>, whose namespace differs between the standard's two editions.</summary>
    private static string? IdOf(XmlReader xml)
    {
        while (xml.MoveToNextAttribute())
        {
            if (xml.LocalName == "id")
            {
                return xml.Value;
            }
        }

        return null;
    }

    private void ReadMainPart(List<WorkbookPart> parts)
    {
        foreach (var xml in Elements(MainPart))
        {
            if (xml.LocalName == "workbookPr")
            {
                Is1904 |= xml["date1904"] is "1" or "true";
            }
            else if (xml.LocalName == "sheet")
            {
                string name = xml["name"] ?? "";
                bool isHidden = xml["state"] is "hidden" or "veryHidden";
                string? id = IdOf(xml);

                // A sheet of another kind holds only a chart.
                if (parts.Find(part => part.Id == id) is { Kind: "worksheet" } sheet)
                {
                    Sheets.Add(new SheetEntry(name, sheet.Path, isHidden));
                }
            }
        }
    }

    private void ReadSharedTexts(string? path)
    {
        long bytes = 0;
        foreach (var xml in Elements(path).Where(xml => xml.LocalName == "si"))
        {
            string text = Texts.Rich(xml);
            SharedTexts.Add(text);
            bytes += text.Length + TextOverhead;
            Limits.CheckBytes(File, bytes, Limits.LabelBytes, "the text of its cells");
        }
    }

    /// <summary>One reader, at the start of each of a part's elements in turn.</summary>
    private IEnumerable<XmlReader> Elements(string? path)
    {
        if (path is null)
        {
            yield break;
        }

        using var xml = ReaderOf(OpenPart(path));
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    private sealed record WorkbookPart(string? Id, string Kind, string Path);
}
