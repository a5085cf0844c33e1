using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;

namespace Birthspan.Files;

/// <summary>Reads the DDI codebook (version 2) that IPUMS gives with a fixed-width extract.</summary>
internal sealed partial class DdiCodebook(string file, CodebookXml xml)
{
    private const int AboveRoot = -1;

    private readonly FixedDictionary dictionary = new(file) { Fit = RowFit.Exact };

    public static bool Recognises(InputFile file) => Root().IsMatch(CodebookXml.Opening(file));

    public static FixedDictionary Read(InputFile file, TextCodec? codec)
    {
        try
        {
            using var xml = new CodebookXml(file, codec);
            return new DdiCodebook(file.Name, xml).Read();
        }
        catch (XmlException failure)
        {
            Phrase? place = null;
            if (failure.LineNumber > 0)
            {
                place = $"line {Wording.Count(failure.LineNumber)}";
            }

            throw Faults.Damaged(file.Name, place, $"its XML is cut off or ill-formed, or has a DOCTYPE");
        }
    }

    /// <summary>A file that begins with markup, after any byte-order mark, and soon names the root.</summary>
    [GeneratedRegex(@"\A[\s\x80-\xFF]*(?=<).*?(<|<!DOCTYPE\s+)(\w+:)?codeBook\b", RegexOptions.Singleline)]
    private static partial Regex Root();

    /// <summary>A code is written as in the data, with its implied decimals.</summary>
    private static Cell CodeOf(string text, bool isText, int decimals)
    {
        if (isText || !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
        {
            return Cell.Of(text);
        }

        return Cell.Of(text.Contains('.', StringComparison.Ordinal) ? number : number / Math.Pow(10, decimals));
    }

    private FixedDictionary Read()
    {
        while (xml.NextWithin(AboveRoot))
        {
            if (xml.Name == "var")
            {
                dictionary.Add(ReadVariable());
            }
            else if (xml.Name == "fileStrc" && xml.Attribute("type") is "hierarchical" or "relational")
            {
                throw new SurveyDataException(
                    id: "hierarchical-extract",
                    file,
                    xml.Place,
                    cause: $"the extract has several kinds of record",
                    remedy: $"Make a rectangular extract, with women or births as its unit."
                );
            }
        }

        return dictionary.Fields.Count > 0 ? dictionary : throw Fault($"at least one variable");
    }

    private FixedField ReadVariable()
    {
        string name = xml.Attribute("name") ?? xml.Attribute("ID") ?? throw Fault($"a name for each variable");
        int decimals = Whole("dcml") ?? 0;
        int depth = xml.Depth;
        var info = new ColumnInfo(name);
        (int Start, int Width)? location = null;
        var categories = new List<(string Code, string Label)>();
        while (xml.NextWithin(depth))
        {
            switch (xml.Name)
            {
                case "location":
                    location = ReadLocation(name);
                    break;
                case "labl" when xml.Depth == depth + 1:
                    info = info with { Description = xml.Text() };
                    break;
                case "varFormat":
                    info = info with { IsText = xml.Attribute("type") == "character" };
                    break;
                case "catgry":
                    categories.Add(ReadCategory());
                    break;
            }
        }

        if (location is not var (start, width) || decimals > FixedField.MostDecimals)
        {
            throw Fault($"the positions of {name}, and at most {FixedField.MostDecimals} decimals");
        }

        var labels = new Dictionary<Cell, string>();
        foreach (var (code, label) in categories.Where(category => category is ([_, ..], [_, ..])))
        {
            labels.TryAdd(CodeOf(code, info.IsText, decimals), label);
        }

        // As numbers, long ids would be rounded into one another.
        bool isLongId = width > Cell.MostExactDigits && decimals == 0 && labels.Count == 0;
        info = info with { IsText = info.IsText || isLongId };
        return new FixedField(info, Line: 0, start, width, decimals) { Labels = labels };
    }

    private (int Start, int Width) ReadLocation(string name)
    {
        int? first = Whole("StartPos");
        int? stated = Whole("width");
        int? width = (Whole("EndPos") - first + 1) ?? stated;
        if (first is not > 0 || width is not > 0 || (stated ?? width) != width)
        {
            throw Fault($"a start, an end and a width of {name} that agree");
        }

        return (first.Value - 1, width.Value);
    }

    private (string Code, string Label) ReadCategory()
    {
        string code = "";
        string label = "";
        int depth = xml.Depth;
        while (xml.NextWithin(depth))
        {
            if (xml.Name == "catValu")
            {
                code = xml.Text();
            }
            else if (xml.Name == "labl")
            {
                label = xml.Text();
            }
        }

        return (code, label);
    }

    private int? Whole(string attribute)
    {
        if (xml.Attribute(attribute)?.Trim() is not [_, ..] text)
        {
            return null;
        }

        bool isWhole = int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        return isWhole ? number : throw Fault($"a whole number as {attribute}");
    }

    private SurveyDataException Fault(Phrase expected) =>
        new(
            id: "wrong-codebook",
            file,
            xml.Place,
            cause: $"the codebook should have {expected}",
            remedy: $"Download the extract's DDI codebook again, or get the extract as a Stata or SPSS file."
        );
}
