namespace Birthspan;

/// <summary>What the requests to one open survey have in common: lists of intervals, and their groups.</summary>
/// <remarks>It keeps what was used last, within a fixed room. Nobody may change what it hands out.</remarks>
internal sealed class SurveyCache(long mostBytes = SurveyCache.UsualBytes)
{
    /// <summary>Enough for the spells of a survey of India's size, and their groups by a few variables.</summary>
    public const long UsualBytes = 48 << 20;

    private const int MostEntries = 256;

    private readonly Lock gate = new();

    /// <summary>The one that was used last is at the end.</summary>
    private readonly List<Entry> entries = [];

    /// <summary>The survey's own cache, if this one serves only a few of its requests.</summary>
    public SurveyCache? Lasting { get; init; }

    /// <summary>How many times something was found here, and so was not made again.</summary>
    public int Hits { get; private set; }

    /// <summary>The value kept under a key, or else a new one.</summary>
    /// <param name="key">Equal keys must stand for equal values.</param>
    /// <param name="make">Makes the value. Two threads that ask at once may both do so.</param>
    /// <param name="bytesOf">The room that a value takes.</param>
    public T Get<T>(object key, Func<T> make, Func<T, long> bytesOf)
        where T : class
    {
        if (Find(key) is T kept)
        {
            return kept;
        }

        var made = make();
        Keep(key, made, bytesOf(made));
        return made;
    }

    /// <summary>The key under which this very value is kept, or null. Asking counts as using the value.</summary>
    public object? KeyOf(object value)
    {
        lock (gate)
        {
            return Use(entry => ReferenceEquals(entry.Value, value))?.Key;
        }
    }

    /// <summary>Keeps a value if it fits, and lets the longest unused go to make room.</summary>
    public void Keep(object key, object value, long bytes)
    {
        if (bytes > mostBytes)
        {
            return;
        }

        lock (gate)
        {
            entries.RemoveAll(other => other.Key.Equals(key));
            entries.Add(new Entry(key, value, bytes));
            while (entries.Sum(other => other.Bytes) > mostBytes)
            {
                entries.RemoveAt(entries.FindIndex(other => other.Bytes > 0));
            }

            if (entries.Count > MostEntries)
            {
                entries.RemoveAt(0);
            }
        }
    }

    /// <summary>Lets everything go.</summary>
    public void Clear()
    {
        lock (gate)
        {
            entries.Clear();
        }
    }

    /// <summary>The value kept under a key, or null.</summary>
    public object? Find(object key)
    {
        lock (gate)
        {
            if (Use(entry => entry.Key.Equals(key)) is not { } found)
            {
                return null;
            }

            Hits++;
            return found.Value;
        }
    }

    /// <summary>Finds an entry, and makes it the last that will be let go.</summary>
    private Entry? Use(Predicate<Entry> isWanted)
    {
        var found = entries.Find(isWanted);
        if (found is not null)
        {
            entries.Remove(found);
            entries.Add(found);
        }

        return found;
    }

    private sealed record Entry(object Key, object Value, long Bytes);
}
