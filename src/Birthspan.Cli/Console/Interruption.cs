using System.Runtime.InteropServices;

namespace Birthspan.Cli;

/// <summary>Ends the program on Ctrl-C or a request to stop, and leaves no half-written file behind.</summary>
internal sealed class Interruption : IDisposable
{
    /// <summary>SIGXFSZ. Once it is ignored, the write fails as it does on a full disk.</summary>
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    private static readonly Lock Gate = new();
    private static readonly HashSet<string> Drafts = [];

    private readonly List<PosixSignalRegistration> registrations =
    [
        On(PosixSignal.SIGINT, exitCode: 130),
        On(PosixSignal.SIGTERM, exitCode: 143),
        On(PosixSignal.SIGHUP, exitCode: 129),
    ];

    private Interruption()
    {
        if (OperatingSystem.IsWindows())
        {
            // Ctrl-Break.
            registrations.Add(On(PosixSignal.SIGQUIT, exitCode: 131));
        }
        else
        {
            registrations.Add(PosixSignalRegistration.Create(FileTooLarge, context => context.Cancel = true));
        }
    }

    public static Interruption Watch() => new();

    /// <summary>A new file, which is deleted if the program is stopped.</summary>
    public static FileStream CreateDraft(string path)
    {
        lock (Gate)
        {
            var stream = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0);
            Drafts.Add(path);
            return stream;
        }
    }

    /// <summary>Deletes a draft, unless it has been renamed.</summary>
    public static void Discard(string path)
    {
        lock (Gate)
        {
            Drafts.Remove(path);
            File.Delete(path);
        }
    }

    /// <summary>Does something that must not be stopped half-way.</summary>
    public static void Defer(Action action)
    {
        lock (Gate)
        {
            action();
        }
    }

    public void Dispose() => registrations.ForEach(registration => registration.Dispose());

    private static PosixSignalRegistration On(PosixSignal signal, int exitCode) =>
        PosixSignalRegistration.Create(signal, context => Stop(context, exitCode));

    private static void Stop(PosixSignalContext context, int exitCode)
    {
        context.Cancel = true;
        lock (Gate)
        {
            Drafts.ToList().ForEach(Discard);

            // A terminal has just echoed ^C, or is in the middle of the line of progress.
            if (!Console.IsErrorRedirected)
            {
                Console.Error.WriteLine();
            }

            Console.Error.WriteLine("Stopped. No file is half-written.");
            Environment.Exit(exitCode);
        }
    }
}
