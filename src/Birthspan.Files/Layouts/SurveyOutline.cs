namespace Birthspan.Files;

/// <summary>What is known of a survey without its rows: its layout, and the names of its columns.</summary>
/// <param name="Layout">Which column plays which role.</param>
/// <param name="Women">The header of its only table, or of the women's table of a pair.</param>
/// <param name="Births">The header of the births table of a pair.</param>
internal sealed record SurveyOutline(Layout Layout, Header Women, Header? Births)
{
    public IReadOnlyList<Header> Headers => Births is null ? [Women] : [Women, Births];

    public IEnumerable<string> ColumnNames => Headers.SelectMany(header => header.Names);
}
