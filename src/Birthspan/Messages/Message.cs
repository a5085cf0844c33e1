namespace Birthspan;

/// <summary>
/// A warning, or one sentence of a table's methods. A program tells messages apart by <see cref="Id"/>.
/// </summary>
public sealed class Message : IEquatable<Message>
{
    private readonly string text;
    private readonly Citation[] citations;

    internal Message(string id, Phrase phrase, params Citation[] citations)
    {
        Id = id;
        Phrase = phrase;
        this.citations = citations;
        text = phrase.ToString();
    }

    /// <summary>What kind of message it is, such as <c>no-weights</c>. The words may change; the id does not.</summary>
    public string Id { get; }

    /// <summary>The works that it cites, each as an entry in a list of references.</summary>
    public IReadOnlyList<string> References => Array.ConvertAll(citations, citation => citation.Reference);

    /// <summary>The counts, names and other values that stand in its words, in order.</summary>
    internal IReadOnlyList<string> Arguments => [.. Phrase.Arguments];

    internal Phrase Phrase { get; }

    /// <summary>Its words, with options spelt as on a command line.</summary>
    public override string ToString() => text;

    /// <summary>Whether two messages say the same.</summary>
    public bool Equals(Message? other) => text == other?.text;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Message);

    /// <inheritdoc/>
    public override int GetHashCode() => text.GetHashCode(StringComparison.Ordinal);

    /// <summary>The same message, said of one survey or group: "Colombia: …".</summary>
    internal Message Of(string subject) => new(Id, $"{subject}: {Phrase}", citations);

    /// <summary>The same message, with no id or value of any one record.</summary>
    internal Message WithoutRecords() => new(Id, Phrase.WithoutRecords(), citations);
}
