using Birthspan.Workbench;
using static Birthspan.Manual.SourceText;

namespace Birthspan.Manual;

/// <summary>Each package's tests that every example of the catalogue gives what the command line gives.</summary>
/// <remarks>A command's first example asks the simulated survey, and the others ask the DHS model survey.</remarks>
internal static class PackageChecks
{
    private static IEnumerable<Check> Checks =>
        from entry in Catalogue.Entries
        where entry.Name != "report"
        from example in entry.Examples.Index()
        select new Check(entry, example.Item, example.Index + 1);

    public static IEnumerable<(string Path, string Text)> Files()
    {
        yield return (
            $"{RPackage.Folder}/tests/testthat/test-commands.R",
            $"# {Notice}\n\n{string.Join("\n\n", Checks.Select(InR))}\n"
        );
        string imports =
            "import birthspan\nfrom helpers import check_against_command, example_survey, lengths_table, model_survey";
        yield return (
            $"{PythonPackage.Folder}/tests/test_commands.py",
            $"\"\"\"{Notice}\"\"\"\n\n{imports}\n\n\n{string.Join("\n\n\n", Checks.Select(InPython))}\n"
        );
    }

    private static string InR(Check check)
    {
        var r = Language.R;
        string[] word = check.Input is null ? [] : [$"{check.Input}()$word"];
        string[] input = check.Input is { } name ? [$"{name}()$opened"] : [];
        string[] arguments = [.. input, .. new Script(check.Request).Arguments(r)];
        return Lines(
            $"test_that(\"{check.Entry.Name}, example {check.Number}, is the command's\", {{",
            Call($"  result <- quietly({r.FunctionOf(check.Entry.Name)}(", arguments, "))", RPackage.Code),
            Call("  expect_as_command(", ["result", .. check.Words, .. word], ")", RPackage.Code),
            "})"
        );
    }

    private static string InPython(Check check)
    {
        var python = Language.Python;
        string[] word = check.Input is null ? [] : [$"{check.Input}().word"];
        bool isAsked = check.Entry.Input == CommandInput.Survey;
        string owner = isAsked ? $"{check.Input}().opened" : "birthspan";
        string[] input = check.Input is { } name && !isAsked ? [$"{name}().opened"] : [];
        string[] arguments = [.. input, .. new Script(check.Request).Arguments(python)];
        string function = python.FunctionOf(check.Entry.Name);
        return Lines(
            $"def test_{function}_{check.Number}() -> None:",
            Call($"    result = {owner}.{function}(", arguments, ")", PythonPackage.Code),
            Call("    check_against_command(", ["result", .. check.Words, .. word], ")", PythonPackage.Code)
        );
    }

    private sealed record Check(CatalogueEntry Entry, Request Request, int Number)
    {
        /// <summary>The tests' helper that gives what it works on, both opened and as a word of a command.</summary>
        public string? Input =>
            Entry.Input switch
            {
                CommandInput.Survey => Number == 1 ? "example_survey" : "model_survey",
                CommandInput.Frequencies => "lengths_table",
                _ => null,
            };

        public IEnumerable<string> Words => Request.ToArguments().Select(Language.Quoted);
    }
}
