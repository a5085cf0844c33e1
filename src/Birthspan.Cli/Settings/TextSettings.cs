using System.CommandLine;

namespace Birthspan.Cli;

/// <summary>The options that find a table in any file, and read its text.</summary>
internal sealed class TextSettings(Command command)
{
    public Setting<string?> Sheet { get; } = command.AddText("--sheet", hint: "NAME", "The sheet of a workbook.");

    public Setting<string?> Encoding { get; } =
        command.AddText("--encoding", hint: "NAME", "The encoding of the file's text, such as windows-1251.");
}
