namespace Birthspan;

/// <summary>A run that cannot go on, for a reason that the user can act on.</summary>
public abstract class BirthspanException : Exception
{
    private protected BirthspanException(string? file, string? place, string cause, string remedy, Exception? inner)
        : base(Compose(file, place, cause, remedy), inner)
    {
        Cause = cause;
        Remedy = remedy;
    }

    /// <summary>What is wrong, as a clause with no full stop.</summary>
    public string Cause { get; }

    /// <summary>What to do about it, as a sentence.</summary>
    public string Remedy { get; }

    private static string Compose(string? file, string? place, string cause, string remedy)
    {
        string where = string.Join(", ", new[] { file, place }.Where(part => !string.IsNullOrEmpty(part)));
        return $"{where}{(where.Length > 0 ? ": " : "")}{cause}.\n{remedy}";
    }
}

/// <summary>The data cannot give the result.</summary>
/// <param name="file">The file, as the user named it.</param>
/// <param name="place">The row, column or byte at fault, if there is one.</param>
/// <param name="cause">What is wrong, as a clause with no full stop.</param>
/// <param name="remedy">What to do about it, as a sentence.</param>
/// <param name="inner">The exception that revealed it.</param>
public sealed class SurveyDataException(
    string file,
    string? place,
    string cause,
    string remedy,
    Exception? inner = null
) : BirthspanException(file, place, cause, remedy, inner);

/// <summary>The call is wrong: an option is missing, unknown or outside its limits.</summary>
/// <param name="place">The option as it is typed, or the file and line of a setting.</param>
/// <param name="cause">What is wrong, as a clause with no full stop.</param>
/// <param name="remedy">What to do about it, as a sentence.</param>
public sealed class UsageException(string? place, string cause, string remedy)
    : BirthspanException(null, place, cause, remedy, null)
{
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
    ) => new(place, $"there is no {kind} '{typed}'", Wording.Suggest(typed, known) + remedy);
}
