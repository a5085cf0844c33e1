using System.Net;
using Microsoft.AspNetCore.Hosting.Server.Features;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;

namespace Birthspan.Workbench;

/// <summary>Serves the page on the loopback address.</summary>
/// <remarks>
/// Kestrel is used with no host around it, so no file or variable of settings can change where it listens.
/// </remarks>
internal sealed class PageServer : IDisposable
{
    /// <summary>A browser keeps her last choices for each port, so the same one is tried each time.</summary>
    private const int UsualPort = 8627;
    private const int AnyPort = 0;

    private static readonly TimeSpan LastReplies = TimeSpan.FromSeconds(1);

    private readonly TaskCompletionSource quitting = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Uploads uploads = new();
    private readonly KestrelServer server;

    /// <summary>Starts to listen.</summary>
    /// <param name="start">The surveys that the page opens first; there may be none.</param>
    /// <param name="definitions">The user's own variables, with which the page begins.</param>
    /// <param name="port">Null for the usual port or, if that is taken, any.</param>
    /// <param name="memory">The program's policy on memory.</param>
    /// <exception cref="UsageException">The port cannot be used.</exception>
    public PageServer(Reading start, IReadOnlyList<string> definitions, int? port, MemoryPolicy? memory)
    {
        var gate = new Gate();
        var voice = new PageVoice(uploads.WithoutFolders);
        var methods = PageMethods.Of(start, definitions, uploads, voice, quit: () => quitting.TrySetResult());
        var routes = new Routes(gate, new Exchange(methods, voice, memory), uploads);
        var listening = port is { } asked
            ? Listen(routes, asked)
            : Listen(routes, UsualPort) ?? Listen(routes, AnyPort);
        server = listening
            ?? throw new UsageException(
                id: "port-not-free",
                place: Mention.Option("port", Wording.Number(port ?? UsualPort)),
                cause: $"this port is in use, or is not one that a program may use",
                remedy: $"Give another, from 1024 to 65535, or leave the option out."
            );
        string origin = server.Features.GetRequiredFeature<IServerAddressesFeature>().Addresses.Single();
        Address = new Uri($"{origin}/{gate.Token}/");
    }

    /// <summary>The address of the page, with its token.</summary>
    public Uri Address { get; }

    /// <summary>Waits until the user quits from the page.</summary>
    public void WaitForQuit() => quitting.Task.Wait();

    /// <summary>Stops listening, and deletes the copies of any files that the page handed over.</summary>
    public void Dispose()
    {
        using var patience = new CancellationTokenSource(LastReplies);
        server.StopAsync(patience.Token).GetAwaiter().GetResult();
        server.Dispose();
        uploads.Dispose();
    }

    private static KestrelServer? Listen(Routes routes, int port)
    {
        if (port is < IPEndPoint.MinPort or > IPEndPoint.MaxPort)
        {
            return null;
        }

        var options = new KestrelServerOptions { AddServerHeader = false };
        options.Limits.MaxRequestBodySize = Routes.MostBytes;
        options.Listen(IPAddress.Loopback, port, listener => listener.Protocols = HttpProtocols.Http1);
        var sockets = new SocketTransportFactory(
            Options.Create(new SocketTransportOptions()),
            NullLoggerFactory.Instance
        );
        var server = new KestrelServer(Options.Create(options), sockets, NullLoggerFactory.Instance);
        try
        {
            server.StartAsync(routes, CancellationToken.None).GetAwaiter().GetResult();
            return server;
        }
        catch (Exception failure) when (failure is IOException or System.Net.Sockets.SocketException)
        {
            server.Dispose();
            return null;
        }
    }
}
