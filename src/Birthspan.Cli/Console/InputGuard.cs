using Birthspan.Files;

namespace Birthspan.Cli;

/// <summary>Finds whether an output would land on something that the command reads.</summary>
internal static class InputGuard
{
    /// <param name="output">The file to be written.</param>
    /// <param name="inputs">Files, folders or entries of zips. A fixed-width file stands for all its parts.</param>
    public static bool WouldHarm(string output, IEnumerable<string> inputs)
    {
        if (!File.Exists(output))
        {
            return false;
        }

        var onDisk = inputs.Select(HolderOf).OfType<string>().Distinct();
        return onDisk.Any(input => IsInFolder(output, input) || IsPartOf(output, input));
    }

    private static bool IsInFolder(string output, string input) =>
        Directory.Exists(input) && FileIdentity.IsWithin(output, input);

    /// <remarks>A pipe has no length. It is not opened here, since its writer would take that for its reader.</remarks>
    private static bool IsPartOf(string output, string input)
    {
        var real = new FileInfo(FileIdentity.RealPath(input));
        bool hasContent = Directory.Exists(input) || real is { Exists: true, Length: > 0 };
        var parts = hasContent ? DataFile.PartsOf(input) : [input];
        return parts.Any(part => FileIdentity.AreOneFile(part, output));
    }

    /// <summary>The path itself or, for an entry of a zip, the zip. Null if there is no such thing.</summary>
    private static string? HolderOf(string input)
    {
        if (Directory.Exists(input))
        {
            return input;
        }

        string? path = input;
        while (!string.IsNullOrEmpty(path) && !File.Exists(path))
        {
            path = Path.GetDirectoryName(path);
        }

        return string.IsNullOrEmpty(path) ? null : path;
    }
}
