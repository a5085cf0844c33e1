using System.Net;
using System.Net.Sockets;

namespace Birthspan.Tests;

public sealed class OpenCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task A_file_alone_opens_the_page_in_the_browser()
    {
        if (!OperatingSystem.IsLinux())
        {
            Assert.Skip("The browser is replaced only on Linux.");
            return;
        }

        string survey = scratch.Write("my survey.csv", "woman_id\n");
        string shown = scratch.PathOf("shown");
        string opener = scratch.Write(
            "xdg-open",
            $"#!/bin/sh\necho \"$1\" >'{shown}.new' && mv '{shown}.new' '{shown}'\n"
        );
        File.SetUnixFileMode(opener, UnixFileMode.UserRead | UnixFileMode.UserExecute);

        using var page = new RunningPage([survey], browser: scratch.Folder);

        Assert.Equal(survey, (string?)(await page.Call("hello"))["start"]!["paths"]![0]);
        Assert.True(SpinWait.SpinUntil(() => File.Exists(shown), TimeSpan.FromMinutes(1)));
        Assert.Equal([page.Address.AbsoluteUri], File.ReadLines(shown));
    }

    [Fact]
    public void A_port_that_is_in_use_is_named()
    {
        using var taken = new TcpListener(IPAddress.Loopback, port: 0);
        taken.Start();
        string port = Wording.Number(((IPEndPoint)taken.LocalEndpoint).Port);

        var run = CommandLine.Run("open", "--no-browser", "--port", port);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.StartsWith($"--port {port}: this port is in use", run.Error);
    }

    [Fact]
    public void A_file_that_is_not_there_is_refused_before_any_page_is_served()
    {
        var run = CommandLine.Run("open", scratch.PathOf("absent.dta"), "--no-browser");

        Assert.Equal((1, ""), (run.ExitCode, run.Output));
        Assert.Contains("absent.dta: there is no such file", run.Error);
    }
}
