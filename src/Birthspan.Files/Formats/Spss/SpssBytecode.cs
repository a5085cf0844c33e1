using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan.Files;

/// <summary>Undoes SPSS's bytecode, which gives each value of eight bytes a code of one.</summary>
/// <remarks>
/// Codes come in groups of eight, each followed by the values that no code stands for. With the usual bias of 100,
/// the codes 101, 255, 253 are the number 1, a missing value, and whatever the first eight bytes after the group hold.
/// </remarks>
internal sealed class SpssBytecode
{
    private const int Group = 8;
    private const int ValueBytes = sizeof(long);
    private const int LeastPeeked = 1 << 10;

    private const byte Padding = 0;
    private const byte End = 252;
    private const byte Literal = 253;
    private const byte Spaces = 254;
    private const byte SystemMissing = 255;

    /// <summary>Times a byte, it gives eight copies of that byte.</summary>
    private const ulong EachByte = 0x0101010101010101;

    private readonly ByteReader input;

    /// <summary>What each code stands for, in the file's byte order.</summary>
    private readonly long[] meanings = new long[byte.MaxValue + 1];

    /// <summary>The rest of a group that the last call had no room for.</summary>
    private readonly Queue<long> held = new(Group);
    private bool hasEnded;

    public SpssBytecode(ByteReader input, SpssHeader header)
    {
        this.input = input;
        bool isSwapped = header.IsBigEndian == BitConverter.IsLittleEndian;
        for (int code = 0; code < meanings.Length; code++)
        {
            long bits = code switch
            {
                Spaces => (long)(EachByte * ' '),
                SystemMissing => BitConverter.DoubleToInt64Bits(SpssVariable.SystemMissing),
                _ => BitConverter.DoubleToInt64Bits(code - header.Bias),
            };
            meanings[code] = isSwapped ? BinaryPrimitives.ReverseEndianness(bits) : bits;
        }
    }

    /// <summary>Fills as much of the span as the file can, and says how much.</summary>
    public int Read(Span<byte> into)
    {
        var values = MemoryMarshal.Cast<byte, long>(into);
        int filled = 0;
        while (filled < values.Length)
        {
            if (held.TryDequeue(out long value))
            {
                values[filled] = value;
                filled++;
                continue;
            }

            if (hasEnded)
            {
                break;
            }

            int expanded = ExpandPlainGroups(values[filled..]);
            filled += expanded;
            if (expanded == 0)
            {
                HoldGroup();
            }
        }

        return ValueBytes * filled;
    }

    /// <summary>Whether any of eight codes is this one.</summary>
    /// <remarks>Such a byte of the difference is 0, and only 0 gains its top bit when 1 is taken from it.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Has(ulong codes, byte code)
    {
        const ulong TopBits = EachByte * 0x80;
        ulong difference = codes ^ (EachByte * code);
        return ((difference - EachByte) & ~difference & TopBits) != 0;
    }

    /// <summary>The quick path: whole groups with no padding or end, while the buffer and the room both last.</summary>
    /// <returns>The number of values that it gave.</returns>
    private int ExpandPlainGroups(Span<long> values)
    {
        var bytes = input.Peek(Math.Max(input.Held, LeastPeeked));
        var words = MemoryMarshal.Cast<byte, long>(bytes);
        long[] table = meanings;
        int word = 0;
        int filled = 0;
        while (word + 1 + Group <= words.Length && filled + Group <= values.Length)
        {
            ulong codes = BinaryPrimitives.ReadUInt64LittleEndian(bytes[(ValueBytes * word)..]);
            if (Has(codes, Padding) || Has(codes, End))
            {
                break;
            }

            word++;
            var group = values.Slice(filled, Group);
            filled += Group;
            if (codes == EachByte * SystemMissing)
            {
                // The empty slots of a survey make this the commonest group by far.
                group.Fill(table[SystemMissing]);
                continue;
            }

            foreach (ref long value in group)
            {
                byte code = (byte)codes;
                codes >>= 8;
                if (code == Literal)
                {
                    value = words[word];
                    word++;
                }
                else
                {
                    value = table[code];
                }
            }
        }

        input.Skip(ValueBytes * word);
        return filled;
    }

    /// <summary>The plain path: one group of any kind, into <see cref="held"/>.</summary>
    private void HoldGroup()
    {
        if (input.IsAtEnd)
        {
            hasEnded = true;
            return;
        }

        Span<byte> codes = stackalloc byte[Group];
        input.Take(Group).CopyTo(codes);
        foreach (byte code in codes)
        {
            if (code == End)
            {
                hasEnded = true;
                return;
            }

            if (code != Padding)
            {
                held.Enqueue(code == Literal ? MemoryMarshal.Read<long>(input.Take(ValueBytes)) : meanings[code]);
            }
        }
    }
}
