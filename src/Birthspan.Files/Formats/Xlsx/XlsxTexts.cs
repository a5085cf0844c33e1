using System.Text;
using System.Xml;

namespace Birthspan.Files;

/// <summary>Reads the text of a workbook's elements in pieces, so that an endless one is refused in time.</summary>
internal sealed class XlsxTexts(string file)
{
    private readonly StringBuilder text = new();
    private readonly char[] piece = new char[1 << 10];

    /// <summary>The text of the element at hand, leaving the reader at its end.</summary>
    public string Plain(XmlReader xml)
    {
        text.Clear();
        Append(xml);
        return text.ToString();
    }

    /// <summary>The same for text that may come in runs (t), less the guides to its pronunciation (rPh).</summary>
    public string Rich(XmlReader xml)
    {
        if (xml.IsEmptyElement)
        {
            return "";
        }

        text.Clear();
        int depth = xml.Depth;
        bool isInGuide = false;
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.Depth == depth + 1)
            {
                isInGuide = xml.LocalName == "rPh";
            }

            if (xml is { NodeType: XmlNodeType.Element, LocalName: "t" } && !isInGuide)
            {
                Append(xml);
            }
        }

        return text.Replace("_x000D_", "\r").ToString();
    }

    private void Append(XmlReader xml)
    {
        if (xml.IsEmptyElement)
        {
            return;
        }

        while (xml.Read() && xml.NodeType != XmlNodeType.EndElement)
        {
            int read;
            do
            {
                read = xml.ReadValueChunk(piece, 0, piece.Length);
                text.Append(piece, 0, read);
                Limits.CheckBytes(file, text.Length, Limits.RowBytes, "one text value");
            } while (read > 0);
        }
    }
}
