using System.Text.RegularExpressions;

namespace Birthspan.Files;

/// <summary>Lists the columns that no role takes, and whose names suggest a birth's date.</summary>
/// <remarks>They are read too, since only their values can show whether births would be lost.</remarks>
internal static partial class SuspectColumns
{
    private const int MostColumns = 60;

    /// <summary>A family's own layout knows its files, unless the caller has chosen other dates.</summary>
    public static string[] Of(Layout layout, Header header)
    {
        if (layout.HasIntervals || (!layout.IsUsersOwn && !layout.Mapped.Contains(RoleNames.BirthDate)))
        {
            return [];
        }

        var ofBirths = layout.Births.Values.SelectMany(sources => sources).SelectMany(source => source.Columns);
        var taken = ofBirths.SelectMany(name => NamesOf(name, header)).Select(ColumnName.Normal).ToHashSet();
        string[] patterns = [.. layout.Births[RoleNames.BirthDate].SelectMany(source => source.Columns)];
        string[] dates = [.. patterns.SelectMany(pattern => NamesOf(pattern, header))];
        string[] stems = [.. patterns.Select(pattern => ColumnName.Normal(Source.WithSlot(pattern, "")).Trim('_'))];

        bool IsFree(string name) =>
            header.FindFirst(name) != Header.Absent
            && !header.IsRepeated(name)
            && !Source.HasSlot(name)
            && !taken.Contains(ColumnName.Normal(name))
            && !layout.GivesToWomen(name);

        bool IsLikeDates(string name) =>
            OfBirth().IsMatch(name)
            || stems.Any(stem => ColumnName.Normal(name).Contains(stem, StringComparison.Ordinal))
            || Wording.Nearest(name, dates) is not null;

        var suspects = header.Names.Where(name => IsLikeDates(name) && !OfOtherEvent().IsMatch(name) && IsFree(name));
        return [.. suspects.Take(MostColumns)];
    }

    private static IEnumerable<string> NamesOf(string pattern, Header header)
    {
        if (!Source.HasSlot(pattern))
        {
            return [pattern];
        }

        var slots = Enumerable.Range(0, Screening.MostBirths + 1);
        return slots.Select(slot => header.NameOfSlot(pattern, slot)).OfType<string>();
    }

    [GeneratedRegex(
        "dob|birth|born|child|kid|baby|twin|naiss|enfant|naci|nasc|hij[oa]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OfBirth();

    [GeneratedRegex(
        "death|dead|died|dod|marr|union|husband|partner|spouse|father|still|regist|vacc|bapt|concep",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OfOtherEvent();
}
