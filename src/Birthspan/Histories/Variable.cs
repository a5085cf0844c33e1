namespace Birthspan;

/// <summary>A column of the survey as a set of levels, for groups, domains, covariates and the design.</summary>
/// <param name="Name">
/// The name by which it is asked for: a column (<c>v025</c>) or a background variable (<c>residence</c>).
/// </param>
/// <param name="Levels">
/// Its distinct values, numbers ascending and then text in ordinal order. A data frame's factor has its text where it
/// states. No level is "missing".
/// </param>
/// <param name="Codes">Each record's place in <paramref name="Levels"/>, or <see cref="Missing"/>.</param>
internal sealed record Variable(string Name, IReadOnlyList<Level> Levels, int[] Codes)
{
    public const int Missing = -1;

    /// <summary>The names that mean the same in every layout.</summary>
    public static IReadOnlyList<string> Background { get; } =
    ["residence", "education", "wealth", "region", "religion"];

    /// <summary>The file's own label for the column.</summary>
    public string? Description { get; init; }

    /// <summary>The column whose own codes it holds; null if a layout has recoded them, or there is no file.</summary>
    public string? Column { get; init; }

    /// <summary>Whether there is a code for each birth, and not for each woman.</summary>
    /// <remarks>In a file of intervals those are followed by a code for each woman's interval from union.</remarks>
    public bool IsOfBirth { get; init; }

    /// <summary>Two rows of one woman that differ on it, if that is why it belongs to births.</summary>
    public string? VariesAt { get; init; }

    /// <summary>What a table that uses it must say, such as how it was matched between surveys.</summary>
    public IReadOnlyList<Message> Notes { get; init; } = [];

    /// <summary>How many women, or births, have each level.</summary>
    public int[] CountRecords()
    {
        var counts = new int[Levels.Count];
        foreach (int code in Codes)
        {
            if (code != Missing)
            {
                counts[code]++;
            }
        }

        return counts;
    }

    /// <summary>The same variable, in which the records of some levels are missing.</summary>
    public Variable Without(IEnumerable<Level> unwanted)
    {
        var dropped = unwanted.ToHashSet();
        var kept = new List<Level>();
        var newCodeOf = new int[Levels.Count];
        foreach (var (code, level) in Levels.Index())
        {
            newCodeOf[code] = Missing;
            if (!dropped.Contains(level))
            {
                newCodeOf[code] = kept.Count;
                kept.Add(level);
            }
        }

        int[] codes = Array.ConvertAll(Codes, code => code == Missing ? Missing : newCodeOf[code]);
        return this with { Levels = kept, Codes = codes };
    }
}

/// <summary>One value of a variable.</summary>
/// <param name="Key">Its code as text, and its label.</param>
/// <param name="Number">The code, if it is a number.</param>
internal sealed record Level(Key Key, double? Number)
{
    /// <summary>Whether its code would change if it were written as a number, as 007 and 1.10 would.</summary>
    public bool IsSpelt { get; init; }

    public static Level Of(double number, string? label = null) => new(Key.Of(number) with { Label = label }, number);

    public static Level Of(string text, string? label = null) => new(new Key(text, label), Number: null);
}
