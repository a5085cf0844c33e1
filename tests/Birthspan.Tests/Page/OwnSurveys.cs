using System.Globalization;
using SpreadCheetah;

namespace Birthspan.Tests;

/// <summary>Simulated surveys, saved as a user might keep her own.</summary>
internal sealed class OwnSurveys(Scratch scratch)
{
    public string SurveyWithEducation() => SurveyWith("education", ["illiterate", "primary", "secondary"]);

    /// <summary>A simulated survey with one more column, whose three values its women take in turn.</summary>
    public string SurveyWith(string column, string[] values)
    {
        string[] lines = CommandLine.Run("simulate", "--women", "1500").Output.TrimEnd().Split('\n');
        var rows = lines.Skip(1).Select(line => $"{values[OptionText.ToWhole("id", line.Split(',')[0]) % 3]},{line}");
        return scratch.Write($"{values[0]}.csv", string.Join('\n', rows.Prepend($"{column},{lines[0]}")));
    }

    /// <summary>A workbook with the rows of a CSV file, and other names for some of its columns.</summary>
    public async Task<string> WorkbookOf(string csv, Dictionary<string, string> names)
    {
        string[][] rows = SavedFiles.RowsOfCsv(await File.ReadAllTextAsync(csv));
        rows[0] = Array.ConvertAll(rows[0], name => names.GetValueOrDefault(name, name));
        string path = scratch.PathOf("enquête 2024.xlsx");
        await using var file = File.Create(path);
        await using var book = await Spreadsheet.CreateNewAsync(file);
        await book.StartWorksheetAsync("Naissances");
        foreach (string[] row in rows)
        {
            await book.AddRowAsync(Array.ConvertAll(row, CellOf));
        }

        await book.FinishAsync();
        return path;
    }

    private static DataCell CellOf(string text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out double number)
            ? new DataCell(number)
            : new DataCell(text);
}
