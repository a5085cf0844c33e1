using System.Text;
using Birthspan.Reports;
using Microsoft.Win32.SafeHandles;

namespace Birthspan.Cli;

/// <summary>Standard output for results, and standard error for everything else.</summary>
internal sealed class Terminal(Stream output, TextWriter error)
{
    public const int JournalWidth = 100;

    /// <summary>UTF-8 with no byte-order mark, whatever the locale.</summary>
    public static Encoding Utf8 { get; } = new UTF8Encoding(false);

    /// <summary>The columns that a table may fill.</summary>
    public Func<int> Width { get; private init; } = () => JournalWidth;

    /// <summary>The line that shows progress; it is silent unless standard error is a terminal.</summary>
    public ProgressLine Progress { get; private init; } = new(terminal: null);

    public static Terminal OfProcess()
    {
        CodePage.UseUtf8UntilExit();
        var error = new StreamWriter(Console.OpenStandardError(), Utf8) { AutoFlush = true };
        return new Terminal(OpenOutput(), error)
        {
            Width = WidthOfWindow,
            Progress = new ProgressLine(Console.IsErrorRedirected ? null : error),
        };
    }

    /// <summary>Writes bytes to standard output.</summary>
    public void WriteBytes(Action<Stream> write)
    {
        Progress.Hide();
        var guarded = new BufferedStream(new GuardedStream(output, "standard output"), 1 << 16);
        write(guarded);
        guarded.Flush();
    }

    /// <summary>Writes text to standard output.</summary>
    public void Write(Action<TextWriter> write) => WriteBytes(stream => WriteText(stream, write));

    /// <summary>Writes lines that may hold a survey's own text to standard output.</summary>
    public void WriteLines(IEnumerable<string> lines) =>
        Write(text =>
        {
            foreach (string line in lines)
            {
                text.WriteLine(SafeText.Line(line));
            }
        });

    public static void WriteText(Stream stream, Action<TextWriter> write)
    {
        using var text = new StreamWriter(stream, Utf8, 1 << 14, leaveOpen: true);
        write(text);
    }

    /// <summary>Writes a message to standard error.</summary>
    public void Say(string message)
    {
        Progress.Hide();
        try
        {
            error.WriteLine(string.Join(Environment.NewLine, message.Split('\n').Select(SafeText.Line)));
        }
        catch (IOException)
        {
            // With standard error on a full disk there is nowhere left to say so; the exit code still tells.
        }
    }

    public void Warn(IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            Say($"Note: {warning}");
        }
    }

    /// <summary>Counts the records that were left out, if any were.</summary>
    public void SayLeftOut(Ledger ledger, string prefix = "")
    {
        if (TextTable.LeftOut(ledger) is { } sentence)
        {
            Say(prefix + sentence);
        }
    }

    /// <summary>Says why a run cannot go on, and gives its exit code.</summary>
    public int Refuse(BirthspanException refusal)
    {
        Say(refusal.Message);
        return refusal is UsageException ? ExitCode.WrongCall : ExitCode.NoResult;
    }

    private static int WidthOfWindow()
    {
        bool hasWindow = !Console.IsOutputRedirected && Console.WindowWidth > 0;
        return hasWindow ? Math.Min(Console.WindowWidth, JournalWidth) : JournalWidth;
    }

    /// <summary>The console's own stream ignores a closed pipe, and would let a long export run on.</summary>
    public static Stream OpenOutput()
    {
        if (OperatingSystem.IsWindows() || !Console.IsOutputRedirected)
        {
            return Console.OpenStandardOutput();
        }

        var direct = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        return direct.CanSeek ? Console.OpenStandardOutput() : direct;
    }
}
