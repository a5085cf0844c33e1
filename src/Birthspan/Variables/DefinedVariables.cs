namespace Birthspan;

/// <summary>The user's definitions in one table. Each is computed once, when it is first used.</summary>
internal sealed class DefinedVariables(VariableSet variables, Definitions definitions)
{
    private readonly Dictionary<Definition, Classifier> computed = [];
    private readonly HashSet<Definition> used = [];

    /// <summary>A sentence for each definition that has been used so far.</summary>
    public IEnumerable<Message> Methods =>
        definitions
            .All.Where(used.Contains)
            .Select(definition => new Message(
                "definition",
                $"{definition.Name} is defined as {definition.Source.Text[definition.Source.Start..].Trim()}."
            ));

    /// <summary>A study's definitions serve many tables, so only a table that uses none of them says so.</summary>
    public IEnumerable<Message> Warnings => definitions.All.Any() && used.Count == 0 ? [NoneIsUsed] : [];

    private static Message NoneIsUsed =>
        new(
            "option-has-no-effect",
            $"{Mention.Option(Definitions.Option)} has no effect: no defined variable is used here."
        );

    /// <summary>Refuses a name that is taken or unknown, even in a definition that the table does not use.</summary>
    public void Check()
    {
        foreach (var definition in definitions.All)
        {
            if (variables.HasColumn(definition.Name))
            {
                throw Definitions.NameTaken(definition, "is a variable of the survey");
            }

            foreach (var name in NameSearch.Certain(SyntaxOf(definition)))
            {
                variables.RequireKnown(definition.Source, name);
                RequireEarlier(definition, name);
            }
        }
    }

    /// <summary>The variable for which a name stands: itself, unless it is defined as just another name.</summary>
    public string Resolve(string name)
    {
        while (definitions.Named(name) is { } definition && SyntaxOf(definition) is Syntax.Name other)
        {
            used.Add(definition);
            variables.RequireKnown(definition.Source, other);
            name = other.Value;
        }

        return name;
    }

    /// <summary>The variable of a resolved name; null if it is not defined.</summary>
    public Classifier? Find(string name)
    {
        if (definitions.Named(name) is not { } wanted)
        {
            return null;
        }

        if (computed.TryGetValue(wanted, out var ready))
        {
            return ready;
        }

        if (!used.Add(wanted))
        {
            throw UsedTooSoon(wanted, at: 0, name);
        }

        // Earlier definitions are computed first, so that a long chain of them is no deep recursion.
        foreach (var earlier in CertainlyBehind(wanted).Where(earlier => SyntaxOf(earlier) is not Syntax.Name))
        {
            Find(earlier.Name);
        }

        computed[wanted] = Compiler.VariableOf(wanted.Source, variables, wanted.Name);
        return computed[wanted];
    }

    private static UsageException UsedTooSoon(Definition user, int at, string name) =>
        user.Source.Mistake(
            "used-before-definition",
            at,
            $"{name} is used before it has been defined",
            $"A definition can use only those that come before it."
        );

    private Syntax SyntaxOf(Definition definition) => Parser.Parse(definition.Source, variables.IsKnown);

    private void RequireEarlier(Definition user, Syntax.Name name)
    {
        if (definitions.Named(name.Value) is not null && !definitions.Precedes(name.Value, user))
        {
            throw UsedTooSoon(user, name.At, name.Value);
        }
    }

    /// <summary>The definitions that one needs and that are not yet computed, in the order written.</summary>
    private List<Definition> CertainlyBehind(Definition wanted)
    {
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { wanted.Name };
        var behind = new List<Definition>();
        foreach (var definition in definitions.All.Reverse())
        {
            if (names.Contains(definition.Name) && !computed.ContainsKey(definition))
            {
                behind.Insert(0, definition);
                names.UnionWith(NameSearch.Certain(SyntaxOf(definition)).Select(name => name.Value));
            }
        }

        return behind[..^1];
    }
}
