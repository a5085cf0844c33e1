using System.CommandLine;
using System.Globalization;

namespace Birthspan.Cli;

/// <summary>
/// An option that belongs to the program, and not to a request: where input comes from, or output goes.
/// </summary>
internal sealed class Setting<T>(Option option, Func<Invocation, T> read)
{
    public Option Option => option;

    public string Name => option.Name;

    public T Of(Invocation call) => read(call);

    public bool IsGiven(Invocation call) => call.IsGiven(option);

    /// <summary>The same option, with its value turned into something else.</summary>
    public Setting<TResult> Select<TResult>(Func<T, TResult> convert) => new(option, call => convert(read(call)));
}

/// <summary>
/// Adds settings to a command. One that is not given reads as null, false, no values, or its first choice.
/// </summary>
internal static class Setting
{
    public static Setting<bool> AddFlag(this Command command, string name, string help)
    {
        var option = new Option<bool>(name) { Description = help, Arity = ArgumentArity.Zero };
        command.Options.Add(option);
        return new Setting<bool>(option, call => call.IsGiven(option));
    }

    /// <summary>An option that may be given several times; each value stands as typed.</summary>
    public static Setting<string[]> AddRepeated(this Command command, string name, string hint, string help)
    {
        var option = new Option<string[]>(name)
        {
            Description = help,
            HelpName = hint,
            Arity = ArgumentArity.OneOrMore,
        };
        command.Options.Add(option);
        return new Setting<string[]>(option, call => call.ValuesOf(option));
    }

    public static Setting<string?> AddText(this Command command, string name, string hint, string help) =>
        command
            .AddRepeated(name, hint, help)
            .Select(values =>
                values switch
                {
                    [] => null,
                    [var only] => only,
                    _ => throw new UsageException(name, cause: "it is given more than once", remedy: "Give it once."),
                }
            );

    public static Setting<int?> AddWhole(this Command command, string name, string hint, string help) =>
        command.AddText(name, hint, help).Select(text => ToWhole(name, text));

    /// <summary>One of some named things. The first is the default.</summary>
    public static Setting<T> AddChoice<T>(
        this Command command,
        string name,
        string help,
        params (string Name, T Value)[] choices
    )
    {
        string others = string.Concat(choices.Skip(1).Select(choice => $", {choice.Name}"));
        var text = command.AddText(name, hint: "NAME", $"{help} One of: {choices[0].Name} (default){others}.");
        text.Option.CompletionSources.Add([.. choices.Select(choice => choice.Name)]);
        return text.Select(typed => Find(name, typed ?? choices[0].Name, choices));
    }

    private static int? ToWhole(string name, string? text)
    {
        if (text is null)
        {
            return null;
        }

        if (int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int number))
        {
            return number;
        }

        throw new UsageException(
            name,
            cause: $"'{text}' is not a whole number within range",
            remedy: "Write it in digits, with no decimals or separators."
        );
    }

    private static T Find<T>(string name, string typed, (string Name, T Value)[] choices)
    {
        int place = Array.FindIndex(choices, choice => choice.Name.Equals(typed, StringComparison.OrdinalIgnoreCase));
        if (place < 0)
        {
            string[] names = Array.ConvertAll(choices, choice => choice.Name);
            throw UsageException.Unknown(
                name,
                kind: "choice",
                typed,
                names,
                remedy: $"The choices are {string.Join(", ", names)}."
            );
        }

        return choices[place].Value;
    }
}
