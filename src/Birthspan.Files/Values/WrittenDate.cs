using System.Globalization;

namespace Birthspan.Files;

/// <summary>A date as someone wrote it. In <c>04/06/2010</c> either number may be the month, so both readings are kept; 0 is none.</summary>
internal readonly record struct WrittenDate(int Year, bool IsYearShort, int MonthIfDayFirst, int MonthIfMonthFirst)
{
    public const int FirstYear = 1500;
    public const int LastYear = 2200;

    /// <summary>English, French, Spanish and Portuguese, without accents.</summary>
    private static readonly string[][] MonthNames =
    [
        ["january", "janvier", "enero", "janeiro"],
        ["february", "fevrier", "febrero", "fevereiro"],
        ["march", "mars", "marzo", "marco"],
        ["april", "avril", "abril"],
        ["may", "mai", "mayo", "maio"],
        ["june", "juin", "junio", "junho"],
        ["july", "juillet", "julio", "julho"],
        ["august", "aout", "agosto"],
        ["september", "septembre", "septiembre", "setiembre", "setembro"],
        ["october", "octobre", "octubre", "outubro"],
        ["november", "novembre", "noviembre", "novembro"],
        ["december", "decembre", "diciembre", "dezembro"],
    ];

    private static readonly string[] Fillers = ["de", "del", "of", "st", "nd", "rd", "th", "er", "º", "m", "t", "z"];
    private static readonly string[] Weekdays =
    [
        "monday",
        "tuesday",
        "wednesday",
        "thursday",
        "friday",
        "saturday",
        "sunday",
    ];

    /// <summary>The month that a word names or abbreviates; 0 if it names none, or two.</summary>
    public static int MonthNamed(string word)
    {
        word = word.ToLowerInvariant().TrimEnd('.').Replace('é', 'e').Replace('û', 'u').Replace('ç', 'c');
        bool Names(string[] names) =>
            word.Length >= 3 && names.Any(name => name.StartsWith(word, StringComparison.Ordinal));
        int month = Array.FindIndex(MonthNames, Names);
        return month == Array.FindLastIndex(MonthNames, Names) ? month + 1 : 0;
    }

    public static WrittenDate? Parse(string text)
    {
        var numbers = new List<(int Value, int Digits)>();
        int month = 0;
        var rest = WithoutTime(text);
        while (!rest.IsEmpty)
        {
            int length = 1;
            bool isNumber = char.IsAsciiDigit(rest[0]),
                isWord = char.IsLetter(rest[0]);
            while (
                length < rest.Length
                && (isNumber ? char.IsAsciiDigit(rest[length]) : isWord && char.IsLetter(rest[length]))
            )
            {
                length++;
            }

            if (isNumber && length <= 4)
            {
                numbers.Add((int.Parse(rest[..length], CultureInfo.InvariantCulture), length));
            }
            else if (isWord && month == 0 && MonthNamed(rest[..length].ToString()) is > 0 and var named)
            {
                month = named;
            }
            else if (
                isNumber
                || (
                    isWord
                        ? !IsFiller(rest[..length].ToString().ToLowerInvariant())
                        : rest[0] is '?' or '<' or '>' or '~' or '\uFFFD'
                )
            )
            {
                return null;
            }

            rest = rest[length..];
        }

        return month > 0
            ? WithMonthName(numbers, month, char.IsAsciiDigit(text[0]))
            : OfNumbers(numbers, text.Contains('/', StringComparison.Ordinal));
    }

    private static bool IsFiller(string word) =>
        Fillers.Contains(word)
        || (word.Length >= 3 && Weekdays.Any(day => day.StartsWith(word, StringComparison.Ordinal)));

    private static ReadOnlySpan<char> WithoutTime(ReadOnlySpan<char> text)
    {
        int colon = text.IndexOf(':');

        // SAS puts a colon between the date and the time.
        return colon < 0 ? text
            : text[..colon].TrimEnd("0123456789") is var date && colon - date.Length <= 2 ? date
            : text[..colon];
    }

    private static WrittenDate? WithMonthName(
        List<(int Value, int Digits)> numbers,
        int month,
        bool startsWithNumber
    ) =>
        numbers switch
        {
            [(_, 4) year] => Of(year, month, month),

            // "Jun-10" is a month and year; "10-Jun" is a day and month.
            [(_, 2) year] when !startsWithNumber || year.Value > 31 => Of(year, month, month),
            [(_, 4) year, var day] when IsDay(day.Value) => Of(year, month, month),
            [var day, var year] when IsDay(day.Value) => Of(year, month, month),
            _ => null,
        };

    private static WrittenDate? OfNumbers(List<(int Value, int Digits)> numbers, bool hasSlash) =>
        numbers switch
        {
            // A spreadsheet shortens 2010.10 to 2010.1, so the caller passes no such number here.
            [(_, 4) year, var month] => Of(year, month.Value, month.Value),
            [var month, (_, 4) year] => Of(year, month.Value, month.Value),
            [var month, (_, 2) year] when hasSlash => Of(year, month.Value, month.Value),
            [(_, 4) year, var month, var day] when IsDay(day.Value) => Of(year, month.Value, month.Value),
            [var first, var second, var year] => Of(
                year,
                IsDay(first.Value) ? second.Value : 0,
                IsDay(second.Value) ? first.Value : 0
            ),
            _ => null,
        };

    /// <summary>An unknown day, written 0, 98 or 99, still leaves the month known.</summary>
    private static bool IsDay(int day) => day is <= 31 or 98 or 99;

    private static WrittenDate? Of((int Value, int Digits) year, int ifDayFirst, int ifMonthFirst)
    {
        var date = new WrittenDate(
            year.Value,
            year.Digits == 2,
            ifDayFirst <= 12 ? ifDayFirst : 0,
            ifMonthFirst <= 12 ? ifMonthFirst : 0
        );
        return
            (date.IsYearShort || year.Value is >= FirstYear and <= LastYear)
            && date.MonthIfDayFirst + date.MonthIfMonthFirst > 0
            ? date
            : null;
    }
}
