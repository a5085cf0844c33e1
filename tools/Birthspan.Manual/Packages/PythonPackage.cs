using Birthspan.Reports;
using Birthspan.Workbench;
using static Birthspan.Manual.SourceText;

namespace Birthspan.Manual;

/// <summary>The Python package's functions, with their types and help.</summary>
internal static class PythonPackage
{
    public const string Folder = "packages/python";

    public static readonly Style Code = new(Indent: "    ", AfterLast: ",");

    private const string Imports = """
        from typing import Literal

        import pandas as pd

        from ._options import FilePath, Pairs, Values
        from ._result import Result
        from ._survey import Frequencies, OpenSurvey, Report, Source, run_extract, run_formula, run_simulate, run_truth
        """;

    private static Language Python => Language.Python;

    public static IEnumerable<(string Path, string Text)> Files()
    {
        PackageFunction[] all = [.. new PackageFunctions(Python).All()];
        var opening = all.Single(function => function.Job == Job.Open);
        PackageFunction[] free = [.. all.Where(function => !function.TakesSurvey && function != opening)];
        var names = free.Select(function => Python.FunctionOf(function.Command)).Order(StringComparer.Ordinal);
        string[] methods =
        [
            Lines("class Survey(OpenSurvey):", HelpOf(opening, Code.Indent)),
            Lines(SignatureOf(opening, "__init__", Code.Indent), $"        {BodyOf(opening)}"),
            .. all.Where(function => function.TakesSurvey).Select(function => CodeOf(function, Code.Indent)),
        ];
        string exported = Call("__all__ = [", [.. names.Prepend("Survey").Select(Language.Quoted)], "]", Code);
        string[] parts =
        [
            $"\"\"\"{Notice}\"\"\"\n\n{Imports}\n\n{exported}",
            string.Join("\n\n", methods),
            .. free.Select(function => CodeOf(function, indent: "")),
        ];
        yield return ($"{Folder}/src/birthspan/_commands.py", string.Join("\n\n\n", parts) + "\n");
        yield return (
            $"{Folder}/src/birthspan/_version.py",
            $"\"\"\"{Notice}\"\"\"\n\nVERSION = \"{Product.Version}\"\n"
        );
    }

    private static string CodeOf(PackageFunction function, string indent)
    {
        string inner = indent + Code.Indent;
        string signature = SignatureOf(function, Python.FunctionOf(function.Command), indent);
        return Lines(signature, HelpOf(function, inner), inner + BodyOf(function));
    }

    private static string SignatureOf(PackageFunction function, string name, string indent)
    {
        string[] self = indent.Length > 0 ? ["self"] : [];
        string[] input = function.Input is { } first ? [Declared(first, indent)] : [];
        string[] parameters = [.. self, .. input, "*", .. function.Options.Select(option => Declared(option, indent))];
        string gives = function.Job switch
        {
            Job.Open => "None",
            Job.Report => "Report",
            Job.Export or Job.Simulate or Job.Extract => "pd.DataFrame",
            _ => "Result",
        };

        // One argument to a line, as the formatter leaves a list that ends with a comma.
        return Call($"{indent}def {name}(", parameters, $") -> {gives}:", Code with { Columns = 0 });
    }

    private static string Declared(Parameter parameter, string indent)
    {
        string name = Python.ParameterOf(parameter.Name);
        string choice = $"Literal[{string.Join(", ", parameter.Choices.Select(Language.Quoted))}]";
        bool choiceFits = $"{indent}{Code.Indent}{name}: {choice} | None = None,".Length <= Code.Columns;
        string type = parameter.Takes switch
        {
            Takes.Flag => "bool",
            Takes.Whole => "int",
            Takes.Number => "float",
            Takes.Choice when choiceFits => choice,
            Takes.Several => "Values",
            Takes.Path => "FilePath",
            Takes.Pairs or Takes.Source or Takes.Frequencies => $"{parameter.Takes}",
            _ => "str",
        };
        return parameter switch
        {
            { IsRequired: true } => $"{name}: {type}",
            { Default: { } text } => $"{name}: {type} = {Language.Quoted(text)}",
            { Takes: Takes.Flag } => $"{name}: bool = False",
            _ => $"{name}: {type} | None = None",
        };
    }

    private static string BodyOf(PackageFunction function)
    {
        string command = Language.Quoted(function.Command);
        return function.Job switch
        {
            Job.Open => "self._open(source, locals())",
            Job.Table => $"return self._run_table({command}, locals())",
            Job.Export => "return self._run_export(locals())",
            Job.Report => "return self._run_report(output, locals())",
            Job.Formula => $"return run_formula({command}, locals(){(function.Input is null ? "" : ", frequencies")})",
            Job.Simulate => "return run_simulate(locals())",
            Job.Truth => "return run_truth(locals())",
            _ => "return run_extract(file, locals())",
        };
    }

    /// <summary>A docstring in NumPy's style.</summary>
    private static string HelpOf(PackageFunction function, string indent)
    {
        IEnumerable<string> Heading(string words) => ["", indent + words, indent + new string('-', words.Length)];

        var lines = new List<string>(Wrapped($"\"\"\"{function.Summary}", indent));
        foreach (string paragraph in function.Details)
        {
            lines.AddRange(["", .. Wrapped(paragraph, indent)]);
        }

        lines.AddRange(Heading("Parameters"));
        foreach (var parameter in function.Options.Prepend(function.Input).OfType<Parameter>())
        {
            lines.AddRange([
                indent + Python.ParameterOf(parameter.Name),
                .. Wrapped(parameter.Help, indent + Code.Indent),
            ]);
        }

        lines.AddRange(Heading("Examples"));
        lines.AddRange(
            ExampleOf(function).Split('\n').Select((line, at) => $"{indent}{(at == 0 ? ">>>" : "...")} {line}")
        );
        return Lines([.. lines, $"{indent}\"\"\""]);
    }

    private static string ExampleOf(PackageFunction function)
    {
        string name = Python.FunctionOf(function.Command);
        string start = function switch
        {
            { Job: Job.Open } => "survey = birthspan.Survey(",
            { Job: Job.Extract } => "birthspan.extract(\"zzir.dta\", columns=[\"caseid\", \"v025\"]",
            { TakesSurvey: true } => $"survey.{name}(",
            _ => $"birthspan.{name}(",
        };
        return Call(start, function.Example, ")", Code with { Columns = 100 });
    }
}
