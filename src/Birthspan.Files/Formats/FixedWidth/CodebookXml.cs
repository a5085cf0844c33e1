using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace Birthspan.Files;

/// <summary>Streams the elements of a codebook, within the limits. It follows no DTD and no outside entity.</summary>
internal sealed partial class CodebookXml : IDisposable
{
    /// <summary>The reader keeps every open element. A codebook's are nested about seven deep.</summary>
    private const int DeepestElement = 64;

    /// <summary>The reader takes some characters ahead of those that it has given.</summary>
    private const int ReadAheadBytes = 1 << 16;

    private readonly string file;
    private readonly LimitedInput input;
    private readonly XmlReader xml;

    public CodebookXml(InputFile file, TextCodec? named)
    {
        this.file = file.Name;
        Limits.CheckBytes(file.Name, file.Length ?? 0, Limits.LabelBytes, "it");
        RefuseDocumentType(file);

        var (bytes, codec) = TextInput.Open(file, named ?? DeclaredCodec(file));
        input = new LimitedInput(bytes, Limits.LabelBytes, partLimit: Limits.RowBytes + ReadAheadBytes);
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            CheckCharacters = false,
            CloseInput = true,
        };
        xml = XmlReader.Create(new StreamReader(input, codec.Encoding), settings);
    }

    /// <summary>The element's name, without its namespace.</summary>
    public string Name => xml.LocalName;

    public int Depth => xml.Depth;

    public Phrase Place => $"line {Wording.Count(((IXmlLineInfo)xml).LineNumber)}";

    /// <summary>A file's first characters, as far as they are ASCII, even if it is UTF-16.</summary>
    public static string Opening(InputFile file) =>
        Encoding.Latin1.GetString(file.Head).Replace("\0", "", StringComparison.Ordinal);

    public string? Attribute(string name) => xml.GetAttribute(name);

    /// <summary>Moves to the next element inside the one at this depth. False at the end of that one.</summary>
    public bool NextWithin(int depth)
    {
        if (xml is { NodeType: XmlNodeType.Element, IsEmptyElement: true } && xml.Depth == depth)
        {
            return false;
        }

        while (Step() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>All the text inside the element.</summary>
    public string Text()
    {
        var text = new StringBuilder();
        int depth = xml.Depth;
        bool hasContent = !xml.IsEmptyElement;
        while (hasContent && Step() && xml.Depth > depth)
        {
            if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                text.Append(xml.Value);
                Limits.CheckBytes(file, text.Length, Limits.RowBytes, "one text");
            }
        }

        return text.ToString().Trim();
    }

    public void Dispose()
    {
        xml.Dispose();
        input.Dispose();
    }

    /// <summary>The reader would refuse it too, but as if the file were damaged.</summary>
    private static void RefuseDocumentType(InputFile file)
    {
        if (DocumentType().IsMatch(Opening(file)))
        {
            throw new SurveyDataException(
                id: "codebook-with-dtd",
                file.Name,
                place: null,
                cause: $"the codebook has a DOCTYPE, which can bring in other files and is not read",
                remedy: $"Delete that declaration, or download the codebook again."
            );
        }
    }

    /// <summary>A byte-order mark or the bytes themselves show UTF-16, whatever is declared.</summary>
    private static TextCodec? DeclaredCodec(InputFile file)
    {
        var declared = DeclaredEncoding().Match(Opening(file));
        var codec = declared.Success ? TextCodec.Find(declared.Groups[1].Value) : null;
        return codec?.Encoding is UnicodeEncoding ? null : codec;
    }

    [GeneratedRegex(@"<!DOCTYPE\s+(\w+:)?codeBook")]
    private static partial Regex DocumentType();

    [GeneratedRegex("""<\?xml[^>]*encoding\s*=\s*["']([\w-]+)""")]
    private static partial Regex DeclaredEncoding();

    private bool Step()
    {
        input.BeginPart();
        bool hasNode = xml.Read();
        Limits.CheckCount(file, xml.Depth, DeepestElement, "elements inside one another");
        return hasNode;
    }
}
