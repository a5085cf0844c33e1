using System.Globalization;

namespace Birthspan.Files;

/// <summary>Where a column lies: on which line of a record and at which bytes, both from 0.</summary>
internal sealed record FixedField(ColumnInfo Info, int Line, int Start, int Width, int Decimals);

/// <summary>A Stata dictionary, of either kind: <c>help infix</c> and <c>help infile2</c> describe them.</summary>
internal sealed class FixedDictionary
{
    private const int MostLines = 1000;

    private readonly string file;
    private readonly List<ScriptToken> tokens;
    private int next;
    private int line;
    private int column;

    public FixedDictionary(string file, string text)
    {
        (this.file, tokens) = (file, StataScript.Tokens(text, "{}():-/"));
        next = tokens.FindIndex(token => token.Is("{")) + 1;
        if (!tokens.Take(next).Any(token => token.Is("dictionary")))
        {
            throw new SurveyDataException(
                file,
                null,
                "it is not a Stata dictionary; the World Fertility Survey's own .dct files, for one, are of another kind",
                "Get the survey, or an extract of it, as a Stata or SPSS file."
            );
        }

        bool isInfix = tokens.Take(next).Any(token => token.Is("infix"));
        while (!Accept("}"))
        {
            if (!(isInfix ? ReadInfixDirective() : ReadDirective()))
            {
                Fields.Add(isInfix ? ReadInfixField() : ReadField());
                Lines = Math.Max(Lines, line + 1);
                Limits.CheckCount(file, Fields.Count, Limits.Columns, "columns");
                Limits.CheckBytes(file, (long)Fields[^1].Start + Fields[^1].Width, Limits.RowBytes, "one row");
            }
        }

        if (Fields.Count == 0 || Lines > MostLines)
        {
            throw Fault($"at least one column, on at most {MostLines} lines");
        }
    }

    public List<FixedField> Fields { get; } = [];

    /// <summary>The lines of one record.</summary>
    public int Lines { get; private set; } = 1;

    public int FirstLine { get; private set; } = 1;

    private ScriptToken Next => next < tokens.Count ? tokens[next] : throw Faults.Cut(file);

    /// <summary>The word "dictionary" in the first line that is not a comment.</summary>
    public static bool Recognises(ReadOnlySpan<byte> head) =>
        StataScript.Tokens(TextCodec.Unicode.Decode(head).TrimStart('\uFEFF'), "{") is var tokens
        && tokens.Take(2).Any(token => token.Is("dictionary"))
        && tokens.Take(12).Any(token => token.Is("{"));

    private SurveyDataException Fault(string expected) =>
        new(
            file,
            $"line {tokens[Math.Min(next, tokens.Count - 1)].Line}",
            $"the dictionary should have {expected} here",
            "Correct that line, or get the survey as a Stata or SPSS file."
        );

    private bool Accept(string word)
    {
        bool isNext = Next.Is(word);
        next += isNext ? 1 : 0;
        return isNext;
    }

    private int Count()
    {
        int number = Next.Number is >= 1 and <= 1 << 30 and var positive
            ? positive
            : throw Fault("a whole number above 0");
        next++;
        return number;
    }

    private bool IsLineMark() => Next.Number is not null && next + 1 < tokens.Count && tokens[next + 1].Is(":");

    private bool ReadInfixDirective()
    {
        if (Accept("/"))
        {
            line++;
            return true;
        }

        if (Next.Number is null)
        {
            return false;
        }

        int number = Count();
        (line, Lines, FirstLine) =
            Accept(":") ? (number - 1, Lines, FirstLine)
            : Accept("lines") ? (line, number, FirstLine)
            : Accept("firstlineoffile") || Accept("first") || Accept("firstline") ? (line, Lines, number)
            : throw Fault("\"lines\" or a colon");
        return true;
    }

    private FixedField ReadInfixField()
    {
        var info = ReadName();
        if (IsLineMark())
        {
            line = Count() - 1;
            next++;
        }

        int first = Count(),
            last = Accept("-") ? Count() : first;
        return last >= first
            ? new(info, line, first - 1, last - first + 1, 0)
            : throw Fault("a last position that is not before the first");
    }

    private bool ReadDirective()
    {
        string word = Next.Text.ToLowerInvariant();
        if (
            Next.IsQuoted
            || word
                is not (
                    "_column"
                    or "_skip"
                    or "_line"
                    or "_lines"
                    or "_newline"
                    or "_lrecl"
                    or "_first"
                    or "_firstlineoffile"
                )
        )
        {
            return false;
        }

        next++;
        int number = 1;
        if (Accept("("))
        {
            number = Count();
            _ = Accept(")") ? 0 : throw Fault("a closing bracket");
        }

        column = word switch
        {
            "_column" => number - 1,
            "_skip" => Math.Min(column + number, Limits.RowBytes),
            "_line" or "_newline" => 0,
            _ => column,
        };
        line = word switch
        {
            "_line" => number - 1,
            "_newline" => Math.Min(line + number, MostLines),
            _ => line,
        };
        Lines = word == "_lines" ? number : Lines;
        FirstLine = word.StartsWith("_first", StringComparison.Ordinal) ? number : FirstLine;
        return true;
    }

    private FixedField ReadField()
    {
        var info = ReadName();
        next += Accept(":") ? 1 : 0;
        string[] parts = Next is { IsQuoted: false, Text: ['%', .. var size, _] } ? size.Split('.') : [""];
        int decimals = 0;
        if (
            !int.TryParse(parts[0], NumberStyles.None, CultureInfo.InvariantCulture, out int width)
            || width == 0
            || (
                parts.Length > 1
                && !int.TryParse(parts[1], NumberStyles.None, CultureInfo.InvariantCulture, out decimals)
            )
            || decimals > 18
        )
        {
            throw Fault("a format with a width, such as %4f");
        }

        info = info with { IsText = info.IsText || tokens[next].Text[^1] is 's' or 'S' };

        // A label may itself hold quotes, so it is all that is left of its line.
        int start = ++next;
        while (Next.Line == tokens[start - 1].Line && tokens[start].IsQuoted && !Next.Is("}"))
        {
            next++;
        }

        var field = new FixedField(
            info with
            {
                Description =
                    next > start ? string.Join(' ', tokens[start..next].Select(token => token.Text.Trim())) : null,
            },
            line,
            column,
            width,
            decimals
        );
        column = (int)Math.Min((long)column + width, Limits.RowBytes);
        return field;
    }

    private ColumnInfo ReadName()
    {
        bool isText =
            Next.Text.StartsWith("str", StringComparison.Ordinal)
            && !Next.Text.AsSpan(3).ContainsAnyExceptInRange('0', '9');
        next += isText || Next.Text is "byte" or "int" or "long" or "float" or "double" ? 1 : 0;
        return Next is { IsQuoted: false, Text: [var first, ..] } && (char.IsLetter(first) || first == '_')
            ? new(tokens[next++].Text) { IsText = isText }
            : throw Fault("a column's name");
    }
}
