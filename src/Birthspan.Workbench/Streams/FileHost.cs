using Birthspan.Reports;

namespace Birthspan.Workbench;

/// <summary>The program's way of writing files: whole or not at all, and never over an input.</summary>
/// <remarks>A file that cannot be written throws a <see cref="BirthspanException"/>.</remarks>
internal abstract class FileHost
{
    /// <summary>Writes one file, unless it is among the inputs.</summary>
    public abstract void Write(string path, IReadOnlyList<string> inputs, Action<Stream> write);

    /// <summary>Checks a folder, and only then makes a report and writes its files there.</summary>
    public abstract void WriteReport(
        string folder,
        IReadOnlyList<string> inputs,
        Func<Report> make,
        Action<IEnumerable<string>> warn
    );
}
