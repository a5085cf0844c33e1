using System.Text.Json.Nodes;

namespace Birthspan.Workbench;

/// <summary>Lists and files in a reply.</summary>
internal static class Json
{
    public static JsonArray List(IEnumerable<JsonNode?> items) => [.. items];

    public static JsonArray List(IEnumerable<string> texts) => List(texts.Select(text => JsonValue.Create(text)));

    /// <summary>A file for the caller to save: its name, and its bytes in base 64.</summary>
    public static JsonObject File(string name, Action<Stream> write)
    {
        using var file = new MemoryStream();
        write(file);
        return new JsonObject { ["name"] = name, ["bytes"] = Convert.ToBase64String(file.ToArray()) };
    }

    /// <summary>Each message with its id, in the caller's words.</summary>
    public static JsonArray Messages(IEnumerable<Message> messages, Voice voice) =>
        List(messages.Select(message => new JsonObject { ["id"] = message.Id, ["text"] = voice.Say(message) }));
}
