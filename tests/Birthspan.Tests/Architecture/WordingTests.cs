using System.CommandLine;
using System.Text.RegularExpressions;
using Birthspan.Cli;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Birthspan.Tests;

/// <summary>Rules for the text in the source.</summary>
public partial class WordingTests
{
    private const int Columns = 120;

    private static IEnumerable<SyntaxTree> Libraries =>
        SourceCode.Files.Where(file => SourceCode.ProjectOf(file.FilePath) != "Birthspan.Cli");

    /// <summary>The formatter leaves long strings and comments as they are.</summary>
    [Theory]
    [InlineData("src")]
    [InlineData("tests")]
    [InlineData("tools")]
    public void No_line_is_too_long(string folder)
    {
        var tooLong =
            from path in SourceCode.PathsUnder(folder)
            from line in File.ReadLines(path).Index()
            where line.Item.Length > Columns
            select $"{Path.GetRelativePath(Shared.Repository, path)}:{line.Index + 1}";

        Offences.AssertNone(tooLong);
    }

    [Fact]
    public void No_library_spells_a_flag()
    {
        var flags =
            from file in Libraries
            from token in file.GetRoot().DescendantTokens()
            where token.IsKind(SyntaxKind.StringLiteralToken) || token.IsKind(SyntaxKind.InterpolatedStringTextToken)
            where Flag().IsMatch(token.ValueText)
            select SourceCode.PlaceOf(token.Parent!);

        Offences.AssertNone(flags);
    }

    [Fact]
    public void Every_option_that_a_message_names_is_one_that_a_command_takes()
    {
        static IEnumerable<Command> WithSubcommands(Command command) =>
            command.Subcommands.SelectMany(WithSubcommands).Prepend(command);

        var flags = WithSubcommands(CommandList.Root())
            .SelectMany(command => command.Options)
            .Select(option => option.Name);
        var known = flags.Select(flag => flag.TrimStart('-')).ToHashSet();
        var mentions =
            from file in Libraries
            from call in file.GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>()
            where call.Expression.ToString() is "Mention.Option" or "Mention.QuotedOption"
            select call.ArgumentList.Arguments[0].Expression;
        var names = mentions.OfType<LiteralExpressionSyntax>().ToList();

        Assert.NotEmpty(names);
        Offences.AssertNone(names.Where(name => !known.Contains(name.Token.ValueText)).Select(SourceCode.PlaceOf));
    }

    /// <summary>In a string, the options that a phrase names would be fixed in the shell's spelling.</summary>
    [Fact]
    public void No_phrase_of_the_core_or_the_readers_is_put_into_a_string()
    {
        var flattened =
            from file in Libraries
            where SourceCode.ProjectOf(file.FilePath) != "Birthspan.Reports"
            let model = SourceCode.ModelOf(file)
            from hole in file.GetRoot().DescendantNodes().OfType<InterpolationSyntax>()
            where model.GetTypeInfo(hole.Expression).Type?.Name is "Phrase" or "Message"
            where model.GetTypeInfo(WholeString(hole)).ConvertedType?.Name != "Phrase"
            select SourceCode.PlaceOf(hole);

        Offences.AssertNone(flattened);
    }

    /// <summary>The public constructors take words alone. They are for callers of the library.</summary>
    [Fact]
    public void Every_refusal_of_a_library_has_an_id_of_its_own()
    {
        var nameless = SourceCode.Uses.Where(use =>
            SourceCode.ProjectOf(use.File) != "Birthspan.Cli"
            && use.Symbol is IMethodSymbol { DeclaredAccessibility: Accessibility.Public, Name: ".ctor" or "Unknown" }
            && use.Symbol.ContainingType.Name is nameof(UsageException) or nameof(SurveyDataException)
        );

        Offences.AssertNone(nameless);
    }

    /// <summary>The interpolated string of a hole, with any that are added to it.</summary>
    private static SyntaxNode WholeString(InterpolationSyntax hole)
    {
        var whole = hole.Parent!;
        while (whole.Parent is BinaryExpressionSyntax sum && sum.IsKind(SyntaxKind.AddExpression))
        {
            whole = sum;
        }

        return whole;
    }

    [GeneratedRegex(@"(?<![\w-])--[a-z]")]
    private static partial Regex Flag();
}
