using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Birthspan.Tests;

/// <summary>The product's source, compiled as one, so that a test can ask what each name in it means.</summary>
internal static class SourceCode
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly Lazy<CSharpCompilation> Compiled = new(Compile);
    private static readonly Lazy<Use[]> AllUses = new(() => [.. Files.AsParallel().AsOrdered().SelectMany(UsesIn)]);

    /// <summary>Each file's path is given from <c>src</c>, with forward slashes.</summary>
    public static IEnumerable<SyntaxTree> Files => Compiled.Value.SyntaxTrees.Where(tree => tree.FilePath.Length > 0);

    /// <summary>Every place where a file names a type or a member, once for each file and symbol.</summary>
    public static IReadOnlyList<Use> Uses => AllUses.Value;

    public static SemanticModel ModelOf(SyntaxTree file) => Compiled.Value.GetSemanticModel(file);

    public static string ProjectOf(string path) => path.Split('/')[0];

    /// <summary>"Birthspan/Results/Ledger.cs:12".</summary>
    public static string PlaceOf(SyntaxNode node) =>
        $"{node.SyntaxTree.FilePath}:{node.GetLocation().GetLineSpan().StartLinePosition.Line + 1}";

    /// <summary>The paths of the C# files under a folder of the repository.</summary>
    public static IEnumerable<string> PathsUnder(string folder) =>
        Directory
            .EnumerateFiles(Path.Combine(Shared.Repository, folder), "*.cs", SearchOption.AllDirectories)
            .Where(path => !path.Split(Path.DirectorySeparatorChar).Any(part => part is "obj" or "bin"))
            .Order(StringComparer.Ordinal);

    private static CSharpCompilation Compile()
    {
        string source = Path.Combine(Shared.Repository, "src");
        var trees = PathsUnder("src")
            .Select(path =>
                CSharpSyntaxTree.ParseText(
                    File.ReadAllText(path),
                    path: Path.GetRelativePath(source, path).Replace('\\', '/')
                )
            )
            .Append(CSharpSyntaxTree.ParseText(ImplicitUsings));
        var libraries = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("birthspan", StringComparison.OrdinalIgnoreCase))
            .Select(path => MetadataReference.CreateFromFile(path));
        return CSharpCompilation.Create("product", trees, libraries);
    }

    private static IEnumerable<Use> UsesIn(SyntaxTree file)
    {
        var model = ModelOf(file);
        return file.GetRoot()
            .DescendantNodes()
            .Where(node =>
                node is SimpleNameSyntax { Identifier.Text: not "var" } or BaseObjectCreationExpressionSyntax
            )
            .Select(node => model.GetSymbolInfo(node).Symbol?.OriginalDefinition)
            .Where(symbol => symbol is INamedTypeSymbol or IMethodSymbol or IPropertySymbol or IFieldSymbol)
            .Distinct(SymbolEqualityComparer.Default)
            .Select(symbol => new Use(
                file.FilePath,
                symbol!,
                symbol!.Locations.FirstOrDefault()?.SourceTree?.FilePath
            ));
    }

    /// <summary>
    /// A file names a symbol. <paramref name="Home"/> is the file that declares it, if that is one of ours.
    /// </summary>
    public sealed record Use(string File, ISymbol Symbol, string? Home)
    {
        public override string ToString() => $"{File} uses {Symbol.ContainingType?.Name}.{Symbol.Name}";
    }
}
