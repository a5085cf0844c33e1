namespace Birthspan;

/// <summary>A name that the user gives to an expression: <c>schooled = v106 >= 1</c>.</summary>
internal sealed record Definition(string Name, ExpressionText Source);

/// <summary>The user's own variables, in the order written. Each may use those before it.</summary>
internal sealed class Definitions
{
    public const string Option = "define";
    public const int MostDefinitions = 500;

    private readonly OrderedDictionary<string, Definition> all = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Refuses the mistakes that can be seen before any survey is opened.</summary>
    public Definitions(IReadOnlyList<string> typed)
    {
        if (typed.Count > MostDefinitions)
        {
            throw new UsageException(
                id: "too-many-definitions",
                place: Mention.Option(Option),
                cause: $"there are {Wording.Count(typed.Count)} definitions, and the limit is {MostDefinitions}",
                remedy: $"Leave out those that this study does not use."
            );
        }

        foreach (var definition in typed.Select(text => Parse(text)))
        {
            if (!all.TryAdd(definition.Name, definition))
            {
                throw NameTaken(definition, "is defined twice");
            }
        }
    }

    public static Definitions None { get; } = new([]);

    public IEnumerable<Definition> All => all.Values;

    public static Definition Parse(string typed, string? origin = null)
    {
        int sign = typed.IndexOf('=', StringComparison.Ordinal);
        var source = new ExpressionText(Option, typed, Start: sign + 1) { Origin = origin };
        source.RequireLength();
        string name = typed[..Math.Max(sign, 0)].Trim();
        if (!Lexer.IsName(name) || typed.AsSpan(source.Start) is ['=', ..])
        {
            throw source.Mistake(
                "not-a-definition",
                at: 0,
                $"a definition needs a name, an = and an expression",
                $"Write it like {Mention.QuotedOption(Option, "schooled = v106 >= 1")}. "
                    + $"A name begins with a letter, and may hold letters, digits, _ and -."
            );
        }

        var definition = new Definition(name, source);
        if (DerivedVariables.Named(name) is not null)
        {
            throw NameTaken(definition, "is a variable that is worked out from the birth history");
        }

        if (name.ToLowerInvariant() is "missing" or "else")
        {
            throw NameTaken(definition, "is a word of the language");
        }

        Parser.Check(source);
        return definition;
    }

    public static UsageException NameTaken(Definition definition, string why) =>
        definition.Source.Mistake(
            "name-taken",
            at: 0,
            $"{definition.Name} {why}",
            $"Give your variable another name, such as my-{definition.Name}."
        );

    public Definition? Named(string name) => all.GetValueOrDefault(name);

    /// <summary>The definitions on which some names rest, theirs included, in the order written.</summary>
    /// <param name="names">The names, which need not be defined ones.</param>
    /// <param name="isKnown">Whether a variable has a name.</param>
    public List<Definition> Behind(IEnumerable<string> names, Func<string, bool> isKnown)
    {
        var wanted = names.ToHashSet(StringComparer.OrdinalIgnoreCase);
        var found = new List<Definition>();
        foreach (var definition in All.Reverse().Where(definition => wanted.Contains(definition.Name)))
        {
            found.Insert(0, definition);
            wanted.UnionWith(NameSearch.In(definition.Source, isKnown));
        }

        return found;
    }

    /// <summary>Whether one definition comes before another, and so may be used by it.</summary>
    public bool Precedes(string name, Definition user) => all.IndexOf(name) < all.IndexOf(user.Name);
}
