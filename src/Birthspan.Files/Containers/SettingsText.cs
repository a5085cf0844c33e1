namespace Birthspan.Files;

/// <summary>Reads a small file that a user typed, such as a layout.</summary>
internal static class SettingsText
{
    /// <summary>Its text, with plain line ends and spaces. A file that cannot be opened is a fault of the call.</summary>
    /// <param name="path">The file.</param>
    /// <param name="option">The option that named it.</param>
    public static string Read(string path, Phrase option)
    {
        try
        {
            string text = TextInput.ReadAll(InputFile.OnDisk(new DiskPath(path)), named: null, Limits.LayoutBytes);
            return text.ReplaceLineEndings("\n").Replace('\u00A0', ' ');
        }
        catch (SurveyDataException failure) when (failure.InnerException is not null)
        {
            throw new UsageException(failure.Explanation.Id, option, failure.CausePhrase, failure.RemedyPhrase);
        }
    }
}
