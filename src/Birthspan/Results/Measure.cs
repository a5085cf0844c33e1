namespace Birthspan;

/// <summary>A kind of statistic. An estimator makes its rows from it, and a display finds them by it.</summary>
/// <param name="Name">Its name in a table's <c>statistic</c> column, such as <c>q1</c>.</param>
/// <param name="Unit">What it is measured in.</param>
/// <param name="Label">What a reader calls it, such as <c>First quartile</c>.</param>
internal sealed record Measure(string Name, Unit Unit, string Label);
