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
}

/// <summary>A group, as one cell of a key column.</summary>
/// <param name="Code">Its code: <c>2</c>, <c>25-29</c>, <c>all</c> for a margin, <c>missing</c>.</param>
/// <param name="Label">The file's value label, if it has one.</param>
public readonly record struct Key(string Code, string? Label = null)
{
    internal static Key All { get; } = new("all");

    internal static Key Missing { get; } = new("missing");

    internal static Key Of(double number) => new(Wording.Number(number));

    /// <summary>The label, or else the code.</summary>
    public override string ToString() => string.IsNullOrEmpty(Label) ? Code : Label;
}

/// <summary>A column that tells a table's rows apart.</summary>
/// <param name="Name">Its name, as the user typed it.</param>
/// <param name="IsLabelled">Whether its codes have labels, and so a <c>_label</c> column.</param>
public sealed record KeyColumn(string Name, bool IsLabelled = false);

/// <summary>What a statistic is measured in, which decides how it is shown.</summary>
public enum Unit
{
    /// <summary>A parameter or index with no unit.</summary>
    Number,

    /// <summary>A duration in months.</summary>
    Months,

    /// <summary>A proportion, from 0 to 1.</summary>
    Share,

    /// <summary>A number of records, weighted or not.</summary>
    Count,

    /// <summary>Events per woman-year or per month, as the table's methods say.</summary>
    Rate,

    /// <summary>Births per woman.</summary>
    Children,

    /// <summary>A ratio of hazards or odds.</summary>
    Ratio,

    /// <summary>The p-value of a test.</summary>
    PValue,

    /// <summary>1 for yes, 0 for no.</summary>
    YesNo,
}
