using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Birthspan;

/// <summary>A request as JSON, and back.</summary>
/// <remarks>
/// <c>{"version":1,"command":"lifetable","table":"survival","options":{"by":["education"],"months":60}}</c>.
/// A flag is <c>true</c> or <c>false</c>, a list is an array, and <c>null</c> leaves an option at its default.
/// </remarks>
internal static class RequestJson
{
    private const int Version = 1;
    private const int LongestText = 1_000_000;
    private const string Example = """{"version":1,"command":"lifetable","options":{"by":["education"]}}""";

    private static readonly string[] Members = ["version", "command", Request.TableOption, "options"];

    public static string Write(Request request)
    {
        var bytes = new ArrayBufferWriter<byte>();

        // The relaxed encoder leaves "5+" and "age>=35" readable, and still escapes control characters.
        using var json = new Utf8JsonWriter(
            bytes,
            new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }
        );
        json.WriteStartObject();
        json.WriteNumber("version", Version);
        json.WriteString("command", request.Command);
        if (request.Table is { } table)
        {
            json.WriteString(Request.TableOption, table);
        }

        json.WriteStartObject("options");
        foreach (var option in request.Given.Where(option => option.Name != Request.TableOption))
        {
            json.WritePropertyName(option.Name);
            WriteValues(json, option, request[option.Name]);
        }

        json.WriteEndObject();
        json.WriteEndObject();
        json.Flush();
        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }

    public static Request Read(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (text.Length > LongestText)
        {
            throw Refusal(
                $"it has {Wording.Count(text.Length)} characters, and the limit is {Wording.Count(LongestText)}"
            );
        }

        try
        {
            // Editors on Windows begin a file with a byte-order mark.
            using var document = JsonDocument.Parse(
                text.TrimStart('\uFEFF'),
                new JsonDocumentOptions { AllowDuplicateProperties = false }
            );
            return Read(document.RootElement);
        }
        catch (JsonException fault) when (fault.LineNumber is { } line)
        {
            throw Refusal($"it is not JSON, from line {line + 1}, byte {fault.BytePositionInLine + 1}");
        }
        catch (JsonException)
        {
            throw Refusal($"it gives one name twice");
        }
        catch (Exception fault) when (fault is InvalidOperationException or ArgumentException)
        {
            throw Refusal($"it holds text that is not Unicode");
        }
    }

    private static void WriteValues(Utf8JsonWriter json, RequestOption option, IReadOnlyList<string> items)
    {
        if (option.Kind == OptionKind.Flag)
        {
            json.WriteBooleanValue(true);
            return;
        }

        if (!option.TakesMany)
        {
            WriteValue(json, option, items[0]);
            return;
        }

        json.WriteStartArray();
        foreach (string item in items)
        {
            WriteValue(json, option, item);
        }

        json.WriteEndArray();
    }

    /// <summary>A number that would not read back as it was written, such as <c>.5</c>, stays text.</summary>
    private static void WriteValue(Utf8JsonWriter json, RequestOption option, string item)
    {
        bool takesNumbers = option.Kind is OptionKind.Number or OptionKind.WholeNumber;
        if (takesNumbers && OptionText.IsShortestNumber(item, out _))
        {
            json.WriteRawValue(item);
        }
        else
        {
            json.WriteStringValue(item);
        }
    }

    private static Request Read(JsonElement root)
    {
        if (root.ValueKind != JsonValueKind.Object)
        {
            throw Refusal($"it is not an object");
        }

        CheckVersion(root);
        foreach (var member in root.EnumerateObject().Where(member => !Members.Contains(member.Name)))
        {
            throw UsageException.UnknownName(
                $"the request",
                kind: "member",
                member.Name,
                Members,
                remedy: $"Write it like {Example}."
            );
        }

        if (MemberOf(root, "command", JsonValueKind.String) is not { } command)
        {
            throw Refusal($"it names no command");
        }

        var request = new Request(command.GetString()!);
        if (MemberOf(root, Request.TableOption, JsonValueKind.String) is { } table)
        {
            request = request.WithTable(table.GetString()!);
        }

        if (MemberOf(root, "options", JsonValueKind.Object) is not { } options)
        {
            return request;
        }

        return options.EnumerateObject().Aggregate(request, With);
    }

    private static void CheckVersion(JsonElement root)
    {
        if (MemberOf(root, "version", JsonValueKind.Number) is not { } version)
        {
            throw Refusal($"it has no version");
        }

        if (!version.TryGetDouble(out double number) || number != Version)
        {
            throw new UsageException(
                id: "request-version",
                place: $"the request",
                cause: $"it has version {version.GetRawText()}, and this release reads version {Version}",
                remedy: $"Use the release of Birthspan that wrote it, or a later one."
            );
        }
    }

    /// <summary>A member of the request; null if it is absent or null.</summary>
    private static JsonElement? MemberOf(JsonElement root, string name, JsonValueKind kind)
    {
        if (!root.TryGetProperty(name, out var member) || member.ValueKind == JsonValueKind.Null)
        {
            return null;
        }

        if (member.ValueKind != kind)
        {
            throw Refusal($"its {name} is of the wrong kind");
        }

        return member;
    }

    private static Request With(Request request, JsonProperty member)
    {
        var option = request.Entry.OptionNamed(member.Name);
        if (request[option.Name].Count > 0)
        {
            throw Refusal($"it gives {option.Name} twice");
        }

        var value = member.Value;
        bool isFlag = option.Kind == OptionKind.Flag;
        return value.ValueKind switch
        {
            JsonValueKind.Null => request,
            JsonValueKind.False when isFlag => request,
            JsonValueKind.True when isFlag => request.With(option.Name),
            JsonValueKind.Array when value.GetArrayLength() == 0 => request,
            JsonValueKind.Array => request.With(
                option.Name,
                [.. value.EnumerateArray().Select(item => TextOf(option, item))]
            ),
            _ => request.With(option.Name, TextOf(option, value)),
        };
    }

    /// <summary>
    /// R and Python may write the whole number 60 as <c>60.0</c>, so a number is put in its shortest form.
    /// </summary>
    private static string TextOf(RequestOption option, JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.String => value.GetString()!,
            JsonValueKind.Number when value.TryGetDouble(out double number) => Wording.Number(number),
            _ => throw Refusal($"a value of {option.Name} is neither text nor a number"),
        };

    private static UsageException Refusal(Phrase cause) =>
        new(id: "not-a-request", place: $"the request", cause, remedy: $"Write it like {Example}.");
}
