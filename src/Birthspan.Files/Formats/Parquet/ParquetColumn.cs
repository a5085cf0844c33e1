using System.Globalization;
using System.Numerics;
using Parquet;
using Parquet.Schema;

namespace Birthspan.Files;

/// <summary>Turns one column of a Parquet row group into segments.</summary>
internal sealed class ParquetColumn(ParquetRowGroupReader group, DataField field)
{
    /// <summary>The rows of each segment but the last.</summary>
    public const int SliceRows = 1 << 13;

    /// <summary>From here a double cannot tell neighbouring whole numbers apart, so long ids stay text.</summary>
    private const long LargestExact = 1L << 53;

    public static bool IsText(Type? type) => type == typeof(string) || type == typeof(ReadOnlyMemory<char>);

    /// <summary>Null if it is of a type that cannot be read.</summary>
    public Segment[]? Read(Func<DateTime, Cell> cellOfTime) =>
        Type.GetTypeCode(field.ClrType) switch
        {
            TypeCode.Boolean => Values<bool>(flag => Cell.Of(flag ? 1 : 0)),
            TypeCode.SByte => Values<sbyte>(Exact),
            TypeCode.Byte => Values<byte>(Exact),
            TypeCode.Int16 => Values<short>(Exact),
            TypeCode.UInt16 => Values<ushort>(Exact),
            TypeCode.Int32 => Values<int>(Exact),
            TypeCode.UInt32 => Values<uint>(Exact),
            TypeCode.Int64 => Values<long>(Exact),
            TypeCode.UInt64 => Values<ulong>(Exact),
            TypeCode.Decimal => Values<decimal>(Exact),
            TypeCode.Single => Values<float>(number => Cell.Of(number)),
            TypeCode.Double => Values<double>(number => Cell.Of(number)),
            TypeCode.DateTime => Values(cellOfTime),
            _ => IsText(field.ClrType) ? Texts() : null,
        };

    private static Cell Exact<T>(T value)
        where T : struct, INumber<T>
    {
        double number = double.CreateSaturating(value);
        bool isExact = Math.Abs(number) < LargestExact;
        return isExact ? Cell.Of(number) : Cell.Of(value.ToString(format: null, CultureInfo.InvariantCulture));
    }

    private static void Wait(ValueTask reading) => reading.AsTask().GetAwaiter().GetResult();

    private Segment[] Values<T>(Func<T, Cell> cellOf)
        where T : struct
    {
        if (!field.IsNullable)
        {
            var required = new T[group.RowCount];
            Wait(group.ReadAsync(field, required.AsMemory()));
            return Segment.Slices(required.Length, SliceRows, row => cellOf(required[row]));
        }

        var values = new T?[group.RowCount];
        Wait(group.ReadAsync(field, values.AsMemory()));
        return Segment.Slices(values.Length, SliceRows, row => values[row] is { } known ? cellOf(known) : Cell.Missing);
    }

    private Segment[] Texts()
    {
        var texts = new string?[group.RowCount];
        Wait(group.ReadAsync(field, texts.AsMemory()));
        return Segment.Slices(texts.Length, SliceRows, row => Cell.Of(texts[row]?.TrimEnd(' ')));
    }
}
