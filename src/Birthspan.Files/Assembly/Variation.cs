namespace Birthspan.Files;

/// <summary>How a variable differs between the rows of women.</summary>
/// <param name="Place">The first two rows of one woman that differ.</param>
/// <param name="IsRare">Whether so few do that they may be slips.</param>
/// <param name="IsOnFirstRowsOnly">Whether all but each woman's first row are blank.</param>
internal sealed record Variation(Phrase Place, bool IsRare, bool IsOnFirstRowsOnly)
{
    public static Message FirstRowsNote(string variable) =>
        new(
            "given-on-first-rows",
            $"{variable} is given only on each woman's first row, and is taken to hold for all her births."
        );

    public Message RareNote(string variable) =>
        new(
            "varies-within-woman",
            $"{variable} differs between {Place}, which are one woman's, so it is taken to describe each birth. "
                + $"If it is hers, make her rows agree."
        );
}
