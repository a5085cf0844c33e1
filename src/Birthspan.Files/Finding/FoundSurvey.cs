namespace Birthspan.Files;

/// <summary>The table or pair of tables that holds a survey, ready to be read, and its layout.</summary>
internal sealed record FoundSurvey(Layout Layout, OpenTable Women, OpenTable? Births = null)
{
    /// <summary>What the user should know of how it was chosen.</summary>
    public IReadOnlyList<Message> Notes { get; init; } = [];

    public IReadOnlyList<OpenTable> Tables => Births is null ? [Women] : [Women, Births];

    public SurveyOutline Outline => new(Layout, Women.Header, Births?.Header);
}
