using System.Globalization;
using System.Runtime.InteropServices;

namespace Birthspan.Files;

/// <summary>Reads fixed-width text by its Stata dictionary. Positions count bytes, a line may stop short, and blank is missing.</summary>
internal sealed class FixedWidthReader : TableReader
{
    private const int BlockBytes = 1 << 20;

    private readonly ByteReader input;
    private readonly FixedDictionary dictionary;
    private readonly FixedLabels? labels;
    private readonly TextCodec codec;
    private long linesClaimed;

    public FixedWidthReader(InputFile file, FixedDictionary dictionary, FixedLabels? labels, FormatOptions options)
        : base(file)
    {
        (this.dictionary, this.labels) = (dictionary, labels);
        Columns =
        [
            .. dictionary.Fields.Select(field =>
                field.Info with
                {
                    Description = field.Info.Description ?? labels?.DescriptionOf(field.Info.Name),
                }
            ),
        ];
        if (file.Head.IsEmpty)
        {
            throw Faults.Empty(file.Name);
        }

        (input, codec) = TextInput.Open(file, options.Codec);
    }

    public override string Format => "fixed width";

    public override IReadOnlyList<ColumnInfo> Columns { get; }

    protected override double Share => input.Share;

    public override IReadOnlyDictionary<Cell, string>? LabelsOf(int column) => labels?.LabelsOf(Columns[column].Name);

    public override void Dispose() => input.Dispose();

    protected override Batch NewBatch(IReadOnlyList<int> columns) => new FixedBatch(this);

    private sealed class FixedBatch(FixedWidthReader reader) : Batch
    {
        private readonly FixedDictionary dictionary = reader.dictionary;
        private readonly List<(int Start, int End)> lines = [];
        private byte[] bytes = [];

        public override TextCodec Codec => reader.codec;

        public override bool Claim()
        {
            for (int size = BlockBytes; ; size = Math.Min(2 * size, Limits.RowBytes + 1))
            {
                var text = reader.input.Peek(size);
                int used = FindLines(text, isLast: text.Length < size);
                if (used > 0 || text.Length < size)
                {
                    bytes = bytes.Length < used ? GC.AllocateUninitializedArray<byte>(text.Length) : bytes;
                    reader.input.Take(used).CopyTo(bytes);
                    return used > 0;
                }

                Limits.CheckBytes(reader.File.Name, size, Limits.RowBytes, "one row");
            }
        }

        public override bool TryNumbers(int column, ReadOnlySpan<int> rows, Span<double> into)
        {
            var field = dictionary.Fields[column];
            if (field.Info.IsText)
            {
                return false;
            }

            var (text, linesEach, line, offset, width) = (
                bytes,
                dictionary.Lines,
                field.Line,
                field.Start,
                field.Width
            );
            var bounds = CollectionsMarshal.AsSpan(lines);
            for (int at = 0; at < rows.Length; at++)
            {
                // Nearly every value is blanks and then digits, so that is read on the spot.
                var (start, end) = bounds[(rows[at] * linesEach) + line];
                int next = start + offset,
                    last = Math.Min(end, next + width);
                while (next < last && text[next] == ' ')
                {
                    next++;
                }

                long whole = 0;
                int first = next;
                for (; next < last && (uint)(text[next] - '0') <= 9; next++)
                {
                    whole = (10 * whole) + (text[next] - '0');
                }

                into[at] = first >= last ? double.NaN : whole;
                if (
                    first < last
                    && (next < last || last - first > 15 || field.Decimals > 0)
                    && !TryParse(text.AsSpan(first..last), field.Decimals, out into[at])
                )
                {
                    return false;
                }
            }

            return true;
        }

        public override ReadOnlySpan<byte> Text(int column, int row)
        {
            var field = dictionary.Fields[column];
            var text = Bytes(field, row).TrimEnd((byte)' ');
            if (field.Info.IsText)
            {
                return text;
            }

            // Among other text, a number must still have its implied decimals.
            Span<double> number = [0];
            return TryNumbers(column, [row], number)
                ? System.Text.Encoding.ASCII.GetBytes(Cell.Of(number[0]).ToString())
                : text.TrimStart((byte)' ');
        }

        private static bool TryParse(ReadOnlySpan<byte> text, int decimals, out double number)
        {
            number = double.NaN;
            bool isRead =
                text.TrimEnd((byte)' ') is [(byte)'.']
                || (
                    double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number)
                    && double.IsFinite(number)
                );
            number /= text.Contains((byte)'.') ? 1 : Math.Pow(10, decimals);
            return isRead;
        }

        private ReadOnlySpan<byte> Bytes(FixedField field, int row)
        {
            var (start, end) = lines[(row * dictionary.Lines) + field.Line];
            return start + field.Start < end
                ? bytes.AsSpan((start + field.Start)..Math.Min(end, start + field.Start + field.Width))
                : [];
        }

        /// <summary>Notes the lines of the whole records in a text, and gives their length.</summary>
        private int FindLines(ReadOnlySpan<byte> text, bool isLast)
        {
            lines.Clear();
            int used = 0;
            long line = reader.linesClaimed;
            for (int start = 0, next; start < text.Length; start = next)
            {
                int end = text[start..].IndexOfAny((byte)'\r', (byte)'\n') is >= 0 and var length
                    ? start + length
                    : text.Length;
                if (end + 1 >= text.Length && !isLast)
                {
                    break;
                }

                next = Math.Min(text.Length, end + (text[end..].StartsWith("\r\n"u8) ? 2 : 1));
                bool isBlank =
                    text[start..end] is [0x1A] || (end < text.Length && !text[start..end].ContainsAnyExcept((byte)' '));
                if (++line >= dictionary.FirstLine && !(isBlank && lines.Count % dictionary.Lines == 0))
                {
                    bool isUnfinished =
                        end == text.Length
                        && dictionary.Fields.Any(field =>
                            field.Line == lines.Count % dictionary.Lines && field.Start + field.Width > end - start
                        );
                    lines.Add(
                        isUnfinished ? throw Faults.Cut(reader.File.Name, $"line {Wording.Count(line)}") : (start, end)
                    );
                }

                (used, reader.linesClaimed) =
                    lines.Count % dictionary.Lines == 0 ? (next, line) : (used, reader.linesClaimed);
            }

            Rows = lines.Count / dictionary.Lines;
            return isLast && used < text.Length
                ? throw Faults.Cut(reader.File.Name, $"line {Wording.Count(line)}")
                : used;
        }
    }
}
