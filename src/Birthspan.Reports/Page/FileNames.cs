using System.Text;
using System.Text.RegularExpressions;

namespace Birthspan.Reports;

/// <summary>Names for the files of a report, which are safe on every system whatever a survey is called.</summary>
internal static partial class FileNames
{
    /// <summary>Two such parts stay within the 255 bytes of a file's name.</summary>
    private const int MostBytes = 80;

    /// <summary>"zzir" for zzir.dta.</summary>
    public static string OfSurvey(string name) => Of(Extension().Replace(name, "")) is [_, ..] stem ? stem : "survey";

    /// <summary>The first words of a title in lower case, with hyphens between them.</summary>
    public static string Of(string title)
    {
        var letters = title.Select(letter => char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' ');
        string name = string.Join('-', string.Concat(letters).Split(' ', StringSplitOptions.RemoveEmptyEntries));
        name = name[..Math.Min(name.Length, MostBytes + 1)];
        while (Encoding.UTF8.GetByteCount(name) > MostBytes)
        {
            int lastWord = name.LastIndexOf('-');
            name = lastWord > 0 ? name[..lastWord] : name[..^1];
        }

        return name;
    }

    /// <summary>Each name as it is if it is the first of its kind, and otherwise with a number.</summary>
    public static string[] Distinct(IEnumerable<string> names)
    {
        var used = new HashSet<string>();
        var distinct = new List<string>();
        foreach (string name in names)
        {
            string candidate = name;
            for (int copy = 2; !used.Add(candidate); copy++)
            {
                candidate = $"{name}-{Wording.Number(copy)}";
            }

            distinct.Add(candidate);
        }

        return [.. distinct];
    }

    [GeneratedRegex(@"(?<=.)\.[A-Za-z]{2,7}(?=$|[. ])")]
    private static partial Regex Extension();
}
