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

    /// <summary>A survey's calendar; null if it is not known to have one of its own.</summary>
    public static LocalCalendar? Of(Layout layout, string? surveyCode, string interviewColumn, int[] interviews) =>
        CountryOf(layout, surveyCode, interviewColumn).ToUpperInvariant() switch
        {
            ['E', 'T', ..] => Ethiopian,
            ['A', 'F', ..] => Afghan,
            "NP3" => EarlyNepali,
            "NP" when interviews.Max() < LeastLaterNepaliCode => EarlyNepali,
            ['N', 'P', ..] => Nepali,
            _ => null,
        };

    public Message Note() =>
        new(
            "local-calendar",
            $"The survey's dates are in the {Name} calendar. They are moved by {Months} months, "
                + $"which makes them Gregorian to within a month and changes no length."
        );

    /// <summary>DHS begins a survey's code with its country's. IPUMS ends a column's name with it.</summary>
    private static string CountryOf(Layout layout, string? surveyCode, string interviewColumn)
    {
        if (layout.Is("dhs"))
        {
            return surveyCode ?? "";
        }

        return layout.Is("ipums") && interviewColumn is [.., '_', _, _] ? interviewColumn[^2..] : "";
    }
}
