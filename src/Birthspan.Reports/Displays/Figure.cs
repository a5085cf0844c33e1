namespace Birthspan.Reports;

/// <summary>A plot that stands alone: its title, one chart or several side by side, and what its marks mean.</summary>
/// <param name="Title">What is plotted.</param>
/// <param name="Panels">The charts. The caption of each says which groups it shows, and may be empty.</param>
/// <param name="Key">Its domain, and what the whiskers or bands are; it may be empty.</param>
/// <param name="Omissions">What the table has and the plot does not. These are printed under it too.</param>
internal sealed record Figure(string Title, IReadOnlyList<Chart> Panels, string Key, IReadOnlyList<Message> Omissions)
{
    /// <summary>Whether the panels have one unit, and so can share their scale.</summary>
    public bool SharesScale { get; init; } = true;
}
