namespace Birthspan.Reports;

/// <summary>The methods of a part's tables. Each sentence stays with the tables of which it is true, and is repeated as little as that allows.</summary>
internal static class MethodsText
{
    /// <summary>A paragraph for each method, in the order of the tables; what most tables share comes first.</summary>
    public static List<(string Title, string Text)> Of(IReadOnlyList<Exhibit> exhibits, int firstNumber)
    {
        var sentences = exhibits
            .Select(exhibit => exhibit.Sources.SelectMany(SentencesOf).Distinct().ToList())
            .ToList();
        var common = sentences
            .SelectMany(own => own)
            .GroupBy(sentence => sentence)
            .Where(same => same.Count() > Math.Max(1, exhibits.Count / 2))
            .Select(same => same.Key)
            .ToList();
        var paragraphs = new List<Paragraph>();
        foreach (var (at, exhibit) in exhibits.Index())
        {
            var own = sentences[at].Except(common).ToHashSet();
            var basis = paragraphs
                .Where(earlier => earlier.Sentences.IsSubsetOf(own))
                .MaxBy(earlier => earlier.Sentences.Count);
            if (basis?.Sentences.Count == own.Count)
            {
                basis.Tables.Add(firstNumber + at);
            }
            else if (own.Count > 0)
            {
                string reference = basis is null ? "" : $"As for Table {Wording.Number(basis.Tables[0])}. ";
                paragraphs.Add(
                    new([firstNumber + at], own, reference + Unsaid(exhibit, [.. common, .. basis?.Sentences ?? []]))
                );
            }
        }

        return
        [
            .. paragraphs
                .Select(paragraph => (Title: TitleOf(paragraph.Tables), paragraph.Text))
                .Prepend((Title: "Unless stated", Text: string.Join(' ', common)))
                .Where(entry => entry.Text.Length > 0),
        ];
    }

    private static string[] SentencesOf(Source source) => Wording.Sentences(source.Table.Methods);

    private static string TitleOf(List<int> tables) =>
        $"Table{(tables.Count > 1 ? "s" : "")} {Wording.List(tables.Select(table => Wording.Number(table)))}";

    /// <summary>A result's name less its variable, since one paragraph serves every variable.</summary>
    private static string Ungrouped(Source source) =>
        source
            .Table.Keys.Select(key => $" by {key.Name}")
            .FirstOrDefault(ending => source.Name.EndsWith(ending, StringComparison.Ordinal))
            is { } by
            ? source.Name[..^by.Length]
            : source.Name;

    /// <summary>What a further result adds to the first is put under its name, since it need not hold for the others.</summary>
    private static string Unsaid(Exhibit exhibit, HashSet<string> said) =>
        string.Join(
            ' ',
            exhibit
                .Sources.Select(
                    (source, at) =>
                        (
                            Lead: at == 0 ? "" : $"{Prose.Capital(Ungrouped(source))}: ",
                            Text: string.Join(' ', SentencesOf(source).Where(said.Add))
                        )
                )
                .Where(part => part.Text.Length > 0)
                .Select(part => part.Lead + part.Text)
        );

    private sealed record Paragraph(List<int> Tables, HashSet<string> Sentences, string Text);
}
