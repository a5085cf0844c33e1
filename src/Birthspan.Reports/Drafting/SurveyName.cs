namespace Birthspan.Reports;

/// <summary>What a reader calls a survey, as far as its file tells.</summary>
/// <param name="Place">Its country, as a sentence names it; null if the file does not say.</param>
/// <param name="Years">The years of its interviews, such as "2002–03"; null if it has none.</param>
/// <param name="Programme">The programme to which it belongs; null for a user's own table.</param>
internal sealed record SurveyName(string? Place, string? Years, string? Programme)
{
    private const string Dhs = "Demographic and Health Survey";
    private const int LettersOfCountry = 2;

    /// <summary>Why the figures describe no real population; null if they do describe one.</summary>
    public string? Unreal { get; private init; }

    public static SurveyName Of(SurveySource source, SurveyFacts facts)
    {
        string? years = facts.InterviewYears is var (first, last) ? YearsOf(first, last) : null;
        if (source.IsSimulated)
        {
            return new SurveyName("a simulated survey", Years: null, Programme: null)
            {
                Unreal =
                    "Simulated data. The example survey was made by a computer model from a fixed seed, "
                    + "and describes no real population.",
            };
        }

        return (facts.IsOfKnownFamily ? source.Layout : "") switch
        {
            "dhs-women" or "dhs-births" => OfDhs(facts.SurveyCode?.Code ?? "", years),
            "ipums-dhs" => new SurveyName(CountryOfSample(facts.SurveyCode?.Label), years, $"{Dhs}, from IPUMS"),
            "nsfg" => new SurveyName("the United States", years, "National Survey of Family Growth"),
            "wfs" => new SurveyName(Place: null, years, "World Fertility Survey"),
            "mics" => new SurveyName(Place: null, years, "Multiple Indicator Cluster Survey"),
            _ => new SurveyName(Place: null, years, Programme: null),
        };
    }

    /// <summary>"the Gambia, 2013". The file's name stands in for a country that is not known.</summary>
    public string InSentence(string file) => Years is null ? Place ?? file : $"{Place ?? file}, {Years}";

    /// <summary>"the Gambia (2013)", for a sentence that names several surveys.</summary>
    public string AmongOthers(string file, bool namesFile)
    {
        string details = string.Join(
            ", ",
            new[] { Years, namesFile && Place is not null ? file : null }.OfType<string>()
        );
        return details.Length == 0 ? Place ?? file : $"{Place ?? file} ({details})";
    }

    /// <summary>"Gambia (2013)", for a table or a legend.</summary>
    public string Label(string file, bool namesFile)
    {
        string name = AmongOthers(file, namesFile);
        return Place?.Split(' ') is ["the" or "a", _, ..] ? Prose.Capital(name.Split(' ', count: 2)[1]) : name;
    }

    private static SurveyName OfDhs(string code, string? years)
    {
        string country = string.Concat(code.Trim().Take(LettersOfCountry)).ToUpperInvariant();
        var name = new SurveyName(DhsCountries.NameOf(country), years, Dhs);
        const string ForPractice = "Practice data. DHS's model survey describes no real country.";
        return country == DhsCountries.Model ? name with { Unreal = ForPractice } : name;
    }

    /// <summary>IPUMS labels a sample with its country and years: "Kenya 2008-9".</summary>
    private static string? CountryOfSample(string? label)
    {
        string country = string.Concat((label ?? "").TakeWhile(letter => !char.IsDigit(letter))).Trim();
        return country.Length > 0 ? Prose.Capital(country) : null;
    }

    private static string YearsOf(int first, int last)
    {
        if (first == last)
        {
            return Wording.Number(first);
        }

        bool isOneCentury = first / 100 == last / 100;
        return isOneCentury ? FormattableString.Invariant($"{first}–{last % 100:00}") : $"{first}–{last}";
    }
}
