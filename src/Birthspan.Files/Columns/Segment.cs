using System.Numerics;
using System.Text;

namespace Birthspan.Files;

/// <summary>The values that one batch of rows has in one column, in the least room that holds them.</summary>
internal abstract class Segment(int length)
{
    public int Length => length;

    public virtual bool HasText => false;

    public abstract Cell this[int row] { get; }

    /// <summary>Packs numbers, among which NaN is missing.</summary>
    public static Segment Of(ReadOnlySpan<double> numbers)
    {
        var (least, most, isWhole, hasMissing) = NumberPacking.RangeOf(numbers);
        return (most - least) switch
        {
            < 0 => new ConstantSegment(Cell.Missing, numbers.Length),
            0 when !hasMissing => new ConstantSegment(Cell.Of(least), numbers.Length),
            < byte.MaxValue when isWhole => OfCodes(NumberPacking.Pack<byte>(numbers, (int)least), least, most),
            < ushort.MaxValue when isWhole => OfCodes(NumberPacking.Pack<ushort>(numbers, (int)least), least, most),
            _ => new NumberSegment<double>(numbers.ToArray()),
        };
    }

    /// <summary>Packs small whole numbers, among which <see cref="ShortPacking.Missing"/> is missing.</summary>
    public static Segment OfShorts(ReadOnlySpan<short> numbers)
    {
        var (least, most, _, hasMissing) = ShortPacking.RangeOf(numbers);
        return (most - least) switch
        {
            < 0 => new ConstantSegment(Cell.Missing, numbers.Length),
            0 when !hasMissing => new ConstantSegment(Cell.Of(least), numbers.Length),
            < byte.MaxValue => OfCodes(ShortPacking.Pack<byte>(numbers, (int)least), least, most),
            _ => OfCodes(ShortPacking.Pack<ushort>(numbers, (int)least), least, most),
        };
    }

    /// <summary>Packs whole numbers of a known extent, none of which is missing.</summary>
    public static Segment OfInts(ReadOnlySpan<int> numbers, Extent extent)
    {
        var (least, most) = extent;
        return extent.Width switch
        {
            0 => new ConstantSegment(Cell.Of(least), numbers.Length),
            < byte.MaxValue => OfCodes(IntPacking.Pack<byte>(numbers, least), least, most),
            < ushort.MaxValue => OfCodes(IntPacking.Pack<ushort>(numbers, least), least, most),
            _ => new NumberSegment<int>(numbers.ToArray()),
        };
    }

    /// <summary>Packs cells: as UTF-8 text, if any of them is text.</summary>
    public static Segment Of(int length, Func<int, Cell> cellOf)
    {
        var numbers = new double[length];
        for (int row = 0; row < length; row++)
        {
            var cell = cellOf(row);
            if (cell.Text is not null)
            {
                return OfTexts(length, cellOf);
            }

            numbers[row] = cell.Number;
        }

        return Of(numbers);
    }

    /// <summary>Packs a run of cells into segments of <paramref name="rows"/> each, and a last of the rest.</summary>
    public static Segment[] Slices(int length, int rows, Func<int, Cell> cellOf)
    {
        var slices = new Segment[(length + rows - 1) / rows];
        for (int slice = 0; slice < slices.Length; slice++)
        {
            int start = slice * rows;
            slices[slice] = Of(Math.Min(rows, length - start), row => cellOf(start + row));
        }

        return slices;
    }

    /// <summary>Converts every value, through a memory of those already met.</summary>
    public abstract void Map<T>(Conversion<T> conversion, Span<T> into);

    /// <summary>The values of some rows, in the order given.</summary>
    public virtual Segment Take(ReadOnlySpan<int> rows)
    {
        var numbers = new double[rows.Length];
        for (int at = 0; at < rows.Length; at++)
        {
            numbers[at] = this[rows[at]].Number;
        }

        return Of(numbers);
    }

    private static WholeSegment<TCode> OfCodes<TCode>(TCode[] codes, double least, double most)
        where TCode : unmanaged, IBinaryInteger<TCode> => new(codes, (int)least, (int)most);

    private static Segment OfTexts(int length, Func<int, Cell> cellOf)
    {
        var texts = new TextSegmentBuilder();
        for (int row = 0; row < length; row++)
        {
            texts.Add(Encoding.UTF8.GetBytes(cellOf(row).ToString()));
        }

        return texts.Build(TextCodec.Unicode);
    }
}

/// <summary>One value, in every row.</summary>
internal sealed class ConstantSegment(Cell value, int length) : Segment(length)
{
    public Cell Value => value;

    public override bool HasText => value.Text is not null;

    public override Cell this[int row] => value;

    public override void Map<T>(Conversion<T> conversion, Span<T> into)
    {
        if (!into.IsEmpty)
        {
            into.Fill(conversion.Of(value));
        }
    }

    public override Segment Take(ReadOnlySpan<int> rows) => new ConstantSegment(value, rows.Length);
}

/// <summary>Numbers that are fractions, or far apart.</summary>
internal sealed class NumberSegment<TNumber>(TNumber[] numbers) : Segment(numbers.Length)
    where TNumber : unmanaged, INumber<TNumber>
{
    public override Cell this[int row] => Cell.Of(double.CreateTruncating(numbers[row]));

    /// <remarks>Neighbours often share a value, such as their cluster's weight, which is then converted once.</remarks>
    public override void Map<T>(Conversion<T> conversion, Span<T> into)
    {
        var own = numbers;
        int row = 0;
        while (row < own.Length)
        {
            var number = own[row];
            var result = conversion.Of(this[row]);
            do
            {
                into[row] = result;
                row++;
            } while (row < own.Length && own[row] == number);
        }
    }
}
