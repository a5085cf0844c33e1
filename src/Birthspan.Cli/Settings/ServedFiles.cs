using Birthspan.Reports;
using Birthspan.Workbench;

namespace Birthspan.Cli;

/// <summary>Writes files for a caller in R or Python, with all the care that the command line takes.</summary>
internal sealed class ServedFiles : FileHost
{
    /// <summary>What both packages call the argument that names an output.</summary>
    private const string Argument = "output";

    public override void Write(string path, IReadOnlyList<string> inputs, Action<Stream> write) =>
        Explaining(() =>
        {
            OutputFiles.Check(path, inputs, Argument);
            OutputFiles.Write(path, write);
        });

    public override void WriteReport(
        string folder,
        IReadOnlyList<string> inputs,
        Func<Report> make,
        Action<IEnumerable<string>> warn
    ) =>
        Explaining(() =>
        {
            var files = new ReportFolder(folder, Argument);
            files.Check(inputs);
            files.Write(make(), inputs, isWhole: true, warn);
        });

    private static void Explaining(Action write)
    {
        try
        {
            write();
        }
        catch (OutputException failure)
        {
            throw failure.AsRefusal();
        }
    }
}
