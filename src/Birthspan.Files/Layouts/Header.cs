using System.Globalization;
using System.Text.RegularExpressions;

namespace Birthspan.Files;

/// <summary>A table's column names. They are matched as <see cref="ColumnName"/> says.</summary>
internal sealed partial class Header
{
    public const int Absent = -1;

    /// <summary>More than a woman may have births, so that one who has too many is refused and not cut short.</summary>
    private const int MostSlots = 2 * Screening.MostBirths;

    private readonly Dictionary<string, int> places;

    /// <summary>The second place of each name that is there twice.</summary>
    private readonly Dictionary<string, int> repeats = [];

    public Header(string file, IReadOnlyList<string> names)
    {
        File = file;
        Names = names;
        places = new Dictionary<string, int>(names.Count);
        for (int place = 0; place < names.Count; place++)
        {
            string name = ColumnName.Normal(names[place]);
            if (name.Length > 0 && !places.TryAdd(name, place))
            {
                repeats.TryAdd(name, place);
            }
        }
    }

    public string File { get; }

    public IReadOnlyList<string> Names { get; }

    /// <summary>Whether there is such a column or, for a name with <c>{n}</c>, a first slot.</summary>
    public bool Has(string name) => FindFirst(name) != Absent || (Source.HasSlot(name) && HasFirstSlot(name));

    public bool Has(Source source) => Array.TrueForAll(source.Columns, Has);

    public bool HasAny(IEnumerable<Source>? sources) => sources?.Any(Has) == true;

    /// <summary>The place of the first column of this name, or <see cref="Absent"/>.</summary>
    public int FindFirst(string name) => places.GetValueOrDefault(ColumnName.Normal(name), Absent);

    /// <summary>The same for a column that is to be read, which must not be there twice.</summary>
    public int Find(string name)
    {
        int place = FindFirst(name);
        if (repeats.TryGetValue(ColumnName.Normal(name), out int other))
        {
            throw Faults.RepeatedColumn(File, Names[place], place, other);
        }

        return place;
    }

    /// <summary>The places of a column's slots, from the <paramref name="first"/> to the last that there is.</summary>
    public int[] FindSlots(string pattern, int first)
    {
        var slots = new int[MostSlots];
        for (int at = 0; at < slots.Length; at++)
        {
            slots[at] = SlotName(pattern, first + at) is { } name ? Find(name) : Absent;
        }

        int last = Array.FindLastIndex(slots, place => place != Absent);
        return slots[..(last + 1)];
    }

    public bool IsRepeated(string name) => repeats.ContainsKey(ColumnName.Normal(name));

    /// <summary>The column that is named as a pattern's slots are, but with no number; null if there is none.</summary>
    /// <remarks>A program that meets one heading many times leaves the first so, and numbers the rest.</remarks>
    public string? Unnumbered(string pattern)
    {
        string stem = EndingSlot().Replace(pattern, replacement: "");
        return stem != pattern && FindFirst(stem) != Absent ? stem : null;
    }

    /// <summary>The file's name for one slot; null if it has none.</summary>
    public string? NameOfSlot(string pattern, int slot) =>
        SlotName(pattern, slot) is { } name ? Names[FindFirst(name)] : null;

    /// <summary>Slots count from 1, or from 0 where the file has that.</summary>
    public int FirstSlot(string pattern) => HasSlot(pattern, 0) ? 0 : 1;

    /// <summary>For a name such as <c>dob1</c>, the first of three or more numbered columns: <c>dob{n}</c>.</summary>
    public string? PatternOf(string name)
    {
        string pattern = LastNumberOne().Replace(name, Source.Slot, count: 1);
        return pattern != name && HasSlot(pattern, 2) && HasSlot(pattern, 3) ? pattern : null;
    }

    /// <summary>The sources, with a name that ends in <c>*</c> replaced by each column that begins so.</summary>
    public IEnumerable<Source> Expand(IEnumerable<Source> sources) => sources.SelectMany(Expand);

    [GeneratedRegex("(?<![0-9])0?1(?![0-9])", RegexOptions.RightToLeft)]
    private static partial Regex LastNumberOne();

    [GeneratedRegex(@"[ _.$-]*\(?\{n\}\)?$")]
    private static partial Regex EndingSlot();

    private bool HasFirstSlot(string pattern) =>
        HasSlot(pattern, 1) || (HasSlot(pattern, 2) && Unnumbered(pattern) is not null);

    private IEnumerable<Source> Expand(Source source)
    {
        if (source.Columns is not [[.. var stem, '*']])
        {
            return [source];
        }

        var matching = Names.Where(name => name.StartsWith(stem, StringComparison.OrdinalIgnoreCase));
        return matching.Select(name => source with { Columns = [name] });
    }

    private bool HasSlot(string pattern, int slot) => SlotName(pattern, slot) is not null;

    private string? SlotName(string pattern, int slot)
    {
        foreach (string format in (ReadOnlySpan<string>)["00", "0"])
        {
            string name = Source.WithSlot(pattern, slot.ToString(format, CultureInfo.InvariantCulture));
            if (FindFirst(name) != Absent)
            {
                return name;
            }
        }

        return null;
    }
}
