using Birthspan.Files;
using Birthspan.Workbench;

namespace Birthspan.Cli;

/// <summary>Serves the page, and shows it in the user's browser.</summary>
internal sealed class OpenCommand : BirthspanCommand
{
    public const string Word = "open";

    private readonly Setting<int?> port;
    private readonly Setting<bool> noBrowser;
    private readonly SurveySettings settings;

    public OpenCommand()
        : base(Word, "Work in your browser: open a survey, ask, and save. Nothing leaves this computer.")
    {
        port = this.AddWhole("--port", hint: "N", "The port to listen on; 0 takes any that is free.");
        noBrowser = this.AddFlag("--no-browser", "Print the page's address, and start no browser.");
        settings = new SurveySettings(this);
    }

    public override IEnumerable<string> Examples => ["birthspan open", "birthspan open zzir.dta"];

    public override int Run(Invocation call)
    {
        var start = settings.Of(call);
        if (start.Paths.FirstOrDefault(path => !Path.Exists(path)) is { } absent)
        {
            throw new SurveyDataException(absent, place: null, "there is no such file", "Check its name and folder.");
        }

        var definitions = settings.Definitions(call) is { } path ? DefinitionsFile.Read(path) : [];
        using var server = new PageServer(start, definitions, port.Of(call), call.Run.Memory);
        call.Terminal.WriteLines([server.Address.AbsoluteUri]);
        bool isShown = !noBrowser.Of(call) && Browser.TryShow(server.Address);
        call.Terminal.Say(isShown ? "Birthspan is open in your browser." : "Open this address in your browser.");
        call.Terminal.Say("Keep this window open while you work. To stop, choose Quit on the page, or press Ctrl-C.");
        server.WaitForQuit();
        return ExitCode.Done;
    }
}
