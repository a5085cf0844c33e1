using System.Globalization;

namespace Birthspan.Files;

/// <summary>Reads the World Fertility Survey's own kind of dictionary, which itself has fixed columns.</summary>
/// <remarks>
/// The positions are those of Germán Rodríguez's <c>wfs</c> package. A line that begins with a letter is a variable,
/// and one that begins with a space labels a value of the variable above it. The code for "not applicable" is read
/// as missing. The special codes, such as "not stated", are kept: a child whose age at death is not stated has died.
/// </remarks>
internal sealed class WfsDictionary(string file)
{
    private static readonly Range Name = Positions(1, 6);
    private static readonly Range Start = Positions(10, 13);
    private static readonly Range Width = Positions(15, 16);
    private static readonly Range NotApplicable = Positions(26, 29);
    private static readonly Range Description = Positions(36, 65);
    private static readonly Range SameLabelsAs = Positions(67, 72);
    private static readonly Range ValueCode = Positions(36, 39);
    private static readonly Range ValueLabel = Positions(44, 63);

    private readonly FixedDictionary dictionary = new(file) { Fit = RowFit.Expected };
    private readonly Dictionary<string, Dictionary<Cell, string>> labelsByName = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The variables that share another's labels, by their places. The other may come later.</summary>
    private readonly List<(int Place, string Other)> sharing = [];
    private Dictionary<Cell, string> latestLabels = [];

    /// <summary>Null if no line of the text describes a variable in this way.</summary>
    public static FixedDictionary? Read(string file, string text)
    {
        var reader = new WfsDictionary(file);
        int number = 0;
        int? firstWrong = null;
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            number++;
            if (!reader.TryAdd(line))
            {
                firstWrong ??= number;
            }
        }

        return reader.Finish(firstWrong);
    }

    private static Range Positions(int first, int last) => (first - 1)..last;

    private static ReadOnlySpan<char> Part(ReadOnlySpan<char> line, Range range) =>
        line[Math.Min(range.Start.Value, line.Length)..Math.Min(range.End.Value, line.Length)].Trim();

    private static int? Number(ReadOnlySpan<char> line, Range range) =>
        int.TryParse(Part(line, range), CultureInfo.InvariantCulture, out int number) ? number : null;

    private bool TryAdd(ReadOnlySpan<char> line)
    {
        if (line is [' ', ..] && Number(line, ValueCode) is { } code && !Part(line, ValueLabel).IsEmpty)
        {
            latestLabels.TryAdd(Cell.Of(code), Part(line, ValueLabel).ToString());
        }

        bool isVariable = line is [var first, ..] && char.IsAsciiLetter(first);
        return !isVariable || TryAddVariable(line);
    }

    private bool TryAddVariable(ReadOnlySpan<char> line)
    {
        int? notApplicable = Number(line, NotApplicable);
        bool hasWrongCode = notApplicable is null && !Part(line, NotApplicable).IsEmpty;
        if ((Number(line, Start), Number(line, Width)) is not (> 0 and var start, > 0 and var width) || hasWrongCode)
        {
            return false;
        }

        string name = Part(line, Name).ToString();
        var description = Part(line, Description);
        var info = new ColumnInfo(name) { Description = description.IsEmpty ? null : description.ToString() };
        latestLabels = [];
        labelsByName.TryAdd(name, latestLabels);
        if (Part(line, SameLabelsAs) is { IsEmpty: false } other)
        {
            sharing.Add((dictionary.Fields.Count, other.ToString()));
        }

        var field = new FixedField(info, Line: 0, start - 1, width, Decimals: 0);
        dictionary.Add(field with { NotApplicable = notApplicable, Labels = latestLabels });
        return true;
    }

    private FixedDictionary? Finish(int? wrongLine)
    {
        if (dictionary.Fields.Count == 0)
        {
            return null;
        }

        if (wrongLine is { } line)
        {
            throw new SurveyDataException(
                id: "wrong-wfs-dictionary",
                file,
                place: $"line {Wording.Count(line)}",
                cause: $"a variable of a World Fertility Survey dictionary needs its start in positions 10-13, "
                    + $"its width in 15-16, and a code or nothing in 26-29",
                remedy: $"Correct that line, or download the dictionary again."
            );
        }

        foreach (var (place, other) in sharing)
        {
            var field = dictionary.Fields[place];
            if (field.Labels is { Count: 0 } && labelsByName.TryGetValue(other, out var shared))
            {
                dictionary.Fields[place] = field with { Labels = shared };
                labelsByName[field.Info.Name] = shared;
            }
        }

        return dictionary;
    }
}
