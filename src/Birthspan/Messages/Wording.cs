using System.Globalization;
using System.Text;

namespace Birthspan;

/// <summary>Numbers, names and lists as messages and keys write them, whatever the caller's culture.</summary>
internal static class Wording
{
    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Number(double number) =>
        number == (int)number
            ? ((int)number).ToString(CultureInfo.InvariantCulture)
            : number.ToString("R", CultureInfo.InvariantCulture);

    /// <summary>A count with thousands separators: 23,666.</summary>
    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>A count and its noun: "1 woman", "2 women".</summary>
    public static string Count(long count, string one, string many) => $"{Count(count)} {(count == 1 ? one : many)}";

    public static string Percent(double share) => (100 * share).ToString("0.#", CultureInfo.InvariantCulture) + "%";

    /// <summary>"a, b and c".</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and")
    {
        string[] all = [.. items];
        return all.Length < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }

    /// <summary>
    /// An enum's member as users type it: <c>LastClosed</c> is <c>last-closed</c>, <c>Srinivasan1</c> is
    /// <c>srinivasan-1</c>.
    /// </summary>
    public static string Name<TEnum>(TEnum value, char separator = '-')
        where TEnum : struct, Enum
    {
        var name = new StringBuilder();
        foreach (char letter in value.ToString())
        {
            if (name.Length > 0 && !char.IsLower(letter))
            {
                name.Append(separator);
            }

            name.Append(char.ToLowerInvariant(letter));
        }

        return name.ToString();
    }

    /// <summary>"Did you mean x? " for the candidate nearest to a mistyped name, or nothing if none is near.</summary>
    public static string Suggest(string typed, IEnumerable<string> candidates) =>
        Nearest(typed, candidates) is { } nearest ? $"Did you mean {nearest}? " : "";

    /// <summary>The candidate nearest to a mistyped name; null if none is near.</summary>
    public static string? Nearest(string typed, IEnumerable<string> candidates)
    {
        int allowed = Math.Clamp((typed.Length + 2) / 3, 1, 4);
        return candidates
            .Where(name => Math.Abs(name.Length - typed.Length) <= allowed)
            .Select(name => (Name: name, Distance: EditDistance(typed.ToLowerInvariant(), name.ToLowerInvariant())))
            .Where(near => near.Distance <= allowed)
            .OrderBy(near => near.Distance)
            .Select(near => near.Name)
            .FirstOrDefault();
    }

    /// <summary>The fewest insertions, deletions, substitutions and swaps of neighbours that turn a into b.</summary>
    private static int EditDistance(string a, string b)
    {
        // The distance between the first i letters of a and the first j of b.
        var distance = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                distance[i, j] = i == 0 || j == 0 ? i + j : Cheapest(i, j);
            }
        }

        return distance[a.Length, b.Length];

        int Cheapest(int i, int j)
        {
            int bySubstitution = distance[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
            int byInsertionOrDeletion = Math.Min(distance[i - 1, j], distance[i, j - 1]) + 1;
            int cheapest = Math.Min(bySubstitution, byInsertionOrDeletion);
            bool areSwapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
            return areSwapped ? Math.Min(cheapest, distance[i - 2, j - 2] + 1) : cheapest;
        }
    }
}
