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
    [InlineData(9000, 20)]
    [InlineData(300, 3)]
    public void A_messy_file_of_several_batches_gives_what_its_csv_file_gives(int women, int slots)
    {
        var random = new Random(women);
        string Sometimes(object value, object otherwise) => $"{(random.Next(12) == 0 ? otherwise : value)}";
        int DateOf(int slot) => 1380 - (300 / slots * slot);
        IEnumerable<string> Slots(int count, int filled, Func<int, string> cell) =>
            Enumerable.Range(0, count).Select(slot => slot < filled ? cell(slot) : "");

        // Some births are twins or out of order, some links are blank or crossed, and clusters are out of order.
        string Row(int woman)
        {
            int births = random.Next(slots);
            int cluster = 100_000 + (woman / 30 * 7 % 50);
            string[] cells =
            [
                $"w{woman:00000000},1386,800,{cluster},{cluster % 4},{400_000 + (1000 * cluster % 900_001)},{births}",
                .. Slots(slots, births, slot => Sometimes(DateOf(slot), DateOf(random.Next(slots)))),
                .. Slots(slots, births, _ => Sometimes(0, 1)),
                .. Slots(slots, births, _ => Sometimes(1 + random.Next(2), "")),
                .. Slots(6, random.Next(4), slot => Sometimes(slot + 1, Sometimes(random.Next(5), ""))),
                .. Slots(6, 3, _ => Sometimes(random.Next(30), 95)),
            ];
            return string.Join(',', cells);
        }

        string Names(string stem, int count) => string.Join(',', Slots(count, count, slot => $"{stem}_{slot + 1:00}"));
        string ofBirths = $"{Names("b3", slots)},{Names("b0", slots)},{Names("b4", slots)},{Names("midx", 6)}";
        string csv = $"caseid,v008,v011,v021,v022,v005,v201,{ofBirths},{Names("m4", 6)}\n{Reading.Rows(women, Row)}";

        var stata = Reading.Read(csv, name: "survey.dta");

        Assert.Equal(women, stata.Women);
        Assert.NotNull(stata.Optional(Role.BreastfeedingMonths));
        Assert.Equal(Reading.Read(csv).Contents(), stata.Contents());
    }

    [Theory]
    [InlineData(7, 7)]
    [InlineData(-3, 251)]
    [InlineData(1000, 1255)]
    [InlineData(100_000, 165_534)]
    [InlineData(int.MinValue, int.MaxValue)]
    public void Long_whole_numbers_come_back_as_they_were_packed(int least, int most)
    {
        var random = new Random(most);
        int[] numbers = [most, .. Enumerable.Range(0, 19).Select(_ => random.Next(least, most)), least];

        var column = new Column(new ColumnInfo(Name: "v"), [Segment.OfInts(numbers, Extent.Of(numbers))]);

        Assert.Equal(numbers, column.Map(cell => (int)cell.Number));
        Assert.Equal(numbers, column.MapKeeping(cell => (int)cell.Number, keepsAll: (_, _) => true));
    }

    [Fact]
    public void A_code_that_first_comes_in_a_later_batch_is_still_converted()
    {
        short[] first = [.. Enumerable.Range(0, 37).Select(row => (short)(row % 2 == 0 ? 1 : 9))];
        short[] withNewCode = [4, .. first];
        short[][] batches = [first, first, withNewCode, [.. first, 5], [ShortPacking.Missing, .. withNewCode]];
        var column = new Column(new ColumnInfo(Name: "v"), batches.Select(batch => Segment.OfShorts(batch)));
        static short ResultOf(Cell cell) => cell.IsMissing ? RoleValue.Unknown : (short)(300 * cell.Number);

        Assert.Equal(column.Map(ResultOf), column.MapToShorts(ResultOf));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(15)]
    [InlineData(16)]
    [InlineData(57)]
    public void A_list_of_any_length_is_turned_round(int length)
    {
        short[] numbers = [.. Enumerable.Range(-5, length).Select(number => (short)number)];
        short[] expected = [.. Enumerable.Reverse(numbers)];

        ShortPacking.Reverse(numbers);

        Assert.Equal(expected, numbers);
    }

    [Theory]
    [InlineData("  8|  9| 10|1 1", true)]
    [InlineData("  8|  9|  9| 10", false)]
    [InlineData("  8| 10|  9|  8", false)]
    [InlineData("  7|  8|7.0|8.5", false)]
    [InlineData("  7| 7 | 70| 71", false)]
    [InlineData("  7| 7|7|8", false)]
    [InlineData("1 000000 9|1 00000010|2 000000 1|2 000000 2", true)]
    [InlineData("1 000000 9|1 000000 9|2 000000 1|2 000000 2", false)]
    [InlineData("1 000000 8|1 000000 9|3 000000 1|2 000000 2", false)]
    [InlineData("1 000000 9|1 0000009 |2 000000 1|2 000000 2", false)]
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
