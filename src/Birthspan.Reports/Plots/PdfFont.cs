using System.Globalization;
using System.Text;

namespace Birthspan.Reports;

/// <summary>The font within a PDF, and the letters that have been set in it (ISO 32000-1, 9.7).</summary>
internal sealed class PdfFont
{
    /// <summary>Widths and heights are given in thousandths of an em.</summary>
    private const double PerEm = 1000;

    /// <summary>A map from glyphs to letters lists at most this many at once.</summary>
    private const int MostInList = 100;

    private readonly Typeface face = Typeface.Sans;
    private readonly SortedDictionary<int, Rune> used = [];

    /// <summary>The glyphs of some text in hexadecimal, and their width in ems.</summary>
    /// <exception cref="UsageException">A letter would not come out right.</exception>
    public (string Glyphs, double Width) Set(string text)
    {
        var glyphs = new List<int>();
        foreach (var letter in text.EnumerateRunes())
        {
            int glyph = face.GlyphOf(letter);
            if (glyph == Typeface.NoGlyph || NeedsShaping(letter))
            {
                throw new UsageException(
                    id: "letters-not-for-pdf",
                    place: Mention.Option("plot"),
                    cause: $"'{text}' has the character U+{CodeOf(letter.Value)}, which a PDF plot cannot show",
                    remedy: $"Write the plot as SVG, which takes any script."
                );
            }

            used.TryAdd(glyph, letter);
            glyphs.Add(glyph);
        }

        return (string.Concat(glyphs.Select(CodeOf)), glyphs.Sum(face.WidthInEms));
    }

    /// <summary>Adds the font to a file, and gives the reference to it.</summary>
    public string AddTo(PdfFile file)
    {
        string program = file.AddStream(face.Bytes, $"/Length1 {PdfFile.Number(face.Bytes.Length)}");
        string descriptor = file.Add(
            $"/Type /FontDescriptor /FontName /{Typeface.Name} /Flags 32 /FontBBox [-544 -303 1302 980] "
                + $"/ItalicAngle 0 /Ascent 905 /Descent -212 /CapHeight 688 /StemV 80 /FontFile2 {program}"
        );
        var widths = used.Keys.Select(glyph =>
            $"{PdfFile.Number(glyph)} [{PdfFile.Number(PerEm * face.WidthInEms(glyph))}]"
        );
        string glyphs = file.Add(
            $"/Type /Font /Subtype /CIDFontType2 /BaseFont /{Typeface.Name} /FontDescriptor {descriptor} "
                + "/CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >> "
                + $"/CIDToGIDMap /Identity /W [{string.Join(' ', widths)}]"
        );
        string letters = file.AddStream(MapToLetters());
        return file.Add(
            $"/Type /Font /Subtype /Type0 /BaseFont /{Typeface.Name} /Encoding /Identity-H "
                + $"/DescendantFonts [{glyphs}] /ToUnicode {letters}"
        );
    }

    /// <summary>
    /// Glyphs are simply set from left to right. That would misplace a loose accent, and reverse Hebrew.
    /// </summary>
    private static bool NeedsShaping(Rune letter) =>
        TextWidth.ColumnsOf(letter) == 0 || letter.Value is (>= 0x0590 and <= 0x08FF) or (>= 0xFB1D and <= 0xFEFC);

    private static string CodeOf(int code) => code.ToString("X4", CultureInfo.InvariantCulture);

    /// <summary>With this, the text can be searched and copied.</summary>
    private string MapToLetters()
    {
        var pairs = used.Select(pair => $"<{CodeOf(pair.Key)}> <{PdfFile.Hex(pair.Value.ToString())}>");
        var lists = pairs
            .Chunk(MostInList)
            .Select(list => $"{PdfFile.Number(list.Length)} beginbfchar\n{string.Join('\n', list)}\nendbfchar");
        string[] lines =
        [
            "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
            "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
            "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
            "1 begincodespacerange <0000> <FFFF> endcodespacerange",
            .. lists,
            "endcmap CMapName currentdict /CMap defineresource pop end end",
        ];
        return string.Join('\n', lines);
    }
}
