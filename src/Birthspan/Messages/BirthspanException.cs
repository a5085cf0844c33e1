namespace Birthspan;

/// <summary>A run that cannot go on, for a reason that the user can act on.</summary>
public abstract class BirthspanException : Exception
{
    private protected BirthspanException(string id, Phrase? where, Phrase cause, Phrase remedy, Exception? inner)
        : base(Compose(where, cause, remedy).ToString(), inner)
    {
        Explanation = new Message(id, Compose(where, cause, remedy));
        CausePhrase = cause;
        RemedyPhrase = remedy;
    }

    /// <summary>The whole message, with its id and arguments.</summary>
    public Message Explanation { get; }

    /// <summary>What is wrong, as a clause with no full stop.</summary>
    public string Cause => CausePhrase.ToString();

    /// <summary>What to do about it, as a sentence.</summary>
    public string Remedy => RemedyPhrase.ToString();

    internal Phrase CausePhrase { get; }

    internal Phrase RemedyPhrase { get; }

    private protected static bool IsEmpty(Phrase? phrase) => string.IsNullOrEmpty(phrase?.ToString());

    private static Phrase Compose(Phrase? where, Phrase cause, Phrase remedy)
    {
        if (IsEmpty(where))
        {
            return $"{cause}.\n{remedy}";
        }

        return $"{where}: {cause}.\n{remedy}";
    }
}
