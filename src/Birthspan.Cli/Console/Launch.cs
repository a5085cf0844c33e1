using System.Runtime.InteropServices;

namespace Birthspan.Cli;

/// <summary>How the program was started.</summary>
internal static class Launch
{
    /// <summary>
    /// Whether Windows made a console for it alone, as it does for a double click and not in a shell.
    /// </summary>
    public static bool IsByDoubleClick()
    {
        if (!OperatingSystem.IsWindows() || Console.IsOutputRedirected)
        {
            return false;
        }

        return ProcessesOfConsole(new uint[2], room: 2) == 1;
    }

    [DllImport("kernel32", EntryPoint = "GetConsoleProcessList")]
    private static extern uint ProcessesOfConsole([Out] uint[] processes, uint room);
}
