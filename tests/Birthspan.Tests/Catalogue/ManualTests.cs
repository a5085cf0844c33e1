using Birthspan.Manual;

namespace Birthspan.Tests;

public class ManualTests
{
    /// <summary>To mend a failure: <c>dotnet run --project tools/Birthspan.Manual</c>.</summary>
    [Fact]
    public void The_reference_tables_are_those_of_the_catalogue()
    {
        string page = File.ReadAllText(Path.Combine(Shared.Repository, ReferencePage.Path));

        Assert.Equal(ReferencePage.Updated(page), page);
        Assert.All(Catalogue.Entries, entry => Assert.Contains($"\n### {entry.Name}\n", page));
    }
}
