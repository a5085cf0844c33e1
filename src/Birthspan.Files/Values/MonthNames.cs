namespace Birthspan.Files;

/// <summary>The months in English, French, Spanish and Portuguese.</summary>
internal static class MonthNames
{
    private const int ShortestAbbreviation = 3;

    /// <summary>Without accents.</summary>
    private static readonly string[][] Names =
    [
        ["january", "janvier", "enero", "janeiro"],
        ["february", "fevrier", "febrero", "fevereiro"],
        ["march", "mars", "marzo", "marco"],
        ["april", "avril", "abril"],
        ["may", "mai", "mayo", "maio"],
        ["june", "juin", "junio", "junho"],
        ["july", "juillet", "julio", "julho"],
        ["august", "aout", "agosto"],
        ["september", "septembre", "septiembre", "setiembre", "setembro"],
        ["october", "octobre", "octubre", "outubro"],
        ["november", "novembre", "noviembre", "novembro"],
        ["december", "decembre", "diciembre", "dezembro"],
    ];

    /// <summary>The month that a word names or abbreviates; 0 if it names none, or two as <c>jui</c> does.</summary>
    public static int Find(string word)
    {
        string plain = word.ToLowerInvariant().TrimEnd('.').Replace('é', 'e').Replace('û', 'u').Replace('ç', 'c');
        int first = Array.FindIndex(Names, names => Abbreviates(plain, names));
        int last = Array.FindLastIndex(Names, names => Abbreviates(plain, names));
        return first == last ? first + 1 : 0;
    }

    /// <summary>Whether a word is one of some names, or the start of one.</summary>
    public static bool Abbreviates(string word, string[] names) =>
        word.Length >= ShortestAbbreviation && names.Any(name => name.StartsWith(word, StringComparison.Ordinal));
}
