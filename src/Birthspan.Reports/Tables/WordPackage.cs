using System.IO.Compression;
using System.Text;

namespace Birthspan.Reports;

/// <summary>The parts that make some paragraphs and tables a Word file (ECMA-376, parts 1 and 2).</summary>
internal static class WordPackage
{
    /// <summary>The width between the margins, in twentieths of a point: 16 cm.</summary>
    public const int TextWidth = 9070;

    private const string Declaration = """<?xml version="1.0" encoding="UTF-8" standalone="yes"?>""";
    private const string Schemas = "http://schemas.openxmlformats.org";
    private const string Namespace = $"xmlns:w=\"{Schemas}/wordprocessingml/2006/main\"";
    private const string WordType = "application/vnd.openxmlformats-officedocument.wordprocessingml";

    private const string A4 = """
        <w:sectPr><w:pgSz w:w="11906" w:h="16838"/>
        <w:pgMar w:top="1418" w:right="1418" w:bottom="1418" w:left="1418" w:header="709" w:footer="709" w:gutter="0"/>
        </w:sectPr>
        """;

    private const string ContentTypes = $"""
        <Types xmlns="{Schemas}/package/2006/content-types">
        <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
        <Default Extension="xml" ContentType="application/xml"/>
        <Override PartName="/word/document.xml" ContentType="{WordType}.document.main+xml"/>
        <Override PartName="/word/styles.xml" ContentType="{WordType}.styles+xml"/>
        <Override PartName="/word/settings.xml" ContentType="{WordType}.settings+xml"/>
        </Types>
        """;

    /// <summary>Named styles let an author give every table her journal's font at once.</summary>
    private const string Styles = $"""
        <w:styles {Namespace}>
        <w:docDefaults><w:rPrDefault><w:rPr>
        <w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:cs="Times New Roman"/><w:sz w:val="20"/>
        </w:rPr></w:rPrDefault></w:docDefaults>
        <w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/></w:style>
        <w:style w:type="paragraph" w:styleId="Caption"><w:name w:val="caption"/><w:basedOn w:val="Normal"/>
        <w:pPr><w:keepNext/><w:spacing w:before="120" w:after="120"/></w:pPr><w:rPr><w:b/></w:rPr></w:style>
        <w:style w:type="paragraph" w:customStyle="1" w:styleId="TableText"><w:name w:val="Table Text"/>
        <w:basedOn w:val="Normal"/><w:pPr><w:spacing w:before="30" w:after="30"/></w:pPr>
        <w:rPr><w:sz w:val="18"/></w:rPr></w:style>
        <w:style w:type="paragraph" w:customStyle="1" w:styleId="TableNote"><w:name w:val="Table Note"/>
        <w:basedOn w:val="Normal"/><w:pPr><w:spacing w:before="80"/></w:pPr><w:rPr><w:sz w:val="16"/></w:rPr></w:style>
        </w:styles>
        """;

    /// <summary>Without this, Word opens the file in its mode for old documents.</summary>
    private const string Settings = $"""
        <w:settings {Namespace}><w:compat>
        <w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>
        </w:compat></w:settings>
        """;

    public static void Write(string body, Stream output)
    {
        (string Name, string Xml)[] parts =
        [
            ("[Content_Types].xml", ContentTypes),
            ("_rels/.rels", Relationships(("officeDocument", "word/document.xml"))),
            ("word/document.xml", $"<w:document {Namespace}><w:body>{body}{A4}</w:body></w:document>"),
            ("word/_rels/document.xml.rels", Relationships(("styles", "styles.xml"), ("settings", "settings.xml"))),
            ("word/styles.xml", Styles),
            ("word/settings.xml", Settings),
        ];

        // A zip is written otherwise to a stream that cannot seek, so it is made in memory.
        using var draft = new MemoryStream();
        using (var zip = new ZipArchive(draft, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (name, xml) in parts)
            {
                using var part = UndatedZip.Add(zip, name);
                part.Write(Encoding.UTF8.GetBytes(Declaration + OnOneLine(xml)));
            }
        }

        draft.WriteTo(output);
    }

    /// <summary>The only line endings are those of this program's source: a user's text has lost its own.</summary>
    private static string OnOneLine(string xml) =>
        xml.Replace("\r", "", StringComparison.Ordinal).Replace("\n", "", StringComparison.Ordinal);

    private static string Relationships(params (string Type, string Target)[] targets)
    {
        const string Types = $"{Schemas}/officeDocument/2006/relationships";
        var each = targets.Select(to =>
            $"""<Relationship Id="{to.Type}" Type="{Types}/{to.Type}" Target="{to.Target}"/>"""
        );
        return $"""<Relationships xmlns="{Schemas}/package/2006/relationships">{string.Concat(each)}</Relationships>""";
    }
}
