namespace Birthspan.Files;

/// <summary>The tokens of a Stata dictionary, taken one at a time from its opening brace.</summary>
internal sealed class DictionaryTokens
{
    private const int LargestNumber = 1 << 30;

    private readonly string file;
    private readonly List<ScriptToken> tokens;
    private readonly List<ScriptToken> heading;
    private int place;

    public DictionaryTokens(string file, string text)
    {
        this.file = file;
        tokens = StataScript.Tokens(text, marks: "{}():-/");
        place = tokens.FindIndex(token => token.Is("{")) + 1;
        heading = tokens[..place];
    }

    public ScriptToken Next
    {
        get
        {
            if (place >= tokens.Count)
            {
                throw Faults.Cut(file);
            }

            return tokens[place];
        }
    }

    /// <summary>Whether a line's number comes next, as in <c>2:</c>.</summary>
    public bool IsAtLineMark => Next.Number is not null && place + 1 < tokens.Count && tokens[place + 1].Is(":");

    /// <summary>Whether a word stands before the opening brace.</summary>
    public bool HeadingHas(string word) => heading.Exists(token => token.Is(word));

    public ScriptToken Take()
    {
        var token = Next;
        place++;
        return token;
    }

    /// <summary>Moves past a word if it comes next.</summary>
    public bool Accept(string word)
    {
        bool isNext = Next.Is(word);
        if (isNext)
        {
            place++;
        }

        return isNext;
    }

    public int TakeCount()
    {
        if (Next.Number is not (>= 1 and <= LargestNumber))
        {
            throw Fault($"a whole number above 0");
        }

        return Take().Number!.Value;
    }

    public SurveyDataException Fault(Phrase expected) =>
        new(
            id: "wrong-dictionary",
            file,
            place: $"line {tokens[Math.Min(place, tokens.Count - 1)].Line}",
            cause: $"the dictionary should have {expected} here",
            remedy: $"Correct that line, or get the survey as a Stata or SPSS file."
        );
}
