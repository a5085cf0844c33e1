using System.IO.Pipelines;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json.Nodes;
using Birthspan.Cli;
using Birthspan.Workbench;

namespace Birthspan.Tests;

/// <summary>Talks to a server in this process, through two pipes.</summary>
internal sealed class Caller : IDisposable
{
    /// <summary>Only a server that hangs takes this long.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Stream calls;
    private readonly StreamReader replies;
    private readonly Task serving;
    private int lastId;

    public Caller(bool isPython = false)
    {
        var (input, output) = (new Pipe(), new Pipe());
        calls = input.Writer.AsStream();
        replies = new StreamReader(output.Reader.AsStream());
        serving = Task.Factory.StartNew(
            () =>
                StreamServer.Serve(
                    input.Reader.AsStream(),
                    output.Writer.AsStream(),
                    isPython ? Language.Python : Language.R,
                    new ServedFiles(),
                    null
                ),
            TaskCreationOptions.LongRunning
        );
    }

    public static string InBase64<T>(params T[] values)
        where T : unmanaged => Convert.ToBase64String(MemoryMarshal.AsBytes(values.AsSpan()));

    /// <summary>The values of one column of a reply, as they are stored.</summary>
    public static T[] ValuesOf<T>(JsonNode? columns, string name)
        where T : unmanaged
    {
        var column = columns!.AsArray().Single(column => (string?)column!["name"] == name)!;
        return MemoryMarshal.Cast<byte, T>(Convert.FromBase64String((string)column["values"]!)).ToArray();
    }

    public void SendLine(string line) => calls.Write(Encoding.UTF8.GetBytes($"{line}\n"));

    public void Send(int id, string method, string parameters = "{}") =>
        SendLine(
            $$"""{"protocol":1,"id":{{id}},"method":"{{method}}","params":{{parameters.ReplaceLineEndings("")}}}"""
        );

    /// <summary>The next reply that does not merely tell of progress.</summary>
    public JsonNode Reply()
    {
        while (true)
        {
            string line = replies.ReadLineAsync().WaitAsync(Patience).GetAwaiter().GetResult()!;
            if (line.Length > 0 && JsonNode.Parse(line) is { } reply && reply["progress"] is null)
            {
                return reply;
            }
        }
    }

    public JsonNode Ask(string method, string parameters = "{}")
    {
        lastId++;
        Send(lastId, method, parameters);
        return Reply();
    }

    public JsonNode ResultOf(string method, string parameters = "{}")
    {
        var reply = Ask(method, parameters);
        return reply["result"] ?? throw new InvalidOperationException(reply.ToJsonString());
    }

    public void EndInput() => calls.Dispose();

    public void Dispose()
    {
        EndInput();
        Assert.True(serving.Wait(Patience));
        replies.Dispose();
    }
}
