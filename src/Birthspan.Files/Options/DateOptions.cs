namespace Birthspan.Files;

/// <summary>What the caller says of a file's dates.</summary>
/// <param name="Order">How they are written.</param>
/// <param name="MonthOffset">Months to add to each; null for the layout's own correction.</param>
internal sealed record DateOptions(DateOrder Order, int? MonthOffset);
