using System.Diagnostics;
using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Text;

namespace Birthspan.Tests;

/// <summary>The rules that keep a survey confidential, each tried on a server of the test's own.</summary>
public sealed class ServerRuleTests : IDisposable
{
    private static readonly string Survey = Path.Combine(
        Shared.Repository,
        "tests/Birthspan.Tests/Reference/survey.csv"
    );

    private readonly RunningPage page = new();
    private readonly Scratch scratch = new();

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    private string Token => page.Address.Segments[1].TrimEnd('/');

    public void Dispose()
    {
        page.Dispose();
        scratch.Dispose();
    }

    [Fact]
    public void It_listens_on_the_loopback_address_alone()
    {
        var listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();

        Assert.Equal("127.0.0.1", page.Address.Host);
        Assert.Equal(
            [IPAddress.Loopback],
            listeners.Where(listener => listener.Port == page.Address.Port).Select(listener => listener.Address)
        );
    }

    [Fact]
    public async Task Every_request_needs_the_token_of_this_run()
    {
        using var other = new RunningPage();
        string[] wrongStarts = ["/", other.Address.AbsolutePath, $"/{Token[..^1]}/", $"/{Token}0/", $"/x/{Token}/"];

        Assert.Matches("^[0-9a-f]{32}$", Token);
        Assert.Equal(200, await StatusOf($"GET /{Token}/main.js"));
        foreach (string start in wrongStarts)
        {
            Assert.Equal(403, await StatusOf($"GET {start}"));
            Assert.Equal(403, await StatusOf($"GET {start}main.js"));
            Assert.Equal(403, await StatusOf($"POST {start}call", "Content-Length: 0"));
            Assert.Equal(403, await StatusOf($"POST {start}upload?batch=1&name=a.csv", "Content-Length: 0"));
        }
    }

    [Fact]
    public async Task A_foreign_host_or_origin_is_refused()
    {
        int port = page.Address.Port;
        string asking = $"GET /{Token}/";

        Assert.Equal(200, await StatusOf(asking, $"Host: localhost:{port}", $"Origin: http://localhost:{port}"));
        Assert.Equal(403, await StatusOf(asking, $"Host: site.example:{port}"));
        Assert.Equal(403, await StatusOf(asking, $"Host: 127.0.0.1.site.example:{port}"));
        Assert.Equal(403, await StatusOf(asking, "Host: 127.0.0.1"));
        Assert.Equal(403, await StatusOf(asking, "Origin: http://site.example"));
        Assert.Equal(403, await StatusOf(asking, $"Origin: http://127.0.0.1:{port + 1}"));
        Assert.Equal(403, await StatusOf(asking, "Origin: null"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("absent")]
    [InlineData("/")]
    public async Task Every_response_has_a_policy_that_allows_nothing_from_outside(string path)
    {
        using var response = await page.Client.GetAsync(path, Cancellation);

        string policy = response.Headers.GetValues("Content-Security-Policy").Single();
        Assert.StartsWith("default-src 'none';", policy);
        Assert.Contains("frame-ancestors 'none'", policy);
        Assert.DoesNotMatch(@"unsafe|http|\*", policy);
        Assert.True(response.Headers.CacheControl!.NoStore);
        Assert.False(response.Headers.Contains("Access-Control-Allow-Origin"));
    }

    [Fact]
    public async Task No_route_returns_a_file_of_the_disk()
    {
        string secret = scratch.Write("secret.js", "password,x\n1,2\n");
        string up = string.Concat(Enumerable.Repeat("../", 12));
        string steps = string.Join('/', secret.Split(Path.DirectorySeparatorChar).Skip(1));
        string[] paths = [steps, $"/{steps}", up + steps, Uri.EscapeDataString(up + steps), "birthspan.dll"];

        foreach (string path in paths)
        {
            Assert.InRange(await StatusOf($"GET /{Token}/{path}"), 400, 404);
        }

        foreach (string method in (string[])["open", "preview", "layout", "frequencies"])
        {
            Assert.Equal("not-a-data-file", await page.Refusal(method, new { paths = secret }));
            Assert.Equal("not-a-data-file", await page.Refusal(method, new { paths = Survey, layout = secret }));
        }

        var simulation = new { request = new { version = 1, command = "sensitivity" }, scenario = secret };
        Assert.Equal("unknown-name", await page.Refusal("show", simulation));
        Assert.Empty((await page.Call("browse", new { folder = scratch.Folder }))["entries"]!.AsArray());
    }

    [Fact]
    public async Task Only_the_preview_shows_rows_and_only_six()
    {
        var preview = await page.Call("preview", new { paths = Survey });
        await page.Call("open", new { paths = Survey });
        var byWoman = new
        {
            version = 1,
            command = "intervals",
            options = new { by = "woman_id" },
        };
        var export = new { version = 1, command = "export" };

        Assert.All(preview["columns"]!.AsArray(), column => Assert.Equal(6, column!["values"]!.AsArray().Count));
        Assert.Equal("too-many-groups-for-the-page", await page.Refusal("show", new { survey = 1, request = byWoman }));
        Assert.Equal("malformed-call", await page.Refusal("show", new { survey = 1, request = export }));
        Assert.Equal(
            "malformed-call",
            await page.Refusal(
                "save",
                new
                {
                    survey = 1,
                    request = export,
                    format = "csv",
                }
            )
        );
        Assert.Empty((await page.Call("values", new { survey = 1, variable = "woman_id" }))["values"]!.AsArray());
    }

    [Fact]
    public async Task A_call_or_a_file_past_its_limit_is_refused_before_it_is_sent()
    {
        Assert.Equal(413, await StatusOf($"POST /{Token}/call", $"Content-Length: {(1 << 20) + 1}"));
        Assert.Equal(413, await StatusOf($"POST /{Token}/call", "Transfer-Encoding: chunked"));
        Assert.Equal(400, await StatusOf($"POST /{Token}/upload?batch=1&name=a", $"Content-Length: {(2L << 30) + 1}"));
        Assert.Empty(page.Copies);
    }

    [Theory]
    [InlineData("../a.csv")]
    [InlineData("..\\a.csv")]
    [InlineData("..")]
    [InlineData("")]
    public async Task A_copy_cannot_leave_its_folder(string name)
    {
        var reply = await page.Upload(name, [1]);

        Assert.Equal("upload-refused", (string?)reply["error"]?["id"]);
        Assert.Empty(page.Copies);
    }

    [Fact]
    public async Task A_copy_goes_when_another_survey_is_opened()
    {
        byte[] bytes = await File.ReadAllBytesAsync(Survey, Cancellation);
        await page.Call("open", new { paths = (string?)(await page.Upload("first.csv", bytes, batch: 1))["result"] });

        await page.Call("open", new { paths = (string?)(await page.Upload("second.csv", bytes, batch: 2))["result"] });

        Assert.Equal(["second.csv"], page.Copies.Select(Path.GetFileName));
    }

    [Theory]
    [InlineData("quit", 0)]
    [InlineData("TERM", 143)]
    public async Task Copies_are_private_and_go_at_exit(string ending, int exitCode)
    {
        await page.Upload("survey.csv", [1, 2, 3]);
        string folder = Path.GetDirectoryName(Path.GetDirectoryName(Assert.Single(page.Copies)))!;
        if (!OperatingSystem.IsWindows())
        {
            var ownersAlone = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
            Assert.Equal(ownersAlone, File.GetUnixFileMode(folder));
        }

        if (ending == "quit")
        {
            await page.Call("quit");
        }
        else
        {
            Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no signals.");
            using var signal = Process.Start("sh", ["-c", $"kill -{ending} {page.Process.Id}"]);
        }

        Assert.True(page.Process.WaitForExit(TimeSpan.FromMinutes(1)));
        Assert.Equal(exitCode, page.Process.ExitCode);
        Assert.False(Directory.Exists(folder));
    }

    [Fact]
    public async Task No_failed_request_ends_the_server()
    {
        string[] junk =
        [
            "",
            "{",
            "[]",
            "\"\\ud800\"",
            new('[', 5000),
            """{"protocol":2,"method":"hello"}""",
            """{"protocol":1,"method":"absent"}""",
            """{"protocol":1,"method":"open","params":7}""",
            """{"protocol":1,"method":"open","params":{"paths":[{}]}}""",
            """{"protocol":1,"method":"open","params":{"paths":"a\u0000.csv"}}""",
            """{"protocol":1,"method":"browse","params":{"folder":""}}""",
            """{"protocol":1,"method":"show","params":{"request":{"version":1,"command":"lifetable"}}}""",
        ];
        foreach (string call in junk)
        {
            var reply = await page.Post("call", new StringContent(call));
            Assert.True((string?)reply["error"]?["kind"] is "call" or "data", $"{call}: {reply}");
        }

        Assert.Equal(400, await StatusOf("NONSENSE"));
        using (var halfSent = await Send($"POST /{Token}/upload?batch=1&name=a.csv", "Content-Length: 100"))
        {
            await halfSent.GetStream().WriteAsync(new byte[10], Cancellation);
        }

        Assert.NotNull((await page.Call("open", new { example = true }))["surveys"]);
    }

    /// <summary>Sends a request as it is written, which no client library would always do.</summary>
    private async Task<TcpClient> Send(string request, params string[] headers)
    {
        string[] host = headers.Any(header => header.StartsWith("Host", StringComparison.Ordinal))
            ? []
            : [$"Host: {page.Address.Authority}"];
        var client = new TcpClient();
        await client.ConnectAsync(IPAddress.Loopback, page.Address.Port, Cancellation);
        string text = string.Join("\r\n", [$"{request} HTTP/1.1", .. host, .. headers, "", ""]);
        await client.GetStream().WriteAsync(Encoding.UTF8.GetBytes(text), Cancellation);
        return client;
    }

    private async Task<int> StatusOf(string request, params string[] headers)
    {
        using var client = await Send(request, headers);
        using var response = new StreamReader(client.GetStream());
        string line = (await response.ReadLineAsync(Cancellation))!;
        return OptionText.ToWhole("status", line.Split(' ')[1]);
    }
}
