using Birthspan.Files;

namespace Birthspan.Cli;

internal sealed class SimulateCommand : BirthspanCommand
{
    private readonly SimulationSettings simulation;
    private readonly Setting<string?> truth;
    private readonly DataOutput output;

    public SimulateCommand()
        : base(
            "simulate",
            "A survey of a population whose truth is known, which every command reads.",
            "simulate --output survey.csv --truth truth.csv",
            "simulate --scenario interior --set users=0.2 --women 2000 --seed 7 --output interior.dta"
        )
    {
        simulation = new(this, new());
        truth = Use(
            Setting.Text(
                "--truth",
                "PATH",
                "Also write the true values of the women's complete histories, as .csv, .json, .xlsx or .txt."
            )
        );
        output = new(this);
    }

    public override int Run(Call call)
    {
        var options = simulation.Of(call);
        var write = output.Of(
            call,
            simulation.Paths(call),
            truth.Of(call) is { } path ? [(path, TruthWriter(call, path, options))] : []
        );
        call.Terminal.Progress.Report("Simulating");
        write((stream, format) => SimulatedSurvey.Write(options, stream, format));
        call.Terminal.Progress.Hide();
        return ExitCode.Done;
    }

    private Action<Stream> TruthWriter(Call call, string path, SimulationOptions options)
    {
        OutputFiles.Check(path, simulation.Paths(call), truth.Name);
        var render = TableOutput.RendererOf(truth.Name, path);
        return stream => render(Simulator.Truth(options), stream);
    }
}
