namespace Birthspan;

/// <summary>Reads an expression by recursive descent.</summary>
/// <remarks>
/// The precedence is R's. From the loosest: <c>or</c>, <c>and</c>, <c>not</c>, comparisons and <c>in</c>,
/// <c>+ -</c>, <c>* /</c>, and a minus before a value.
/// </remarks>
internal sealed class Parser
{
    private static readonly string[] Comparisons = ["=", "!=", "<", "<=", ">", ">=", "in"];

    private readonly ExpressionText source;
    private readonly TokenReader tokens;

    private Parser(ExpressionText source, Func<string, bool> isKnown)
    {
        this.source = source;
        tokens = new TokenReader(source, Lexer.TokensOf(source.Text, source.Start, isKnown));
    }

    /// <param name="source">What was typed.</param>
    /// <param name="isKnown">Whether a variable has a name.</param>
    /// <exception cref="UsageException">The text is no expression, or is past a limit.</exception>
    public static Syntax Parse(ExpressionText source, Func<string, bool> isKnown)
    {
        source.RequireLength();
        var parser = new Parser(source, isKnown);
        var whole = parser.Either();
        if (parser.tokens.Next.Kind != TokenKind.End)
        {
            throw parser.tokens.Unexpected("an operator, such as and, or, = or +,");
        }

        return whole;
    }

    /// <summary>Refuses the mistakes that can be seen before any survey is opened.</summary>
    public static void Check(ExpressionText source) => Parse(source, isKnown: _ => true);

    /// <summary>Whether the first mistake in a text is that it is nested too deeply.</summary>
    public static bool IsTooDeep(ExpressionText source)
    {
        try
        {
            Check(source);
            return false;
        }
        catch (UsageException refusal)
        {
            return refusal.Explanation.Id == TokenReader.TooDeep;
        }
    }

    private Syntax Either() => Chain(Both, "or");

    private Syntax Both() => Chain(Negation, "and");

    private Syntax Sum() => Chain(Product, "+", "-");

    private Syntax Product() => Chain(Signed, "*", "/");

    private Syntax Chain(Func<Syntax> operand, params string[] signs)
    {
        var left = operand();
        while (signs.Any(tokens.Next.Is))
        {
            var sign = tokens.Take();
            left = new Syntax.Binary(sign.At, sign.Text, left, operand());
        }

        return left;
    }

    private Syntax Negation() =>
        tokens.Next.Is("not") ? new Syntax.Not(tokens.Take().At, tokens.Within(Negation)) : Comparison();

    private Syntax Comparison()
    {
        var left = Sum();
        if (!Comparisons.Any(tokens.Next.Is))
        {
            return left;
        }

        var sign = tokens.Take();
        Syntax comparison = sign.Is("in")
            ? new Syntax.In(sign.At, left, Set())
            : new Syntax.Binary(sign.At, sign.Text, left, Sum());
        if (Comparisons.Any(tokens.Next.Is))
        {
            throw source.Mistake(
                "chained-comparison",
                tokens.Next.At,
                $"one comparison cannot follow another",
                $"Join two with and, like 18 <= age and age < 35."
            );
        }

        return comparison;
    }

    private Syntax Signed()
    {
        if (!tokens.Next.Is("-") && !tokens.Next.Is("+"))
        {
            return Operand();
        }

        var sign = tokens.Take();
        var operand = tokens.Within(Signed);
        if (sign.Is("-") && operand is Syntax.Number { Value: > 0 } number)
        {
            return new Syntax.Number(sign.At, -number.Value, $"-{number.Typed}");
        }

        return new Syntax.Binary(sign.At, sign.Text, new Syntax.Number(sign.At, Value: 0, Typed: "0"), operand);
    }

    private Syntax Operand()
    {
        if (tokens.Next.Is("("))
        {
            var opening = tokens.Open();
            var inner = tokens.Within(Either);
            tokens.Close(opening);
            return inner;
        }

        return tokens.Next.Kind == TokenKind.Function ? Call() : Single("a variable or a value");
    }

    /// <summary>A number, a text or a name.</summary>
    private Syntax Single(string expected)
    {
        switch (tokens.Next.Kind)
        {
            case TokenKind.Number:
                return Number();
            case TokenKind.Text:
                var text = tokens.Take();
                return new Syntax.Text(text.At, text.Text);
            case TokenKind.Name:
                var name = tokens.Take();
                return new Syntax.Name(name.At, name.Text);
            default:
                throw tokens.Unexpected(expected);
        }
    }

    private Syntax.Number Number()
    {
        int at = tokens.Next.At;
        string sign = tokens.Skip("-") ? "-" : "";
        if (tokens.Next.Kind != TokenKind.Number)
        {
            throw tokens.Unexpected("a number");
        }

        var digits = tokens.Take();
        tokens.RefuseSpanOfNumbers(digits);
        string typed = sign + digits.Text;
        if (LevelWords.NumberIn(typed) is not { } value)
        {
            throw source.Mistake("number-too-large", at, $"this number is too large", $"Use one under 1e308.");
        }

        return new Syntax.Number(at, value, typed);
    }

    private Syntax Literal() => tokens.Next.Is("-") ? Number() : Single("a number, or a text in quotes,");

    /// <summary>A literal, or a range of numbers.</summary>
    private Syntax Value()
    {
        var first = Literal();
        if (first is not Syntax.Number from || !tokens.Skip(".."))
        {
            return first;
        }

        var to = Number();
        if (to.Value < from.Value)
        {
            throw source.Mistake(
                "range-falls",
                from.At,
                $"the range runs down from {from.Typed} to {to.Typed}",
                $"Put the lower number first."
            );
        }

        return new Syntax.Range(from.At, from.Value, to.Value);
    }

    private List<Syntax> Listed(Func<Syntax> item)
    {
        List<Syntax> items = [item()];
        while (tokens.Skip(","))
        {
            items.Add(item());
        }

        return items;
    }

    private List<Syntax> Set()
    {
        var opening = tokens.Open();
        var values = Listed(Value);
        tokens.Close(opening);
        return values;
    }

    private Syntax Call()
    {
        var name = tokens.Take();
        string function = name.Text.ToLowerInvariant();
        if (!Lexer.Functions.Contains(function))
        {
            throw source.Mistake(
                "unknown-function",
                name.At,
                $"there is no function {name.Text}",
                $"{Wording.Suggest(name.Text, Lexer.Functions)}The functions are {Wording.List(Lexer.Functions)}."
            );
        }

        var opening = tokens.Open();
        if (function == "recode")
        {
            var recode = new Syntax.Recode(name.At, tokens.Within(Either), Rules());
            tokens.Close(opening);
            return recode;
        }

        var call = new Syntax.Call(name.At, function, Listed(() => tokens.Within(Either)));
        tokens.Close(opening);
        RequireArguments(call);
        return call;
    }

    private void RequireArguments(Syntax.Call call)
    {
        int count = call.Arguments.Count;
        var (isRight, takes, example) = call.Function switch
        {
            "if" => (count == 3, "a test and two values", "if(v025 = 1, 'town', 'country')"),
            "missing" => (count == 1, "one value", "missing(v509)"),
            "floor" => (count == 1, "one value", "floor(interval / 12)"),
            "cut" => (count > 1, "a value and its cuts", "cut(interval, 0, 24, 36)"),
            _ => (count > 1, "two values or more", $"{call.Function}(sons, 3)"),
        };
        if (!isRight)
        {
            throw source.Mistake(
                "wrong-arguments",
                call.At,
                $"{call.Function} takes {takes}",
                $"Write it like {example}."
            );
        }
    }

    private List<RecodeRule> Rules()
    {
        var rules = new List<RecodeRule>();
        while (rules is not [.., { Values: [] }] && tokens.Skip(","))
        {
            var values = Listed(Value);
            if (!tokens.Skip(":"))
            {
                throw tokens.Unexpected("a colon, as in recode(v106, 0: 'none', 1..3: 'some'),");
            }

            bool isElse = values is [Syntax.Name word] && word.Value.Equals("else", StringComparison.OrdinalIgnoreCase);
            rules.Add(new RecodeRule(isElse ? [] : values, Result()));
        }

        if (rules.Count == 0)
        {
            throw tokens.Unexpected("a comma and a rule, as in recode(v106, 0: 'none', 1..3: 'some'),");
        }

        if (tokens.Next.Is(","))
        {
            throw source.Mistake("rule-after-else", tokens.Next.At, $"a rule follows else", $"Put else last.");
        }

        return rules;
    }

    private Syntax Result()
    {
        var result = Literal();
        if (result is Syntax.Name { IsMissing: false } name)
        {
            throw source.Mistake(
                "result-needs-quotes",
                name.At,
                $"recode gives a number, a text in quotes or missing, and {name.Value} is none of these",
                $"Write '{name.Value}' for a text. To take another variable's value, use if."
            );
        }

        return result;
    }
}
