using System.Text.RegularExpressions;
using Birthspan.Workbench;
using static Birthspan.Manual.SourceText;

namespace Birthspan.Manual;

/// <summary>The R package's functions, and a page of help for each.</summary>
internal static partial class RPackage
{
    public const string Folder = "packages/r";

    public static readonly Style Code = new(Indent: "  ", AfterLast: "");

    /// <summary>R's checks allow less in help.</summary>
    private static readonly Style Help = Code with { Columns = 88 };

    private static readonly Parameter Survey = new("survey", Takes.Survey, "A survey from bs_survey().")
    {
        IsRequired = true,
    };

    private static Language R => Language.R;

    public static IEnumerable<(string Path, string Text)> Files()
    {
        PackageFunction[] functions = [.. new PackageFunctions(R).All()];
        yield return ($"{Folder}/R/commands.R", $"# {Notice}\n\n{string.Join("\n\n", functions.Select(CodeOf))}\n");
        foreach (var function in functions)
        {
            yield return ($"{Folder}/man/{R.FunctionOf(function.Command)}.Rd", HelpOf(function) + "\n");
        }
    }

    private static Parameter[] ParametersOf(PackageFunction function)
    {
        Parameter?[] leading = [function.TakesSurvey ? Survey : null, function.Input];
        return [.. leading.OfType<Parameter>(), .. function.Options];
    }

    private static string[] SignatureOf(PackageFunction function) =>
        Array.ConvertAll(ParametersOf(function), parameter => parameter switch
            {
                { IsRequired: true } => R.ParameterOf(parameter.Name),
                { Default: { } text } => R.Argument(parameter.Name, Language.Quoted(text)),
                _ => R.Argument(parameter.Name, parameter.Takes == Takes.Flag ? "FALSE" : "NULL"),
            });

    private static string CodeOf(PackageFunction function)
    {
        string command = Language.Quoted(function.Command);
        string body = function.Job switch
        {
            Job.Open => "open_survey(x, substitute(x), environment())",
            Job.Table => $"run_table(survey, {command}, environment())",
            Job.Export => "run_export(survey, environment())",
            Job.Report => "run_report(survey, output, environment())",
            Job.Formula => $"run_formula({command}, environment(){(function.Input is null ? "" : ", frequencies")})",
            Job.Simulate => "run_simulate(environment())",
            Job.Truth => "run_truth(environment())",
            _ => "run_extract(file, environment())",
        };
        string start = $"{R.FunctionOf(function.Command)} <- function(";
        return Lines(Call(start, SignatureOf(function), ") {", Code), $"  {body}", "}");
    }

    private static string HelpOf(PackageFunction function)
    {
        static string Section(string name, params IEnumerable<string> lines) => $"\\{name}{{\n{Lines(lines)}\n}}";
        static string Item(Parameter parameter) =>
            $"\\item{{{R.ParameterOf(parameter.Name)}}}{{\n{Prose(parameter.Help)}}}";

        string name = R.FunctionOf(function.Command);
        return Lines(
            $"% {Notice}",
            $"\\name{{{name}}}",
            $"\\alias{{{name}}}",
            $"\\title{{{Prose(function.Summary.Split(". ")[0].TrimEnd('.'))}}}",
            Section("description", string.Join("\n\n", function.Details.Prepend(function.Summary).Select(Prose))),
            Section("usage", Call($"{name}(", SignatureOf(function), ")", Help)),
            Section("arguments", ParametersOf(function).Select(Item)),
            Section("value", ValueOf(function.Job)),
            Section("examples", "if (!is.na(bs_program())) {", Escaped(Lines(ExampleOf(function))), "}")
        );
    }

    private static string ValueOf(Job job) =>
        job switch
        {
            Job.Open => @"An open survey. See \code{\link{bs_variables}} and \code{\link{bs_close}}.",
            Job.Export => @"A data frame. See \code{\link{bs_left_out}}.",
            Job.Report => @"A list of the path of the report's \code{page}, and its \code{findings}.",
            Job.Simulate => @"A data frame with a row for each birth, which \code{\link{bs_survey}} opens.",
            Job.Extract => @"A data frame. Labels are in each column's attributes \code{label} and \code{labels}.",
            _ => @"A data frame with a row for each estimate, which can be plotted and saved: see \link{bs_result}.",
        };

    private static string[] ExampleOf(PackageFunction function)
    {
        const string Opening = "  survey <- bs_survey(example = TRUE)";
        string Asking(params IEnumerable<string> first) =>
            Call($"  {R.FunctionOf(function.Command)}(", [.. first, .. function.Example], ")", Help);

        return function.Job switch
        {
            Job.Report => [Opening, Asking("survey", "output = tempfile()")],
            Job.Table => [Opening, Asking("survey")],
            Job.Export => [Opening, $"{Asking("survey")} |> head()"],
            Job.Simulate => [$"{Asking()} |> head()"],
            Job.Extract =>
            [
                "  file <- tempfile(fileext = \".csv\")",
                "  write.csv(bs_simulate(women = 5), file)",
                Asking("file", "columns = c(\"woman_id\", \"birth_date\")"),
            ],
            _ => [Asking()],
        };
    }

    private static string Escaped(string text) => text.Replace("%", @"\%", StringComparison.Ordinal);

    private static string Prose(string text)
    {
        string plain = Special().Replace(text, @"\$0");
        string marked = Function().Replace(Quoted().Replace(plain, @"\code{$1}"), @"\code{\link{$1}}");
        return Lines(Wrapped(marked));
    }

    [GeneratedRegex(@"[\\%{}]")]
    private static partial Regex Special();

    [GeneratedRegex("`([^`]+)`")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"(bs_[a-z_]+)\(\)")]
    private static partial Regex Function();
}
