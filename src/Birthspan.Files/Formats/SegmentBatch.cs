using System.Text;

namespace Birthspan.Files;

/// <summary>Some rows that a library has already decoded.</summary>
/// <param name="Rows">How many.</param>
/// <param name="Columns">The segment of each column that was asked for.</param>
/// <param name="Lines">The rows' numbers as a spreadsheet shows them.</param>
internal sealed record DecodedRows(int Rows, Dictionary<int, Segment> Columns, Segment? Lines = null);

/// <summary>The batch of the formats that are read through a library. Its texts are UTF-8.</summary>
internal sealed class SegmentBatch(Func<DecodedRows?> next) : Batch
{
    private DecodedRows? decoded;

    public override TextCodec Codec => TextCodec.Unicode;

    public override Segment? Lines() => decoded!.Lines;

    public override bool Claim()
    {
        decoded = next();
        Rows = decoded?.Rows ?? 0;
        return decoded is not null;
    }

    public override Segment Decode(int column) => decoded!.Columns[column];

    public override bool TryNumbers(int column, ReadOnlySpan<int> rows, Span<double> into)
    {
        var segment = Decode(column);
        if (segment.HasText)
        {
            return false;
        }

        for (int at = 0; at < rows.Length; at++)
        {
            into[at] = segment[rows[at]].Number;
        }

        return true;
    }

    public override ReadOnlySpan<byte> Text(int column, int row) =>
        Decode(column) is TextSegment texts
            ? texts.BytesOf(row)
            : Encoding.UTF8.GetBytes(Decode(column)[row].ToString());
}
