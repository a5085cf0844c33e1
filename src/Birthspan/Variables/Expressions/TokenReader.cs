namespace Birthspan;

/// <summary>A parser's place among the tokens, and the mistakes that it can meet there.</summary>
internal sealed class TokenReader(ExpressionText source, List<Token> tokens)
{
    public const string TooDeep = "expression-too-deep";

    private int place;
    private int depth;

    public Token Next => tokens[place];

    public Token Take()
    {
        var token = Next;
        place = Math.Min(place + 1, tokens.Count - 1);
        return token;
    }

    /// <summary>Passes over a sign if it is next.</summary>
    public bool Skip(string sign)
    {
        bool isNext = Next.Is(sign);
        if (isNext)
        {
            Take();
        }

        return isNext;
    }

    public Token Open()
    {
        if (!Next.Is("("))
        {
            throw Unexpected("an opening bracket");
        }

        return Take();
    }

    public void Close(Token opening)
    {
        if (Next.Kind == TokenKind.End)
        {
            throw source.Mistake("bracket-left-open", opening.At, $"this bracket is never closed", $"Add a ) for it.");
        }

        if (!Skip(")"))
        {
            throw Unexpected("an operator or a closing bracket");
        }
    }

    /// <summary>Reads a part that lies within another. The limit keeps any text from overflowing the stack.</summary>
    public Syntax Within(Func<Syntax> read)
    {
        depth++;
        if (depth > ExpressionText.MostDepth)
        {
            throw source.Mistake(
                TooDeep,
                Next.At,
                $"the expression is nested too deeply: the limit is {ExpressionText.MostDepth} levels",
                $"Give its parts names with {Mention.Option(Definitions.Option)}."
            );
        }

        var inner = read();
        depth--;
        return inner;
    }

    /// <summary>25-29 is the key of a group, and would silently be −4.</summary>
    public void RefuseSpanOfNumbers(Token number)
    {
        int after = number.At + number.Text.Length;
        if (Next.Is("-") && Next.At == after && tokens[place + 1] is { Kind: TokenKind.Number } end)
        {
            if (end.At == after + 1)
            {
                throw source.Mistake(
                    "span-or-subtraction",
                    number.At,
                    $"{number.Text}-{end.Text} could be a range or a subtraction",
                    $"Write a range like x in ({number.Text}..{end.Text}), and put spaces round a minus."
                );
            }
        }
    }

    public UsageException Unexpected(string expected)
    {
        Phrase cause = Next switch
        {
            { Kind: TokenKind.End } => $"the text ends where {expected} is needed",
            { Kind: TokenKind.Stray, Text: "\"" or "'" or "`" } => (Phrase)$"this quote is never closed",
            _ => (Phrase)$"{expected} is needed here, and not '{Next.Text}'",
        };
        return source.Mistake("not-an-expression", Next.At, cause, RemedyFor(Next));
    }

    private static Phrase RemedyFor(Token token)
    {
        if (token.Is(","))
        {
            return $"Write a set of values like v106 in (2, 3), and a decimal mark as a point.";
        }

        if (token.Is(")"))
        {
            return $"See that each closing bracket has an opening one, and that nothing is left out before it.";
        }

        return $"Write it like v025 = 1 or (v106 >= 2 and age < 35), with any text in straight double quotes.";
    }
}
