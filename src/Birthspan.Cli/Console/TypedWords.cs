using System.Globalization;
using System.Text.RegularExpressions;

namespace Birthspan.Cli;

/// <summary>The words that the user meant, from those that her shell handed over.</summary>
internal static partial class TypedWords
{
    /// <param name="words">As the shell gave them.</param>
    /// <param name="isWindows">Whether the shell may have been cmd.exe or Windows PowerShell.</param>
    public static string[] Meant(string[] words, bool isWindows) => Array.ConvertAll(words, word =>
        {
            if (Path.Exists(word))
            {
                return word;
            }

            return WithCharacters(isWindows ? WithoutSingleQuotes(WithLastBackslash(word)) : word);
        });

    /// <summary>A printed command gives by its number any character that some shell would change.</summary>
    private static string WithCharacters(string word) =>
        NumberedCharacter()
            .Replace(word, match =>
            {
                var digits = match.Groups["digits"].ValueSpan;
                return $"{(char)int.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture)}";
            });

    /// <summary>cmd.exe takes single quotes as ordinary characters.</summary>
    /// <remarks>
    /// A value that it has split is not joined again: it may have taken "&gt;= 2" out of the middle, as a redirection.
    /// </remarks>
    private static string WithoutSingleQuotes(string word)
    {
        if (word is not ['\'', .. var rest])
        {
            return word;
        }

        int closing = rest.IndexOf('\'', StringComparison.Ordinal);
        if (closing < 0 && !rest.Contains(' ', StringComparison.Ordinal))
        {
            throw new UsageException(
                word,
                cause: "this quote is never closed, since cmd.exe does not take single quotes",
                remedy: "Put the whole value in double quotes, like --where \"age >= 35\"."
            );
        }

        return closing == rest.Length - 1 ? rest[..closing] : word;
    }

    /// <summary>Windows reads the end of <c>"my folder\"</c> as a quote that is part of the name.</summary>
    private static string WithLastBackslash(string word)
    {
        if (word.Split('"', count: 2) is not [var folder, var rest] || !Directory.Exists(folder))
        {
            return word;
        }

        if (rest.Length > 0)
        {
            throw new UsageException(
                folder,
                cause: "a backslash before the closing quote has joined this name to the words after it",
                remedy: "Leave out the backslash at the end of the folder's name."
            );
        }

        return folder;
    }

    [GeneratedRegex(@"\{U\+(?<digits>(?!0000)[0-9A-F]{4})\}")]
    private static partial Regex NumberedCharacter();
}
