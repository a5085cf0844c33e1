using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Birthspan.Workbench;

/// <summary>What one method of the protocol does with its arguments.</summary>
internal delegate JsonNode Method(Arguments arguments, RunOptions run);

/// <summary>Answers calls. Whatever goes wrong in one, it ends with a reply, and the next can follow.</summary>
/// <remarks>
/// A call is <c>{"protocol":1,"id":7,"method":"open","params":{…}}</c>. Its replies are lines of JSON with its id:
/// any number that have <c>progress</c>, and then one that has <c>result</c> or <c>error</c>.
/// </remarks>
/// <param name="methods">The methods, by name.</param>
/// <param name="voice">Words the messages for the caller.</param>
/// <param name="memory">The program's policy on memory.</param>
internal sealed class Exchange(IReadOnlyDictionary<string, Method> methods, Voice voice, MemoryPolicy? memory)
{
    public const int Protocol = 1;

    private static readonly JsonWriterOptions Style = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>Does one call, and sends each reply as a line of UTF-8. Progress may come from any thread.</summary>
    public void Answer(ReadOnlyMemory<byte> call, Action<byte[]> send, CancellationToken cancellation)
    {
        int? id = null;
        void Reply(string kind, JsonNode content) => send(LineOf(new JsonObject { ["id"] = id, [kind] = content }));

        try
        {
            using var document = Parse(call);
            var envelope = new Arguments(document.RootElement, "it");
            id = envelope.Whole("id");
            var method = MethodOf(envelope);
            var run = new RunOptions
            {
                Cancellation = cancellation,
                Memory = memory,
                Progress = new PacedProgress(progress => Reply("progress", progress)),
            };
            Reply("result", method(envelope.Object("params"), run));
        }
        catch (Exception failure)
        {
            Reply("error", ErrorOf(failure));
        }
    }

    /// <summary>The reply to a call that was refused before it could be read.</summary>
    public byte[] Refusal(BirthspanException refusal) =>
        LineOf(new JsonObject { ["id"] = null, ["error"] = ErrorOf(refusal) });

    public static byte[] LineOf(JsonObject reply)
    {
        using var line = new MemoryStream();
        using (var json = new Utf8JsonWriter(line, Style))
        {
            reply.WriteTo(json);
        }

        line.WriteByte((byte)'\n');
        return line.ToArray();
    }

    private static JsonDocument Parse(ReadOnlyMemory<byte> call)
    {
        try
        {
            return JsonDocument.Parse(call);
        }
        catch (JsonException fault)
        {
            throw Arguments.Malformed($"it is not JSON, from byte {fault.BytePositionInLine + 1}");
        }
    }

    private static JsonObject Error(string kind, string id, string message) =>
        new()
        {
            ["kind"] = kind,
            ["id"] = id,
            ["message"] = message,
        };

    private Method MethodOf(Arguments envelope)
    {
        if (envelope.Whole("protocol") != Protocol)
        {
            throw new UsageException(
                id: "other-protocol",
                place: $"the call",
                cause: $"this program speaks version {Protocol} of the protocol, and the caller does not",
                remedy: $"Install the program and the package of one release."
            );
        }

        string name = envelope.RequiredText("method");
        return methods.GetValueOrDefault(name) ?? throw Arguments.Malformed($"there is no method {name}");
    }

    private JsonObject ErrorOf(Exception failure) =>
        failure switch
        {
            UsageException refusal => Error("call", refusal.Explanation.Id, voice.Say(refusal)),
            BirthspanException refusal => Error("data", refusal.Explanation.Id, voice.Say(refusal)),
            OperationCanceledException => Error("cancelled", "cancelled", "The work was cancelled."),
            OutOfMemoryException => Error(
                "data",
                "out-of-memory",
                "There is not enough memory for this survey and these groups.\n"
                    + "Close other programs, or ask for fewer groups."
            ),
            _ => Error(
                "bug",
                "bug",
                $"Birthspan has a bug: {failure.GetType().Name}: {failure.Message}\n"
                    + "Please report it, with what you asked for."
            ),
        };
}
