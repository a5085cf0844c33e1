namespace Birthspan.Files;

/// <summary>Reads text with a comma, semicolon, tab or bar between values.</summary>
internal sealed class CsvReader : TableReader
{
    private const int BlockBytes = 1 << 19;

    private readonly ByteReader input;

    public CsvReader(InputFile file, ByteReader input, TextCodec codec, FormatOptions options)
        : base(file)
    {
        (this.input, Codec) = (input, codec);
        byte[] separators = [.. ",;\t|"u8];
        if (
            input.Peek(8)
            is [(byte)'s' or (byte)'S', (byte)'e' or (byte)'E', (byte)'p' or (byte)'P', (byte)'=', var declared, ..]
        )
        {
            separators = [declared];
        }

        var text = NextRows(separators[0], out _);
        bool isDeclared = separators.Length == 1;
        (Separator, int start, int end, var names) = FindHeader(text, separators, isDeclared ? 1 : 0, options);
        Limits.CheckCount(file.Name, names.Count, Limits.Columns, "columns");
        Columns = [.. names.Select(name => new ColumnInfo(name))];
        HeaderRow = text[start..end].TrimEnd("\r\n"u8).ToArray();
        NextLine = 1 + CsvSyntax.CountLines(text[..end]);
        input.Skip(end);
    }

    public override string Format => Separator == '\t' ? "TSV" : "CSV";

    public override IReadOnlyList<ColumnInfo> Columns { get; }

    public override bool HasDecimalCommas => Separator == ';';

    public TextCodec Codec { get; }

    public byte Separator { get; }

    /// <summary>The header's own bytes, which recur where files were joined end to end.</summary>
    public byte[] HeaderRow { get; }

    public long NextLine { get; private set; } = 1;

    protected override double Share => input.Share;

    /// <summary>Takes the next whole rows; none at the end of the file. They last until the next call.</summary>
    public ReadOnlySpan<byte> TakeRows()
    {
        var rows = NextRows(Separator, out bool isLast);
        NextLine += isLast ? 0 : CsvSyntax.CountLines(rows);
        return input.Take(rows.Length);
    }

    public override void Dispose() => input.Dispose();

    protected override Batch NewBatch(IReadOnlyList<int> columns) => new CsvBatch(this, columns);

    private ReadOnlySpan<byte> NextRows(byte separator, out bool isLast)
    {
        for (int size = BlockBytes; ; size = Math.Min(2 * size, Limits.RowBytes + 1))
        {
            var text = input.Peek(size);
            isLast = text.Length < size;
            if ((isLast ? text.Length : CsvSyntax.WholeRows(text, separator)) is var whole && (isLast || whole > 0))
            {
                return text[..whole];
            }

            Limits.CheckBytes(
                File.Name,
                size,
                Limits.RowBytes,
                $"row {Wording.Count(NextLine)} (which may have a quote that is never closed)"
            );
        }
    }

    private (byte Separator, int Start, int End, List<string> Names) FindHeader(
        ReadOnlySpan<byte> text,
        byte[] separators,
        int skipped,
        FormatOptions options
    )
    {
        var tried = Array.ConvertAll(separators, _ => new List<(int Start, int End, List<string> Names)>());
        var next = new int[separators.Length];
        for (int row = 0; row < TypedText.HeaderRows + skipped; row++)
        {
            for (int kind = 0; kind < separators.Length; kind++)
            {
                int start = next[kind];
                var names = CsvSyntax.Split(text, ref next[kind], separators[kind], Codec);
                if (row >= skipped && start < text.Length)
                {
                    if (names.Count > 1 && options.Fits(names))
                    {
                        return (separators[kind], start, next[kind], names);
                    }

                    tried[kind].Add((start, next[kind], names));
                }
            }
        }

        // The true separator gives the widest header; decimal commas can swell only the rows below it.
        var likely = new List<(byte Separator, int Start, int End, List<string> Names)>();
        for (int kind = 0; kind < separators.Length; kind++)
        {
            if (TypedText.LikelyHeader([.. tried[kind].Select(row => row.Names)]) is >= 0 and var header)
            {
                likely.Add(
                    (separators[kind], tried[kind][header].Start, tried[kind][header].End, tried[kind][header].Names)
                );
            }
        }

        return likely.Count > 0
            ? likely.MaxBy(row => row.Names.Count(name => name.Length > 0 && !char.IsAsciiDigit(name[0])))
            : throw new SurveyDataException(
                File.Name,
                null,
                $"the file is empty, or blank for its first {TypedText.HeaderRows} rows",
                "Check that it is the survey's data."
            );
    }
}
