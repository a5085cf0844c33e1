using System.Globalization;

namespace Birthspan.Files;

/// <summary>Numbers as people and spreadsheets write them: <c>1386.0</c>, <c>0,75</c>, <c>1 057,5</c>.</summary>
internal static class NumberText
{
    private const NumberStyles Plain =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    /// <summary>The spaces and apostrophes that may part thousands.</summary>
    private const string Gaps = " '\u00A0\u202F\u2009\u2019";
    private const char MinusSign = '\u2212';
    private const int Longest = 400;

    /// <summary>A separator and the three digits after it.</summary>
    private const int GroupLength = 4;

    /// <summary>The number, or null. The two choices settle only what could be read both ways.</summary>
    /// <param name="text">What was written.</param>
    /// <param name="commaIsDecimal">Whether <c>1,057</c> is just over 1.</param>
    /// <param name="pointGroups">Whether <c>1.057</c> is over a thousand.</param>
    public static double? Parse(string text, bool commaIsDecimal, bool pointGroups = false)
    {
        // An apostrophe before a number is how a spreadsheet is told to keep it as text.
        var written = text.AsSpan().Trim().TrimStart('\'');
        if (written is not [.., (>= '0' and <= '9') or '.'] || written.Length > Longest)
        {
            return null;
        }

        Span<char> plain = stackalloc char[written.Length];
        char mark = DecimalMark(written, commaIsDecimal, pointGroups);
        if (WithoutSeparators(written, mark, plain) is not { } length)
        {
            return null;
        }

        bool isNumber = double.TryParse(plain[..length], Plain, CultureInfo.InvariantCulture, out double number);

        // Adding 0 turns −0 into 0.
        return isNumber && double.IsFinite(number) ? number + 0.0 : null;
    }

    /// <summary>Whether the text's one mark has three digits after it, and so may part decimals or thousands.</summary>
    public static bool IsDoubtful(ReadOnlySpan<char> text, char mark)
    {
        var unsigned = text.TrimStart('-');
        if (unsigned.Length is < 5 or > 7 || unsigned[^GroupLength] != mark || unsigned[0] == '0')
        {
            return false;
        }

        return AreDigits(unsigned[..^GroupLength]) && AreDigits(unsigned[^3..]);
    }

    /// <summary>The decimal mark: the last one, unless that is repeated and so parts thousands.</summary>
    public static char MarkOf(ReadOnlySpan<char> text)
    {
        int last = text.LastIndexOfAny('.', ',');
        if (last < 0)
        {
            return '.';
        }

        bool isRepeated = text.Count(text[last]) > 1;
        return isRepeated ? OtherMark(text[last]) : text[last];
    }

    private static bool AreDigits(ReadOnlySpan<char> text) => !text.ContainsAnyExceptInRange('0', '9');

    private static char OtherMark(char mark) => mark == '.' ? ',' : '.';

    private static char DecimalMark(ReadOnlySpan<char> text, bool commaIsDecimal, bool pointGroups)
    {
        if (IsDoubtful(text, ','))
        {
            return commaIsDecimal ? ',' : '.';
        }

        if (IsDoubtful(text, '.'))
        {
            return pointGroups ? ',' : '.';
        }

        return MarkOf(text);
    }

    /// <summary>Copies a number as a program would write it, and gives its length: 1.057,5 becomes 1057.5.</summary>
    /// <returns>Null if a separator stands where it cannot part thousands.</returns>
    private static int? WithoutSeparators(ReadOnlySpan<char> text, char mark, Span<char> plain)
    {
        char separator = OtherMark(mark);
        int markPlace = text.IndexOf(mark);
        int wholeEnd = markPlace >= 0 ? markPlace : text.Length;
        int length = 0;
        for (int place = 0; place < text.Length; place++)
        {
            char letter = text[place];
            if (letter == separator || Gaps.Contains(letter, StringComparison.Ordinal))
            {
                bool followsDigit = place > 0 && char.IsAsciiDigit(text[place - 1]);
                bool startsGroup = place < wholeEnd && (wholeEnd - place) % GroupLength == 0;
                if (!followsDigit || !startsGroup)
                {
                    return null;
                }

                continue;
            }

            plain[length] = letter switch
            {
                MinusSign => '-',
                _ when letter == mark => '.',
                _ => letter,
            };
            length++;
        }

        return length;
    }
}
