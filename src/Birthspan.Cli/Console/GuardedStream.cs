namespace Birthspan.Cli;

/// <summary>An output whose failures say where and why, and cannot be taken for faults of the input.</summary>
internal sealed class GuardedStream(Stream inner, string name) : Stream
{
    private const int BrokenPipe = 32;

    public override bool CanRead => false;

    public override bool CanSeek => inner.CanSeek;

    public override bool CanWrite => true;

    public override long Length => inner.Length;

    public override long Position
    {
        get => inner.Position;
        set => inner.Position = value;
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            inner.Write(buffer);
        }
        catch (IOException failure) when (failure.HResult == BrokenPipe)
        {
            throw new ClosedPipeException();
        }
        catch (Exception failure) when (OutputException.Explains(failure))
        {
            throw new OutputException(name, failure);
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    /// <summary>The streams that are guarded keep no buffer.</summary>
    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => inner.Seek(offset, origin);

    public override void SetLength(long value) => inner.SetLength(value);

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}

/// <summary>The reader of standard output has had all that it wants.</summary>
internal sealed class ClosedPipeException : Exception;

/// <summary>A result cannot be written.</summary>
internal sealed class OutputException(string name, Exception failure)
    : Exception($"{name}: cannot be written: {Cause(failure)}.\n{Remedy(failure)}", failure)
{
    private const string Spared = "Any earlier output is as it was.";

    /// <summary>Windows's ERROR_SHARING_VIOLATION.</summary>
    private const int InUse = unchecked((int)0x80070020);

    private readonly string name = name;

    /// <summary>The same failure, for a caller who has no command line.</summary>
    public SurveyDataException AsRefusal() =>
        new(name, place: null, $"cannot be written: {Cause(InnerException!)}", $"Choose another place. {Spared}");

    /// <summary>A file that passes the system's limit on size shows as an argument out of range.</summary>
    public static bool Explains(Exception failure) =>
        failure is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    private static string Cause(Exception failure) =>
        failure switch
        {
            UnauthorizedAccessException => "you may not write there",
            IOException { HResult: InUse } => "another program has it open",
            DirectoryNotFoundException => "its folder does not exist",
            ArgumentOutOfRangeException => "it would be larger than this system allows",

            // The system's own words end with the path of the draft, which the user never named.
            _ => failure.Message.Split(" : ")[0].TrimEnd('.'),
        };

    private static string Remedy(Exception failure) =>
        failure switch
        {
            UnauthorizedAccessException => $"Choose another place with --output. {Spared}",
            IOException { HResult: InUse } => $"Close it there, or choose another place with --output. {Spared}",
            DirectoryNotFoundException => "Make the folder, or choose another place with --output.",
            ArgumentOutOfRangeException => $"Choose another disk with --output. {Spared}",
            _ =>
                $"Free some space, close any program that has it open, or choose another place with --output. {Spared}",
        };
}
