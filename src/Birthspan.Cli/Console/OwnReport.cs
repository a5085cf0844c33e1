using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace Birthspan.Cli;

/// <summary>Knows the files of a report by what every release writes at their start.</summary>
/// <remarks>A workbook that a spreadsheet has saved again keeps its text elsewhere, and so is the user's.</remarks>
internal static partial class OwnReport
{
    private const int OpeningBytes = 1 << 12;
    private const string PageMark = "<meta name=\"generator\" content=\"Birthspan ";
    private const string FirstSheet = "xl/worksheets/sheet1.xml";
    private const string WorkbookMark = "<sheetData><row r=\"1\"><c t=\"inlineStr\"><is><t>Birthspan ";

    /// <summary>Whether nothing of the user's would be lost if a report's file were written here.</summary>
    public static bool MayReplace(string path)
    {
        if (!OutputFiles.HoldsAnything(path))
        {
            return true;
        }

        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return Path.GetExtension(path) == ".xlsx" ? IsWorkbook(file) : BeginsWith(file, PageMark);
        }
        catch (Exception failure) when (failure is InvalidDataException or NotSupportedException)
        {
            return false;
        }
        catch (Exception failure) when (OutputException.Explains(failure))
        {
            throw new OutputException(path, failure);
        }
    }

    /// <summary>The pages that an earlier index lists as its own, and that are still a report's.</summary>
    /// <remarks>A page that the user has renamed, or made a link of, is not among them.</remarks>
    public static string[] PagesOf(string index)
    {
        if (!OutputFiles.HoldsAnything(index))
        {
            return [];
        }

        string[] head = OutputFiles.Attempt(index, () =>
            File.ReadLines(index).TakeWhile(line => line.Trim() != "<style>").ToArray()
        );
        string[] names = [.. head.Select(line => ListedPage().Match(line).Groups[1].Value)];
        var pages = Directory
            .EnumerateFiles(Path.GetDirectoryName(index)!)
            .Where(page => names.Contains(Uri.EscapeDataString(Path.GetFileName(page))));
        return [.. pages.Where(page => new FileInfo(page).LinkTarget is null && MayReplace(page))];
    }

    [GeneratedRegex("""^<meta name="birthspan-page" content="(survey-[^"]+)">$""")]
    private static partial Regex ListedPage();

    private static bool IsWorkbook(Stream file)
    {
        using var zip = new ZipArchive(file, ZipArchiveMode.Read);
        using var sheet = zip.GetEntry(FirstSheet)?.Open();
        return sheet is not null && BeginsWith(sheet, WorkbookMark);
    }

    private static bool BeginsWith(Stream stream, string mark)
    {
        var opening = new byte[OpeningBytes];
        int length = stream.ReadAtLeast(opening, opening.Length, throwOnEndOfStream: false);
        return Encoding.UTF8.GetString(opening, 0, length).Contains(mark, StringComparison.Ordinal);
    }
}
