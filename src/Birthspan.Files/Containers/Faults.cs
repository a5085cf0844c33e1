namespace Birthspan.Files;

/// <summary>The refusals that every format has for a file that cannot be read.</summary>
internal static class Faults
{
    public static Phrase GetAgain => $"Download or copy it again.";

    public static SurveyDataException Cut(string file, Phrase? place = null) =>
        new(id: "file-cut-off", file, place, cause: $"the file is cut off: it ends before its data do", GetAgain);

    public static SurveyDataException Damaged(string file, Phrase? place, Phrase what) =>
        new(id: "file-damaged", file, place, cause: $"the file is damaged: {what}", GetAgain);

    public static SurveyDataException Empty(string file) =>
        new(
            id: "file-empty",
            file,
            place: null,
            cause: $"the file is empty",
            remedy: $"Check that it is the survey's data, and that it was copied whole."
        );

    /// <summary>Two columns have one name. Their places count from 0.</summary>
    public static SurveyDataException RepeatedColumn(string file, string name, int place, int other) =>
        new(
            id: "repeated-column",
            file,
            place: $"columns {place + 1} and {other + 1}",
            cause: $"the name {name} is there twice",
            remedy: $"Rename or delete one of the two columns."
        );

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
                id: "file-not-decoded",
                file,
                place: null,
                cause: $"the file is damaged, or is encoded in a way that Birthspan cannot read",
                remedy: $"{GetAgain} If another program opens it, "
                    + $"save it again with that program's usual settings, or as CSV.",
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

    /// <summary>Puts a failure of the disk, or of unpacking, into the user's words.</summary>
    public static SurveyDataException Unreadable(string file, Exception failure)
    {
        SurveyDataException Refusal(string id, Phrase cause, Phrase remedy) =>
            new(id, file, place: null, cause, remedy, failure);

        return failure switch
        {
            EndOfStreamException => Cut(file),
            FileNotFoundException or DirectoryNotFoundException => Refusal(
                id: "no-such-file",
                cause: $"there is no such file or folder",
                remedy: $"Check its name and the current folder."
            ),
            UnauthorizedAccessException => Refusal(
                id: "file-forbidden",
                cause: $"you are not allowed to read it",
                remedy: $"Check its permissions."
            ),
            IOException => Refusal(
                id: "file-unreadable",
                cause: $"it cannot be read ({failure.Message.TrimEnd('.')})",
                remedy: $"If another program has it open, close that and try again."
            ),
            _ => Refusal(
                id: "file-not-unpacked",
                cause: $"the file is damaged: its compressed data cannot be unpacked",
                remedy: $"{GetAgain} If another program can unpack it, give the unpacked file."
            ),
        };
    }

    private static bool IsOfInput(Exception failure) =>
        failure is IOException or UnauthorizedAccessException or InvalidDataException or NotSupportedException;
}
