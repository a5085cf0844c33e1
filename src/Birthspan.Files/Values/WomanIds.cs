using System.Text;

namespace Birthspan.Files;

/// <summary>The ids in one or more crossed columns. They are compared by fingerprint, so no string is made.</summary>
internal sealed class WomanIds(Column[] columns)
{
    public bool HasText => columns.Any(column => column.HasText);

    public string this[int row] => string.Join('-', columns.Select(column => column[row].ToString().Trim()));

    /// <summary>An id without padding, or the <c>.0</c> that a program added to a whole number.</summary>
    public static string Plain(string id)
    {
        string trimmed = id.Trim();
        return trimmed is [.., >= '0' and <= '9', '.' or ',', '0'] ? trimmed[..^2] : trimmed;
    }

    /// <summary>A fingerprint for each row; <see cref="Fingerprint.Missing"/> if any part of its id is.</summary>
    public ulong[] Fingerprints()
    {
        var prints = GC.AllocateUninitializedArray<ulong>(columns[0].Length);
        var conversion = new Conversion<ulong>(Fingerprint.Of);
        ulong[] ofPart = [];
        foreach (var (part, column) in columns.Index())
        {
            int start = 0;
            foreach (var segment in column.Segments)
            {
                var own = prints.AsSpan(start, segment.Length);
                start += segment.Length;
                if (part == 0)
                {
                    Fill(segment, conversion, own);
                    continue;
                }

                Buffers.Ensure(ref ofPart, segment.Length);
                Fill(segment, conversion, ofPart.AsSpan(0, segment.Length));
                for (int row = 0; row < own.Length; row++)
                {
                    own[row] = Fingerprint.OfPair(own[row], ofPart[row]);
                }
            }
        }

        return prints;
    }

    private static void Fill(Segment segment, Conversion<ulong> conversion, Span<ulong> prints)
    {
        if (segment is not TextSegment texts)
        {
            segment.Map(conversion, prints);
            return;
        }

        for (int row = 0; row < prints.Length; row++)
        {
            // ASCII is the same in every encoding, and so need not be decoded.
            var bytes = texts.BytesOf(row);
            prints[row] = Ascii.IsValid(bytes) ? Fingerprint.Of(bytes) : Fingerprint.Of(texts[row]);
        }
    }
}
