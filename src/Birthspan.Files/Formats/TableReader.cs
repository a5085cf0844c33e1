namespace Birthspan.Files;

/// <summary>A table of rows and columns. Its header is known at once; its rows can be read once, in batches.</summary>
/// <param name="name">What messages call it.</param>
internal abstract class TableReader(string name) : IDisposable
{
    protected TableReader(InputFile file)
        : this(file.Name) => Files = [file];

    public string Name => name;

    /// <summary>The file of its rows, and then any that describe them. A table in memory has none.</summary>
    public IReadOnlyList<InputFile> Files { get; init; } = [];

    /// <summary>The file of its rows.</summary>
    public InputFile File => Files[0];

    /// <summary>The format's name, such as <c>Stata 118</c>.</summary>
    public abstract string Format { get; }

    public abstract IReadOnlyList<ColumnInfo> Columns { get; }

    /// <summary>Whether a comma in a number is sure to be its decimal mark.</summary>
    public virtual bool HasDecimalCommas => false;

    /// <summary>What the reader chose, and the user should know. Some of it shows only as the rows are read.</summary>
    public IReadOnlyList<Message> Notes { get; protected set; } = [];

    /// <summary>The columns that are read as groups or ids. It is set before the rows are read.</summary>
    public IReadOnlySet<int> ColumnsOfCodes { get; set; } = new HashSet<int>();

    /// <summary>The columns that are read as slots, in sets; a negative one is absent. It is set likewise.</summary>
    public IReadOnlyList<int[]> SlotSets { get; set; } = [];

    /// <summary>The share of the file that has been claimed.</summary>
    protected abstract double Share { get; }

    /// <summary>Whether NA may come as text in a column, for the caller to judge.</summary>
    public virtual bool KeepsNaIn(int column) => false;

    /// <summary>A column's value labels.</summary>
    /// <remarks>They are cheapest after <see cref="Read"/>, since some formats keep them behind the rows.</remarks>
    public virtual IReadOnlyDictionary<Cell, string>? LabelsOf(int column) => null;

    /// <summary>Digests each batch on any thread, and delivers the results one by one, in the file's order.</summary>
    public void Read<T>(
        IReadOnlyList<int> columns,
        Func<Batch, T> digest,
        Action<T> deliver,
        Action<double>? progress = null
    )
    {
        Begin(columns);
        var relay = new BatchRelay<T>(name, digest, deliver, afterClaim: () => progress?.Invoke(Math.Min(1, Share)));
        relay.Run(() => NewBatch(columns));
        End();
    }

    public abstract void Dispose();

    protected abstract Batch NewBatch(IReadOnlyList<int> columns);

    /// <summary>Fetches whatever these columns need before the first row.</summary>
    protected virtual void Begin(IReadOnlyList<int> columns) { }

    /// <summary>Reads what follows the rows, which shows whether the file is whole.</summary>
    protected virtual void End() { }
}
