using System.CommandLine;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Birthspan.Cli;

/// <summary>A parsed command line, and the terminal that it was typed at.</summary>
internal sealed record Call(ParseResult Parsed, Terminal Terminal);

/// <summary>An option, and how to read its value. A wrong value is a <see cref="UsageException"/> that names the option.</summary>
internal sealed class Setting<T>(Option option, Func<ParseResult, T> read)
{
    public Option Option => option;

    public string Name => option.Name;

    public T Of(Call call) => read(call.Parsed);

    public bool IsGiven(Call call) => call.Parsed.GetResult(option) is { Implicit: false };

    /// <summary>The same option, with its value turned into something else.</summary>
    public Setting<TResult> Select<TResult>(Func<T, TResult> convert) => new(option, parsed => convert(read(parsed)));
}

/// <summary>The kinds of option. One that is not given reads as null, false or an empty list.</summary>
internal static partial class Setting
{
    public static Setting<bool> Flag(string name, string help)
    {
        var option = new Option<bool>(name) { Description = help, Arity = ArgumentArity.Zero };
        return new(option, parsed => parsed.GetValue(option));
    }

    /// <summary>An option that may be given several times; each value stands as typed.</summary>
    public static Setting<string[]> Repeated(string name, string hint, string help)
    {
        var option = new Option<string[]>(name)
        {
            Description = help,
            HelpName = hint,
            Arity = ArgumentArity.OneOrMore,
        };
        return new(option, parsed => parsed.GetValue(option) ?? []);
    }

    public static Setting<string?> Text(string name, string hint, string help) =>
        Repeated(name, hint, help)
            .Select(values =>
                values.Length > 1
                    ? throw new UsageException(name, "it is given more than once", "Give it once.")
                    : values.FirstOrDefault()
            );

    /// <summary>Values with commas between them.</summary>
    public static Setting<string[]> List(string name, string hint, string help) =>
        Repeated(name, hint, help)
            .Select(values =>
                values.SelectMany(value => value.Split(',', StringSplitOptions.TrimEntries)).ToArray() is var items
                && items.Contains("")
                    ? throw new UsageException(
                        name,
                        "the list has an empty item",
                        $"Write it like {name} {hint}, with no space after a comma."
                    )
                    : items
            );

    public static Setting<int?> Whole(string name, string hint, string help) =>
        Text(name, hint, help).Select(text => text is null ? (int?)null : ToWhole(name, text));

    public static Setting<int[]> Wholes(string name, string hint, string help) =>
        List(name, hint, help).Select(items => Array.ConvertAll(items, item => ToWhole(name, item)));

    public static Setting<double?> Number(string name, string hint, string help) =>
        Text(name, hint, help).Select(text => text is null ? (double?)null : ToNumber(name, text));

    public static Setting<double[]> Numbers(string name, string hint, string help) =>
        List(name, hint, help).Select(items => Array.ConvertAll(items, item => ToNumber(name, item)));

    /// <summary>One of some named things. The first is the default.</summary>
    public static Setting<T> Among<T>(string name, string help, params (string Name, T Value)[] choices)
    {
        var text = Text(
            name,
            "NAME",
            $"{help} One of: {choices[0].Name} (default){string.Concat(choices.Skip(1).Select(choice => $", {choice.Name}"))}."
        );
        text.Option.CompletionSources.Add([.. choices.Select(choice => choice.Name)]);
        return text.Select(typed => typed is null ? choices[0].Value : Find(name, typed, choices));
    }

    /// <summary>A member of an enum, typed in lower case with hyphens. The first is the default.</summary>
    public static Setting<T> Choice<T>(string name, string help)
        where T : struct, Enum => Among(name, help, Members<T>());

    /// <summary>Members of an enum, with commas between them.</summary>
    public static Setting<T[]> Choices<T>(string name, string help)
        where T : struct, Enum =>
        List(name, "A,B", $"{help} Any of: {string.Join(", ", Members<T>().Select(member => member.Name))}.")
            .Select(items => Array.ConvertAll(items, item => Find(name, item, Members<T>())));

    public static int ToWhole(string name, string text) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int value)
            ? value
            : throw new UsageException(
                name,
                $"'{text}' is not a whole number within range",
                "Write it in digits, with no decimals or separators."
            );

    public static double ToNumber(string name, string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value)
            ? value
            : throw new UsageException(
                name,
                $"'{text}' is not a number",
                "Write it in digits, with a point as the decimal mark."
            );

    public static CenturyMonth ToMonth(string name, string text) =>
        DateOnly.TryParseExact(text, "yyyy-M", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? CenturyMonth.Of(date.Year, date.Month)
            : throw new UsageException(name, $"'{text}' is not a year and a month", "Write it like 2010-06.");

    private static (string Name, T Value)[] Members<T>()
        where T : struct, Enum =>
        [
            .. Enum.GetValues<T>()
                .Select(value => (WordStart().Replace(value.ToString(), "-").ToLowerInvariant(), value)),
        ];

    private static T Find<T>(string name, string typed, (string Name, T Value)[] choices) =>
        Array.FindIndex(choices, choice => choice.Name.Equals(typed, StringComparison.OrdinalIgnoreCase))
            is var at
                and >= 0
            ? choices[at].Value
            : throw UsageException.Unknown(
                name,
                "choice",
                typed,
                choices.Select(choice => choice.Name),
                $"The choices are {string.Join(", ", choices.Select(choice => choice.Name))}."
            );

    [GeneratedRegex("(?<=.)(?=[A-Z0-9])")]
    private static partial Regex WordStart();
}
