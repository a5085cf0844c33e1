namespace Birthspan;

/// <summary>
/// A warning, or one sentence of a table's methods. A program tells messages apart by <see cref="Id"/>.
/// </summary>
public sealed class Message : IEquatable<Message>
{
    private readonly string text;

    internal Message(string id, Phrase phrase, params Citation[] citations)
    {
        Id = id;
        Phrase = phrase;
        Citations = citations;
        text = phrase.ToString(Spelling.CommandLine);
    }

    /// <summary>What kind of message it is, such as <c>no-weights</c>. The words may change; the id does not.</summary>
    public string Id { get; }

    /// <summary>The counts, names and other values that stand in its words, in order.</summary>
    public IReadOnlyList<string> Arguments => [.. Phrase.Arguments];

    /// <summary>The works that it cites.</summary>
    public IReadOnlyList<Citation> Citations { get; }

    internal Phrase Phrase { get; }

    /// <summary>Its words, with options spelt for one kind of caller.</summary>
    public string ToString(Spelling spelling) => Phrase.ToString(spelling);

    /// <summary>Its words, with options spelt as on a command line.</summary>
    public override string ToString() => text;

    /// <summary>Whether two messages say the same.</summary>
    public bool Equals(Message? other) => text == other?.text;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Message);

    /// <inheritdoc/>
    public override int GetHashCode() => text.GetHashCode(StringComparison.Ordinal);

    /// <summary>The same message, said of one survey or group: "Colombia: …".</summary>
    internal Message Of(string subject) => new(Id, $"{subject}: {Phrase}", [.. Citations]);

    /// <summary>The same message, with no id or value of any one record.</summary>
    internal Message WithoutRecords() => new(Id, Phrase.WithoutRecords(), [.. Citations]);
}
