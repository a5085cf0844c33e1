namespace Birthspan.Reports;

/// <summary>Commands as they are typed at a shell.</summary>
internal static class CommandText
{
    /// <summary>A command with its survey put after its first word, and an analysis's options at its end.</summary>
    public static string Of(string[] words, IEnumerable<string> survey, Analysis analysis)
    {
        var usual = new Analysis(analysis.Histories);
        return Join([
            words[0],
            .. survey,
            .. words[1..],
            .. Option("--by", string.Join(',', analysis.By), analysis.By.Count > 0),
            .. Option("--orders", string.Join(',', analysis.Orders), analysis.Orders.Count > 0),
            .. analysis.Where.SelectMany(condition => Option("--where", condition, true)),
            .. analysis.Weighted ? Array.Empty<string>() : ["--unweighted"],
            .. Option("--variance", Wording.Name(analysis.Variance), analysis.Variance != usual.Variance),
            .. Option("--level", Wording.Number(analysis.Level), analysis.Level != usual.Level),
        ]);
    }

    public static string Join(IEnumerable<string> words) => string.Join(' ', words.Select(Quoted).Prepend("birthspan"));

    private static string[] Option(string name, string value, bool isGiven) => isGiven ? [name, value] : [];

    /// <summary>Double quotes work in every shell, unless the word holds what some shell expands inside them.</summary>
    private static string Quoted(string word) =>
        word.Length > 0
        && word.All(letter => char.IsLetterOrDigit(letter) || "-_.,:/+=".Contains(letter, StringComparison.Ordinal))
            ? word
        : word.AsSpan().ContainsAny("\"$`!") || word.EndsWith('\\')
            ? $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'"
        : $"\"{word}\"";
}
