namespace Birthspan;

/// <summary>One estimate, and what it is an estimate of.</summary>
/// <param name="Keys">A value for each of the table's <see cref="ResultTable.Keys"/>.</param>
/// <param name="Statistic">Its name, such as <c>median</c>.</param>
/// <param name="Unit">What it is measured in.</param>
/// <param name="Estimate">The figure.</param>
public sealed record ResultRow(IReadOnlyList<Key> Keys, string Statistic, Unit Unit, Estimate Estimate)
{
    internal ResultRow(IReadOnlyList<Key> keys, Measure measure, Estimate estimate)
        : this(keys, measure.Name, measure.Unit, estimate) { }

    /// <summary>Whether it is a row of this statistic.</summary>
    internal bool Is(Measure measure) => Statistic == measure.Name;

    /// <summary>The codes of some of its keys as one text, by which rows can be gathered.</summary>
    internal string CodesOf(Range columns) => Key.CodesOf(Keys.Take(columns));

    /// <summary>The same for keys that need not be neighbours.</summary>
    internal string CodesOf(IEnumerable<int> columns) => Key.CodesOf(columns.Select(column => Keys[column]));
}
