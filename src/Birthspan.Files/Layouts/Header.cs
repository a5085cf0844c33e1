using System.Globalization;
using System.Text.RegularExpressions;

namespace Birthspan.Files;

/// <summary>A file's column names, matched as people write them: <c>b3_01</c>, <c>B3$01</c> and <c>b3.1</c> are one name.</summary>
internal sealed partial class Header
{
    public const int Absent = -1;

    private readonly Dictionary<string, int> places;
    private readonly Dictionary<string, int> repeats = [];

    public Header(string file, IReadOnlyList<string> names)
    {
        (File, Names, places) = (file, names, new(names.Count));
        for (int place = 0; place < names.Count; place++)
        {
            if (Normal(names[place]) is { Length: > 0 } name && !places.TryAdd(name, place))
            {
                repeats.TryAdd(name, place);
            }
        }
    }

    public Header(TableReader reader)
        : this(reader.File.Name, [.. reader.Columns.Select(column => column.Name)]) { }

    public string File { get; }

    public IReadOnlyList<string> Names { get; }

    public static string Normal(string name)
    {
        Span<char> normal = name.Length <= 128 ? stackalloc char[name.Length] : new char[name.Length];
        int length = 0;
        foreach (char letter in name.AsSpan().Trim())
        {
            bool isGap = letter is '_' or '-' or '.' or '$' || char.IsWhiteSpace(letter);
            if (char.IsAsciiDigit(letter) && normal[..length] is [.., '_', '0'])
            {
                normal[length - 1] = letter;
            }
            else if (length > 0 && Accented(normal[length - 1], letter) is { } joined)
            {
                normal[length - 1] = joined;
            }
            else if (letter is not ('\uFEFF' or '\u200B') && !(isGap && normal[..length] is [.., '_']))
            {
                normal[length++] = isGap ? '_' : char.ToLowerInvariant(letter);
            }
        }

        return normal[..length].SequenceEqual(name) ? name : normal[..length].ToString();
    }

    /// <summary>Whether there is such a column or, for a name with <c>{n}</c>, a first slot.</summary>
    public bool Has(string name) =>
        places.ContainsKey(Normal(name))
        || (name.Contains(Source.Slot, StringComparison.Ordinal) && SlotName(name, 1) is not null);

    public bool Has(Source source) => Array.TrueForAll(source.Columns, Has);

    public bool HasAny(IEnumerable<Source>? sources) => sources?.Any(Has) == true;

    /// <summary>The place of a column that is needed.</summary>
    public int Find(string name)
    {
        int place = places.GetValueOrDefault(Normal(name), Absent);
        return repeats.TryGetValue(Normal(name), out int other)
            ? throw new SurveyDataException(
                File,
                $"columns {place + 1} and {other + 1}",
                $"the name {Names[place]} is there twice",
                "Rename or delete one of the two columns."
            )
            : place;
    }

    /// <summary>The places of a column's slots, up to the last that there is. Slots count from 1, or from 0 where the file has that.</summary>
    public int[] FindSlots(string pattern, int first)
    {
        int[] slots =
        [
            .. Enumerable
                .Range(first, 2 * Screening.MostBirths)
                .Select(slot => SlotName(pattern, slot) is { } name ? Find(name) : Absent),
        ];
        return slots[..(Array.FindLastIndex(slots, place => place != Absent) + 1)];
    }

    /// <summary>For a name such as <c>dob1</c> that is the first of three or more numbered columns: <c>dob{n}</c>.</summary>
    public string? PatternOf(string name) =>
        FirstNumber().Replace(name, Source.Slot, 1) is var pattern
        && pattern != name
        && SlotName(pattern, 2) is not null
        && SlotName(pattern, 3) is not null
            ? pattern
            : null;

    public int FirstSlot(string pattern) => SlotName(pattern, 0) is null ? 1 : 0;

    /// <summary>The sources, with a name that ends in <c>*</c> replaced by each column that begins so.</summary>
    public IEnumerable<Source> Expand(IEnumerable<Source> sources) =>
        sources.SelectMany(source =>
            source.Columns is [[.. var stem, '*']]
                ? Names
                    .Where(name => name.StartsWith(stem, StringComparison.OrdinalIgnoreCase))
                    .Select(name => source with { Columns = [name] })
                : [source]
        );

    /// <summary>A Western letter and an accent stored after it, as macOS does, as one character. The runtime cannot join them without a system library.</summary>
    private static char? Accented(char letter, char accent)
    {
        var (plain, joined) = accent switch
        {
            '\u0300' => ("aeiou", "àèìòù"),
            '\u0301' => ("aeiouy", "áéíóúý"),
            '\u0302' => ("aeiou", "âêîôû"),
            '\u0303' => ("ano", "ãñõ"),
            '\u0308' => ("aeiouy", "äëïöüÿ"),
            '\u030A' => ("a", "å"),
            '\u0327' => ("c", "ç"),
            _ => ("", ""),
        };
        return plain.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var at ? joined[at] : null;
    }

    [GeneratedRegex("(?<![0-9])0?1(?![0-9])", RegexOptions.RightToLeft)]
    private static partial Regex FirstNumber();

    private string? SlotName(string pattern, int slot)
    {
        foreach (string format in (ReadOnlySpan<string>)["00", "0"])
        {
            if (
                pattern.Replace(
                    Source.Slot,
                    slot.ToString(format, CultureInfo.InvariantCulture),
                    StringComparison.Ordinal
                )
                    is var name
                && places.ContainsKey(Normal(name))
            )
            {
                return name;
            }
        }

        return null;
    }
}
