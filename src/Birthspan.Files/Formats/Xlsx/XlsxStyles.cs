using System.Globalization;
using System.Text;
using System.Xml;

namespace Birthspan.Files;

/// <summary>Which of a workbook's styles show a number as a date. Nothing else tells a date from a number.</summary>
internal sealed class XlsxStyles
{
    private readonly List<bool> showsDate = [];

    /// <param name="elements">The elements of the workbook's part for styles, in order.</param>
    public XlsxStyles(IEnumerable<XmlReader> elements)
    {
        var isCustomDate = new Dictionary<int, bool>();
        string list = "";
        foreach (var xml in elements)
        {
            if (xml.Depth == 1)
            {
                list = xml.LocalName;
            }

            int format = int.Parse(xml["numFmtId"] ?? "0", CultureInfo.InvariantCulture);
            if (list == "numFmts" && xml.LocalName == "numFmt")
            {
                isCustomDate[format] = IsDateFormat(xml["formatCode"] ?? "");
            }
            else if (list == "cellXfs" && xml.LocalName == "xf")
            {
                showsDate.Add(isCustomDate.GetValueOrDefault(format, IsBuiltInDate(format)));
            }
        }
    }

    public bool ShowsDate(int style) => showsDate.ElementAtOrDefault(style);

    /// <summary>Those from 27 on are East Asian (ECMA-376, part 1, section 18.8.30).</summary>
    private static bool IsBuiltInDate(int format) =>
        format is (>= 14 and <= 17) or 22 or (>= 27 and <= 31) or 36 or (>= 50 and <= 58);

    /// <summary>A format shows a date if it has a day, a year or a named month.</summary>
    private static bool IsDateFormat(string code)
    {
        string letters = WithoutLiterals(code);
        return letters.AsSpan().ContainsAny('d', 'y') || letters.Contains("mmm", StringComparison.Ordinal);
    }

    /// <summary>A format in lower case, with a space for each thing quoted, in brackets or escaped.</summary>
    private static string WithoutLiterals(string code)
    {
        var bare = new StringBuilder();
        int at = 0;
        while (at < code.Length)
        {
            int last = code[at] switch
            {
                '"' => code.IndexOf('"', at + 1),
                '[' => code.IndexOf(']', at),
                '\\' or '_' or '*' => at + 1,
                _ => at,
            };
            bare.Append(last == at ? char.ToLowerInvariant(code[at]) : ' ');
            at = last < 0 ? code.Length : last + 1;
        }

        return bare.ToString();
    }
}
