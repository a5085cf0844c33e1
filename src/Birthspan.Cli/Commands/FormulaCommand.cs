using System.CommandLine;
using Birthspan.Files;

namespace Birthspan.Cli;

/// <summary>A command that gives one table with no survey: from numbers, a frequency table or a scenario.</summary>
internal sealed class FormulaCommand : CatalogueCommand
{
    private readonly Argument<string>? frequencies;
    private readonly ScenarioSettings? scenario;
    private readonly TableOutput output;

    public FormulaCommand(CatalogueEntry entry)
        : base(entry)
    {
        if (entry.Input == CommandInput.Frequencies)
        {
            frequencies = new Argument<string>("FILE")
            {
                Description = "A table with the columns months and count, in any format that is read.",
            };
            Arguments.Add(frequencies);
        }

        scenario = entry.Input == CommandInput.Scenario ? new ScenarioSettings(this) : null;
        output = new TableOutput(this);
    }

    protected override int Run(Invocation call, Request request)
    {
        string[] inputs = frequencies is null
            ? scenario?.Paths(call) ?? []
            : [call.Parsed.GetRequiredValue(frequencies)];
        output.Check(call, inputs);
        output.Write(call, TableOf(call, request), inputs);
        return ExitCode.Done;
    }

    private ResultTable TableOf(Invocation call, Request request)
    {
        if (frequencies is not null)
        {
            return Catalogue.Calculate(request, FrequencyFile.Read(call.Parsed.GetRequiredValue(frequencies)));
        }

        return scenario is null
            ? Catalogue.Calculate(request)
            : Catalogue.Simulate(request, scenario.Of(call), call.Run);
    }
}
