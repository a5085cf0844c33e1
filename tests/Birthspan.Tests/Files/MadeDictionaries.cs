using System.Globalization;

namespace Birthspan.Tests;

/// <summary>Makes WFS dictionaries and DDI codebooks.</summary>
internal static class MadeDictionaries
{
    public static string Wfs(string[] names, int width) =>
        string.Concat(names.Select((name, at) => WfsVariable(name, (width * at) + 1, width)));

    /// <summary>Name in 1-6, start in 10-13, width in 15-16, "not applicable" in 26-29, shares in 67-72.</summary>
    public static string WfsVariable(string name, int start, int width, string none = "", string labelsOf = "") =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"{name, -9}{start, 4} {width, 2}{"", 9}{none, 4}{"", 6}{"A variable", -30} {labelsOf}\r\n"
        );

    /// <summary>Code in 36-39, text in 44-63.</summary>
    public static string WfsLabel(string code, string text) => $"{code, 39}    {text}\r\n";

    public static string Codebook(string[] names, int width) =>
        Codebook(string.Concat(names.Select((name, at) => Variable(name, (width * at) + 1, width))));

    public static string Codebook(string variables, string prologue = "") =>
        $"""
            <?xml version="1.0" encoding="UTF-8"?>{prologue}
            <codeBook xmlns="ddi:codebook:2_5"><dataDscr>
            {variables}</dataDscr></codeBook>
            """;

    public static string Variable(string name, int start, int width, int decimals = 0, string inside = "") =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"""
            <var name="{name}" dcml="{decimals}">
            <location StartPos="{start}" EndPos="{start + width - 1}" width="{width}"/>{inside}</var>
            """
        );
}
