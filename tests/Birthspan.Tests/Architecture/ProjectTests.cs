using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using Birthspan.Cli;
using Birthspan.Files;
using Birthspan.Reports;
using Birthspan.Workbench;

namespace Birthspan.Tests;

public class ProjectTests
{
    private static readonly Dictionary<string, Assembly> Projects = new()
    {
        ["core"] = typeof(Analysis).Assembly,
        ["files"] = typeof(SurveyFile).Assembly,
        ["reports"] = typeof(Report).Assembly,
        ["workbench"] = typeof(PageServer).Assembly,
        ["cli"] = typeof(Program).Assembly,
    };

    [Theory]
    [InlineData("core", "")]
    [InlineData("files", "core")]
    [InlineData("reports", "core")]
    [InlineData("workbench", "core files reports")]
    [InlineData("cli", "core files reports workbench")]
    public void Dependencies_point_one_way(string project, string allowed)
    {
        var referenced = Projects[project].GetReferencedAssemblies().Select(name => name.Name).ToHashSet();

        Assert.Equal(
            allowed,
            string.Join(
                ' ',
                Projects.Where(other => referenced.Contains(other.Value.GetName().Name)).Select(other => other.Key)
            )
        );
    }

    [Theory]
    [InlineData("core", @"^System\.(IO\.|Console|DateTime|TimeProvider|Random|Diagnostics\.(Stopwatch|Process))")]
    [InlineData("files", @"^System\.Console")]
    [InlineData("workbench", @"^System\.Console")]
    [InlineData("reports", @"^System\.(Console|IO\.(File|Directory|Path))")]
    public void A_project_keeps_to_its_own_work(string project, string forbidden) =>
        Assert.All(TypesUsedBy(Projects[project]), type => Assert.DoesNotMatch(forbidden, type));

    /// <summary>The workbench names an address to listen on. Nothing has a type with which to call out.</summary>
    [Theory]
    [InlineData("core", "")]
    [InlineData("files", "")]
    [InlineData("reports", "")]
    [InlineData("cli", "")]
    [InlineData("workbench", "System.Net.IPAddress System.Net.Sockets.SocketException")]
    public void Nothing_can_call_another_host(string project, string allowed)
    {
        var ofNetworks = TypesUsedBy(Projects[project])
            .Where(type => type.StartsWith("System.Net.", StringComparison.Ordinal) && type != "System.Net.WebUtility");

        Assert.Equal(allowed, string.Join(' ', ofNetworks.Order(StringComparer.Ordinal)));
    }

    [Fact]
    public void Only_a_hint_to_the_processor_takes_an_address() =>
        Assert.Equal(
            ["Birthspan/Execution/Prefetch.cs"],
            SourceCode
                .Files.Where(file => file.GetRoot().DescendantTokens().Any(token => token.Text == "unsafe"))
                .Select(file => file.FilePath)
        );

    private static List<string> TypesUsedBy(Assembly assembly)
    {
        using var file = new PEReader(File.OpenRead(assembly.Location));
        var metadata = file.GetMetadataReader();
        return
        [
            .. metadata
                .TypeReferences.Select(metadata.GetTypeReference)
                .Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}"),
        ];
    }
}
