using System.Text;
using Birthspan.Files;

namespace Birthspan.Tests;

/// <summary>The quick ways through a Stata file's rows give what the plain ones do.</summary>
public class StataShortcutTests
{
    [Theory]
    [InlineData(5, 5, 3)]
    [InlineData(-127, 100, 16)]
    [InlineData(0, 254, 21)]
    [InlineData(0, 255, 21)]
    [InlineData(-32768, 32766, 43)]
    public void Small_whole_numbers_come_back_as_they_were_packed(short least, short most, int rows)
    {
        var random = new Random(rows);
        short[] numbers = [least, .. Enumerable.Range(2, rows - 2).Select(_ => (short)random.Next(least, most)), most];
        short[] withBlanks = [.. numbers.Select((number, row) => row % 3 == 1 ? ShortPacking.Missing : number)];
        short[] blank = [.. numbers.Select(_ => ShortPacking.Missing)];
        static Cell CellOf(short number) => number == ShortPacking.Missing ? Cell.Missing : Cell.Of(number);

        short[][] batches = [numbers, withBlanks, blank, numbers];
        var column = new Column(new ColumnInfo(Name: "v"), batches.Select(batch => Segment.OfShorts(batch)));

        Assert.Equal(batches.SelectMany(batch => batch.Select(CellOf)), column.Map(cell => cell));
    }

    [Theory]
    [InlineData(8, 8)]
    [InlineData(14, 20)]
    [InlineData(20, 20)]
    [InlineData(5, 20)]
    public void Slots_that_lie_side_by_side_hold_the_births_that_a_csv_file_has(int mostBirths, int slots)
    {
        // Every number of births occurs. A slot that nobody fills is stored in a byte, and the others in two.
        string Row(int woman)
        {
            int births = woman % (mostBirths + 1);
            bool IsBlank(int slot) => slot >= births || (woman == 3 && slot == 1);
            var dates = Enumerable.Range(0, slots).Select(slot => IsBlank(slot) ? "" : $"{1380 - (21 * slot)}");
            return $"w{woman},1386,850,{string.Join(',', dates)}";
        }

        var names = Enumerable.Range(1, slots).Select(slot => $"b3_{slot:00}");
        string csv =
            $"caseid,v008,v011,{string.Join(',', names)}\n{string.Join('\n', Enumerable.Range(0, 60).Select(Row))}";

        var stata = Reading.Read(csv, name: "survey.dta");

        // One woman has a blank among her dates.
        Assert.Equal(59, stata.Women);
        Assert.Equal(Reading.Read(csv).Dates(), stata.Dates());
    }

    [Theory]
    [InlineData("  8|  9| 10|1 1", true)]
    [InlineData("  8|  9|  9| 10", false)]
    [InlineData("  8| 10|  9|  8", false)]
    [InlineData("  7|  8|7.0|8.5", false)]
    [InlineData("  7| 7 | 70| 71", false)]
    [InlineData("  7| 7|7|8", false)]
    public void Ids_are_known_to_differ_only_if_they_rise_and_have_one_spelling(string typed, bool areKnownToDiffer)
    {
        string[] ids = typed.Split('|');
        Segment SegmentOf(string[] some)
        {
            var texts = new TextSegmentBuilder();
            Array.ForEach(some, id => texts.Add(Encoding.ASCII.GetBytes(id)));
            return texts.Build(TextCodec.Unicode);
        }

        var column = new Column(new ColumnInfo(Name: "caseid"), ids.Chunk(2).Select(SegmentOf));

        Assert.Equal(areKnownToDiffer, RisingIds.AreIn(column));
    }

    [Theory]
    [InlineData(4)]
    [InlineData(16)]
    [InlineData(17)]
    public void A_text_ends_before_its_first_zero_and_its_last_spaces(int width)
    {
        string full = new('x', width);
        string[] cells = ["a", " a b", "a\0bc", "a \0b", "\0abc", "", full, "z"];
        byte[] rows = Encoding.ASCII.GetBytes(string.Concat(cells.Select(cell => $"{cell.PadRight(width)}next")));
        var texts = new TextSegmentBuilder();

        texts.AddPadded(rows, cells.Length, rowBytes: width + "next".Length, width);
        var segment = texts.Build(TextCodec.Unicode);

        string?[] expected = ["a", " a b", "a", "a", null, null, full, "z"];
        Assert.Equal(expected, Enumerable.Range(0, cells.Length).Select(row => segment[row].Text));
    }

    [Theory]
    [InlineData("ab,ab,ab", true)]
    [InlineData(",,", true)]
    [InlineData("ab,ab,ba", false)]
    [InlineData("aa,a,aaa", false)]
    public void Texts_are_kept_once_only_if_all_are_alike(string listed, bool areAlike)
    {
        var texts = new TextSegmentBuilder();
        foreach (string text in listed.Split(','))
        {
            texts.Add(Encoding.ASCII.GetBytes(text));
        }

        Assert.Equal(areAlike, texts.Build(TextCodec.Unicode) is ConstantSegment);
    }
}
