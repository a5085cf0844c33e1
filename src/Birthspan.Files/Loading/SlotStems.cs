using System.Text.RegularExpressions;

namespace Birthspan.Files;

/// <summary>
/// Finds the columns of a wide file's slots by their stem: <c>b5</c> for <c>b5_01</c>, <c>b5_02</c>, ….
/// </summary>
internal static partial class SlotStems
{
    /// <summary>
    /// The sections of a DHS recode that describe children, by the letters of their names, each with the column that
    /// says which birth a slot is of (DHS Recode Manuals). Other slots hold methods, siblings or pregnancies.
    /// </summary>
    private static readonly Dictionary<string, string?> DhsLinks = new(StringComparer.OrdinalIgnoreCase)
    {
        ["b"] = null,
        ["bidx"] = null,
        ["bord"] = null,
        ["m"] = "midx_{n}",
        ["midx"] = "midx_{n}",
        ["h"] = "hidx_{n}",
        ["hidx"] = "hidx_{n}",
        ["hw"] = "hwidx_{n}",
        ["hwidx"] = "hwidx_{n}",
        ["ml"] = "idxml_{n}",
    };

    /// <summary>The slots that a stem names; null if the file has none that describe its births.</summary>
    public static Source? Find(SurveyOutline survey, string stem)
    {
        if (stem.Length == 0 || GapOf(survey) is not { } gap || (gap == "" && char.IsAsciiDigit(stem[^1])))
        {
            return null;
        }

        string pattern = stem + gap + Source.Slot;
        if (!survey.Women.Has(pattern))
        {
            return null;
        }

        // A role's own spelling is kept, so that its column is gathered once.
        var sources = survey.Layout.Births.Values.SelectMany(ofRole => ofRole);
        if (sources.FirstOrDefault(source => ColumnName.AreSame(source.Columns[0], pattern)) is { } ofRole)
        {
            return new Source([ofRole.Columns[0]]) { Link = ofRole.Link };
        }

        string? link = null;
        bool isOfBirths = !survey.Layout.Is("dhs") || DhsLinks.TryGetValue(Letters().Match(stem).Value, out link);
        return isOfBirths ? new Source([pattern]) { Link = link } : null;
    }

    /// <summary>Every stem, with the place of its first slot's column.</summary>
    public static IEnumerable<(string Name, int FirstSlot)> Of(SurveyOutline survey)
    {
        if (GapOf(survey) is null)
        {
            yield break;
        }

        foreach (var (place, name) in survey.Women.Names.Index())
        {
            bool isFirstSlot = name.EndsWith('1') && name.AsSpan(..^1).TrimEnd('0') is [.., < '0' or > '9'];
            string stem = isFirstSlot ? name[..^1].TrimEnd('0').TrimEnd(['_', '.', '$', '-', ' ']) : "";
            if (Find(survey, stem) is not null)
            {
                yield return (stem, place);
            }
        }
    }

    /// <summary>A warning if a variable's slots need a link that the file lacks.</summary>
    public static IEnumerable<Message> NotesOn(WantedVariable variable, Header header)
    {
        if (variable.Sources is [{ Link: { } link }] && !header.Has(link))
        {
            yield return new Message(
                "slots-without-link",
                $"The file has no {Source.WithSlot(link, "1")}, which says which birth each slot of {variable.Name} "
                    + $"describes. Its slots are taken to be those of the birth history."
            );
        }
    }

    /// <summary>
    /// What stands between a stem and its number, as in the births' dates; null if they have no slots.
    /// </summary>
    private static string? GapOf(SurveyOutline survey)
    {
        var dates = survey.Layout.Births[RoleNames.BirthDate].FirstOrDefault(survey.Women.Has);
        if (survey.Layout.Shape != Shape.Wide || dates?.Columns[0].Split(Source.Slot) is not [[.., var last], ""])
        {
            return null;
        }

        return char.IsLetterOrDigit(last) ? "" : "_";
    }

    [GeneratedRegex("^[A-Za-z]+")]
    private static partial Regex Letters();
}
