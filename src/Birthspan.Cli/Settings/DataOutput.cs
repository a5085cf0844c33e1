using Birthspan.Files;
using Birthspan.Reports;

namespace Birthspan.Cli;

/// <summary>The options that say where rows of data go and in what format.</summary>
internal sealed class DataOutput(BirthspanCommand command)
{
    private readonly Setting<DataFormat> format = command.UseLast(
        Setting.Among(
            "--format",
            "The format to write; with --output, its extension decides.",
            ("csv", DataFormat.Csv),
            ("dta", DataFormat.Stata),
            ("stata", DataFormat.Stata),
            ("parquet", DataFormat.Parquet)
        )
    );

    private readonly Setting<string?> output = command.UseLast(
        Setting.Text("--output", "PATH", "Write to this .csv, .dta or .parquet file, and not to the terminal.")
    );

    /// <summary>Checks the options now, and gives the way to run a writer on the output and its format.</summary>
    public Action<Action<Stream, DataFormat>> Of(Call call, params IEnumerable<string> inputs) =>
        Of(call, inputs, companions: []);

    /// <summary>The same, where other files are written with the rows: if one of them fails, none is put in place.</summary>
    public Action<Action<Stream, DataFormat>> Of(
        Call call,
        IEnumerable<string> inputs,
        (string Path, Action<Stream> Write)[] companions
    )
    {
        if (output.Of(call) is not { } path)
        {
            return format.Of(call) != DataFormat.Csv
                ? throw new UsageException(
                    "--format",
                    "Stata and Parquet need a file",
                    "Add --output rows.dta or --output rows.parquet."
                )
                : write =>
                {
                    OutputFiles.Write(companions);
                    call.Terminal.WriteBytes(stream =>
                        write(Console.IsOutputRedirected ? stream : new PrintableRows(stream), DataFormat.Csv)
                    );
                };
        }

        OutputFiles.Check(path, inputs);
        if (companions.Any(companion => OutputFiles.AreSame(companion.Path, path)))
        {
            throw new UsageException($"--output {path}", "two outputs have this name", "Give each a name of its own.");
        }

        var chosen = format.IsGiven(call)
            ? format.Of(call)
            : Path.GetExtension(path).ToLowerInvariant() switch
            {
                ".csv" => DataFormat.Csv,
                ".dta" => DataFormat.Stata,
                ".parquet" => DataFormat.Parquet,
                _ => throw new UsageException(
                    $"--output {path}",
                    "its extension names no format of data",
                    "End it in .csv, .dta or .parquet, or add --format."
                ),
            };
        return write =>
        {
            OutputFiles.Check(path, inputs);
            OutputFiles.Write([(path, stream => write(stream, chosen)), .. companions]);
        };
    }

    /// <summary>Keeps a file's control characters from steering the terminal. CSV is written in whole rows, so no character is split.</summary>
    private sealed class PrintableRows(Stream terminal) : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) =>
            terminal.Write(
                Terminal.Utf8.GetBytes(
                    string.Join('\n', Terminal.Utf8.GetString(buffer, offset, count).Split('\n').Select(SafeText.Line))
                )
            );
    }
}
