using System.Buffers.Binary;
using System.Runtime.InteropServices;

namespace Birthspan.Files;

/// <summary>Undoes SPSS's bytecode: groups of eight one-byte codes, each followed by the values that no code stands for.</summary>
internal sealed class SpssBytecode
{
    private const int Group = 8;
    private const byte Padding = 0,
        End = 252,
        Literal = 253,
        Spaces = 254,
        SystemMissing = 255;

    private readonly ByteReader input;

    /// <summary>What each code stands for, in the file's byte order.</summary>
    private readonly long[] meanings = new long[256];

    /// <summary>The rest of a group that the last call had no room for.</summary>
    private readonly Queue<long> held = new(Group);
    private bool hasEnded;

    public SpssBytecode(ByteReader input, SpssHeader header)
    {
        this.input = input;
        for (int code = 0; code < meanings.Length; code++)
        {
            long bits =
                code == Spaces
                    ? 0x2020202020202020
                    : BitConverter.DoubleToInt64Bits(code == SystemMissing ? double.MinValue : code - header.Bias);
            meanings[code] =
                header.IsBigEndian == BitConverter.IsLittleEndian ? BinaryPrimitives.ReverseEndianness(bits) : bits;
        }
    }

    /// <summary>Fills as much of the span as the file can, and says how much.</summary>
    public int Read(Span<byte> into)
    {
        var values = MemoryMarshal.Cast<byte, long>(into);
        int filled = 0;
        while (filled < values.Length && (held.Count > 0 || !hasEnded))
        {
            if (held.Count > 0)
            {
                values[filled++] = held.Dequeue();
            }
            else if (ExpandPlainGroups(values[filled..]) is > 0 and var count)
            {
                filled += count;
            }
            else
            {
                HoldGroup();
            }
        }

        return Group * filled;
    }

    /// <summary>The quick path: whole groups with no padding or end in them, while both the buffer and the room last.</summary>
    private int ExpandPlainGroups(Span<long> values)
    {
        const ulong Ones = 0x0101010101010101,
            Tops = 0x8080808080808080;
        static bool Has(ulong codes, byte code) =>
            (((codes ^ (Ones * code)) - Ones) & ~(codes ^ (Ones * code)) & Tops) != 0;

        var bytes = input.Peek(Math.Max(input.Held, 1 << 10));
        var words = MemoryMarshal.Cast<byte, long>(bytes);
        long[] table = meanings;
        int word = 0,
            filled = 0;
        for (; word + 1 + Group <= words.Length && filled + Group <= values.Length; filled += Group)
        {
            ulong codes = BinaryPrimitives.ReadUInt64LittleEndian(bytes[(Group * word)..]);
            if (Has(codes, Padding) || Has(codes, End))
            {
                break;
            }

            word++;
            var group = values.Slice(filled, Group);
            if (codes == Ones * SystemMissing)
            {
                // The empty slots of a survey make this the commonest group by far.
                group.Fill(table[SystemMissing]);
                continue;
            }

            foreach (ref long value in group)
            {
                value = (byte)codes == Literal ? words[word++] : table[(byte)codes];
                codes >>= 8;
            }
        }

        input.Skip(Group * word);
        return filled;
    }

    private void HoldGroup()
    {
        hasEnded = input.IsAtEnd;
        Span<byte> codes = stackalloc byte[Group];
        (hasEnded ? codes : input.Take(Group)).CopyTo(codes);
        foreach (byte code in codes)
        {
            hasEnded |= code == End;
            if (!hasEnded && code != Padding)
            {
                held.Enqueue(code == Literal ? MemoryMarshal.Read<long>(input.Take(Group)) : meanings[code]);
            }
        }
    }
}
