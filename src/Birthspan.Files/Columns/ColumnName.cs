namespace Birthspan.Files;

/// <summary>Matches names as people write them: <c>b3_01</c>, <c>B3$01</c> and <c>b3.1</c> are one name.</summary>
internal static class ColumnName
{
    private const int LongestOnStack = 128;

    /// <summary>The name in lower case, with one underscore for each gap, and no zeros to pad a number.</summary>
    public static string Normal(string name)
    {
        Span<char> normal = name.Length <= LongestOnStack ? stackalloc char[name.Length] : new char[name.Length];
        int length = 0;
        foreach (char letter in name.AsSpan().Trim())
        {
            var sofar = normal[..length];
            bool isGap = letter is '_' or '-' or '.' or '$' || char.IsWhiteSpace(letter);
            bool isInvisible = letter is '\uFEFF' or '\u200B';
            if (char.IsAsciiDigit(letter) && sofar is [.., '_', '0'])
            {
                sofar[^1] = letter;
            }
            else if (length > 0 && Accented(sofar[^1], letter) is { } joined)
            {
                sofar[^1] = joined;
            }
            else if (!isInvisible && !(isGap && sofar is [.., '_']))
            {
                normal[length] = isGap ? '_' : char.ToLowerInvariant(letter);
                length++;
            }
        }

        return normal[..length].SequenceEqual(name) ? name : normal[..length].ToString();
    }

    public static bool AreSame(string name, string other) => Normal(name) == Normal(other);

    /// <summary>A Western letter and an accent that is stored after it, as macOS does, as one character.</summary>
    /// <remarks>The runtime cannot join them without a system library.</remarks>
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
        int at = plain.IndexOf(letter, StringComparison.Ordinal);
        return at >= 0 ? joined[at] : null;
    }
}
