using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Birthspan.Workbench;

/// <summary>Answers a caller's calls one after another, while another thread listens for more.</summary>
/// <remarks>
/// Two kinds of line do not wait their turn, and have no reply. Each has the id of the call that it concerns:
/// <c>cancel</c> stops that call, and <c>column</c> gives it the values that it asked for.
/// </remarks>
internal sealed class Conversation(CallLines lines, Stream output) : IDisposable
{
    private static readonly TimeSpan Pulse = TimeSpan.FromMilliseconds(250);

    private readonly BlockingCollection<Turn> waiting = [];
    private readonly List<Turn> unanswered = [];
    private readonly CancellationTokenSource callerGone = new();
    private readonly Lock writing = new();
    private readonly Lock asking = new();
    private Turn? current;

    public void Hold(Exchange exchange)
    {
        new Thread(Listen) { IsBackground = true }.Start();
        foreach (var turn in waiting.GetConsumingEnumerable())
        {
            current = turn;
            if (turn.Line is { } line)
            {
                using var either = CancellationTokenSource.CreateLinkedTokenSource(turn.Stop.Token, callerGone.Token);
                exchange.Answer(line, Send, either.Token);
            }
            else
            {
                Send(exchange.Refusal(TooLong()));
            }

            lock (unanswered)
            {
                unanswered.Remove(turn);
            }

            if (callerGone.IsCancellationRequested)
            {
                return;
            }
        }
    }

    /// <summary>Asks the caller for one column of the data frame that the current call reads, and waits.</summary>
    public JsonElement AskForColumn(int place)
    {
        lock (asking)
        {
            var turn = current!;
            turn.Stop.Token.ThrowIfCancellationRequested();
            Send(Exchange.LineOf(new JsonObject { ["id"] = turn.Id, ["column"] = place }));
            return turn.Columns.TryTake(out var column, Timeout.Infinite, turn.Stop.Token)
                ? column
                : throw Arguments.Malformed($"the input ended before a column that was asked for");
        }
    }

    /// <remarks>The listener may still be waiting for a line, so what it uses is left to the collector.</remarks>
    public void Dispose() => callerGone.Cancel();

    private static UsageException TooLong() =>
        new(
            id: "call-too-long",
            place: $"the call",
            cause: $"it is longer than the limit of {CallLines.MostBytes >> 20} MB",
            remedy: $"Save the table as a file, and open that."
        );

    /// <summary>What is wrong with a line is said when its turn comes, so here it only lacks an id.</summary>
    private static (int? Id, string? Method, JsonElement Params) Glance(ReadOnlyMemory<byte>? line)
    {
        try
        {
            var envelope = new Arguments(line is { } json ? JsonElement.Parse(json.Span) : default, "it");
            return (envelope.Whole("id"), envelope.Text("method"), envelope.Raw("params") ?? default);
        }
        catch (Exception fault) when (fault is JsonException or UsageException or InvalidOperationException)
        {
            return default;
        }
    }

    private void Listen()
    {
        foreach (var line in lines.Read())
        {
            Take(line);
        }

        lock (unanswered)
        {
            unanswered.ForEach(turn => turn.Columns.CompleteAdding());
        }

        waiting.CompleteAdding();
        WatchForCaller();
    }

    private void Take(ReadOnlyMemory<byte>? line)
    {
        var (id, method, parameters) = Glance(line);
        lock (unanswered)
        {
            var concerned = unanswered.Find(turn => turn.Id == id);
            switch (method)
            {
                case "cancel":
                    concerned?.Stop.Cancel();
                    break;
                case "column":
                    concerned?.Columns.Add(parameters);
                    break;
                default:
                    var turn = new Turn(id, line);
                    unanswered.Add(turn);
                    waiting.Add(turn);
                    break;
            }
        }
    }

    /// <summary>
    /// An input also ends when its writer dies. Only a failure to write shows that, so blank lines are sent.
    /// </summary>
    private void WatchForCaller()
    {
        while (!callerGone.Token.WaitHandle.WaitOne(Pulse))
        {
            Send("\n"u8.ToArray());
        }
    }

    private void Send(byte[] line)
    {
        lock (writing)
        {
            try
            {
                output.Write(line);
                output.Flush();
            }
            catch (Exception failure) when (failure is IOException or ObjectDisposedException)
            {
                callerGone.Cancel();
            }
        }
    }

    /// <summary>A call that has yet to be answered. Its line is null if that was too long.</summary>
    private sealed record Turn(int? Id, ReadOnlyMemory<byte>? Line)
    {
        public CancellationTokenSource Stop { get; } = new();

        public BlockingCollection<JsonElement> Columns { get; } = [];
    }
}
