using System.Buffers;

namespace Birthspan.Cli;

/// <summary>The names that Windows keeps for devices, or gives to no file.</summary>
internal static class WindowsNames
{
    private const string DeviceRoot = @"\\.\";

    private static readonly SearchValues<char> Forbidden = SearchValues.Create("<>:\"|?*");

    /// <summary>Whether a full path is that of a device, such as NUL, or of a named pipe.</summary>
    public static bool IsDevice(string fullPath) =>
        OperatingSystem.IsWindows()
        && fullPath.StartsWith(DeviceRoot, StringComparison.Ordinal)
        && !fullPath.Contains(':', StringComparison.Ordinal);

    /// <summary>On Windows, refuses a name under which the output would be lost, or could not be written.</summary>
    public static void Check(string path, string option)
    {
        if (!OperatingSystem.IsWindows())
        {
            return;
        }

        // After a colon, Windows would write a hidden part of another file.
        string steps = path[Path.GetPathRoot(path.AsSpan()).Length..];
        if (steps.AsSpan().IndexOfAny(Forbidden) is >= 0 and var place)
        {
            throw Refusal($"Windows allows no {steps[place]} in a name");
        }

        // Before Windows 11, aux.csv is the device AUX.
        bool meansDevice = path.StartsWith(DeviceRoot, StringComparison.Ordinal) || !Path.HasExtension(path);
        if (!meansDevice && IsDevice(Path.GetFullPath(path)))
        {
            throw Refusal("Windows keeps this name for a device");
        }

        UsageException Refusal(string cause) => new($"{option} {path}", cause, remedy: "Choose another name.");
    }
}
