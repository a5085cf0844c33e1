namespace Birthspan;

/// <summary>An option, with the way to turn what was given for it into a typed value.</summary>
/// <param name="Description">What callers are told of it.</param>
/// <param name="Read">Gives its value from the items that a request holds, which are none if it was not given.</param>
internal sealed record Option<T>(RequestOption Description, Func<IReadOnlyList<string>, T> Read)
{
    public string Name => Description.Name;

    public static implicit operator RequestOption(Option<T> option) => option.Description;

    public Option<T> OnlyWith(Circumstance circumstance) =>
        this with
        {
            Description = Description.OnlyWith(circumstance),
        };
}

/// <summary>
/// The kinds of option. A default is taken from the analysis's own options, so that it is written once.
/// </summary>
internal static class Option
{
    /// <summary>A longer default is shortened in help, as <c>0,6,...,120</c>.</summary>
    private const int LongestDefault = 8;

    public static Option<bool> Flag(string name, Phrase help) =>
        new(new RequestOption(name, OptionKind.Flag, hint: "", help), items => items.Count > 0);

    public static Option<int> Whole(string name, string hint, Phrase help, int usual) =>
        new(new RequestOption(name, OptionKind.WholeNumber, hint, help) { Default = Wording.Number(usual) }, items =>
            items is [var text] ? OptionText.ToWhole(name, text) : usual
        );

    public static Option<int?> Whole(string name, string hint, Phrase help) =>
        new(new RequestOption(name, OptionKind.WholeNumber, hint, help), items =>
            items is [var text] ? OptionText.ToWhole(name, text) : null
        );

    public static Option<double> Number(string name, string hint, Phrase help, double usual) =>
        new(new RequestOption(name, OptionKind.Number, hint, help) { Default = Wording.Number(usual) }, items =>
            items is [var text] ? OptionText.ToNumber(name, text) : usual
        );

    public static Option<double?> Number(string name, string hint, Phrase help) =>
        new(new RequestOption(name, OptionKind.Number, hint, help), items =>
            items is [var text] ? OptionText.ToNumber(name, text) : null
        );

    /// <summary>A number for which a request may give several values, to have a table of each.</summary>
    public static Option<double> Input(string name, string hint, Phrase help, double usual) =>
        new(
            new RequestOption(name, OptionKind.Number, hint, help)
            {
                Multiplicity = Multiplicity.Crossed,
                Default = Wording.Number(usual),
            },
            items => items is [var text] ? OptionText.ToNumber(name, text) : usual
        );

    public static Option<double?> Input(string name, string hint, Phrase help) =>
        new(new RequestOption(name, OptionKind.Number, hint, help) { Multiplicity = Multiplicity.Crossed }, items =>
            items is [var text] ? OptionText.ToNumber(name, text) : null
        );

    public static Option<double> RequiredInput(string name, string hint, Phrase help) =>
        Required(
            new RequestOption(name, OptionKind.Number, hint, help)
            {
                Multiplicity = Multiplicity.Crossed,
                IsRequired = true,
            }
        );

    public static Option<IReadOnlyList<int>> Wholes(string name, string hint, Phrase help, IReadOnlyList<int> usual)
    {
        var description = new RequestOption(name, OptionKind.WholeNumber, hint, help)
        {
            Multiplicity = Multiplicity.List,
            Default = DefaultOf([.. usual.Select(number => Wording.Number(number))]),
        };
        return ListOf(description, text => OptionText.ToWhole(name, text), usual);
    }

    public static Option<IReadOnlyList<double>> Numbers(
        string name,
        string hint,
        Phrase help,
        IReadOnlyList<double> usual
    )
    {
        var description = new RequestOption(name, OptionKind.Number, hint, help)
        {
            Multiplicity = Multiplicity.List,
            Default = DefaultOf([.. usual.Select(Wording.Number)]),
        };
        return ListOf(description, text => OptionText.ToNumber(name, text), usual);
    }

    /// <summary>Several pieces of text.</summary>
    public static Option<IReadOnlyList<string>> Texts(
        string name,
        string hint,
        Phrase help,
        Multiplicity multiplicity,
        IReadOnlyList<string>? usual = null
    )
    {
        var description = new RequestOption(name, OptionKind.Text, hint, help)
        {
            Multiplicity = multiplicity,
            Default = DefaultOf(usual ?? []),
        };
        return ListOf(description, text => text, usual ?? []);
    }

    /// <summary>An expression, whose variables are loaded before the request is run; null if it is not given.</summary>
    public static Option<string?> Expression(string name, Phrase help, bool isRequired = false)
    {
        var description = new RequestOption(name, OptionKind.Text, hint: "EXPRESSION", help)
        {
            IsExpression = true,
            IsRequired = isRequired,
        };
        return new Option<string?>(description, Read);

        string? Read(IReadOnlyList<string> items)
        {
            if (items is [var text])
            {
                return text;
            }

            return isRequired ? throw Missing(description) : null;
        }
    }

    /// <summary>Variables of the survey, which are loaded before the request is run.</summary>
    public static Option<IReadOnlyList<string>> Variables(
        string name,
        Phrase help,
        IReadOnlyList<string>? usual = null
    ) => Texts(name, hint: "A,B", help, Multiplicity.Variables, usual);

    /// <summary>
    /// A member of an enum, written in lower case with hyphens. By default, any member may be chosen.
    /// </summary>
    public static Option<T> Choice<T>(string name, Phrase help, T usual, T[]? among = null)
        where T : struct, Enum
    {
        T[] members = among ?? Enum.GetValues<T>();
        string[] names = Array.ConvertAll(members, member => Wording.Name(member));
        return new Option<T>(
            new RequestOption(name, OptionKind.Choice, hint: "NAME", help)
            {
                Choices = names,
                Default = Wording.Name(usual),
            },
            items => items is [var text] ? members[OptionText.PlaceAmong(name, text, names)] : usual
        );
    }

    /// <summary>A member of an enum whose default depends on the survey; null if none is given.</summary>
    public static Option<T?> OptionalChoice<T>(string name, Phrase help)
        where T : struct, Enum
    {
        T[] members = Enum.GetValues<T>();
        string[] names = Array.ConvertAll(members, member => Wording.Name(member));
        return new Option<T?>(
            new RequestOption(name, OptionKind.Choice, hint: "NAME", help) { Choices = names },
            items => items is [var text] ? members[OptionText.PlaceAmong(name, text, names)] : null
        );
    }

    public static Option<IReadOnlyList<T>> Choices<T>(string name, Phrase help, IReadOnlyList<T> usual)
        where T : struct, Enum
    {
        T[] members = Enum.GetValues<T>();
        string[] names = Array.ConvertAll(members, member => Wording.Name(member));
        var description = new RequestOption(name, OptionKind.Choice, hint: "A,B", help)
        {
            Multiplicity = Multiplicity.List,
            Choices = names,
            Default = DefaultOf([.. usual.Select(member => Wording.Name(member))]),
        };
        return ListOf(description, text => members[OptionText.PlaceAmong(name, text, names)], usual);
    }

    /// <summary>The refusal of a request that lacks an option.</summary>
    public static UsageException Missing(RequestOption option) =>
        new(
            id: "option-missing",
            place: Mention.Option(option.Name),
            cause: $"this option is missing",
            remedy: $"Add {Mention.Option(option.Name, option.Hint)}. {option.Help}"
        );

    /// <summary>The refusal of an option that is given with no value.</summary>
    public static UsageException LacksValue(RequestOption option) =>
        new(id: "value-missing", place: Mention.Option(option.Name), cause: $"it takes a value", remedy: option.Help);

    private static Option<double> Required(RequestOption description) =>
        new(description, items =>
            items is [var text] ? OptionText.ToNumber(description.Name, text) : throw Missing(description)
        );

    private static Option<IReadOnlyList<T>> ListOf<T>(
        RequestOption description,
        Func<string, T> read,
        IReadOnlyList<T> usual
    ) => new(description, items => items.Count == 0 ? usual : [.. items.Select(read)]);

    private static string? DefaultOf(IReadOnlyList<string> items) =>
        items.Count switch
        {
            0 => null,
            <= LongestDefault => string.Join(',', items),
            _ => $"{items[0]},{items[1]},...,{items[^1]}",
        };
}
