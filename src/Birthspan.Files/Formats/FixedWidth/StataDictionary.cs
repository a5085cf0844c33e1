using System.Globalization;

namespace Birthspan.Files;

/// <summary>A Stata dictionary, of either kind: <c>help infix</c> and <c>help infile2</c> describe them.</summary>
/// <remarks>
/// The first kind gives a column as <c>int v008 1: 19-22</c>, and the second as <c>_column(19) int v008 %4f</c>.
/// </remarks>
internal sealed class StataDictionary
{
    private const int MostLines = 1000;
    private const int LongestHeading = 12;

    private static readonly string[] Directives =
        "_column _skip _line _lines _newline _lrecl _first _firstlineoffile".Split(' ');

    private readonly DictionaryTokens tokens;
    private readonly FixedDictionary dictionary;

    // Where the next column lies, unless it says otherwise.
    private int line;
    private int position;

    private StataDictionary(string file, DictionaryTokens tokens)
    {
        this.tokens = tokens;
        dictionary = new FixedDictionary(file);
        bool isInfix = tokens.HeadingHas("infix");
        while (!tokens.Accept("}"))
        {
            bool wasDirective = isInfix ? TryInfixDirective() : TryDirective();
            if (!wasDirective)
            {
                dictionary.Add(isInfix ? ReadInfixField() : ReadField());
            }
        }

        if (dictionary.Fields.Count == 0 || dictionary.Lines > MostLines)
        {
            throw tokens.Fault($"at least one column, on at most {MostLines} lines");
        }
    }

    /// <summary>Null if the text is no Stata dictionary.</summary>
    public static FixedDictionary? Read(string file, string text)
    {
        var tokens = new DictionaryTokens(file, text);
        return tokens.HeadingHas("dictionary") ? new StataDictionary(file, tokens).dictionary : null;
    }

    /// <summary>Whether a file begins with the word "dictionary" and a brace, after any comments.</summary>
    public static bool Recognises(ReadOnlySpan<byte> head)
    {
        var first = StataScript.Tokens(TextCodec.Unicode.Decode(head).TrimStart('\uFEFF'), marks: "{");
        return first.Take(2).Any(token => token.Is("dictionary"))
            && first.Take(LongestHeading).Any(token => token.Is("{"));
    }

    private static int? Digits(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    private bool TryInfixDirective()
    {
        if (tokens.Accept("/"))
        {
            line++;
            return true;
        }

        if (tokens.Next.Number is null)
        {
            return false;
        }

        int number = tokens.TakeCount();
        if (tokens.Accept(":"))
        {
            line = number - 1;
        }
        else if (tokens.Accept("lines"))
        {
            dictionary.Lines = number;
        }
        else if (tokens.Accept("firstlineoffile") || tokens.Accept("first") || tokens.Accept("firstline"))
        {
            dictionary.FirstLine = number;
        }
        else
        {
            throw tokens.Fault($"\"lines\" or a colon");
        }

        return true;
    }

    private FixedField ReadInfixField()
    {
        var info = ReadTypeAndName();
        if (tokens.IsAtLineMark)
        {
            line = tokens.TakeCount() - 1;
            tokens.Accept(":");
        }

        int first = tokens.TakeCount();
        int last = tokens.Accept("-") ? tokens.TakeCount() : first;
        if (last < first)
        {
            throw tokens.Fault($"a last position that is not before the first");
        }

        return new FixedField(info, line, Start: first - 1, Width: last - first + 1, Decimals: 0);
    }

    private bool TryDirective()
    {
        if (Array.Find(Directives, tokens.Next.Is) is not { } directive)
        {
            return false;
        }

        tokens.Take();
        int number = ReadArgument();
        switch (directive)
        {
            case "_column":
                position = number - 1;
                break;
            case "_skip":
                position = Math.Min(position + number, Limits.RowBytes);
                break;
            case "_line":
                line = number - 1;
                position = 0;
                break;
            case "_newline":
                line = Math.Min(line + number, MostLines);
                position = 0;
                break;
            case "_lines":
                dictionary.Lines = number;
                break;
            case "_first" or "_firstlineoffile":
                dictionary.FirstLine = number;
                break;
        }

        return true;
    }

    /// <summary>The number in brackets after a directive; 1 if there is none.</summary>
    private int ReadArgument()
    {
        if (!tokens.Accept("("))
        {
            return 1;
        }

        int number = tokens.TakeCount();
        if (!tokens.Accept(")"))
        {
            throw tokens.Fault($"a closing bracket");
        }

        return number;
    }

    private FixedField ReadField()
    {
        var info = ReadTypeAndName();
        tokens.Accept(":");
        var (width, decimals) = SizeOf(tokens.Next);
        var format = tokens.Take();
        info = info with
        {
            IsText = info.IsText || format.Text[^1] is 's' or 'S',
            Description = ReadDescription(format.Line),
        };

        var field = new FixedField(info, line, position, width, decimals);
        position = (int)Math.Min((long)position + width, Limits.RowBytes);
        return field;
    }

    /// <summary>The format <c>%8.2f</c> has a width of 8, and 2 decimals.</summary>
    private (int Width, int Decimals) SizeOf(ScriptToken format)
    {
        if (format is { IsQuoted: false, Text: ['%', .. var size, _] })
        {
            string[] parts = size.Split('.');
            int? width = Digits(parts[0]);
            int? decimals = parts.Length > 1 ? Digits(parts[1]) : 0;
            if (width > 0 && decimals <= FixedField.MostDecimals)
            {
                return (width.Value, decimals.Value);
            }
        }

        throw tokens.Fault($"a format with a width, such as %4f");
    }

    /// <summary>A description may itself hold quotes, so it is all that is left of its line.</summary>
    private string? ReadDescription(int onLine)
    {
        if (!tokens.Next.IsQuoted)
        {
            return null;
        }

        var words = new List<string>();
        while (tokens.Next.Line == onLine && !tokens.Next.Is("}"))
        {
            words.Add(tokens.Take().Text.Trim());
        }

        return words.Count > 0 ? string.Join(' ', words) : null;
    }

    private ColumnInfo ReadTypeAndName()
    {
        string type = tokens.Next.Text;
        bool isText = type is ['s', 't', 'r', .. var length] && length.All(char.IsAsciiDigit);
        if (isText || type is "byte" or "int" or "long" or "float" or "double")
        {
            tokens.Take();
        }

        bool isName =
            tokens.Next is { IsQuoted: false, Text: [var first, ..] } && (char.IsLetter(first) || first == '_');
        if (!isName)
        {
            throw tokens.Fault($"a column's name");
        }

        return new ColumnInfo(tokens.Take().Text) { IsText = isText };
    }
}
