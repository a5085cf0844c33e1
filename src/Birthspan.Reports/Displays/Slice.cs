using System.Collections;

namespace Birthspan.Reports;

/// <summary>
/// Some rows of a result, found by their statistics and keys, with the words in which to show those keys.
/// </summary>
internal sealed record Slice(ResultTable Table) : IEnumerable<ResultRow>
{
    /// <summary>The keys that still tell its rows apart, in the table's order.</summary>
    public IReadOnlyList<string> FreeKeys { get; private init; } = [.. Table.Keys.Select(key => key.Name)];

    private IEnumerable<ResultRow> Rows { get; init; } = Table.Rows;

    private Dictionary<int, Func<Key, string>> Namings { get; init; } = [];

    public Slice Of(Measure measure) => Where(row => row.Is(measure));

    /// <summary>The rows in which a key has one code.</summary>
    public Slice At(string key, string code)
    {
        int column = Table.ColumnOf(key);
        string[] others = [.. FreeKeys.Where(free => Table.ColumnOf(free) != column)];
        return Where(row => row.Keys[column].Code == code) with { FreeKeys = others };
    }

    /// <summary>The rows for all of a key's groups together.</summary>
    public Slice Overall(string key) => At(key, Key.All.Code);

    /// <summary>The rows for a key's groups, without their margin.</summary>
    public Slice Groups(string key)
    {
        int column = Table.ColumnOf(key);
        return Where(row => row.Keys[column] != Key.All);
    }

    /// <summary>The rows whose estimates rest on enough records to be quoted or plotted.</summary>
    public Slice Sound() => Where(row => row.Estimate.Status == Status.Ok);

    public Slice Where(Func<ResultRow, bool> isWanted) => this with { Rows = Rows.Where(isWanted) };

    public Slice Changed(Func<ResultRow, ResultRow> change) => this with { Rows = Rows.Select(change) };

    /// <summary>The same rows, with a key's groups shown in other words.</summary>
    public Slice Naming(string key, Func<Key, string> name) =>
        this with
        {
            Namings = new Dictionary<int, Func<Key, string>>(Namings) { [Table.ColumnOf(key)] = name },
        };

    /// <summary>The first row of a statistic that can be quoted; null if none can.</summary>
    public ResultRow? Quotable(Measure measure) => Of(measure).Sound().FirstOrDefault();

    public Key KeyOf(ResultRow row, string key) => row.Keys[Table.ColumnOf(key)];

    /// <summary>The groups of a key that its rows have, in order.</summary>
    public Key[] KeysOf(string key) => [.. Rows.Select(row => KeyOf(row, key)).Distinct()];

    /// <summary>A group as a reader would have it: its label, and <c>All</c> for a margin.</summary>
    public string NameOf(string key, Key group)
    {
        if (Namings.TryGetValue(Table.ColumnOf(key), out var name))
        {
            return name(group);
        }

        return group == Key.All ? "All" : group.ToString();
    }

    /// <summary>Reads one key of a row in those words.</summary>
    public Func<ResultRow, string> Label(string key) => row => NameOf(key, KeyOf(row, key));

    public IEnumerator<ResultRow> GetEnumerator() => Rows.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
