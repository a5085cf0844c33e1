using System.Text;
using Birthspan.Cli;

namespace Birthspan.Tests;

/// <summary>Runs the program in this process.</summary>
internal static class CommandLine
{
    public static (int ExitCode, string Output, string Error) Run(params string[] args)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        int exitCode = Program.Run(args, new Terminal(output, error));
        return (exitCode, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }
}
