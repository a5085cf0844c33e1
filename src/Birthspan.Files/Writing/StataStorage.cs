using System.Buffers.Binary;
using System.Text;

namespace Birthspan.Files;

/// <summary>The type in which a column is written to a Stata file.</summary>
/// <param name="Code">Stata's code for it; that of a text is its width.</param>
/// <param name="Width">Its bytes in a row.</param>
internal readonly record struct StataStorage(int Code, int Width)
{
    public const int LongestText = 2045;
    private const int LongestTextShown = 244;

    private const int Byte = 65530;
    private const int Int = 65529;
    private const int Long = 65528;
    private const int Double = 65526;

    // Each type's missing value is the first past its range.
    private const sbyte MissingByte = 101;
    private const short MissingInt = 32_741;
    private const int MissingLong = 2_147_483_621;
    private static readonly double MissingDouble = Math.ScaleB(1, 1023);

    public bool IsText => Code <= LongestText;

    /// <summary>The smallest type that holds a column's values.</summary>
    public static StataStorage Of(ColumnRange range) =>
        range switch
        {
            { IsText: true } => new StataStorage(range.TextBytes, range.TextBytes),
            { IsWhole: false } => new StataStorage(Double, sizeof(double)),
            { Largest: <= 100 } => new StataStorage(Byte, sizeof(sbyte)),
            { Largest: <= 32_000 } => new StataStorage(Int, sizeof(short)),
            _ => new StataStorage(Long, sizeof(int)),
        };

    public string DisplayFormat(DateUnit dates) =>
        dates switch
        {
            _ when IsText => $"%{Wording.Number(Math.Min(Width, LongestTextShown))}s",
            DateUnit.DaysSince1960 => "%td",
            DateUnit.MonthsSince1960 => "%tm",
            DateUnit.MillisecondsSince1960 => "%tc",
            _ => "%12.0g",
        };

    /// <summary>Writes a value at the start of some bytes that are all zero.</summary>
    public void Put(Cell cell, Span<byte> into)
    {
        bool isKnown = double.IsFinite(cell.Number);
        switch (Code)
        {
            case Byte:
                into[0] = (byte)(isKnown ? (sbyte)cell.Number : MissingByte);
                break;
            case Int:
                BinaryPrimitives.WriteInt16LittleEndian(into, isKnown ? (short)cell.Number : MissingInt);
                break;
            case Long:
                BinaryPrimitives.WriteInt32LittleEndian(into, isKnown ? (int)cell.Number : MissingLong);
                break;
            case Double:
                BinaryPrimitives.WriteDoubleLittleEndian(into, isKnown ? cell.Number : MissingDouble);
                break;
            default:
                Encoding.UTF8.GetBytes(cell.ToString(), into);
                break;
        }
    }
}
