namespace Birthspan;

/// <summary>One test of a domain: a <see cref="ShortCondition"/>, or an expression.</summary>
/// <remarks>A record whose answer is missing passes only <c>=missing</c>.</remarks>
internal sealed class Condition
{
    public const string Option = "where";

    private const bool MissingPasses = false;

    /// <summary>The answer for each level, one place on, so that the missing level, −1, has the first place.</summary>
    private readonly bool[] passes;

    private Condition(Classifier classifier, bool[] passes, IEnumerable<Message> notes)
    {
        Classifier = classifier;
        this.passes = passes;
        Notes = [.. notes];
    }

    public Classifier Classifier { get; }

    public IReadOnlyList<Message> Notes { get; }

    public static Condition Of(VariableSet variables, string typed)
    {
        if (ShortCondition.In(typed) is { } simple && IsVariable(variables, simple.Name))
        {
            var condition = simple.ComparesSize ? OfSize(variables, simple, typed) : OfSet(variables, simple, typed);
            if (condition is not null)
            {
                return condition;
            }
        }

        var test = Compiler.TestOf(new ExpressionText(Option, typed), variables);
        return new Condition(test, passes: [MissingPasses, false, true], notes: []);
    }

    /// <summary>Refuses the mistakes that can be seen before any survey is opened.</summary>
    public static void Check(string typed)
    {
        var simple = ShortCondition.In(typed);
        if (simple is null || IsPastLimits(typed, simple))
        {
            Parser.Check(new ExpressionText(Option, typed));
        }
    }

    public bool Passes(int level) => passes[level + 1];

    /// <summary>Says what its variables hold.</summary>
    public IEnumerable<string> ValuesPresent()
    {
        bool isNamed = Lexer.IsName(Classifier.Name);
        return (isNamed ? [Classifier] : Classifier.Sources).Select(LevelWords.Present);
    }

    /// <summary>A short condition may list any number of values, but no column or label is nested so deeply.</summary>
    private static bool IsPastLimits(string typed, ShortCondition simple) =>
        typed.Length > ExpressionText.MostCharacters
            ? simple.SeemsExpression
            : Parser.IsTooDeep(new ExpressionText(Option, typed));

    /// <summary>A name with spaces that is not known is refused as a name, unless it holds an operator.</summary>
    private static bool IsVariable(VariableSet variables, string name) =>
        variables.IsKnown(name) || ShortCondition.IsPhrase(name);

    /// <summary>Null if the bound is not a number.</summary>
    private static Condition? OfSize(VariableSet variables, ShortCondition simple, string typed)
    {
        if (BeginsWithSign(simple.Value))
        {
            throw NotCondition(typed);
        }

        if (LevelWords.NumberIn(simple.Value) is not { } bound)
        {
            return null;
        }

        var quantity = variables.AsQuantity(simple.Name);
        var levels = quantity.Classifier.Levels;
        if (levels.Any(level => level.Number is null))
        {
            throw new UsageException(
                id: "comparison-needs-numbers",
                place: Where(typed),
                cause: $"{simple.Comparison} compares numbers, and {simple.Name} holds text",
                remedy: $"Use = or != for text and for sets."
            );
        }

        // A doubtful code that fails the test is left out, as it would be if it were missing.
        var notes = quantity.NotesFor(levels.Where(IsWithinBound));
        return new Condition(quantity.Classifier, [MissingPasses, .. levels.Select(IsWithinBound)], notes);

        bool IsWithinBound(Level level) =>
            simple.Comparison switch
            {
                "<" => level.Number < bound,
                "<=" => level.Number <= bound,
                ">" => level.Number > bound,
                _ => level.Number >= bound,
            };
    }

    /// <summary>Null if what follows the sign is not the variable's values, but the rest of an expression.</summary>
    private static Condition? OfSet(VariableSet variables, ShortCondition simple, string typed)
    {
        var variable = variables.AsCategories(simple.Name);
        string text = simple.ValueAmong(value => Has(variable, value));

        // Two signs are one comparison, unless the second begins a label.
        bool beginsWithSign = simple.Comparison == "==" && !Has(variable, text) && Has(variable, $"={text}");
        string[] values = ValuesIn(variable, beginsWithSign ? $"={text}" : text);
        if (BeginsWithSign(text) && !Has(variable, values[0]))
        {
            throw NotCondition(typed);
        }

        string[] absent = [.. values.Where(value => value != Key.Missing.Code && !Has(variable, value))];
        if (absent.Any(value => IsExpression(variables, variable, value)))
        {
            return null;
        }

        bool isWanted = simple.Comparison != "!=";
        bool missingPasses = isWanted && values.Contains(Key.Missing.Code);
        var named = values.SelectMany(value => LevelWords.Named(variable, value)).ToHashSet();
        bool[] passes = [missingPasses, .. variable.Levels.Select(level => named.Contains(level) == isWanted)];
        return new Condition(variable, passes, absent.Take(1).Select(value => LevelWords.Absent(variable, value)));
    }

    /// <summary>A label that this survey lacks, such as "Trinidad and Tobago", stays a label.</summary>
    private static bool IsExpression(VariableSet variables, Classifier variable, string value)
    {
        if (ShortCondition.SeemsMoreThanValue(value))
        {
            return true;
        }

        var tokens = Lexer.TokensOf(value, start: 0, variables.IsKnown);
        bool IsVariableName(Token token) => token.Kind == TokenKind.Name && variables.IsKnown(token.Text);
        bool IsJoinAfterValue(Token token) =>
            (token.Is("and") || token.Is("or")) && Has(variable, value[..token.At].Trim());

        bool hasWordsInRow = tokens.Zip(tokens.Skip(1)).Any(pair => IsOperand(pair.First) && IsOperand(pair.Second));
        return tokens.Any(IsJoinAfterValue) || (tokens.Any(IsVariableName) && !hasWordsInRow);
    }

    private static bool IsOperand(Token token) => token.Kind is TokenKind.Name or TokenKind.Number;

    private static bool Has(Classifier variable, string value) => LevelWords.Named(variable, value).Length > 0;

    private static bool BeginsWithSign(string text) => text is ['<' or '>' or '=', ..];

    private static UsageException NotCondition(string typed) =>
        new(
            id: "not-a-condition",
            place: Where(typed),
            cause: $"a condition needs a variable, a comparison and a value",
            remedy: $"Write it in quotes, like {Where("v025=1")}, {Where("v106=2,3")} or {Where("age>=35")}."
        );

    private static Phrase Where(string condition) => Mention.QuotedOption(Option, condition);

    /// <summary>
    /// A label may hold commas, so each item of a set is the longest run of parts that names a level.
    /// </summary>
    private static string[] ValuesIn(Classifier variable, string text)
    {
        string[] parts = text.Split(',');
        int mostParts = 1 + variable.Levels.Select(CommasIn).DefaultIfEmpty().Max();
        var values = new List<string>();
        int start = 0;
        while (start < parts.Length)
        {
            int end = Math.Min(parts.Length, start + mostParts);
            while (end > start + 1 && !Has(variable, Joined(start, end)))
            {
                end--;
            }

            values.Add(Joined(start, end));
            start = end;
        }

        return [.. values];

        string Joined(int first, int end) => string.Join(',', parts[first..end]).Trim();
    }

    private static int CommasIn(Level level) => $"{level.Key.Code}{level.Key.Label}".AsSpan().Count(',');
}
