namespace Birthspan.Workbench;

/// <summary>The command, and the code in R and Python, that give the result of a request.</summary>
/// <param name="request">The request.</param>
internal sealed class Script(Request request)
{
    /// <summary>The survey that is asked; null for a calculator or a simulation.</summary>
    public Reading? Survey { get; init; }

    /// <summary>The name of a file of frequencies, if the command reads one.</summary>
    public string? File { get; init; }

    /// <summary>Options that say where the input comes from, and are no part of the request.</summary>
    public IReadOnlyList<(string Name, IReadOnlyList<string> Values)> Settings { get; init; } = [];

    /// <summary>
    /// The script of the table that a reader is shown. Only the command line turns to that by itself.
    /// </summary>
    public Script ForPeople() =>
        new(request.ForPeople())
        {
            Survey = Survey,
            File = File,
            Settings = Settings,
        };

    public string Command()
    {
        string[] file = File is null ? [] : [File];
        var settings = Settings.SelectMany(setting => Reading.WordsOf(setting.Name, setting.Values));
        return request.ToCommandLine([.. Survey?.Words() ?? [], .. file, .. settings]);
    }

    public string R()
    {
        var r = Language.R;
        string[] opening = Survey is null ? [] : [Call("survey <- bs_survey", ArgumentsOf(Survey, r))];
        string[] first = Survey is null ? [] : ["survey"];
        string asking = Call($"result <- {r.FunctionOf(request.Command)}", [.. first, .. Arguments(r)]);
        return string.Join('\n', ["library(birthspan)", .. opening, asking, "result"]);
    }

    public string Python()
    {
        var python = Language.Python;
        string[] opening = Survey is null ? [] : [Call("survey = birthspan.Survey", ArgumentsOf(Survey, python))];
        string owner = Survey is null ? "birthspan" : "survey";
        string asking = Call($"result = {owner}.{python.FunctionOf(request.Command)}", Arguments(python));
        return string.Join('\n', ["import birthspan", .. opening, asking, "print(result)"]);
    }

    /// <summary>A call on one line if it is short, and otherwise with a line for each argument.</summary>
    private static string Call(string function, IReadOnlyList<string> arguments)
    {
        const int LongestLine = 80;
        string line = $"{function}({string.Join(", ", arguments)})";
        return line.Length <= LongestLine ? line : $"{function}(\n    {string.Join(",\n    ", arguments)}\n)";
    }

    private static List<string> ArgumentsOf(Reading survey, Language language)
    {
        var arguments = new List<string>();
        if (survey.Paths.Count > 0)
        {
            arguments.Add(language.ListOf([.. survey.Paths.Select(Language.Quoted)]));
        }

        if (survey.HasExample)
        {
            arguments.Add(language.Argument("example", language.True));
        }

        arguments.AddRange(survey.Settings.Select(setting => Argument(setting.Name, setting.Values, language)));
        return arguments;
    }

    private static string Argument(string option, IReadOnlyList<string> values, Language language)
    {
        // A vector in R has one type, so a list is of numbers only if all are.
        bool areNumbers = values.All(value => Language.Literal(value) == value);
        return language.Argument(option, language.ListOf(areNumbers ? values : [.. values.Select(Language.Quoted)]));
    }

    public List<string> Arguments(Language language)
    {
        List<string> arguments = File is null ? [] : [Language.Quoted(File)];
        arguments.AddRange(Settings.Select(setting => Argument(setting.Name, setting.Values, language)));
        foreach (var option in request.Given)
        {
            arguments.Add(
                option.Kind == OptionKind.Flag
                    ? language.Argument(option.Name, language.True)
                    : Argument(option.Name, request[option.Name], language)
            );
        }

        return arguments;
    }
}
