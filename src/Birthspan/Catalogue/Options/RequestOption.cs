namespace Birthspan;

/// <summary>What kind of value an option takes.</summary>
internal enum OptionKind
{
    /// <summary>None: the option is on or off.</summary>
    Flag,

    /// <summary>A whole number.</summary>
    WholeNumber,

    /// <summary>Any number.</summary>
    Number,

    /// <summary>Text, such as a variable's name or a condition.</summary>
    Text,

    /// <summary>One of its <see cref="RequestOption.Choices"/>.</summary>
    Choice,
}

/// <summary>How many values an option takes, and how they are written.</summary>
internal enum Multiplicity
{
    One,

    /// <summary>Values with commas between them.</summary>
    List,

    /// <summary>A list of variables. In <c>v133:0,1,7,v025</c> the numbers after a colon are cuts.</summary>
    Variables,

    /// <summary>The option is given once for each value, which may hold commas.</summary>
    Repeated,

    /// <summary>
    /// A list whose values are tried in turn. Two or more add a key of the option's name to the table.
    /// </summary>
    Crossed,
}

/// <summary>An option of a command, as help, a form or the manual would show it.</summary>
internal sealed class RequestOption
{
    public RequestOption(string name, OptionKind kind, string hint, Phrase help)
    {
        Name = name;
        Kind = kind;
        Hint = hint;
        Help = help;
    }

    /// <summary>Its name in a request, such as <c>started-within</c>.</summary>
    public string Name { get; }

    /// <summary>What kind of value it takes.</summary>
    public OptionKind Kind { get; }

    /// <summary>A word or example that stands for its value, such as <c>MONTHS</c>; empty for a flag.</summary>
    public string Hint { get; }

    /// <summary>Whether it takes several values.</summary>
    public bool TakesMany => Multiplicity != Multiplicity.One;

    /// <summary>The values that it may take, if it is a choice.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>What holds if it is not given; null if nothing does, or if that depends on the survey.</summary>
    public string? Default { get; init; }

    /// <summary>Whether a request must give it.</summary>
    public bool IsRequired { get; init; }

    /// <summary>Whether some table of its command can use it. One that none can is taken, with a warning.</summary>
    public bool IsUseful { get; private set; } = true;

    public Phrase Help { get; }

    public Multiplicity Multiplicity { get; init; }

    /// <summary>Whether its variables may be multiplied, as in <c>v025*v106</c>.</summary>
    public bool HasProducts { get; private set; }

    /// <summary>Whether its value is an expression, whose variables are loaded before the request is run.</summary>
    public bool IsExpression { get; init; }

    /// <summary>It has an effect only where all of these hold.</summary>
    public IReadOnlyList<Circumstance> Circumstances { get; private set; } = [];

    /// <summary>Its meaning, its choices, its default and when it applies, as sentences.</summary>
    public Phrase WholeHelp => Phrase.Join(" ", Sentences());

    public RequestOption WithProducts()
    {
        var copy = (RequestOption)MemberwiseClone();
        copy.HasProducts = true;
        return copy;
    }

    /// <summary>The same option, where it applies only in some circumstance.</summary>
    public RequestOption OnlyWith(Circumstance circumstance)
    {
        var copy = (RequestOption)MemberwiseClone();
        copy.Circumstances = [circumstance, .. Circumstances];
        return copy;
    }

    /// <summary>The same option, where it applies only to the tables that pass a test.</summary>
    public RequestOption OnlyFor(IReadOnlyList<TableEntry> tables, Func<TableEntry, bool> applies, Phrase otherwise)
    {
        var copy = OnlyWith(new Circumstance(Description: null, otherwise, call => applies(call.Table)));
        copy.IsUseful = IsUseful && tables.Any(applies);
        return copy;
    }

    private IEnumerable<Phrase> Sentences()
    {
        yield return Help;
        if (Choices.Count > 0 && TakesMany)
        {
            yield return $"Any of: {string.Join(", ", Choices)}.";
        }

        if (Choices.Count > 0 && !TakesMany)
        {
            var marked = Choices.Select(choice => choice == Default ? $"{choice} (default)" : choice);
            yield return $"One of: {string.Join(", ", marked)}.";
        }
        else if (Default is not null)
        {
            yield return $"Default: {Default}.";
        }

        if (IsRequired)
        {
            yield return $"Required.";
        }

        foreach (var description in Circumstances.Select(circumstance => circumstance.Description).OfType<Phrase>())
        {
            yield return $"Only with {description}.";
        }
    }
}
