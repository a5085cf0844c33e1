namespace Birthspan.Files;

/// <summary>What the header of a Parquet page says of the bytes that follow it.</summary>
/// <param name="Bytes">How many there are, as they are stored.</param>
/// <param name="Checksum">Their CRC-32, if the writer gave it.</param>
/// <remarks>It is <c>PageHeader</c> of <c>parquet.thrift</c>, in Thrift's compact protocol.</remarks>
internal readonly record struct PageHeader(int Bytes, uint? Checksum)
{
    private const int BytesField = 3;
    private const int ChecksumField = 4;

    /// <summary>A header holds the data page's own header, which holds its statistics.</summary>
    private const int DeepestStruct = 8;

    private enum Kind
    {
        Stop = 0,
        True = 1,
        False = 2,
        Byte = 3,
        Int16 = 4,
        Int32 = 5,
        Int64 = 6,
        Double = 7,
        Binary = 8,
        Struct = 12,
    }

    /// <summary>Reads a header, and leaves the stream at its page. Null if these bytes are no header.</summary>
    public static PageHeader? Read(Stream stream)
    {
        var numbers = new Dictionary<long, long>();
        if (!TryReadStruct(stream, numbers, depth: 0) || numbers.GetValueOrDefault(BytesField, -1) < 0)
        {
            return null;
        }

        uint? checksum = numbers.TryGetValue(ChecksumField, out long signed) ? (uint)signed : null;
        return new PageHeader((int)Math.Min(numbers[BytesField], int.MaxValue), checksum);
    }

    /// <summary>Notes the outermost struct's whole numbers by their fields' ids, and passes over the rest.</summary>
    private static bool TryReadStruct(Stream stream, Dictionary<long, long> numbers, int depth)
    {
        long field = 0;
        while (depth < DeepestStruct)
        {
            // The high half of this byte is the step from the last field's id; if it is 0, the id follows.
            int mark = stream.ReadByte();
            var kind = (Kind)(mark & 0x0F);
            if (kind == Kind.Stop)
            {
                return true;
            }

            field = mark >> 4 == 0 ? Signed(stream) : field + (mark >> 4);
            if (kind == Kind.Int32 && depth == 0)
            {
                numbers[field] = Signed(stream);
            }
            else if (!TrySkip(stream, kind, numbers, depth))
            {
                return false;
            }
        }

        return false;
    }

    private static bool TrySkip(Stream stream, Kind kind, Dictionary<long, long> numbers, int depth)
    {
        switch (kind)
        {
            case Kind.True or Kind.False:
                return true;
            case Kind.Int16 or Kind.Int32 or Kind.Int64:
                Unsigned(stream);
                return true;
            case Kind.Byte:
                return TrySkip(stream, sizeof(byte));
            case Kind.Double:
                return TrySkip(stream, sizeof(double));
            case Kind.Binary:
                return TrySkip(stream, Unsigned(stream));
            case Kind.Struct:
                return TryReadStruct(stream, numbers, depth + 1);
            default:
                return false;
        }
    }

    private static bool TrySkip(Stream stream, ulong bytes)
    {
        if (bytes > (ulong)(stream.Length - stream.Position))
        {
            return false;
        }

        stream.Position += (long)bytes;
        return true;
    }

    /// <summary>Seven bits to a byte, the lowest first; the top bit says that more follow.</summary>
    private static ulong Unsigned(Stream stream)
    {
        ulong number = 0;
        for (int shift = 0; shift < 64; shift += 7)
        {
            int part = stream.ReadByte();
            number |= (ulong)(uint)(part & 0x7F) << shift;
            if (part < 0x80)
            {
                break;
            }
        }

        return number;
    }

    /// <summary>0, 1, 2, 3 stand for 0, −1, 1, −2.</summary>
    private static long Signed(Stream stream)
    {
        ulong folded = Unsigned(stream);
        long half = (long)(folded >> 1);
        return folded % 2 == 0 ? half : ~half;
    }
}
