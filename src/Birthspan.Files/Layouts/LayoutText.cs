using System.Globalization;
using System.Text;

namespace Birthspan.Files;

/// <summary>Writes the layout file for a user's own table, from the columns that she has named for its roles.</summary>
internal static class LayoutText
{
    /// <param name="layout">The plain layout or that of durations, with her map applied.</param>
    /// <param name="header">The table's columns. A role that has none of them is left out.</param>
    /// <param name="options">How its dates are read.</param>
    public static string Of(Layout layout, Header header, ReadOptions options)
    {
        var women = Found(layout.Women, header);
        var births = Found(layout.Births, header);
        women.Remove(RoleNames.Pool);
        bool hasAges = women.Values.Concat(births.Values).Any(source => source.Age != AgeKind.None);
        if (!layout.IsBuiltIn || !layout.IsUsersOwn || hasAges)
        {
            throw new UsageException(
                id: "layout-not-written",
                place: $"{header.File}",
                cause: $"a layout file is written only for a table of your own that has dates or lengths",
                remedy: $"Keep the command that reproduces a result: it says how the file was read."
            );
        }

        bool IsOfInterval(KeyValuePair<string, Source> role) => IntervalRoles.All.Contains(role.Key);

        string[] lines =
        [
            .. Preamble(layout, options),
            .. Section("women", women.Where(role => !IsOfInterval(role))),
            .. Section("births", births),
            .. Section("intervals", women.Where(IsOfInterval)),
            .. Section("variables", Found(layout.Variables, header)),
            "",
        ];
        return string.Join('\n', lines);
    }

    private static Dictionary<string, Source> Found(IReadOnlyDictionary<string, Source[]> roles, Header header) =>
        roles
            .Where(role => header.HasAny(role.Value))
            .ToDictionary(role => role.Key, role => role.Value.First(header.Has));

    private static IEnumerable<string> Preamble(Layout layout, ReadOptions options)
    {
        foreach (var option in OptionsBeside(options))
        {
            yield return $"# This file does not hold the option {option}. Give that each time.".ReplaceLineEndings(" ");
        }

        yield return layout.HasIntervals ? "version = 2" : "version = 1";
        yield return $"shape = {Quoted(layout.HasIntervals ? Layout.Durations : Wording.Name(layout.Shape))}";
        if (options.Dates != DateOrder.Auto)
        {
            yield return $"dates = {Quoted(Wording.Name(options.Dates))}";
        }

        if (options.MonthOffset is { } offset)
        {
            yield return $"month_offset = {Wording.Number(offset)}";
        }
    }

    private static IEnumerable<string> OptionsBeside(ReadOptions options)
    {
        (string Name, string? Value)[] given =
        [
            ("sheet", options.Sheet),
            ("encoding", options.Encoding),
            ("impute", options.Impute == DateImputation.Survey ? null : Wording.Name(options.Impute)),
        ];
        return given.Where(option => option.Value is not null).Select(option => $"{option.Name} = {option.Value}");
    }

    private static string[] Section(string name, IEnumerable<KeyValuePair<string, Source>> roles)
    {
        string[] lines = [.. roles.Select(role => $"{role.Key} = {TextOf(role.Value)}")];
        return lines.Length == 0 ? [] : ["", $"[{name}]", .. lines];
    }

    private static string TextOf(Source source) =>
        source switch
        {
            { Columns: [var only] } => Quoted(only),
            { IsYearAndMonth: true, Columns: [var year, var month] } =>
                $"{{ year = {Quoted(year)}, month = {Quoted(month)} }}",
            _ => $"{{ columns = [{string.Join(", ", source.Columns.Select(Quoted))}] }}",
        };

    private static string Quoted(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (char letter in text)
        {
            if (letter is '"' or '\\' || char.IsControl(letter))
            {
                quoted.Append(CultureInfo.InvariantCulture, $"\\u{(int)letter:X4}");
            }
            else
            {
                quoted.Append(letter);
            }
        }

        return quoted.Append('"').ToString();
    }
}
