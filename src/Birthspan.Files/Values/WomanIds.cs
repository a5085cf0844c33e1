using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;

namespace Birthspan.Files;

/// <summary>The ids in one or more crossed columns, compared by 64-bit fingerprints so that no string is made for them.</summary>
/// <remarks>Among a million women, the chance that two ids share a fingerprint is 3 in 100 million.</remarks>
internal sealed class WomanIds(Column[] columns)
{
    public const ulong Missing = 0;

    public bool HasText => columns.Any(column => column.HasText);

    public string this[int row] => string.Join('-', columns.Select(column => column[row].ToString().Trim()));

    /// <summary>An id without padding, or the <c>.0</c> that a program added to a whole number.</summary>
    public static string Plain(string id) =>
        id.Trim() is var trimmed && trimmed is [.., >= '0' and <= '9', '.' or ',', '0'] ? trimmed[..^2] : trimmed;

    public ulong[] Fingerprints()
    {
        var prints = GC.AllocateUninitializedArray<ulong>(columns[0].Length);
        var conversion = new Conversion<ulong>(Of);
        ulong[] own = [];
        for (int part = 0; part < columns.Length; part++)
        {
            int start = 0;
            foreach (var segment in columns[part].Segments)
            {
                own = own.Length < segment.Length ? new ulong[2 * segment.Length] : own;
                if (segment is TextSegment texts)
                {
                    for (int row = 0; row < texts.Length; row++)
                    {
                        own[row] = Ascii.IsValid(texts.BytesOf(row)) ? Of(texts.BytesOf(row)) : Of(texts[row]);
                    }
                }
                else
                {
                    segment.Map(conversion, own.AsSpan(0, segment.Length));
                }

                for (int row = 0; row < segment.Length; row++, start++)
                {
                    prints[start] =
                        part == 0 ? own[row]
                        : prints[start] == Missing || own[row] == Missing ? Missing
                        : Mix(Mix(prints[start]) + own[row]);
                }
            }
        }

        return prints;
    }

    private static ulong Of(Cell cell) =>
        cell.Text is { } text ? Of(Encoding.UTF8.GetBytes(text.Trim()))
        : cell.IsMissing ? Missing
        : Mix(BitConverter.DoubleToUInt64Bits(cell.Number) + 1);

    /// <summary>The text of a whole number has that number's fingerprint, since two files may store one id differently.</summary>
    private static ulong Of(ReadOnlySpan<byte> text)
    {
        text = text.Trim((byte)' ');
        text = text is [.., >= (byte)'0' and <= (byte)'9', (byte)'.' or (byte)',', (byte)'0'] ? text[..^2] : text;
        if (Cell.TryWhole(text, out double number) || text.IsEmpty)
        {
            return text.IsEmpty ? Missing : Of(Cell.Of(number));
        }

        ulong print = Mix((ulong)text.Length),
            last = 0;
        for (; text.Length >= 8; text = text[8..])
        {
            print = Mix(print ^ BinaryPrimitives.ReadUInt64LittleEndian(text));
        }

        foreach (byte letter in text)
        {
            last = (last << 8) | letter;
        }

        return Mix(print ^ last);
    }

    /// <summary>The finaliser of SplitMix64 (Steele, Lea and Flood 2014), which maps no two numbers to one.</summary>
    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}

/// <summary>Finds the first row that has a fingerprint. It is a table of row numbers, a fraction of the size of a dictionary.</summary>
/// <remarks>An entry's spare high bits hold part of its fingerprint, so that few comparisons need to fetch the rest.</remarks>
internal sealed class IdIndex(ulong[] prints)
{
    private const int Run = 256;

    private readonly int[] rows = Zeroed(
        (int)BitOperations.RoundUpToPowerOf2((uint)(prints.Length + (prints.Length / 2) + 1))
    );
    private int fetched;

    /// <summary>Enters a row, and gives the first with its id: itself, if the id is new.</summary>
    public int Add(int row)
    {
        if (row >= fetched)
        {
            _ = FetchAhead(row);
            fetched = row + Run;
        }

        ref int entry = ref EntryOf(prints[row]);
        entry = entry == 0 ? TagOf(prints[row]) | (row + 1) : entry;
        return RowOf(entry);
    }

    /// <summary>Brings the coming rows' entries into the cache together: one by one, each is a wait for memory.</summary>
    /// <returns>Nothing of use; a result keeps the compiler from dropping the reads.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int FetchAhead(int row)
    {
        int seen = 0;
        foreach (ulong print in prints.AsSpan(row, Math.Min(Run, prints.Length - row)))
        {
            seen |= rows[(int)print & (rows.Length - 1)];
        }

        return seen;
    }

    /// <summary>The first row with this id, or −1.</summary>
    public int Find(ulong print) => RowOf(EntryOf(print));

    /// <summary>Written before it is read: a fresh page that is read first costs the system two faults, and stops the other cores for the second.</summary>
    private static int[] Zeroed(int length)
    {
        var zeros = GC.AllocateUninitializedArray<int>(length);
        Array.Clear(zeros);
        return zeros;
    }

    private int TagOf(ulong print) => (int)(print >> 32) & -rows.Length;

    private int RowOf(int entry) => (entry & (rows.Length - 1)) - 1;

    private ref int EntryOf(ulong print)
    {
        int mask = rows.Length - 1,
            at = (int)print & mask;
        while (rows[at] != 0 && ((rows[at] & ~mask) != TagOf(print) || prints[RowOf(rows[at])] != print))
        {
            at = (at + 1) & mask;
        }

        return ref rows[at];
    }
}
