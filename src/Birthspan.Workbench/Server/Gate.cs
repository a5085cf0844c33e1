using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace Birthspan.Workbench;

/// <summary>
/// Lets in only the user's own page: not another site in her browser, and not another user's program.
/// </summary>
internal sealed class Gate
{
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private static readonly string[] OwnNames = ["127.0.0.1", "localhost"];

    /// <summary>The first step of every path. Its 122 bits come from the system's secure source.</summary>
    public string Token { get; } = Guid.NewGuid().ToString("N");

    /// <summary>The headers of every response, refusals too.</summary>
    public static void Protect(HttpResponse response)
    {
        response.Headers.ContentSecurityPolicy = Policy;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";
        response.Headers["Referrer-Policy"] = "same-origin";
        response.Headers["Cross-Origin-Resource-Policy"] = "same-origin";
        response.Headers["Cross-Origin-Opener-Policy"] = "same-origin";
    }

    /// <summary>The rest of a request's path, after its token; null if the request is refused.</summary>
    public string? Admit(HttpContext context)
    {
        var request = context.Request;
        string[] hosts = Array.ConvertAll(OwnNames, name => $"{name}:{Wording.Number(context.Connection.LocalPort)}");

        // A site that points its own name at this machine still sends that name.
        if (!hosts.Contains(request.Host.Value, StringComparer.OrdinalIgnoreCase))
        {
            return null;
        }

        if (request.Headers.Origin.Count > 0 && request.Headers.Origin != $"http://{request.Host.Value}")
        {
            return null;
        }

        return request.Path.Value?.Split('/', count: 3) is ["", var token, var rest] && IsToken(token) ? rest : null;
    }

    private bool IsToken(string given) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(given), Encoding.UTF8.GetBytes(Token));
}
