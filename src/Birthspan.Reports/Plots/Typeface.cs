using System.Buffers.Binary;
using System.Text;

namespace Birthspan.Reports;

/// <summary>
/// Liberation Sans, which a PDF carries within it. It has the widths of Arial, so it measures an SVG's text too.
/// </summary>
/// <remarks>The tables are those of the OpenType specification: head, hhea, hmtx, and a cmap of format 4.</remarks>
internal sealed class Typeface
{
    public const string Name = "LiberationSans";

    /// <summary>The glyph that a font gives for a letter that it lacks.</summary>
    public const int NoGlyph = 0;

    private readonly Dictionary<int, int> glyphs = [];
    private readonly double unitsPerEm;
    private readonly int widths;
    private readonly int widthCount;

    private Typeface()
    {
        using var resource = typeof(Typeface).Assembly.GetManifestResourceStream("LiberationSans-Regular.ttf")!;
        Bytes = new byte[resource.Length];
        resource.ReadExactly(Bytes);
        unitsPerEm = Short(TableAt("head") + 18);
        widthCount = Short(TableAt("hhea") + 34);
        widths = TableAt("hmtx");
        ReadGlyphs(UnicodeMap());
    }

    public static Typeface Sans { get; } = new();

    /// <summary>The font's file.</summary>
    public byte[] Bytes { get; }

    public int GlyphOf(Rune letter) => glyphs.GetValueOrDefault(letter.Value, NoGlyph);

    public double WidthInEms(int glyph) => Short(widths + (4 * Math.Min(glyph, widthCount - 1))) / unitsPerEm;

    private int Short(int at) => BinaryPrimitives.ReadUInt16BigEndian(Bytes.AsSpan(at));

    private int Long(int at) => BinaryPrimitives.ReadInt32BigEndian(Bytes.AsSpan(at));

    private int TableAt(string tag)
    {
        var records = Enumerable.Range(0, count: Short(4)).Select(table => 12 + (16 * table));
        return Long(records.First(record => Encoding.ASCII.GetString(Bytes, record, 4) == tag) + 8);
    }

    private int UnicodeMap()
    {
        const int Windows = 3;
        const int Unicode = 1;
        int maps = TableAt("cmap");
        var records = Enumerable.Range(0, count: Short(maps + 2)).Select(map => maps + 4 + (8 * map));
        return maps + Long(records.First(record => Short(record) == Windows && Short(record + 2) == Unicode) + 4);
    }

    /// <summary>Each run of letters has an end, a start, a shift, and perhaps the place of a list of glyphs.</summary>
    private void ReadGlyphs(int map)
    {
        int arrayLength = Short(map + 6);
        int ends = map + 14;
        int starts = ends + arrayLength + 2;
        int shifts = starts + arrayLength;
        int lists = shifts + arrayLength;
        for (int run = 0; run < arrayLength; run += 2)
        {
            int start = Short(starts + run);
            int list = Short(lists + run);
            for (int letter = start; letter <= Short(ends + run); letter++)
            {
                int unshifted = list == 0 ? letter : Short(lists + run + list + (2 * (letter - start)));
                glyphs[letter] = unshifted == NoGlyph ? NoGlyph : (ushort)(unshifted + Short(shifts + run));
            }
        }
    }
}
