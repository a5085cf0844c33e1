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
}
