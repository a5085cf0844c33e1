using System.Runtime.InteropServices;

namespace Birthspan.Cli;

/// <summary>The encoding of a console on Windows. It belongs to the window, and so outlives the program.</summary>
internal static class CodePage
{
    private const uint Utf8 = 65001;

    /// <summary>Has the console show UTF-8 until the program ends, as it also does through Ctrl-C.</summary>
    public static void UseUtf8UntilExit()
    {
        if (!OperatingSystem.IsWindows() || (Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            return;
        }

        uint earlier = Get();
        if (earlier != Utf8 && Set(Utf8))
        {
            AppDomain.CurrentDomain.ProcessExit += (_, _) => Set(earlier);
        }
    }

    [DllImport("kernel32", EntryPoint = "GetConsoleOutputCP")]
    private static extern uint Get();

    [DllImport("kernel32", EntryPoint = "SetConsoleOutputCP")]
    private static extern bool Set(uint codePage);
}
