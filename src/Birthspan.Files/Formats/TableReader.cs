namespace Birthspan.Files;

/// <summary>A file of rows and columns. Its header is known at once; its rows can be read once, in parallel batches.</summary>
internal abstract class TableReader(InputFile file) : IDisposable
{
    public InputFile File => file;

    /// <summary>The format's name, such as <c>Stata 118</c>.</summary>
    public abstract string Format { get; }

    public abstract IReadOnlyList<ColumnInfo> Columns { get; }

    /// <summary>Whether a comma in a number is sure to be its decimal mark.</summary>
    public virtual bool HasDecimalCommas => false;

    /// <summary>What the reader chose, and the user should know.</summary>
    public IReadOnlyList<string> Warnings { get; protected set; } = [];

    /// <summary>The share of the file that has been claimed.</summary>
    protected abstract double Share { get; }

    /// <summary>A column's value labels. They are cheapest after <see cref="Read"/>, since some formats keep them behind the rows.</summary>
    public virtual IReadOnlyDictionary<Cell, string>? LabelsOf(int column) => null;

    /// <summary>Digests each batch on any thread, and delivers the results one at a time, in the file's order.</summary>
    public void Read<T>(
        IReadOnlyList<int> columns,
        Func<Batch, T> digest,
        Action<T> deliver,
        Action<double>? progress = null
    )
    {
        Begin(columns);
        var (claiming, delivering) = (new Lock(), new Lock());
        var waiting = new Dictionary<int, (T Result, int Rows)>();
        var failures = new SortedList<int, Exception>();
        int claimed = 0,
            delivered = 0;
        long rows = 0;
        bool isOver = false;

        void Work()
        {
            var batch = NewBatch(columns);
            int number = 0;
            try
            {
                while (true)
                {
                    lock (claiming)
                    {
                        number = claimed++;
                        bool wasOver = isOver;

                        // Set first, so that no thread reads on after a claim that throws.
                        isOver = true;
                        if (wasOver || !batch.Claim())
                        {
                            return;
                        }

                        isOver = false;
                        progress?.Invoke(Math.Min(1, Share));
                    }

                    batch.Load();
                    var result = digest(batch);
                    lock (delivering)
                    {
                        waiting[number] = (result, batch.Rows);
                        for (; waiting.Remove(delivered, out var next); delivered++)
                        {
                            Limits.CheckCount(file.Name, rows += next.Rows, Limits.Rows, "rows");
                            deliver(next.Result);
                        }
                    }
                }
            }
            catch (Exception failure)
            {
                lock (claiming)
                {
                    isOver = true;
                    failures.Add(number, failure);
                }
            }
        }

        Threads.For(Math.Min(Environment.ProcessorCount, 8), _ => Work());
        if (failures.Count > 0)
        {
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(failures.Values[0]);
        }

        End();
    }

    public abstract void Dispose();

    protected abstract Batch NewBatch(IReadOnlyList<int> columns);

    /// <summary>Fetches whatever these columns need before the first row.</summary>
    protected virtual void Begin(IReadOnlyList<int> columns) { }

    /// <summary>Reads what follows the rows, which shows whether the file is whole.</summary>
    protected virtual void End() { }
}

/// <summary>What a format cannot always tell by itself.</summary>
/// <param name="Fits">Whether a row of a typed file is a header that some layout can use.</param>
/// <param name="Codec">The encoding that the user named.</param>
/// <param name="Sheet">The sheet that the user named.</param>
internal sealed record FormatOptions(
    Func<IReadOnlyList<string>, bool> Fits,
    TextCodec? Codec = null,
    string? Sheet = null
)
{
    public static FormatOptions From(ReadOptions options, Func<IReadOnlyList<string>, bool> fits) =>
        new(
            fits,
            options.Encoding is not { } name
                ? null
                : TextCodec.Find(name)
                    ?? throw new UsageException(
                        "--encoding",
                        $"there is no encoding called {name}",
                        "Name one such as utf-8, utf-16, windows-1252 or windows-1251."
                    ),
            options.Sheet
        );
}
