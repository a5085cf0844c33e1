using System.Buffers;
using System.Globalization;

namespace Birthspan.Files;

/// <summary>A word, a mark or a quoted text of a Stata dictionary or do-file.</summary>
internal readonly record struct ScriptToken(string Text, int Line, bool IsQuoted)
{
    public int? Number => !IsQuoted && int.TryParse(Text, CultureInfo.InvariantCulture, out int number) ? number : null;

    public bool Is(string word) => !IsQuoted && Text.Equals(word, StringComparison.OrdinalIgnoreCase);
}

/// <summary>Splits Stata's dictionaries and do-files into tokens, without their comments.</summary>
internal static class StataScript
{
    /// <summary>The tokens of a script. Each of <paramref name="marks"/> is one, even with no space by it.</summary>
    public static List<ScriptToken> Tokens(string script, string marks)
    {
        var tokens = new List<ScriptToken>();
        var breaks = SearchValues.Create(marks + " \t\"");
        int line = 0;
        foreach (var whole in script.AsSpan().EnumerateLines())
        {
            line++;
            var rest = whole.Trim();
            if (rest.StartsWith('*'))
            {
                continue;
            }

            while (!rest.IsEmpty && !rest.StartsWith("//"))
            {
                bool isQuoted = rest is ['"', ..] or ['`', '"', ..];
                tokens.Add(isQuoted ? TakeQuoted(ref rest, line) : TakeWord(ref rest, line, breaks));
                rest = rest.TrimStart();
            }
        }

        return tokens;
    }

    /// <summary>A quote that is not closed runs to the end of its line.</summary>
    private static ScriptToken TakeQuoted(ref ReadOnlySpan<char> rest, int line)
    {
        // Stata's compound quotes, `" and "', may have plain ones between them.
        string closer = rest[0] == '`' ? "\"'" : "\"";
        rest = rest[closer.Length..];
        int closing = rest.IndexOf(closer);
        var text = closing < 0 ? rest : rest[..closing];
        rest = closing < 0 ? [] : rest[(closing + closer.Length)..];
        return new ScriptToken(text.ToString(), line, IsQuoted: true);
    }

    private static ScriptToken TakeWord(ref ReadOnlySpan<char> rest, int line, SearchValues<char> breaks)
    {
        int nextBreak = rest.IndexOfAny(breaks);
        int length = nextBreak < 0 ? rest.Length : Math.Max(1, nextBreak);
        var token = new ScriptToken(rest[..length].ToString(), line, IsQuoted: false);
        rest = rest[length..];
        return token;
    }
}
