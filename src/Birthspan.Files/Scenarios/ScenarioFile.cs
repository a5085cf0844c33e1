namespace Birthspan.Files;

/// <summary>Reads the scenarios that the simulator runs: a name or a TOML file, and single settings on top of it.</summary>
public static class ScenarioFile
{
    private const int Version = 1;
    private const string Example =
        "clock = \"continuous\", ages = [20, 44] or users = 0.4, with a point as the decimal mark";

    /// <summary>The scenario with this name, or in this file, after the settings.</summary>
    /// <param name="nameOrPath">One of <see cref="Scenario.Names"/>, or the path of a TOML file.</param>
    /// <param name="settings">Each is <c>KEY=VALUE</c>, with the value as TOML writes it. A later one overrides an earlier.</param>
    /// <exception cref="UsageException">The file cannot be read, or a key or value is wrong.</exception>
    public static Scenario Read(string nameOrPath, IEnumerable<string>? settings = null)
    {
        ArgumentNullException.ThrowIfNull(nameOrPath);
        bool isName =
            Scenario.Names.Contains(nameOrPath, StringComparer.OrdinalIgnoreCase)
            || (nameOrPath.IndexOfAny(['.', '/', '\\']) < 0 && !File.Exists(nameOrPath));
        var given = isName ? [] : Parse(nameOrPath, ReadText(nameOrPath));
        var start = isName ? Scenario.Named(nameOrPath) : TakeBase(given, nameOrPath);
        given.AddRange((settings ?? []).Select(ParseSetting));

        var scenario = given.Aggregate(start, ScenarioKeys.Apply);
        string PlaceOf(string key) => given.FindLast(setting => setting.Key == key)?.Place ?? nameOrPath;
        if (ScenarioRules.FirstFault(scenario) is var (faulty, wanted))
        {
            throw ScenarioRules.Refusal(PlaceOf(faulty), faulty, wanted);
        }

        if (Overridden(start, scenario) is var (idle, by))
        {
            throw new UsageException(
                PlaceOf(idle),
                $"{idle} would have no effect, since {by} replaces it",
                $"Leave it out, or set {by} = []."
            );
        }

        return scenario;
    }

    private static (string Key, string By)? Overridden(Scenario start, Scenario scenario) =>
        scenario.Duration is not null && scenario.Ages != start.Ages ? ("ages", "duration")
        : scenario.Classes.Count > 0 && scenario.Fecundability != start.Fecundability ? ("fecundability", "classes")
        : scenario.Classes.Count > 0 && scenario.Amenorrhoea != start.Amenorrhoea ? ("amenorrhoea", "classes")
        : null;

    /// <summary>Takes out the two keys that only a file has.</summary>
    private static Scenario TakeBase(List<ScenarioSetting> given, string path)
    {
        if (given.Count == 0)
        {
            throw new UsageException(
                path,
                "the scenario file sets no key",
                "Check that it was saved. For the default scenario, leave out --scenario."
            );
        }

        if (given.Find(setting => setting.Key == "version") is { } version && version.Whole() != Version)
        {
            throw new UsageException(
                version.Place,
                $"the file is of version {Wording.Number(version.Whole())}, and this Birthspan reads version {Version}",
                $"Use a newer Birthspan, or write the file as version = {Version}."
            );
        }

        string name = given.Find(setting => setting.Key == "base")?.OneOf(Scenario.Names) ?? "default";
        given.RemoveAll(setting => setting.Key is "version" or "base");
        return Scenario.Named(name);
    }

    private static string ReadText(string path)
    {
        string remedy = $"Give --scenario a TOML file, or one of {Wording.List(Scenario.Names, "or")}.";
        try
        {
            return File.Exists(path)
                ? TextInput
                    .ReadAll(InputFile.OnDisk(new DiskPath(path)), null, Limits.LayoutBytes)
                    .ReplaceLineEndings("\n")
                    .Replace('\u00A0', ' ')
                : throw new UsageException(path, "there is no such scenario file", remedy);
        }
        catch (SurveyDataException failure)
        {
            throw new UsageException(path, failure.Cause, remedy);
        }
    }

    private static ScenarioSetting ParseSetting(string text)
    {
        string place = $"--set {text}";
        if (
            text.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } key, { Length: > 0 } value]
            || text.Contains('\n', StringComparison.Ordinal)
        )
        {
            throw new UsageException(
                place,
                "a setting is a key and a value",
                "Write it as --set users=0.4 or --set \"ages=[20,44]\", once for each key."
            );
        }

        // A shell takes the quotes off text.
        if (value == ScenarioSetting.None || (key is "clock" or "interview" && value[0] is not ('"' or '\'')))
        {
            return new(key, value, place);
        }

        try
        {
            return Parse(place, $"{key} = {value}") is [var setting]
                ? setting with
                {
                    Place = place,
                }
                : throw new UsageException(place, "it sets no key", "");
        }
        catch (UsageException failure)
        {
            throw new UsageException(
                place,
                failure.Cause,
                "Write it as --set users=0.4 or --set \"ages=[20,44]\", with a point as the decimal mark and [] for none."
            );
        }
    }

    private static List<ScenarioSetting> Parse(string file, string text) =>
        [.. TomlFile.Parse(file, text, Example).Entries.Select(ScenarioSetting.Of)];
}
