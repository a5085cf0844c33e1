using System.Globalization;
using System.IO.Compression;
using System.Text.Json;
using Birthspan.Reports;

namespace Birthspan.Tests;

public class TableFormatTests
{
    private static readonly ResultTable Table = new(
        "intervals",
        "summary",
        "Lengths",
        [new("place", IsLabelled: true)],
        [
            new([new("1", "=1+1")], "mean", Unit.Months, new(37.54, 0.35, 36.84, 38.24, 17063, 16557.5, Status.Ok)),
            new([new("2", "[red]a, \"b\"\u001b[31m")], "mean", Unit.Months, new(-1.25, 1, -3.5, 1, 3, 3, Status.Few)),
            new([Key.Missing], "mean", Unit.Months, new(null, null, null, null, 0, 0, Status.Empty)),
        ]
    )
    {
        Notes = [new Message("take-care", $"Take care.")],
    };

    [Fact]
    public void A_share_among_months_is_marked_on_its_line()
    {
        ResultRow[] rows =
        [
            new([new("median")], "difference", Unit.Months, Estimate.Exact(7)),
            new([new("ratio")], "difference", Unit.Share, Estimate.Exact(-0.05)),
        ];
        var change = new ResultTable("trends", "change", "Change", [new KeyColumn("measure")], rows);

        var lines = new TableLayout(new Presentation(change)).Table().Lines;

        Assert.Equal(["Median (months)", "Birth in five years (%)"], lines.Select(line => line.Keys[0]));
    }

    [Fact]
    public void Csv_is_tidy_in_any_culture()
    {
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = commas;
        var text = new StringWriter(commas);
        CsvTable.Write(Table, text);
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

        Assert.Equal(
            "place,place_label,statistic,estimate,se,lower,upper,n,weighted_n,status\n"
                + "1,=1+1,mean,37.54,0.35,36.84,38.24,17063,16557.5,ok\n"
                + "2,\"[red]a, \"\"b\"\"\uFFFD[31m\",mean,-1.25,1,-3.5,1,3,3,few\nmissing,,mean,,,,,0,0,empty\n",
            text.ToString()
        );
    }

    [Fact]
    public void Csv_for_a_spreadsheet_keeps_a_label_from_being_a_formula()
    {
        var text = new StringWriter();
        CsvTable.Write(Table, text, guardFormulas: true);

        Assert.Contains("1,'=1+1,mean", text.ToString());
        Assert.Contains(",mean,-1.25,", text.ToString());
    }

    [Fact]
    public void Json_has_the_rows_of_the_csv_with_null_for_empty()
    {
        using var stream = new MemoryStream();
        JsonTable.Write(Table, stream);
        var json = JsonDocument.Parse(stream.ToArray()).RootElement;

        Assert.Equal(
            ["version", "command", "table", "methods", "warnings", "left_out", "title", "level", "units", "rows"],
            json.EnumerateObject().Select(member => member.Name)
        );
        Assert.Equal("months", json.GetProperty("units").GetProperty("mean").GetString());
        Assert.Equal(37.54, json.GetProperty("rows")[0].GetProperty("estimate").GetDouble());
        Assert.Equal(JsonValueKind.Null, json.GetProperty("rows")[2].GetProperty("estimate").ValueKind);
    }

    [Fact]
    public void The_terminal_has_a_row_for_each_group_and_obeys_no_label()
    {
        var text = new StringWriter();
        TextTable.Write(Table, text);

        Assert.Matches(@"=1\+1 +37\.5  \(36\.8–38\.2\) +17,063", text.ToString());
        Assert.Matches("\\[red]a, \"b\"\uFFFD\\[31m +-1\\.3! \\(-3\\.5 to 1\\.0\\) +3", text.ToString());
        Assert.Matches("missing +empty +0", text.ToString());
    }

    [Theory]
    [InlineData(100)]
    [InlineData(60)]
    public void A_wide_table_is_split_to_fit(int width)
    {
        var text = new StringWriter();
        TextTable.Write(LifeTable.Summary(new(Simulator.Example()) { By = ["order", "residence"] }), text, width);

        Assert.InRange(text.ToString().Split('\n').Max(line => line.Length), 1, width);
        Assert.Contains("Implied births", text.ToString());
    }

    [Fact]
    public void A_workbook_holds_numbers_as_numbers_and_labels_as_text()
    {
        using var stream = new MemoryStream();
        Workbook.Write(Table, stream);
        string sheet = new StreamReader(
            new ZipArchive(stream).GetEntry("xl/worksheets/sheet1.xml")!.Open()
        ).ReadToEnd();

        Assert.Contains("<v>37.54</v>", sheet);
        Assert.Contains("<t>=1+1</t>", sheet);
        Assert.DoesNotContain("<f>", sheet);
    }
}
