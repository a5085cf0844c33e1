namespace Birthspan.Files;

/// <summary>Reads a study's own variables from a TOML file.</summary>
/// <example>
/// <code>
/// var request = new Request("lifetable").With("define", DefinitionsFile.Read("study.toml")).With("by", "schooled");
/// </code>
/// </example>
public static class DefinitionsFile
{
    private const int Version = 1;
    private const string Table = "definitions";
    private const string Example = "edu = 'recode(v106, 0: \"none\", 1..3: \"some\")'";

    /// <summary>The definitions in the order written, each as the option <c>define</c> takes it.</summary>
    /// <exception cref="UsageException">The file cannot be read, or a definition is ill-formed.</exception>
    public static IReadOnlyList<string> Read(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var root = TomlFile.Parse(path, ReadText(path), Example);
        RequireVersion(root);
        if (root.Entries.Find(entry => entry.Key is not ("version" or Table)) is { } stray)
        {
            throw stray.Fault(
                id: "unknown-toml-key",
                cause: $"{stray.Key} stands outside the table [{Table}]",
                remedy: $"{Wording.Suggest(stray.Key, [Table])}Write a line [{Table}], and each definition below it."
            );
        }

        if (root[Table]?.Entries is not [_, ..] entries)
        {
            throw new UsageException(
                id: "no-definitions",
                place: $"{path}",
                cause: $"the file defines no variable",
                remedy: $"Write a line [{Table}], and each definition below it, like {Example}."
            );
        }

        return [.. entries.Select(DefinitionIn)];
    }

    private static void RequireVersion(TomlValue root)
    {
        if (root["version"] is not { } version)
        {
            throw root.Fault(
                id: "definitions-version",
                cause: $"the file does not give its version",
                remedy: $"Make its first line version = {Version}."
            );
        }

        if (version.Number != Version)
        {
            throw version.Fault(
                id: "definitions-version",
                cause: $"the file is of version {version.Number}, and this Birthspan reads version {Version}",
                remedy: $"Use a newer Birthspan, or write the file as version = {Version}."
            );
        }
    }

    /// <summary>An expression of several lines becomes one, so that a command can be printed with it.</summary>
    private static string DefinitionIn(TomlValue entry)
    {
        var lines = entry.Text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        string definition = $"{entry.Key} = {string.Join(' ', lines)}";
        Definitions.Parse(definition, origin: entry.Place);
        return definition;
    }

    private static string ReadText(string path) =>
        SettingsText.Read(path, kind: "file of definitions", cause => Unreadable(path, cause));

    private static UsageException Unreadable(string path, Phrase cause) =>
        new(
            id: "unreadable-definitions",
            place: $"{path}",
            cause,
            remedy: $"Give {Mention.Option("definitions")} the path of a TOML file."
        );
}
