using System.Text.Json;
using System.Text.Json.Nodes;

namespace Birthspan.Workbench;

/// <summary>The arguments of a function in R or Python, as the texts that a command line would have.</summary>
/// <remarks>
/// Each is one value or a list. An item of a named vector or a dict is <c>{"name":"weight","value":"wt"}</c>.
/// </remarks>
internal sealed class GivenOptions
{
    /// <summary>A change to a scenario, whose value is written in TOML.</summary>
    public const string Set = "set";

    /// <summary>The options whose values are <c>NAME=VALUE</c>. In any other, names say nothing.</summary>
    public static readonly string[] OfPairs = ["map", "define", "missing", "reference", "change", Set];

    private readonly Dictionary<string, JsonElement[]> given = [];

    public GivenOptions(Arguments arguments, string member = "options")
    {
        if (arguments.Raw(member) is not { } options)
        {
            return;
        }

        if (options.ValueKind != JsonValueKind.Object)
        {
            throw Arguments.Malformed($"{member} is not an object");
        }

        foreach (var option in options.EnumerateObject().Where(option => option.Value.ValueKind != JsonValueKind.Null))
        {
            if (ItemsOf(option.Value) is { Length: > 0 } items)
            {
                given[CatalogueEntry.NameOfOption(option.Name)] = items;
            }
        }
    }

    public bool Has(string option) => given.ContainsKey(option);

    /// <summary>An option's values. It is taken out, as it is by each method that reads one.</summary>
    public string[] Texts(string option) =>
        given.Remove(option, out var items) ? [.. items.SelectMany(item => TextsOf(option, item))] : [];

    public string? Text(string option) =>
        Texts(option) switch
        {
            [] => null,
            [var only] => only,
            _ => throw Refusal(option, $"it has several values", remedy: $"Give one."),
        };

    public int? Whole(string option) => Text(option) is { } text ? OptionText.ToWhole(option, text) : null;

    public bool Flag(string option) =>
        given.Remove(option, out var items)
        && items switch
        {
            [{ ValueKind: JsonValueKind.True }] => true,
            [{ ValueKind: JsonValueKind.False }] => false,
            _ => throw Refusal(option, $"it is neither true nor false", remedy: $"Give one of the two."),
        };

    /// <summary>A request with all the options that are left.</summary>
    public Request ToRequest(string command)
    {
        var request = new Request(command);
        foreach (string name in given.Keys.ToList())
        {
            if (request.Entry.OptionNamed(name).Kind != OptionKind.Flag)
            {
                request = request.With(name, Texts(name));
            }
            else if (Flag(name))
            {
                request = request.With(name);
            }
        }

        return request;
    }

    /// <summary>Which surveys to open and how, from all the options that are left.</summary>
    public Reading ToReading(string[] paths)
    {
        var members = new JsonObject
        {
            ["paths"] = Json.List(paths),
            ["example"] = Flag("example"),
            ["map"] = Json.List(Texts("map")),
        };
        foreach (string name in Reading.SingleOptions)
        {
            members[name] = Text(name);
        }

        RefuseOthers();
        return Reading.Of(new Arguments(JsonElement.Parse(members.ToJsonString()), "options"));
    }

    /// <summary>Refuses any option that has not been read.</summary>
    public void RefuseOthers()
    {
        if (given.Keys.FirstOrDefault() is { } unknown)
        {
            throw Arguments.Malformed($"there is no option {unknown}");
        }
    }

    private static JsonElement[] ItemsOf(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array ? [.. value.EnumerateArray()] : [value];

    private static string[] TextsOf(string option, JsonElement item)
    {
        if (item.ValueKind != JsonValueKind.Object)
        {
            return [.. ItemsOf(item).Select(value => PlainText(option, value))];
        }

        var pair = new Arguments(item, option);
        var values = ItemsOf(pair.Raw("value") ?? default);
        if (option == Set)
        {
            return [$"{pair.RequiredText("name")}={TomlOf(values is [var only] ? only : pair.Raw("value")!.Value)}"];
        }

        string[] texts = [.. values.Select(value => PlainText(option, value))];
        if (OfPairs.Contains(option))
        {
            // A role of several columns crosses them.
            return [$"{pair.RequiredText("name")}={string.Join(option == "map" ? '+' : ',', texts)}"];
        }

        bool areCuts = values.Length > 0 && values.All(value => value.ValueKind == JsonValueKind.Number);
        bool takesCuts = option is "by" or "each" or "covariates" or "keep";
        return areCuts && takesCuts ? [$"{pair.RequiredText("name")}:{string.Join(',', texts)}"] : texts;
    }

    /// <remarks>A vector in R that has any text has its numbers as text too.</remarks>
    private static string TomlOf(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Array => $"[{string.Join(',', value.EnumerateArray().Select(TomlOf))}]",
            JsonValueKind.True or JsonValueKind.False => value.GetRawText(),
            _ when OptionText.IsNumber(PlainText(Set, value), out _) => PlainText(Set, value),
            _ => value.GetRawText(),
        };

    private static string PlainText(string option, JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.String or JsonValueKind.Number => Arguments.TextOf(option, value),
            JsonValueKind.Null or JsonValueKind.Undefined => throw Refusal(
                option,
                $"it has a value that is missing or infinite",
                remedy: $"Leave that out."
            ),
            _ => throw Refusal(option, $"it has a value that is neither text nor a number", remedy: $"See its help."),
        };

    private static UsageException Refusal(string option, Phrase cause, Phrase remedy) =>
        new(id: "wrong-argument", Mention.Option(option), cause, remedy);
}
