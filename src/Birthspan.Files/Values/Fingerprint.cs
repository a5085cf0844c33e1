using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Text;

namespace Birthspan.Files;

/// <summary>A 64-bit number that stands for an id: the same for the same id, and different for another.</summary>
/// <remarks>Among a million women, the chance that two ids share a fingerprint is 3 in 100 million.</remarks>
internal static class Fingerprint
{
    public const ulong Missing = 0;

    public static ulong Of(Cell cell)
    {
        if (cell.Text is { } text)
        {
            return Of(Encoding.UTF8.GetBytes(text.Trim()));
        }

        return cell.IsMissing ? Missing : Mix(BitConverter.DoubleToUInt64Bits(cell.Number) + 1);
    }

    /// <summary>The text of a whole number has that number's, since two files may store one id differently.</summary>
    public static ulong Of(ReadOnlySpan<byte> text)
    {
        text = text.Trim((byte)' ');
        bool hasZeroDecimal = text is [.., >= (byte)'0' and <= (byte)'9', (byte)'.' or (byte)',', (byte)'0'];
        if (hasZeroDecimal)
        {
            text = text[..^2];
        }

        if (text.IsEmpty)
        {
            return Missing;
        }

        return Cell.TryWhole(text, out double number) ? Of(Cell.Of(number)) : OfLetters(text);
    }

    /// <summary>The fingerprint of an id in two parts, such as a household and a line.</summary>
    public static ulong OfPair(ulong first, ulong second) =>
        first == Missing || second == Missing ? Missing : Mix(Mix(first) + second);

    /// <summary>Mixes in the length, then eight bytes at a time, and then the rest.</summary>
    private static ulong OfLetters(ReadOnlySpan<byte> text)
    {
        ulong print = Mix((ulong)text.Length);
        while (text.Length >= sizeof(ulong))
        {
            print = Mix(print ^ BinaryPrimitives.ReadUInt64LittleEndian(text));
            text = text[sizeof(ulong)..];
        }

        ulong rest = 0;
        foreach (byte letter in text)
        {
            rest = (rest << 8) | letter;
        }

        return Mix(print ^ rest);
    }

    /// <summary>The finaliser of SplitMix64 (Steele, Lea and Flood 2014), which maps no two numbers to one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
