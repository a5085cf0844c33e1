using Birthspan.Files;

namespace Birthspan.Cli;

/// <summary>Writes a simulated survey. It analyses nothing, and so is not in the catalogue.</summary>
internal sealed class SimulateCommand : BirthspanCommand
{
    private static readonly SimulationOptions Usual = new();

    private readonly ScenarioSettings scenario;
    private readonly Setting<int?> women;
    private readonly Setting<int?> seed;
    private readonly Setting<string?> truth;
    private readonly DataOutput output;

    public SimulateCommand()
        : base("simulate", "A survey of a population whose truth is known, which every command reads.")
    {
        scenario = new ScenarioSettings(this);
        women = this.AddWhole("--women", hint: "N", $"The women interviewed. Default: {Usual.Women}.");
        seed = this.AddWhole("--seed", hint: "N", $"One seed gives one survey, on any machine. Default: {Usual.Seed}.");
        truth = this.AddText(
            "--truth",
            hint: "PATH",
            "Also write the true values of the women's complete histories, as .csv, .json, .xlsx or .txt."
        );
        output = new DataOutput(this);
    }

    public override IEnumerable<string> Examples =>
        [
            "birthspan simulate --output survey.csv --truth truth.csv",
            "birthspan simulate --scenario interior --set users=0.2 --women 2000 --seed 7 --output interior.dta",
        ];

    public override int Run(Invocation call)
    {
        var options = new SimulationOptions
        {
            Scenario = scenario.Of(call),
            Women = women.Of(call) ?? Usual.Women,
            Seed = seed.Of(call) ?? Usual.Seed,
        };
        OutputFile[] companions = truth.Of(call) is { } path ? [TruthFile(call, path, options)] : [];
        call.Terminal.Progress.Report("Simulating");
        output.Write(
            call,
            (stream, format) => SimulatedSurvey.Write(options, stream, format),
            scenario.Paths(call),
            companions
        );
        return ExitCode.Done;
    }

    private OutputFile TruthFile(Invocation call, string path, SimulationOptions options)
    {
        OutputFiles.Check(path, scenario.Paths(call), truth.Name);
        var render = TableOutput.RendererOf(truth.Name, path);
        return new OutputFile(path, stream => render(Simulator.Truth(options), stream));
    }
}
