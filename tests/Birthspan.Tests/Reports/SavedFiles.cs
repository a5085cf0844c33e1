using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Birthspan.Tests;

/// <summary>Reads the files that are saved from a report's page.</summary>
internal static partial class SavedFiles
{
    /// <summary>The text of each table's CSV.</summary>
    public static IEnumerable<string> TablesIn(string html) =>
        CsvLink().Matches(html).Select(link => Encoding.UTF8.GetString(Convert.FromBase64String(link.Groups[1].Value)));

    /// <summary>The numbers in some text, in order, and without their thousands' commas.</summary>
    public static IEnumerable<string> FiguresIn(string text) =>
        Number()
            .Matches(text.Replace('−', '-'))
            .Select(match => match.Value.Replace(",", "", StringComparison.Ordinal));

    /// <summary>The fields of each line of a CSV file whose fields hold no line break.</summary>
    public static string[][] RowsOfCsv(string text) =>
        [.. text.TrimEnd('\n').Split('\n').Select(line => FieldEnd().Split(line).Select(Unquoted).ToArray())];

    /// <summary>The text of each cell in a Word file's tables.</summary>
    public static string[] CellsOfWord(string path)
    {
        XNamespace word = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
        using var zip = ZipFile.OpenRead(path);
        using var body = zip.GetEntry("word/document.xml")!.Open();
        var cells = XDocument.Load(body).Descendants(word + "tc");
        return [.. cells.Select(cell => string.Join(' ', cell.Descendants(word + "t").Select(text => text.Value)))];
    }

    private static string Unquoted(string field) =>
        field.StartsWith('"') ? field[1..^1].Replace("\"\"", "\"", StringComparison.Ordinal) : field;

    [GeneratedRegex("data:text/csv[^,]*,([^\"]*)")]
    private static partial Regex CsvLink();

    [GeneratedRegex(@"-?\d+(,\d{3})*(\.\d+)?(e-?\d+)?")]
    private static partial Regex Number();

    /// <summary>A comma with an even number of quotes after it.</summary>
    [GeneratedRegex(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)")]
    private static partial Regex FieldEnd();
}
