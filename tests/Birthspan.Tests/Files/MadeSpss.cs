using System.IO.Compression;
using System.Text;
using Birthspan.Files;

namespace Birthspan.Tests;

/// <summary>Makes SPSS files of numbers and strings of up to eight bytes, after the PSPP Developers Guide.</summary>
internal static class MadeSpss
{
    private const int Bias = 100;
    private const byte Literal = 253;
    private const byte SystemMissing = 255;

    public static byte[] Bytes(string csv, SpssCompression compression)
    {
        var cells = Made.Cells(csv);
        var rows = cells[1..];
        bool[] isText = [.. cells[0].Select((_, at) => rows.Any(row => IsText(row[at])))];
        Value[] values = [.. rows.SelectMany(row => row.Zip(isText, ValueOf))];

        var memory = new MemoryStream();
        using var file = new BinaryWriter(memory);
        WriteHeader(file, cells[0], isText, rows.Length, compression);
        if (compression == SpssCompression.None)
        {
            file.Write([.. values.SelectMany(value => value.Bytes)]);
        }
        else if (compression == SpssCompression.Bytecode)
        {
            file.Write(Bytecode(values));
        }
        else
        {
            WriteBlock(file, Bytecode(values));
        }

        return memory.ToArray();
    }

    private static bool IsText(string cell) => cell.Length > 0 && Made.Number(cell) is null;

    private static Value ValueOf(string cell, bool isText)
    {
        if (isText)
        {
            return new Value(Literal, Encoding.ASCII.GetBytes(cell.PadRight(8)));
        }

        if (Made.Number(cell) is not { } number)
        {
            return new Value(SystemMissing, BitConverter.GetBytes(double.MinValue));
        }

        bool hasCode = number is >= 0 and <= 151 && double.IsInteger(number);
        return new Value(hasCode ? (byte)(number + Bias) : Literal, BitConverter.GetBytes(number));
    }

    private static void WriteInts(BinaryWriter file, params int[] numbers) => Array.ForEach(numbers, file.Write);

    private static void WriteLongs(BinaryWriter file, params long[] numbers) => Array.ForEach(numbers, file.Write);

    private static void WriteHeader(BinaryWriter file, string[] names, bool[] isText, int rows, SpssCompression kind)
    {
        string signature = kind == SpssCompression.Zlib ? "$FL3" : "$FL2";
        file.Write(Encoding.ASCII.GetBytes(signature.PadRight(64)));
        WriteInts(file, 2, names.Length, (int)kind, 0, rows);
        file.Write((double)Bias);
        file.Write(new byte[84]);

        // A record of type 2 for each variable, an extension (7) of long names (13), and the end (999).
        for (int at = 0; at < names.Length; at++)
        {
            WriteInts(file, 2, isText[at] ? 8 : 0, 0, 0, 0x050800, 0x050800);
            file.Write(Encoding.ASCII.GetBytes($"V{at}".PadRight(8)));
        }

        byte[] longNames = Encoding.ASCII.GetBytes(string.Join('\t', names.Select((name, at) => $"V{at}={name}")));
        WriteInts(file, 7, 13, 1, longNames.Length);
        file.Write(longNames);
        WriteInts(file, 999, 0);
    }

    private static byte[] Bytecode(Value[] values)
    {
        var bytes = new List<byte>();
        foreach (var group in values.Chunk(8))
        {
            bytes.AddRange(group.Select(value => value.Code));
            bytes.AddRange(new byte[8 - group.Length]);
            bytes.AddRange(group.Where(value => value.Code == Literal).SelectMany(value => value.Bytes));
        }

        return [.. bytes];
    }

    /// <summary>One zlib block, with a heading before it and a list of one entry after it.</summary>
    private static void WriteBlock(BinaryWriter file, byte[] data)
    {
        const int EntryBytes = 24;
        byte[] block = Made.Packed(data, stream => new ZLibStream(stream, CompressionLevel.Fastest));
        long start = file.BaseStream.Length;
        WriteLongs(file, start, start + EntryBytes + block.Length, 2 * EntryBytes);
        file.Write(block);
        WriteLongs(file, -Bias, 0);
        WriteInts(file, 0x3FF000, 1);
        WriteLongs(file, start, start + EntryBytes);
        WriteInts(file, data.Length, block.Length);
    }

    private sealed record Value(byte Code, byte[] Bytes);
}
