namespace Birthspan;

/// <summary>The call is wrong: an option is missing, unknown or outside its limits.</summary>
public sealed class UsageException : BirthspanException
{
    /// <summary>A refusal in a caller's own words.</summary>
    /// <param name="place">The option as it is typed, or the file and line of a setting.</param>
    /// <param name="cause">What is wrong, as a clause with no full stop.</param>
    /// <param name="remedy">What to do about it, as a sentence.</param>
    public UsageException(string? place, string cause, string remedy)
        : this(id: "wrong-call", $"{place}", $"{cause}", $"{remedy}") { }

    internal UsageException(string id, Phrase? place, Phrase cause, Phrase remedy)
        : base(id, place, cause, remedy, inner: null) { }

    /// <summary>A name that is not among the known ones, with the nearest of those as a suggestion.</summary>
    /// <param name="place">Where it was typed.</param>
    /// <param name="kind">What it should have named, such as <c>option</c>.</param>
    /// <param name="typed">The name.</param>
    /// <param name="known">The names that there are.</param>
    /// <param name="remedy">What to do about it, as a sentence.</param>
    public static UsageException Unknown(
        string? place,
        string kind,
        string typed,
        IEnumerable<string> known,
        string remedy
    ) => UnknownName($"{place}", kind, typed, known, $"{remedy}");

    internal static UsageException UnknownName(
        Phrase? place,
        string kind,
        string typed,
        IEnumerable<string> known,
        Phrase remedy
    ) =>
        new(
            id: "unknown-name",
            place,
            cause: $"there is no {kind} '{typed}'",
            remedy: $"{Wording.Suggest(typed, known)}{remedy}"
        );
}
