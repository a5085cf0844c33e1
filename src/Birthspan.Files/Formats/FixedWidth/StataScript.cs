namespace Birthspan.Files;

/// <summary>A word, a mark or a quoted text of a Stata dictionary or do-file.</summary>
internal readonly record struct ScriptToken(string Text, int Line, bool IsQuoted)
{
    public int? Number =>
        !IsQuoted && int.TryParse(Text, System.Globalization.CultureInfo.InvariantCulture, out int number)
            ? number
            : null;

    public bool Is(string word) => !IsQuoted && Text.Equals(word, StringComparison.OrdinalIgnoreCase);
}

/// <summary>Splits Stata's dictionaries and do-files into tokens, without their comments.</summary>
internal static class StataScript
{
    public static List<ScriptToken> Tokens(string script, string marks)
    {
        var tokens = new List<ScriptToken>();
        var breaks = System.Buffers.SearchValues.Create(marks + " \t\"");
        int line = 0;
        foreach (var whole in script.AsSpan().EnumerateLines())
        {
            line++;
            var rest = whole.TrimStart() is ['*', ..] ? [] : whole.Trim();
            while (!rest.IsEmpty && !rest.StartsWith("//"))
            {
                if (rest[0] == '"')
                {
                    int end = rest[1..].IndexOf('"') is >= 0 and var closing ? closing + 1 : rest.Length;
                    tokens.Add(new(rest[1..end].ToString(), line, IsQuoted: true));
                    rest = rest[Math.Min(end + 1, rest.Length)..].TrimStart();
                }
                else
                {
                    int end = rest.IndexOfAny(breaks) is >= 0 and var next ? Math.Max(1, next) : rest.Length;
                    tokens.Add(new(rest[..end].ToString(), line, IsQuoted: false));
                    rest = rest[end..].TrimStart();
                }
            }
        }

        return tokens;
    }
}
