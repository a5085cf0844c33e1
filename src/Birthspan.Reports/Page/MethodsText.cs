namespace Birthspan.Reports;

/// <summary>How some tables were made. With no tables, it is what most of them share.</summary>
internal sealed record MethodParagraph(IReadOnlyList<int> Tables, string Text)
{
    public string Id => Tables is [var first, ..] ? $"method-{Wording.Number(first)}" : "";

    public string Title =>
        Tables switch
        {
            [] => "Unless stated",
            [var only] => $"Table {Wording.Number(only)}",
            _ => $"Tables {Wording.List(Tables.Select(table => Wording.Number(table)))}",
        };
}

/// <summary>The methods of a part's tables.</summary>
/// <remarks>
/// Each sentence stays with the tables of which it is true, and is repeated as little as that allows.
/// </remarks>
internal static class MethodsText
{
    /// <summary>A paragraph for each method, in the order of the tables; what most tables share comes first.</summary>
    public static IEnumerable<MethodParagraph> Of(IReadOnlyList<Exhibit> exhibits)
    {
        var common = SharedByMost(exhibits);
        if (common.Count > 0)
        {
            yield return new MethodParagraph(Tables: [], string.Join(' ', common));
        }

        foreach (var paragraph in ParagraphsOf(exhibits, common))
        {
            yield return new MethodParagraph(paragraph.Tables, paragraph.Text);
        }
    }

    /// <summary>The whole method of a table that is taken out of the report.</summary>
    public static string OfOne(Exhibit exhibit) => Unsaid(exhibit, said: []);

    /// <summary>The works that some results' methods cite, in alphabetical order.</summary>
    public static IEnumerable<string> References(IEnumerable<Source> sources) =>
        sources
            .SelectMany(source => source.Table.MethodSentences)
            .SelectMany(sentence => sentence.References)
            .Distinct()
            .Order(StringComparer.Ordinal);

    private static IEnumerable<Message> SentencesOf(Exhibit exhibit) =>
        exhibit.Sources.SelectMany(source => source.Table.MethodSentences).Distinct();

    private static List<Message> SharedByMost(IReadOnlyList<Exhibit> exhibits)
    {
        int half = Math.Max(1, exhibits.Count / 2);
        var uses = exhibits.SelectMany(SentencesOf).GroupBy(sentence => sentence);
        return [.. uses.Where(same => same.Count() > half).Select(same => same.Key)];
    }

    /// <summary>A table joins an earlier paragraph that says the same, or builds on one that says part of it.</summary>
    private static List<Paragraph> ParagraphsOf(IReadOnlyList<Exhibit> exhibits, List<Message> common)
    {
        var paragraphs = new List<Paragraph>();
        foreach (var (place, exhibit) in exhibits.Index())
        {
            int number = place + 1;
            var own = SentencesOf(exhibit).Except(common).ToHashSet();
            var basis = paragraphs
                .Where(earlier => earlier.Sentences.IsSubsetOf(own))
                .MaxBy(earlier => earlier.Sentences.Count);
            if (basis?.Sentences.Count == own.Count)
            {
                basis.Tables.Add(number);
            }
            else if (own.Count > 0)
            {
                string reference = basis is null ? "" : $"As for Table {Wording.Number(basis.Tables[0])}. ";
                HashSet<Message> said = [.. common, .. basis?.Sentences ?? []];
                paragraphs.Add(new Paragraph([number], own, reference + Unsaid(exhibit, said)));
            }
        }

        return paragraphs;
    }

    /// <summary>
    /// What a further result adds to the first is put under its name, since it need not hold for the others.
    /// </summary>
    private static string Unsaid(Exhibit exhibit, HashSet<Message> said)
    {
        var passages = new List<string>();
        foreach (var (place, source) in exhibit.Sources.Index())
        {
            Message[] fresh = [.. source.Table.MethodSentences.Except(said)];
            said.UnionWith(fresh);
            if (fresh.Length > 0)
            {
                // One paragraph serves every variable, so the result goes by its subject alone.
                string lead = place == 0 ? "" : $"{Prose.Capital(source.Question.Subject)}: ";
                passages.Add(lead + string.Join<Message>(' ', fresh));
            }
        }

        return string.Join(' ', passages);
    }

    private sealed record Paragraph(List<int> Tables, HashSet<Message> Sentences, string Text);
}
