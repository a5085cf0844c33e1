using System.Text.Json;

namespace Birthspan.Workbench;

/// <summary>The members of one JSON object in a call. One that is absent or null has its default.</summary>
internal readonly struct Arguments
{
    private readonly JsonElement members;

    /// <param name="members">The object.</param>
    /// <param name="name">What a refusal calls it.</param>
    public Arguments(JsonElement members, string name)
    {
        if (members.ValueKind is not (JsonValueKind.Object or JsonValueKind.Undefined))
        {
            throw Malformed($"{name} is not an object");
        }

        this.members = members;
    }

    public static UsageException Malformed(Phrase cause) =>
        new(
            id: "malformed-call",
            place: $"the call",
            cause,
            remedy: $"Check that the package or page is of the same release as the program."
        );

    /// <summary>A member as it stands; null if it is not given.</summary>
    public JsonElement? Raw(string name)
    {
        if (members.ValueKind == JsonValueKind.Undefined || !members.TryGetProperty(name, out var value))
        {
            return null;
        }

        return value.ValueKind == JsonValueKind.Null ? null : value;
    }

    public Arguments Object(string name) => new(Raw(name) ?? default, name);

    public string? Text(string name) => Raw(name) is { } value ? TextOf(name, value) : null;

    public string RequiredText(string name) => Text(name) ?? throw Malformed($"it has no {name}");

    /// <summary>A list of texts. One text alone is a list of one.</summary>
    public string[] Texts(string name) =>
        Raw(name) switch
        {
            null => [],
            { ValueKind: JsonValueKind.Array } list => [.. list.EnumerateArray().Select(item => TextOf(name, item))],
            { } one => [TextOf(name, one)],
        };

    public int? Whole(string name) => Text(name) is { } text ? OptionText.ToWhole(name, text) : null;

    public bool Flag(string name) =>
        Raw(name)?.ValueKind switch
        {
            null or JsonValueKind.False => false,
            JsonValueKind.True => true,
            _ => throw Malformed($"{name} is neither true nor false"),
        };

    /// <summary>One of an enumeration's values, by the name that the command line gives it.</summary>
    public T? Choice<T>(string name)
        where T : struct, Enum
    {
        if (Text(name) is not { } text)
        {
            return null;
        }

        T[] values = Enum.GetValues<T>();
        string[] names = Array.ConvertAll(values, value => Wording.Name(value));
        return values[OptionText.PlaceAmong(name, text, names)];
    }

    /// <summary>The member <c>request</c>, which is written as <see cref="Birthspan.Request.ToJson"/> does.</summary>
    public Request Request()
    {
        var request = Raw("request") ?? throw Malformed($"it has no request");
        return Birthspan.Request.FromJson(request.GetRawText());
    }

    /// <summary>A text, or a number in its shortest form.</summary>
    public static string TextOf(string name, JsonElement value)
    {
        if (value.ValueKind == JsonValueKind.Number && value.TryGetDouble(out double number))
        {
            return Wording.Number(number);
        }

        if (value.ValueKind != JsonValueKind.String)
        {
            throw Malformed($"a value of {name} is neither text nor a number");
        }

        try
        {
            return value.GetString()!;
        }
        catch (InvalidOperationException)
        {
            throw Malformed($"{name} holds text that is not Unicode");
        }
    }
}
