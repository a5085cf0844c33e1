using System.Text;
using Tomlyn.Parsing;

namespace Birthspan.Files;

/// <summary>Reads the scenarios that the simulator runs: a name or a TOML file, and single settings on top of it.</summary>
public static class ScenarioFile
{
    private const int Version = 1;
    private const int MostBytes = 1 << 20;

    /// <summary>The scenario with this name, or in this file, after the settings.</summary>
    /// <param name="nameOrPath">One of <see cref="Scenario.Names"/>, or the path of a TOML file.</param>
    /// <param name="settings">Each is <c>KEY=VALUE</c>, with the value as TOML writes it. A later one overrides an earlier.</param>
    /// <exception cref="UsageException">The file cannot be read, or a key or value is wrong.</exception>
    public static Scenario Read(string nameOrPath, IEnumerable<string>? settings = null)
    {
        ArgumentNullException.ThrowIfNull(nameOrPath);
        bool isName = Scenario.Names.Contains(nameOrPath, StringComparer.OrdinalIgnoreCase) || (nameOrPath.IndexOfAny(['.', '/', '\\']) < 0 && !File.Exists(nameOrPath));
        var given = isName ? [] : Parse(ReadText(nameOrPath), line => $"{nameOrPath}, line {Wording.Number(line)}");
        var start = isName ? Scenario.Named(nameOrPath) : TakeBase(given);
        given.AddRange((settings ?? []).Select(ParseSetting));

        var scenario = given.Aggregate(start, ScenarioKeys.Apply);
        string PlaceOf(string key) => given.FindLast(setting => setting.Key == key)?.Place ?? nameOrPath;
        if (ScenarioRules.FirstFault(scenario) is var (faulty, wanted))
        {
            throw ScenarioRules.Refusal(PlaceOf(faulty), faulty, wanted);
        }

        if (Overridden(start, scenario) is var (idle, by))
        {
            throw new UsageException(PlaceOf(idle), $"{idle} would have no effect, since {by} replaces it", $"Leave it out, or set {by} = [].");
        }

        return scenario;
    }

    private static (string Key, string By)? Overridden(Scenario start, Scenario scenario) =>
        scenario.Duration is not null && scenario.Ages != start.Ages ? ("ages", "duration")
        : scenario.Classes.Count > 0 && scenario.Fecundability != start.Fecundability ? ("fecundability", "classes")
        : scenario.Classes.Count > 0 && scenario.Amenorrhoea != start.Amenorrhoea ? ("amenorrhoea", "classes")
        : null;

    /// <summary>Takes out the two keys that only a file has.</summary>
    private static Scenario TakeBase(List<Setting> given)
    {
        if (given.Find(setting => setting.Key == "version") is { } version && version.Whole() != Version)
        {
            throw new UsageException(version.Place, $"the file is of version {Wording.Number(version.Whole())}, and this Birthspan reads version {Version}",
                $"Use a newer Birthspan, or write the file as version = {Version}.");
        }

        string name = given.Find(setting => setting.Key == "base")?.OneOf(Scenario.Names) ?? "default";
        given.RemoveAll(setting => setting.Key is "version" or "base");
        return Scenario.Named(name);
    }

    private static string ReadText(string path)
    {
        try
        {
            // A byte-order mark names the encoding. The length of a pipe is unknown, so read up to the limit.
            using var reader = new StreamReader(path, Encoding.UTF8);
            var text = new char[MostBytes + 1];
            int length = reader.ReadBlock(text);

            // Bytes that are not UTF-8 can matter only in a comment.
            return length <= MostBytes
                ? new string(text, 0, length).ReplaceLineEndings("\n").Replace('\uFFFD', '?')
                : throw new UsageException(path, "the file is over 1 MB, the limit for a scenario", "Check that it is the scenario, and not a survey.");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UsageException(path,
                Directory.Exists(path) ? "it is a folder" : File.Exists(path) ? "the scenario file cannot be opened" : "there is no such scenario file",
                $"Give --scenario a readable TOML file, or one of {Wording.List(Scenario.Names, "or")}.");
        }
    }

    private static Setting ParseSetting(string text)
    {
        string place = $"--set {text}";
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } key, { Length: > 0 } value])
        {
            throw new UsageException(place, "a setting needs a key and a value", "Write it as --set users=0.4 or --set \"ages=[20,44]\".");
        }

        // A shell takes the quotes off text, so put them back.
        bool isBareText = key is "clock" or "interview" && value[0] is not ('"' or '\'');
        return isBareText ? new(key, value, place)
            : Parse($"{key} = {value}", _ => place) is [var setting] ? setting
            : throw new UsageException(place, "this is not one setting", "Repeat --set for each key.");
    }

    private static List<Setting> Parse(string text, Func<int, string> placeOf)
    {
        var document = SyntaxParser.Parse(text);
        if (document.HasErrors)
        {
            var fault = document.Diagnostics[0];
            throw new UsageException(placeOf(fault.Span.Start.Line + 1), $"this is not TOML ({fault.Message.ReplaceLineEndings(" ").TrimEnd('.')})",
                "Write each key once, as in users = 0.4, ages = [20, 44] or clock = \"continuous\". The decimal mark is a point.");
        }

        if (document.Tables.FirstOrDefault() is { } section)
        {
            throw new UsageException(placeOf(section.Span.Start.Line + 1), "a scenario has no sections", "Remove this line; every key stands at the top level.");
        }

        return [.. document.KeyValues.Select(pair => Setting.Of(pair, placeOf(pair.Span.Start.Line + 1)))];
    }
}
