using System.Globalization;

namespace Birthspan.Files;

/// <summary>A date as someone wrote it.</summary>
/// <remarks>In <c>04/06/2010</c> either number may be the month, so both readings are kept; 0 is none.</remarks>
internal readonly record struct WrittenDate(int Year, bool IsYearShort, int MonthIfDayFirst, int MonthIfMonthFirst)
{
    public const int FirstYear = 1500;
    public const int LastYear = 2200;
    private const int MostDigits = 4;

    private static readonly string[] Fillers = ["de", "del", "of", "st", "nd", "rd", "th", "er", "º", "m", "t", "z"];
    private static readonly string[] Weekdays = "monday tuesday wednesday thursday friday saturday sunday".Split(' ');

    /// <summary>Null if the text gives no month and year.</summary>
    public static WrittenDate? Parse(string text)
    {
        var numbers = new List<Number>();
        int namedMonth = 0;
        var rest = WithoutTime(text);
        while (!rest.IsEmpty)
        {
            var token = FirstToken(rest);
            rest = rest[token.Length..];
            if (char.IsAsciiDigit(token[0]))
            {
                if (token.Length > MostDigits)
                {
                    return null;
                }

                numbers.Add(new Number(int.Parse(token, CultureInfo.InvariantCulture), token.Length));
            }
            else if (char.IsLetter(token[0]))
            {
                string word = token.ToString();
                int month = namedMonth == 0 ? MonthNames.Find(word) : 0;
                if (month > 0)
                {
                    namedMonth = month;
                }
                else if (!IsFiller(word.ToLowerInvariant()))
                {
                    return null;
                }
            }
            else if (IsMarkOfDoubt(token[0]))
            {
                return null;
            }
        }

        return namedMonth > 0
            ? WithMonthName(numbers, namedMonth, startsWithNumber: char.IsAsciiDigit(text[0]))
            : OfNumbers(numbers, hasSlash: text.Contains('/', StringComparison.Ordinal));
    }

    /// <summary>A run of digits, a run of letters, or one other character.</summary>
    private static ReadOnlySpan<char> FirstToken(ReadOnlySpan<char> text)
    {
        int length = 1;
        while (length < text.Length && AreAlike(text[0], text[length]))
        {
            length++;
        }

        return text[..length];
    }

    private static bool AreAlike(char first, char next) =>
        char.IsAsciiDigit(first) ? char.IsAsciiDigit(next) : char.IsLetter(first) && char.IsLetter(next);

    private static bool IsMarkOfDoubt(char mark) => mark is '?' or '<' or '>' or '~' or '\uFFFD';

    private static bool IsFiller(string word) => Fillers.Contains(word) || MonthNames.Abbreviates(word, Weekdays);

    private static ReadOnlySpan<char> WithoutTime(ReadOnlySpan<char> text)
    {
        int colon = text.IndexOf(':');
        if (colon < 0)
        {
            return text;
        }

        // More than two digits before the colon are the year: SAS puts a colon between the date and the time.
        var withoutHour = text[..colon].TrimEnd("0123456789");
        return colon - withoutHour.Length <= 2 ? withoutHour : text[..colon];
    }

    private static WrittenDate? WithMonthName(List<Number> numbers, int month, bool startsWithNumber) =>
        numbers switch
        {
            [{ Digits: 4 } year] => Of(year, month),

            // "Jun-10" is a month and year; "10-Jun" is a day and month.
            [{ Digits: 2 } year] when !startsWithNumber || year.Value > 31 => Of(year, month),
            [{ Digits: 4 } year, { IsDay: true }] => Of(year, month),
            [{ IsDay: true }, var year] => Of(year, month),
            _ => null,
        };

    private static WrittenDate? OfNumbers(List<Number> numbers, bool hasSlash) =>
        numbers switch
        {
            // A spreadsheet shortens 2010.10 to 2010.1, so the caller passes no such number here.
            [{ Digits: 4 } year, var month] => Of(year, month.Value),
            [var month, { Digits: 4 } year] => Of(year, month.Value),
            [var month, { Digits: 2 } year] when hasSlash => Of(year, month.Value),
            [{ Digits: 4 } year, var month, { IsDay: true }] => Of(year, month.Value),
            [var first, var second, var year] => Of(
                year,
                ifDayFirst: first.IsDay ? second.Value : 0,
                ifMonthFirst: second.IsDay ? first.Value : 0
            ),
            _ => null,
        };

    private static WrittenDate? Of(Number year, int month) => Of(year, ifDayFirst: month, ifMonthFirst: month);

    private static WrittenDate? Of(Number year, int ifDayFirst, int ifMonthFirst)
    {
        var date = new WrittenDate(
            year.Value,
            IsYearShort: year.Digits == 2,
            MonthIfDayFirst: ifDayFirst <= 12 ? ifDayFirst : 0,
            MonthIfMonthFirst: ifMonthFirst <= 12 ? ifMonthFirst : 0
        );
        bool hasYear = date.IsYearShort || year.Value is >= FirstYear and <= LastYear;
        bool hasMonth = date.MonthIfDayFirst > 0 || date.MonthIfMonthFirst > 0;
        return hasYear && hasMonth ? date : null;
    }

    private readonly record struct Number(int Value, int Digits)
    {
        /// <summary>An unknown day, written 0, 98 or 99, still leaves the month known.</summary>
        public bool IsDay => Value is <= 31 or 98 or 99;
    }
}
