namespace Birthspan.Files;

/// <summary>A calendar other than the Gregorian, in which a country's DHS surveys give their dates.</summary>
/// <param name="Name">Its adjective.</param>
/// <param name="Months">What to add to its codes to make them Gregorian, to within a month.</param>
internal sealed record LocalCalendar(string Name, int Months)
{
    /// <summary>Only codes that count from the year 2000 of Nepal's calendar are below this.</summary>
    private const int LeastLaterNepaliCode = 1000;

    private static readonly LocalCalendar Ethiopian = new("Ethiopian", Months: 92);
    private static readonly LocalCalendar Afghan = new("Afghan", Months: 255);
    private static readonly LocalCalendar Nepali = new("Nepali", Months: -681);

    /// <summary>Nepal's survey of 1996 counted from the year 2000 of its calendar, and later ones from 1900.</summary>
    private static readonly LocalCalendar EarlyNepali = new("Nepali", Months: 519);

    /// <summary>A DHS survey's calendar, by the country that begins its code; null if it is the Gregorian.</summary>
    public static LocalCalendar? OfSurvey(string surveyCode, int[] dates) =>
        surveyCode.ToUpperInvariant() switch
        {
            ['E', 'T', ..] => Ethiopian,
            ['A', 'F', ..] => Afghan,
            "NP3" => EarlyNepali,
            "NP" when dates.Max() < LeastLaterNepaliCode => EarlyNepali,
            ['N', 'P', ..] => Nepali,
            _ => null,
        };

    /// <summary>The calendar of a date in an IPUMS column, which has the country after its stem.</summary>
    public static Func<int, LocalCalendar>? OfColumn(string name)
    {
        foreach (string part in ColumnName.Normal(name).Split('_').Skip(1))
        {
            switch (part)
            {
                case "et":
                    return _ => Ethiopian;
                case "af":
                    return _ => Afghan;
                case "np":
                    return date => date < LeastLaterNepaliCode ? EarlyNepali : Nepali;
            }
        }

        return null;
    }

    public Message Note() =>
        new(
            "local-calendar",
            $"The survey's dates are in the {Name} calendar. They are moved by {Months} months, "
                + $"which makes them Gregorian to within a month and changes no length."
        );
}
