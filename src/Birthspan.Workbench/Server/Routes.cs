using System.Text.Json.Nodes;
using System.Threading.Channels;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace Birthspan.Workbench;

/// <summary>The three things that the server does: give the page, take a call, and take a file.</summary>
internal sealed class Routes(Gate gate, Exchange exchange, Uploads uploads) : IHttpApplication<HttpContext>
{
    /// <summary>The limit on a call.</summary>
    public const int MostBytes = 1 << 20;

    private const string Lines = "application/x-ndjson; charset=utf-8";

    public HttpContext CreateContext(IFeatureCollection contextFeatures) => new DefaultHttpContext(contextFeatures);

    public void DisposeContext(HttpContext context, Exception? exception) { }

    public Task ProcessRequestAsync(HttpContext context)
    {
        Gate.Protect(context.Response);
        return (context.Request.Method, gate.Admit(context)) switch
        {
            (_, null) => Say(
                context,
                StatusCodes.Status403Forbidden,
                "This is not the address of Birthspan's page. Use the whole address that the program printed."
            ),
            ("POST", "call") => Call(context),
            ("POST", "upload") => Upload(context),
            ("GET", var name) => Asset(context, name is "" ? "index.html" : name),
            _ => NotFound(context),
        };
    }

    private static Task NotFound(HttpContext context) =>
        Say(context, StatusCodes.Status404NotFound, "The page has no such part.");

    private static Task Say(HttpContext context, int status, string words)
    {
        context.Response.StatusCode = status;
        context.Response.ContentType = "text/plain; charset=utf-8";
        return context.Response.WriteAsync(words);
    }

    /// <summary>The page's parts are inside the program, so no path of a request ever reaches the disk.</summary>
    private static async Task Asset(HttpContext context, string name)
    {
        await using var asset = typeof(Routes).Assembly.GetManifestResourceStream(name);
        if (asset is null)
        {
            await NotFound(context);
            return;
        }

        context.Response.ContentType = Path.GetExtension(name) switch
        {
            ".html" => "text/html; charset=utf-8",
            ".css" => "text/css; charset=utf-8",
            ".svg" => "image/svg+xml",
            _ => "text/javascript; charset=utf-8",
        };
        await asset.CopyToAsync(context.Response.Body, context.RequestAborted);
    }

    private static async Task Send(HttpContext context, int status, byte[] line)
    {
        context.Response.StatusCode = status;
        context.Response.ContentType = Lines;
        await context.Response.Body.WriteAsync(line, context.RequestAborted);
    }

    /// <summary>Each reply is sent as it comes. The page cancels the work by hanging up.</summary>
    private async Task Call(HttpContext context)
    {
        if (context.Request.ContentLength is not <= MostBytes)
        {
            var refusal = Arguments.Malformed($"it must state its length, and have at most {MostBytes >> 20} MB");
            await Send(context, StatusCodes.Status413PayloadTooLarge, exchange.Refusal(refusal));
            return;
        }

        var cancellation = context.RequestAborted;
        byte[] call = new byte[context.Request.ContentLength.Value];
        await context.Request.Body.ReadExactlyAsync(call, cancellation);

        // The work has a thread of its own, so that the server's threads stay free for the next click.
        var replies = Channel.CreateUnbounded<byte[]>();
        var worker = new Thread(() =>
        {
            exchange.Answer(call, line => replies.Writer.TryWrite(line), cancellation);
            replies.Writer.Complete();
        });
        worker.IsBackground = true;
        worker.Start();

        context.Response.ContentType = Lines;
        await foreach (byte[] line in replies.Reader.ReadAllAsync(cancellation))
        {
            await context.Response.Body.WriteAsync(line, cancellation);
        }
    }

    private async Task Upload(HttpContext context)
    {
        var request = context.Request;
        try
        {
            int batch = OptionText.ToWhole("batch", request.Query["batch"].ToString());
            long bytes = request.ContentLength ?? throw Arguments.Malformed($"it does not state its length");
            context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize =
                Uploads.MostBytes;
            string name = request.Query["name"].ToString();
            string path = await uploads.Receive(batch, name, bytes, request.Body, context.RequestAborted);
            await Send(context, StatusCodes.Status200OK, Exchange.LineOf(new JsonObject { ["result"] = path }));
        }
        catch (BirthspanException refusal)
        {
            await Send(context, StatusCodes.Status400BadRequest, exchange.Refusal(refusal));
        }
    }
}
