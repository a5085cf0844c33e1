using System.Text;

namespace Birthspan.Files;

/// <summary>The ids in one or more crossed columns. They are compared by fingerprint, so no string is made.</summary>
internal sealed class WomanIds(Column[] columns)
{
    public bool HasText => columns.Any(column => column.HasText);

    /// <summary>Whether their order alone shows that no two are alike.</summary>
    public bool AreRising => columns is [var only] && RisingIds.AreIn(only);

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
        ulong[] prints = FingerprintsOf(columns[0]);
        foreach (ulong[] ofPart in columns.Skip(1).Select(FingerprintsOf))
        {
            for (int row = 0; row < prints.Length; row++)
            {
                prints[row] = Fingerprint.OfPair(prints[row], ofPart[row]);
            }
        }

        return prints;
    }

    private static ulong[] FingerprintsOf(Column column)
    {
        var prints = GC.AllocateUninitializedArray<ulong>(column.Length);
        Threads.For(
            column.Segments.Length,
            newScratch: () => new Conversion<ulong>(Fingerprint.Of),
            (at, conversion) => Fill(column.Segments[at], conversion, prints.AsSpan(column.RowsOf(at)))
        );
        return prints;
    }

    private static void Fill(Segment segment, Conversion<ulong> conversion, Span<ulong> prints)
    {
        if (segment is not TextSegment texts)
        {
            segment.Map(conversion, prints);
            return;
        }

        // ASCII is the same in every encoding, and so need not be decoded.
        bool isAllAscii = texts.IsAscii;
        for (int row = 0; row < prints.Length; row++)
        {
            var bytes = texts.BytesOf(row);
            prints[row] = isAllAscii || Ascii.IsValid(bytes) ? Fingerprint.Of(bytes) : Fingerprint.Of(texts[row]);
        }
    }
}
