namespace Birthspan.Cli;

/// <summary>A result cannot be written.</summary>
internal sealed class OutputException(string name, Exception failure)
    : Exception($"{name}: cannot be written: {Cause(failure)}.\n{Remedy(failure)}", failure)
{
    private const string Spared = "Any earlier output is as it was.";

    /// <summary>Windows's ERROR_SHARING_VIOLATION.</summary>
    private const int InUse = unchecked((int)0x80070020);

    private readonly string name = name;

    /// <summary>The same failure, for a caller who has no command line.</summary>
    public SurveyDataException AsRefusal() =>
        new(name, place: null, $"cannot be written: {Cause(InnerException!)}", $"Choose another place. {Spared}");

    /// <summary>A file that passes the system's limit on size shows as an argument out of range.</summary>
    public static bool Explains(Exception failure) =>
        failure is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    private static string Cause(Exception failure) =>
        failure switch
        {
            UnauthorizedAccessException => "you may not write there",
            IOException { HResult: InUse } => "another program has it open",
            DirectoryNotFoundException => "its folder does not exist",
            ArgumentOutOfRangeException => "it would be larger than this system allows",

            // The system's own words end with the path of the draft, which the user never named.
            _ => failure.Message.Split(" : ")[0].TrimEnd('.'),
        };

    private static string Remedy(Exception failure) =>
        failure switch
        {
            UnauthorizedAccessException => $"Choose another place with --output. {Spared}",
            IOException { HResult: InUse } => $"Close it there, or choose another place with --output. {Spared}",
            DirectoryNotFoundException => "Make the folder, or choose another place with --output.",
            ArgumentOutOfRangeException => $"Choose another disk with --output. {Spared}",
            _ =>
                $"Free some space, close any program that has it open, or choose another place with --output. {Spared}",
        };
}
