using System.ComponentModel;
using System.Diagnostics;

namespace Birthspan.Cli;

/// <summary>The user's own browser.</summary>
internal static class Browser
{
    /// <summary>Asks the system to show an address; false if it has no way to.</summary>
    public static bool TryShow(Uri address)
    {
        try
        {
            using var opener = Process.Start(new ProcessStartInfo(address.AbsoluteUri) { UseShellExecute = true });
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
