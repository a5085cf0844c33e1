namespace Birthspan.Files;

/// <summary>Reads the scenarios that the simulator runs: a name or a TOML file, and settings on top of it.</summary>
public static class ScenarioFile
{
    private const int Version = 1;
    private const string Example =
        "clock = \"continuous\", ages = [20, 44] or users = 0.4, with a point as the decimal mark";

    private static Phrase SettingExamples =>
        $"{Mention.Option("set", "users=0.4")} or {Mention.Option("set", "ages=[20,44]")}";

    /// <summary>The scenario with this name, or in this file, after the settings.</summary>
    /// <param name="nameOrPath">One of <see cref="Scenario.Names"/>, or the path of a TOML file.</param>
    /// <param name="settings">
    /// Each is <c>KEY=VALUE</c>, with the value as TOML writes it. A later one overrides an earlier.
    /// </param>
    /// <exception cref="UsageException">The file cannot be read, or a key or value is wrong.</exception>
    public static Scenario Read(string nameOrPath, IEnumerable<string>? settings = null)
    {
        ArgumentNullException.ThrowIfNull(nameOrPath);
        var (start, given) = IsName(nameOrPath) ? (Scenario.Named(nameOrPath), []) : ReadFile(nameOrPath);
        given.AddRange((settings ?? []).Select(ParseSetting));
        var scenario = given.Aggregate(start, ScenarioKeys.Apply);

        Phrase PlaceOf(string key) => given.FindLast(setting => setting.Key == key)?.Place ?? $"{nameOrPath}";

        if (ScenarioRules.FirstFault(scenario) is { } fault)
        {
            throw ScenarioRules.Refusal(PlaceOf(fault.Key), fault.Key, fault.Wanted);
        }

        if (Overridden(start, scenario) is { } idle)
        {
            throw new UsageException(
                id: "scenario-key-overridden",
                PlaceOf(idle.Key),
                cause: $"{idle.Key} would have no effect, since {idle.By} replaces it",
                remedy: $"Leave it out, or set {idle.By} = []."
            );
        }

        return scenario;
    }

    /// <summary>A bare word that is no file is taken for a name, which may be mistyped.</summary>
    private static bool IsName(string word)
    {
        bool looksLikePath = word.AsSpan().ContainsAny('.', '/', '\\');
        return Scenario.Names.Contains(word, StringComparer.OrdinalIgnoreCase) || !(looksLikePath || File.Exists(word));
    }

    /// <summary>A key that was changed, and the key that makes the change idle.</summary>
    private static (string Key, string By)? Overridden(Scenario start, Scenario scenario) =>
        scenario switch
        {
            { Duration: not null } when scenario.Ages != start.Ages => ("ages", "duration"),
            { Classes.Count: > 0 } when scenario.Fecundability != start.Fecundability => ("fecundability", "classes"),
            { Classes.Count: > 0 } when scenario.Amenorrhoea != start.Amenorrhoea => ("amenorrhoea", "classes"),
            _ => null,
        };

    /// <summary>The scenario that a file starts from, and its settings less the two that only a file has.</summary>
    private static (Scenario Start, List<ScenarioSetting> Settings) ReadFile(string path)
    {
        var given = Parse(path, ReadText(path));
        if (given.Count == 0)
        {
            throw new UsageException(
                id: "empty-scenario",
                place: $"{path}",
                cause: $"the scenario file sets no key",
                remedy: $"Check that it was saved. For the default scenario, leave out {Mention.Option("scenario")}."
            );
        }

        if (given.Find(setting => setting.Key == "version") is { } version && version.Whole() != Version)
        {
            throw new UsageException(
                id: "scenario-version",
                version.Place,
                cause: $"the file is of version {version.Whole()}, and this Birthspan reads version {Version}",
                remedy: $"Use a newer Birthspan, or write the file as version = {Version}."
            );
        }

        string name = given.Find(setting => setting.Key == "base")?.OneOf(Scenario.Names) ?? "default";
        given.RemoveAll(setting => setting.Key is "version" or "base");
        return (Scenario.Named(name), given);
    }

    private static string ReadText(string path) =>
        SettingsText.Read(path, kind: "scenario file", cause => Unreadable(path, cause));

    private static UsageException Unreadable(string path, Phrase cause) =>
        new(
            id: "unreadable-scenario",
            place: $"{path}",
            cause,
            remedy: $"Give {Mention.Option("scenario")} a TOML file, or one of {Wording.List(Scenario.Names, "or")}."
        );

    private static ScenarioSetting ParseSetting(string text)
    {
        var place = Mention.Option("set", text);
        string[] sides = text.Split('=', 2, StringSplitOptions.TrimEntries);
        if (sides is not [{ Length: > 0 } key, { Length: > 0 } value] || text.Contains('\n', StringComparison.Ordinal))
        {
            throw new UsageException(
                id: "wrong-setting",
                place,
                cause: $"a setting is a key and a value",
                remedy: $"Write it as {SettingExamples}, once for each key."
            );
        }

        // A shell takes the quotes off text.
        bool isBareText = key is "clock" or "interview" && value[0] is not ('"' or '\'');
        if (isBareText || value == ScenarioSetting.None)
        {
            return new ScenarioSetting(key, value, place);
        }

        List<ScenarioSetting> parsed;
        try
        {
            parsed = Parse(place.ToString(), $"{key} = {value}");
        }
        catch (UsageException failure)
        {
            throw WrongValue(place, failure.CausePhrase);
        }

        if (parsed is not [var setting])
        {
            throw WrongValue(place, cause: $"it sets no key");
        }

        return setting with
        {
            Place = place,
        };
    }

    private static UsageException WrongValue(Phrase place, Phrase cause) =>
        new(
            id: "wrong-setting",
            place,
            cause,
            remedy: $"Write it as {SettingExamples}, with a point as the decimal mark and [] for none."
        );

    private static List<ScenarioSetting> Parse(string file, string text) =>
        [.. TomlFile.Parse(file, text, Example).Entries.Select(ScenarioSetting.Of)];
}
