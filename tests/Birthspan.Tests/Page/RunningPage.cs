using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Birthspan.Tests;

/// <summary>The program, serving its page, with a temporary folder of its own.</summary>
/// <remarks>
/// It is the binary that <c>BIRTHSPAN_BINARY</c> names or, without that, the one built for the tests.
/// </remarks>
internal sealed class RunningPage : IDisposable
{
    private readonly Scratch temporary = new();

    public RunningPage(params string[] words)
        : this(["open", "--no-browser", "--port", "0", .. words], browser: null) { }

    /// <param name="words">The whole command line.</param>
    /// <param name="browser">A folder with the program that the system starts to show an address.</param>
    public RunningPage(string[] words, string? browser)
    {
        var start = Environment.GetEnvironmentVariable("BIRTHSPAN_BINARY") is { } binary
            ? new ProcessStartInfo(binary, words)
            : new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "birthspan.dll"), .. words]);
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        start.Environment["TMPDIR"] = temporary.Folder;
        start.Environment["TMP"] = temporary.Folder;

        // A server that took its settings from here would listen on a second address.
        start.Environment["ASPNETCORE_URLS"] = "http://127.0.0.2:0";
        if (browser is not null)
        {
            start.Environment["PATH"] = browser + Path.PathSeparator + start.Environment["PATH"];
        }

        Process = Process.Start(start)!;
        string? address = Process.StandardOutput.ReadLine();
        Address = new Uri(address ?? throw new InvalidOperationException(Process.StandardError.ReadToEnd()));
        Client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = Address };
    }

    public Process Process { get; }

    public Uri Address { get; }

    public HttpClient Client { get; }

    /// <summary>The copies that it holds of the files that it was handed.</summary>
    public string[] Copies =>
        [
            .. Directory
                .GetDirectories(temporary.Folder, "birthspan-*")
                .SelectMany(folder => Directory.GetFiles(folder, "*", SearchOption.AllDirectories)),
        ];

    /// <summary>The last reply to a call.</summary>
    public Task<JsonNode> Reply(string method, object? arguments = null)
    {
        var call = new Dictionary<string, object?>
        {
            ["protocol"] = 1,
            ["method"] = method,
            ["params"] = arguments,
        };
        return Post("call", new StringContent(System.Text.Json.JsonSerializer.Serialize(call)));
    }

    /// <summary>The result of a call that must have one.</summary>
    public async Task<JsonNode> Call(string method, object? arguments = null)
    {
        var reply = await Reply(method, arguments);
        Assert.True(reply["error"] is null, $"{reply["error"]?["message"]}");
        return reply["result"]!;
    }

    /// <summary>The id of the refusal that a call gets; null if it gets none.</summary>
    public async Task<string?> Refusal(string method, object? arguments) =>
        (string?)(await Reply(method, arguments))["error"]?["id"];

    public Task<JsonNode> Upload(string name, byte[] bytes, int batch = 1) =>
        Post($"upload?batch={batch}&name={Uri.EscapeDataString(name)}", new ByteArrayContent(bytes));

    public async Task<JsonNode> Post(string route, HttpContent content)
    {
        using var response = await Client.PostAsync(route, content);
        string lines = await response.Content.ReadAsStringAsync();
        return JsonNode.Parse(lines.TrimEnd().Split('\n')[^1])!;
    }

    public void Dispose()
    {
        Process.Kill();
        Process.WaitForExit();
        Process.Dispose();
        Client.Dispose();
        temporary.Dispose();
    }
}
