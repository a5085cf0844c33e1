using Birthspan.Workbench;

namespace Birthspan.Cli;

/// <summary>Answers another program's calls on the standard streams.</summary>
internal sealed class ServeCommand : BirthspanCommand
{
    private readonly Setting<Language> language;

    public ServeCommand()
        : base("serve", "Answer calls in JSON on standard input. The packages for R and Python run this.")
    {
        language = this.AddChoice(
            "--language",
            "How messages name functions and arguments.",
            ("python", Language.Python),
            ("r", Language.R)
        );
    }

    public override IEnumerable<string> Examples => ["birthspan serve --language r"];

    public override int Run(Invocation call)
    {
        var caller = language.Of(call);
        if (!Console.IsInputRedirected)
        {
            call.Terminal.Say("Birthspan is waiting for calls in JSON, one to a line. To stop, press Ctrl-C.");
        }

        using var input = Console.OpenStandardInput();
        using var output = Terminal.OpenOutput();
        StreamServer.Serve(input, output, caller, new ServedFiles(), call.Run.Memory);
        return ExitCode.Done;
    }
}
