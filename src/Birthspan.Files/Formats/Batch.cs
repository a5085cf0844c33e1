namespace Birthspan.Files;

/// <summary>A run of a file's rows, undecoded. Each thread has one, and fills it again and again.</summary>
internal abstract class Batch
{
    private readonly TextSegmentBuilder texts = new();
    private int[] allRows = [];
    private double[] numbers = [];
    private short[] shorts = [];

    public int Rows { get; protected set; }

    public abstract TextCodec Codec { get; }

    /// <summary>The numbers 0, 1, … of all its rows.</summary>
    public ReadOnlySpan<int> AllRows
    {
        get
        {
            if (allRows.Length < Rows)
            {
                allRows = [.. Enumerable.Range(0, 2 * Rows)];
            }

            return allRows.AsSpan(0, Rows);
        }
    }

    /// <summary>Each row's number as an editor or spreadsheet shows it; null if the rows are simply counted.</summary>
    public virtual Segment? Lines() => null;

    /// <summary>Takes the file's next rows; false at its end.</summary>
    /// <remarks>One thread at a time calls it, so it does as little as it can.</remarks>
    public abstract bool Claim();

    /// <summary>Does the rest of the work on the rows claimed, beside other threads.</summary>
    public virtual void Load() { }

    /// <summary>Decodes some rows of a column, with NaN for missing; false if one of them is text.</summary>
    public abstract bool TryNumbers(int column, ReadOnlySpan<int> rows, Span<double> into);

    /// <summary>Decodes some rows of a column into some places, if the format holds it in one or two bytes.</summary>
    /// <remarks>
    /// It is a quicker way than <see cref="TryNumbers"/>. <see cref="ShortPacking.Missing"/> is missing.
    /// </remarks>
    public virtual bool TryShorts(int column, ReadOnlySpan<int> rows, ReadOnlySpan<int> places, Span<short> into) =>
        false;

    /// <summary>Decodes each row's first slots into one list, if the format has a quick way.</summary>
    /// <param name="slots">The column of each slot.</param>
    /// <param name="counts">How many of each row's slots are births.</param>
    /// <param name="isLatestFirst">Whether a row's slots are listed from its last.</param>
    /// <param name="into">A place for each birth. <see cref="ShortPacking.Missing"/> is missing.</param>
    public virtual bool TryBirths(
        ReadOnlySpan<int> slots,
        ReadOnlySpan<byte> counts,
        bool isLatestFirst,
        Span<short> into
    ) => false;

    /// <summary>A cell of a column for which <see cref="TryNumbers"/> failed; empty if it is missing.</summary>
    /// <remarks>It lasts until the next call.</remarks>
    public abstract ReadOnlySpan<byte> Text(int column, int row);

    public virtual Segment Decode(int column)
    {
        Buffers.Ensure(ref shorts, Rows);
        if (TryAllShorts(column, shorts.AsSpan(0, Rows)))
        {
            return Segment.OfShorts(shorts.AsSpan(0, Rows));
        }

        Buffers.Ensure(ref numbers, Rows);
        if (TryNumbers(column, AllRows, numbers.AsSpan(0, Rows)))
        {
            return Segment.Of(numbers.AsSpan(0, Rows));
        }

        AddTexts(column, texts);
        return texts.Build(Codec);
    }

    /// <summary>Raises each row's count to the last of some columns that has a value, counted from 1.</summary>
    /// <returns>How many of the first columns it has dealt with: none, unless the format has a quick way.</returns>
    public virtual int CountFilled(ReadOnlySpan<int> columns, Span<byte> counts) => 0;

    /// <summary><see cref="TryShorts"/> for every row, in order.</summary>
    protected virtual bool TryAllShorts(int column, Span<short> into) =>
        TryShorts(column, AllRows, places: AllRows, into);

    /// <summary>Adds a column's <see cref="Text"/> in every row.</summary>
    protected virtual void AddTexts(int column, TextSegmentBuilder into)
    {
        for (int row = 0; row < Rows; row++)
        {
            into.Add(Text(column, row));
        }
    }
}
