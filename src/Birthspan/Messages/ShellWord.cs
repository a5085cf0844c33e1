using System.Text.RegularExpressions;

namespace Birthspan;

/// <summary>Writes a word of a command so that sh, cmd.exe and PowerShell all hand it to the program whole.</summary>
/// <remarks>
/// A report that is made on one system is read on another, so the form does not depend on the system. Only double
/// quotes are common to all, and no shell's escape is. So a character that some shell reads even between double quotes
/// is written by its number, as in <c>{U+0025}</c>, and the program puts it back.
/// </remarks>
internal static partial class ShellWord
{
    /// <summary>The word as it stands if it can, and otherwise in quotes.</summary>
    public static string Of(string word)
    {
        bool needsNoQuotes = Harmless().IsMatch(word) && !MisreadWhenBare().IsMatch(word);
        return needsNoQuotes ? word : Quoted(word);
    }

    /// <summary>The word in quotes, even if it needs none.</summary>
    public static string Quoted(string word)
    {
        // SPSS names columns like B3$01. cmd.exe leaves single quotes on, and the program takes them off.
        if (word.Contains('$', StringComparison.Ordinal) && HarmlessInSingleQuotes().IsMatch(word))
        {
            return $"'{word}'";
        }

        string escaped = ReadInDoubleQuotes().Replace(word, mark => $"{{U+{(int)mark.Value[0]:X4}}}");
        return $"\"{escaped}\"";
    }

    [GeneratedRegex(@"\A[\w.,:/+=-]+\z")]
    private static partial Regex Harmless();

    [GeneratedRegex(@"\A[\w.,:/+=${}-]+\z(?<!\{U\+.*)")]
    private static partial Regex HarmlessInSingleQuotes();

    [GeneratedRegex(
        """
            ^=                            # zsh looks for a program of that name
            | ^-[^-0-9]                   # PowerShell splits -a.b at the point
            | ^, | ,, | ,$                # PowerShell reads a list, and wants each item
            | (^|,) 0[0-9]+ , | , 0[0-9]  # Windows PowerShell drops the zero of 01 in a list
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex MisreadWhenBare();

    [GeneratedRegex(
        """
            ["\u201C-\u201E]  # PowerShell takes curly quotes as quotes too
            | [$`]            # sh and PowerShell expand these
            | %               # cmd.exe expands this
            | !(?![=\ ])      # sh recalls an earlier command
            | \\(?=\\|\z)     # sh joins two into one, and one at the end hides the quote
            | \p{Cc}          # a new line would end the command
            | \{(?=U\+)       # the program would take this for a character's number
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex ReadInDoubleQuotes();
}
