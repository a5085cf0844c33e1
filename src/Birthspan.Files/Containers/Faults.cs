namespace Birthspan.Files;

/// <summary>The messages that every format has for a file that cannot be read.</summary>
internal static class Faults
{
    private const string GetAgain = "Download or copy it again.";
    private const string SaveAgain =
        $"{GetAgain} If another program opens it, save it again with that program's usual settings, or as CSV.";

    public static SurveyDataException Cut(string file, string? place = null) =>
        new(file, place, "the file is cut off: it ends before its data do", GetAgain);

    public static SurveyDataException Damaged(string file, string? place, string what, Exception? inner = null) =>
        new(file, place, $"the file is damaged: {what}", GetAgain, inner);

    public static SurveyDataException Empty(string file) =>
        new(file, null, "the file is empty", "Check that it is the survey's data, and that it was copied whole.");

    /// <summary>Runs a step of another library, which may throw anything at a damaged file.</summary>
    public static T FromLibrary<T>(string file, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception failure) when (failure is not BirthspanException)
        {
            throw new SurveyDataException(
                file,
                null,
                "the file is damaged, or is encoded in a way that Birthspan cannot read",
                SaveAgain,
                failure
            );
        }
    }

    /// <summary>Runs a step that touches the disk or a zip, with a message for whatever fails.</summary>
    public static T Guarded<T>(string file, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception failure) when (IsOfInput(failure))
        {
            throw Unreadable(file, failure);
        }
    }

    public static void Guarded(string file, Action step) => Guarded(file, () =>
        {
            step();
            return true;
        });

    private static bool IsOfInput(Exception failure) =>
        failure is IOException or UnauthorizedAccessException or InvalidDataException or NotSupportedException;

    public static SurveyDataException Unreadable(string file, Exception failure) =>
        failure switch
        {
            EndOfStreamException => Cut(file),
            FileNotFoundException or DirectoryNotFoundException => new(
                file,
                null,
                "there is no such file or folder",
                "Check its name and the current folder.",
                failure
            ),
            UnauthorizedAccessException => new(
                file,
                null,
                "you are not allowed to read it",
                "Check its permissions.",
                failure
            ),
            IOException => new(
                file,
                null,
                $"it cannot be read ({failure.Message.TrimEnd('.')})",
                "If another program has it open, close that and try again.",
                failure
            ),
            _ => new(
                file,
                null,
                "the file is damaged: its compressed data cannot be unpacked",
                $"{GetAgain} If another program can unpack it, give the unpacked file.",
                failure
            ),
        };
}
