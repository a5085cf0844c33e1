using System.IO.Compression;
using System.Xml.Linq;
using Birthspan.Reports;

namespace Birthspan.Tests;

public class WordTableTests
{
    private const string Hostile = "</w:t><b>&amp; \"é\" 北京";

    private static readonly XNamespace Word = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

    [Fact]
    public void The_outer_key_heads_a_block_and_labels_stay_text()
    {
        var rows = RowsOf(Written(columns: 1));

        Assert.Equal(
            [
                ["Variable / group", "Mean 0", "n"],
                ["place"],
                [Hostile + "\uFFFD", "37.5 (36.8–38.2)", "1,200"],
                ["rural", "37.5 (36.8–38.2)", "1,200"],
            ],
            rows
        );
    }

    [Fact]
    public void A_table_wider_than_the_page_is_continued_and_loses_no_column()
    {
        var heads = RowsOf(Written(columns: 12)).Where(row => row[0] == "Variable / group").ToList();

        Assert.True(heads.Count > 1);
        Assert.Equal(13, heads.Sum(row => row.Length - 1));
    }

    [Fact]
    public void The_file_holds_no_date_and_every_part_is_xml()
    {
        byte[] file = Written(columns: 2);
        using var zip = new ZipArchive(new MemoryStream(file));

        Assert.Equal(file, Written(columns: 2));
        Assert.All(zip.Entries, part => Assert.Equal(1980, part.LastWriteTime.Year));
        Assert.All(zip.Entries, part => XDocument.Load(part.Open()));
    }

    private static byte[] Written(int columns)
    {
        var mean = new ResultRow([], "mean", Unit.Months, new(37.54, 0.35, 36.84, 38.24, 1200, 1200, Status.Ok));
        string[] groups = [Hostile + "\u0001", "rural"];
        var cells =
            from column in Enumerable.Range(0, columns)
            from place in groups
            select new JournalCell(place, ["place", place], $"mean {column}", mean);
        var journal = new JournalTable(["variable", "group"], [.. cells]);
        using var stream = new MemoryStream();
        WordTable.Write(new PaperTable(journal, Hostile, [journal.Notes(0.95)], Hostile), stream);
        return stream.ToArray();
    }

    private static List<string[]> RowsOf(byte[] file)
    {
        using var zip = new ZipArchive(new MemoryStream(file));
        var rows = XDocument.Load(zip.GetEntry("word/document.xml")!.Open()).Descendants(Word + "tr");
        return [.. rows.Select(row => row.Elements(Word + "tc").Select(cell => cell.Value).ToArray())];
    }
}
