using System.CommandLine;
using Birthspan.Files;
using Birthspan.Reports;

namespace Birthspan.Cli;

/// <summary>The options that say where rows of data go and in what format.</summary>
internal sealed class DataOutput(Command command)
{
    private readonly Setting<DataFormat> format = command.AddChoice(
        "--format",
        "The format to write; with --output, its extension decides.",
        ("csv", DataFormat.Csv),
        ("dta", DataFormat.Stata),
        ("stata", DataFormat.Stata),
        ("parquet", DataFormat.Parquet)
    );

    private readonly Setting<string?> output = command.AddText(
        "--output",
        hint: "PATH",
        "Write to this .csv, .dta or .parquet file, and not to the terminal."
    );

    /// <summary>Refuses, before any work is done, a place or a format in which the rows could not be written.</summary>
    /// <param name="call">What was typed.</param>
    /// <param name="inputs">The files that must not be replaced.</param>
    /// <param name="companions">Other files that are written with the rows.</param>
    public void Check(Invocation call, IEnumerable<string> inputs, params OutputFile[] companions)
    {
        if (output.Of(call) is { } path)
        {
            OutputFiles.Check(path, inputs);
            if (companions.Any(companion => FileIdentity.AreSame(companion.Path, path)))
            {
                throw new UsageException(
                    $"--output {path}",
                    cause: "two outputs have this name",
                    remedy: "Give each a name of its own."
                );
            }
        }

        if (FormatOf(call) != DataFormat.Csv && !output.IsGiven(call))
        {
            throw new UsageException(
                "--format",
                cause: "Stata and Parquet need a file",
                remedy: "Add --output rows.dta or --output rows.parquet."
            );
        }
    }

    /// <summary>Runs a writer on the output. If it or a companion fails, none of the files is put in place.</summary>
    public void Write(
        Invocation call,
        Action<Stream, DataFormat> write,
        IEnumerable<string> inputs,
        params OutputFile[] companions
    )
    {
        Check(call, inputs, companions);
        if (output.Of(call) is { } path)
        {
            OutputFiles.Write([new OutputFile(path, stream => write(stream, FormatOf(call))), .. companions]);
        }
        else
        {
            OutputFiles.Write(companions);
            call.Terminal.WriteBytes(stream =>
                write(Console.IsOutputRedirected ? stream : new PrintableRows(stream), DataFormat.Csv)
            );
        }

        call.Terminal.Progress.Hide();
    }

    private DataFormat FormatOf(Invocation call)
    {
        if (format.IsGiven(call) || output.Of(call) is not { } path || OutputFiles.IsDescriptor(path))
        {
            return format.Of(call);
        }

        return Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".csv" => DataFormat.Csv,
            ".dta" => DataFormat.Stata,
            ".parquet" => DataFormat.Parquet,
            _ => throw new UsageException(
                $"--output {path}",
                cause: "its extension names no format of data",
                remedy: "End it in .csv, .dta or .parquet, or add --format."
            ),
        };
    }

    /// <summary>Keeps a file's control characters from steering the terminal.</summary>
    /// <remarks>CSV is written in whole rows, so no character is split between two writes.</remarks>
    private sealed class PrintableRows(Stream terminal) : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            var rows = Terminal.Utf8.GetString(buffer, offset, count).Split('\n').Select(SafeText.Line);
            terminal.Write(Terminal.Utf8.GetBytes(string.Join('\n', rows)));
        }
    }
}
