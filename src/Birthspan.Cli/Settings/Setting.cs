using System.CommandLine;
using TypedOption = System.CommandLine.Option;

namespace Birthspan.Cli;

/// <summary>
/// An option that belongs to the program, and not to a request: where input comes from, or output goes.
/// </summary>
internal sealed class Setting<T>(TypedOption option, Func<Invocation, T> read)
{
    public TypedOption Option => option;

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
        var option = new System.CommandLine.Option<bool>(name) { Description = help, Arity = ArgumentArity.Zero };
        command.Options.Add(option);
        return new Setting<bool>(option, call => call.IsGiven(option));
    }

    /// <summary>An option that may be given several times; each value stands as typed.</summary>
    public static Setting<string[]> AddRepeated(this Command command, string name, string hint, string help)
    {
        var option = new System.CommandLine.Option<string[]>(name)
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
        command
            .AddText(name, hint, help)
            .Select(text => text is null ? (int?)null : OptionText.ToWhole(Bare(name), text));

    /// <summary>One of some named things. The first is the default.</summary>
    public static Setting<T> AddChoice<T>(
        this Command command,
        string name,
        string help,
        params (string Name, T Value)[] choices
    )
    {
        string[] names = Array.ConvertAll(choices, choice => choice.Name);
        string others = string.Concat(names.Skip(1).Select(other => $", {other}"));
        var text = command.AddText(name, hint: "NAME", $"{help} One of: {names[0]} (default){others}.");
        text.Option.CompletionSources.Add(names);
        return text.Select(typed => choices[OptionText.PlaceAmong(Bare(name), typed ?? names[0], names)].Value);
    }

    /// <summary>The library names an option without its hyphens.</summary>
    private static string Bare(string flag) => flag.TrimStart('-');
}
