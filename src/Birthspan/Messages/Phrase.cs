using System.Globalization;
using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>
/// Words for a user, which keep their arguments and the options that they name apart from their prose.
/// </summary>
/// <remarks>
/// Write one as an interpolated string: <c>$"Write 95% as {Mention.Option("level", "0.95")}."</c>.
/// A string does not convert to a phrase, so a mention cannot lose its meaning unnoticed.
/// </remarks>
[InterpolatedStringHandler]
internal sealed class Phrase(int literalLength, int formattedCount)
{
    private readonly List<Piece> pieces = new(literalLength > 0 ? (2 * formattedCount) + 1 : formattedCount);

    public static Phrase Empty { get; } = new(literalLength: 0, formattedCount: 0);

    /// <summary>The values that were put into the prose, in order.</summary>
    public IEnumerable<string> Arguments => pieces.Where(piece => piece.IsArgument).Select(piece => piece.Words);

    /// <summary>Words that are no argument. If they mention something, these are its words on a command line.</summary>
    public static Phrase Spelt(string words, Mentioned? meaning = null)
    {
        var phrase = new Phrase(literalLength: 0, formattedCount: 1);
        phrase.pieces.Add(new Piece(words, IsArgument: false) { Meaning = meaning });
        return phrase;
    }

    /// <summary>
    /// Words that give one record's id or value. A terminal shows them, and a report leaves them out.
    /// </summary>
    public static Phrase OfRecord(Phrase words)
    {
        var phrase = new Phrase(literalLength: 0, formattedCount: words.pieces.Count);
        phrase.pieces.AddRange(words.pieces.Select(piece => piece with { IsOfRecord = true }));
        return phrase;
    }

    public static Phrase Join(string separator, IEnumerable<Phrase> phrases)
    {
        var joined = new Phrase(literalLength: 0, formattedCount: 0);
        foreach (var (at, phrase) in phrases.Index())
        {
            if (at > 0)
            {
                joined.AppendLiteral(separator);
            }

            joined.AppendFormatted(phrase);
        }

        return joined;
    }

    /// <summary>"a, b and c".</summary>
    public static Phrase List(IEnumerable<Phrase> items, string conjunction = "and")
    {
        Phrase[] all = [.. items];
        if (all.Length < 2)
        {
            return Join(separator: "", all);
        }

        return Join($" {conjunction} ", [Join(", ", all[..^1]), all[^1]]);
    }

    /// <summary>The same words, but for those that are <see cref="OfRecord"/>.</summary>
    public Phrase WithoutRecords()
    {
        var phrase = new Phrase(literalLength: 0, formattedCount: pieces.Count);
        phrase.pieces.AddRange(pieces.Where(piece => !piece.IsOfRecord));
        return phrase;
    }

    public void AppendLiteral(string prose) => pieces.Add(new Piece(prose, IsArgument: false));

    public void AppendFormatted(Phrase? phrase) => pieces.AddRange(phrase?.pieces ?? []);

    public void AppendFormatted(Message message) => AppendFormatted(message.Phrase);

    public void AppendFormatted<T>(T value)
    {
        string text = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
        pieces.Add(new Piece(text, IsArgument: true));
    }

    /// <summary>The words for a front end that has its own way to name options and commands.</summary>
    public string ToString(Func<Mentioned, string> spell) =>
        string.Concat(pieces.Select(piece => piece.Meaning is { } meaning ? spell(meaning) : piece.Words));

    /// <summary>The same, where options with values that have only a space between them are spelt together.</summary>
    public string ToString(Func<Mentioned, string> spell, Func<IReadOnlyList<Mentioned>, string> spellTogether)
    {
        bool HasValue(int place) => place < pieces.Count && pieces[place].Meaning is { Value: not null };

        var words = new List<string>();
        for (int place = 0; place < pieces.Count; place++)
        {
            if (!HasValue(place))
            {
                words.Add(pieces[place].Meaning is { } meaning ? spell(meaning) : pieces[place].Words);
                continue;
            }

            List<Mentioned> together = [pieces[place].Meaning!];
            while (HasValue(place + 2) && pieces[place + 1].Words == " ")
            {
                place += 2;
                together.Add(pieces[place].Meaning!);
            }

            words.Add(spellTogether(together));
        }

        return string.Concat(words);
    }

    public override string ToString() => string.Concat(pieces.Select(piece => piece.Words));

    private readonly record struct Piece(string Words, bool IsArgument, bool IsOfRecord = false)
    {
        public Mentioned? Meaning { get; init; }
    }
}
