using System.Text;

namespace Birthspan.Files;

/// <summary>Reads text with a comma, semicolon, tab or bar between values.</summary>
internal sealed class CsvReader : TableReader
{
    private const int BlockBytes = 1 << 19;

    private readonly ByteReader input;

    public CsvReader(InputFile file, ByteReader input, TextCodec codec, FormatOptions options)
        : base(file)
    {
        this.input = input;
        Codec = codec;

        byte? declared = DeclaredSeparator();
        byte[] separators = declared is null ? [.. ",;\t|"u8] : [declared.Value];
        var text = NextRows(separators[0], out _);
        var header = FindHeader(text, separators, skipsFirstRow: declared is not null, options.Fits);
        Limits.CheckCount(Name, header.Values.Count, Limits.Columns, "columns");

        Separator = header.Separator;
        Columns = [.. header.Values.Select(name => new ColumnInfo(name))];
        HeaderRow = text[header.Start..header.End].TrimEnd("\r\n"u8).ToArray();
        NextLine = 1 + CsvSyntax.CountLines(text[..header.End]);
        input.Skip(header.End);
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
        if (!isLast)
        {
            NextLine += CsvSyntax.CountLines(rows);
        }

        return input.Take(rows.Length);
    }

    public override bool KeepsNaIn(int column) => ColumnsOfCodes.Contains(column);

    public override void Dispose() => input.Dispose();

    protected override Batch NewBatch(IReadOnlyList<int> columns) => new CsvBatch(this, columns);

    private static bool IsWord(string value) => value.Length > 0 && !char.IsAsciiDigit(value[0]);

    /// <summary>Excel reads a first line such as <c>sep=;</c>.</summary>
    private byte? DeclaredSeparator()
    {
        var start = input.Peek("sep=;".Length);
        return start is [.. var key, var separator] && Ascii.EqualsIgnoreCase(key, "sep="u8) ? separator : null;
    }

    /// <summary>The whole rows of the next block, which grows until it holds one.</summary>
    private ReadOnlySpan<byte> NextRows(byte separator, out bool isLast)
    {
        int size = BlockBytes;
        while (true)
        {
            var text = input.Peek(size);
            isLast = text.Length < size;
            int whole = isLast ? text.Length : CsvSyntax.WholeRows(text, separator);
            if (isLast || whole > 0)
            {
                return text[..whole];
            }

            string row = $"row {Wording.Count(NextLine)} (which may have a quote that is never closed)";
            Limits.CheckBytes(Name, size, Limits.RowBytes, row);
            size = Math.Min(2 * size, Limits.RowBytes + 1);
        }
    }

    /// <summary>Tries each of the first rows with each separator, and takes the first that fits.</summary>
    private CsvRow FindHeader(ReadOnlySpan<byte> text, byte[] separators, bool skipsFirstRow, HeaderTest fits)
    {
        var tried = Array.ConvertAll(separators, _ => new List<CsvRow>());
        var nextStart = new int[separators.Length];
        if (skipsFirstRow)
        {
            nextStart[0] = CsvSyntax.Split(text, start: 0, separators[0], Codec).End;
        }

        for (int line = 0; line < TypedText.HeaderRows; line++)
        {
            for (int kind = 0; kind < separators.Length; kind++)
            {
                if (nextStart[kind] == text.Length)
                {
                    continue;
                }

                var row = CsvSyntax.Split(text, nextStart[kind], separators[kind], Codec);
                if (row.Values.Count > 1 && fits(row.Values))
                {
                    return row;
                }

                tried[kind].Add(row);
                nextStart[kind] = row.End;
            }
        }

        return LikeliestHeader(tried);
    }

    /// <summary>The true separator gives the header with most words; decimal commas add only numbers.</summary>
    private CsvRow LikeliestHeader(List<CsvRow>[] rowsBySeparator)
    {
        var likely = new List<CsvRow>();
        foreach (var rows in rowsBySeparator)
        {
            int header = TypedText.LikelyHeader(rows.Select(row => row.Values));
            if (header >= 0)
            {
                likely.Add(rows[header]);
            }
        }

        return likely.MaxBy(row => row.Values.Count(IsWord))
            ?? throw new SurveyDataException(
                id: "file-blank",
                Name,
                place: null,
                cause: $"the file is empty, or blank for its first {TypedText.HeaderRows} rows",
                remedy: $"Check that it is the survey's data."
            );
    }
}
