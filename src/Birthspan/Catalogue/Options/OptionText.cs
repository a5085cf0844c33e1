using System.Globalization;

namespace Birthspan;

/// <summary>Reads what a caller wrote for an option. Each refusal names the option.</summary>
/// <remarks>A front end reads its own settings with it, so that they are refused in the same words.</remarks>
internal static class OptionText
{
    /// <summary>The separate values in what was written, as the option's multiplicity divides them.</summary>
    public static IReadOnlyList<string> ToItems(RequestOption option, IReadOnlyList<string> written)
    {
        if (option.Multiplicity == Multiplicity.One && written.Count > 1)
        {
            throw new UsageException(
                id: "option-repeated",
                place: Mention.Option(option.Name),
                cause: $"it is given more than once",
                remedy: $"Give it once."
            );
        }

        if (option.Multiplicity is Multiplicity.One or Multiplicity.Repeated)
        {
            return [.. written];
        }

        string[] items = [.. written.SelectMany(text => text.Split(',', StringSplitOptions.TrimEntries))];
        if (items.Contains(""))
        {
            throw new UsageException(
                id: "empty-item",
                place: Mention.Option(option.Name),
                cause: $"the list has an empty item",
                remedy: $"Write it like {Mention.Option(option.Name, option.Hint)}, with no space after a comma."
            );
        }

        return option.Multiplicity == Multiplicity.Variables ? RejoinCuts(items) : items;
    }

    public static bool IsNumber(string text, out double number) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number) && double.IsFinite(number);

    /// <summary>Whether a text is a number that would be written back as it stands. <c>.5</c> is not.</summary>
    public static bool IsShortestNumber(string text, out double number) =>
        IsNumber(text, out number) && Wording.Number(number) == text;

    public static double ToNumber(string option, string text)
    {
        if (IsNumber(text, out double number))
        {
            return number;
        }

        throw new UsageException(
            id: "not-a-number",
            place: Mention.Option(option),
            cause: $"'{text}' is not a number",
            remedy: $"Write it in digits, with a point as the decimal mark."
        );
    }

    /// <summary>A whole number, written in digits.</summary>
    public static int ToWhole(string option, string text)
    {
        if (int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int number))
        {
            return number;
        }

        throw new UsageException(
            id: "not-a-whole-number",
            place: Mention.Option(option),
            cause: $"'{text}' is not a whole number within range",
            remedy: $"Write it in digits, with no decimals or separators."
        );
    }

    public static CenturyMonth ToMonth(string option, string text)
    {
        if (DateOnly.TryParseExact(text, "yyyy-M", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date))
        {
            return CenturyMonth.Of(date.Year, date.Month);
        }

        throw new UsageException(
            id: "not-a-month",
            place: Mention.Option(option),
            cause: $"'{text}' is not a year and a month",
            remedy: $"Write it like 2010-06."
        );
    }

    /// <summary>The place of a choice among an option's choices, in any case of letters.</summary>
    public static int PlaceAmong(string option, string text, IReadOnlyList<string> choices)
    {
        for (int place = 0; place < choices.Count; place++)
        {
            if (choices[place].Equals(text, StringComparison.OrdinalIgnoreCase))
            {
                return place;
            }
        }

        throw UsageException.UnknownName(
            Mention.Option(option),
            kind: "choice",
            text,
            choices,
            remedy: $"The choices are {string.Join(", ", choices)}."
        );
    }

    private static List<string> RejoinCuts(string[] items)
    {
        var variables = new List<string>();
        foreach (string item in items)
        {
            bool followsCut = variables.Count > 0 && Grouping.HasCuts(ModelFormula.PartsOf(variables[^1])[^1]);
            if (followsCut && IsNumber(ModelFormula.PartsOf(item)[0], out _))
            {
                variables[^1] += $",{item}";
            }
            else
            {
                variables.Add(item);
            }
        }

        return variables;
    }
}
