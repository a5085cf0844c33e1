namespace Birthspan;

/// <summary>A variable whose values are taken as amounts: to be cut, compared by size, or multiplied.</summary>
/// <param name="Classifier">The variable, in which special codes are missing.</param>
/// <param name="Doubtful">Its levels that may be no amounts either.</param>
internal sealed record Quantity(Classifier Classifier, IReadOnlyList<Level> Doubtful)
{
    /// <summary>Names the special codes that were found and made missing; null if there were none.</summary>
    public Message? Note { get; init; }

    /// <summary>The note, and a warning if a doubtful level is among those that bear on the result.</summary>
    public IEnumerable<Message> NotesFor(IEnumerable<Level> used)
    {
        if (Note is not null)
        {
            yield return Note;
        }

        if (Doubtful.Count > 0 && used.Intersect(Doubtful).ToArray() is [_, ..] doubtful)
        {
            yield return WarningOf(doubtful);
        }
    }

    private Message WarningOf(Level[] doubtful)
    {
        string name = Classifier.Name;
        string count = doubtful.Length == 1 ? "counts as an amount" : "count as amounts";
        string code = doubtful.Length == 1 ? "code" : "codes";

        // The option lists every missing code of its column, so the remedy repeats those that are missing already.
        var all = Classifier.SetAside.Concat(doubtful).OrderBy(level => level.Number);
        var remedy = Mention.QuotedOption(
            MissingCodes.Option,
            $"{name}={string.Join(',', all.Select(level => level.Key.Code))}"
        );
        return new Message(
            doubtful.Any(level => level.Key.Label is not null) ? "labelled-code-as-quantity" : "high-code-as-quantity",
            $"In {name}, the {code} {LevelWords.List(doubtful)} {count}. If that is wrong, use {remedy}."
        );
    }
}
