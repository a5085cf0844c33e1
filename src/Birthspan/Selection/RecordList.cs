namespace Birthspan;

/// <summary>Builds a list whose length is not known, with little copying and little room to spare.</summary>
internal static class RecordList
{
    /// <summary>So many women's records stay in the processor's cache.</summary>
    /// <remarks>Some makers keep a note of each of their deliveries on the stack, which is 200 KB at most.</remarks>
    public const int WomenAtOnce = 512;

    private const double Spare = 1.1;

    /// <summary>The list is given its likely length once this share of the women shows what that is.</summary>
    private const double LeastSample = 1.0 / 32;

    /// <summary>The records of some women, which last until the next call.</summary>
    public delegate ReadOnlySpan<T> Maker<T>(Range women);

    /// <summary>The records of all the women, in their order.</summary>
    public static List<T> Of<T>(int women, Maker<T> make)
    {
        var records = new List<T>();
        for (int first = 0; first < women; first += WomenAtOnce)
        {
            int end = Math.Min(women, first + WomenAtOnce);
            var made = make(first..end);
            int needed = records.Count + made.Length;
            double shareDone = (double)end / women;
            if (needed > records.Capacity && shareDone >= LeastSample)
            {
                records.Capacity = (int)Math.Min(Array.MaxLength, Spare * needed / shareDone);
            }

            records.AddRange(made);
        }

        return records;
    }
}
