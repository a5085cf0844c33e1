namespace Birthspan.Files;

/// <summary>Reads a small file that a user typed, such as a layout or a scenario.</summary>
internal static class SettingsText
{
    /// <summary>Its text, with plain line ends and spaces.</summary>
    public static string Read(string path)
    {
        string text = TextInput.ReadAll(InputFile.OnDisk(new DiskPath(path)), named: null, Limits.LayoutBytes);
        return text.ReplaceLineEndings("\n").Replace('\u00A0', ' ');
    }

    /// <summary>The same for a file that an option names, so that any failure is the caller's mistake.</summary>
    /// <param name="path">The file.</param>
    /// <param name="kind">What it should be, such as <c>scenario file</c>.</param>
    /// <param name="refusal">Makes the refusal for a cause.</param>
    public static string Read(string path, string kind, Func<Phrase, UsageException> refusal)
    {
        if (!File.Exists(path))
        {
            throw refusal($"there is no such {kind}");
        }

        try
        {
            return Read(path);
        }
        catch (SurveyDataException failure)
        {
            throw refusal(failure.CausePhrase);
        }
    }
}
