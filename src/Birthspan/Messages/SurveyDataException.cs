namespace Birthspan;

/// <summary>The data cannot give the result.</summary>
public sealed class SurveyDataException : BirthspanException
{
    /// <summary>A refusal in a caller's own words.</summary>
    /// <param name="file">The file, as the user named it.</param>
    /// <param name="place">The row, column or byte at fault, if there is one.</param>
    /// <param name="cause">What is wrong, as a clause with no full stop.</param>
    /// <param name="remedy">What to do about it, as a sentence.</param>
    /// <param name="inner">The exception that revealed it.</param>
    public SurveyDataException(string file, string? place, string cause, string remedy, Exception? inner = null)
        : this(id: "unusable-data", file, $"{place}", $"{cause}", $"{remedy}", inner) { }

    internal SurveyDataException(
        string id,
        string file,
        Phrase? place,
        Phrase cause,
        Phrase remedy,
        Exception? inner = null
    )
        : base(id, Where(file, place), cause, remedy, inner) { }

    private static Phrase Where(string file, Phrase? place)
    {
        Phrase[] parts = [$"{file}", place ?? Phrase.Empty];
        return Phrase.Join(", ", parts.Where(part => !IsEmpty(part)));
    }
}
