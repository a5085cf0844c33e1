using System.CommandLine;
using Birthspan.Files;

namespace Birthspan.Cli;

/// <summary>A fit to a frequency table. The table is in the request, or is read into it from a file.</summary>
internal sealed class FitCommand : CatalogueCommand
{
    private readonly Argument<string?> file = new("FILE")
    {
        Description = "A table with the columns months (or years) and count. A class is like 9-14, 60+ or 12.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly TextSettings text;
    private readonly TableOutput output;

    public FitCommand(CatalogueEntry entry)
        : base(entry)
    {
        Arguments.Add(file);
        text = new TextSettings(this);
        output = new TableOutput(this);
    }

    public override IEnumerable<string> Examples =>
        [.. base.Examples, "birthspan model fit open.csv --plan open --law two-rates --dead-time 12 --table fit"];

    protected override Request Completed(Invocation call, Request typed) =>
        call.Parsed.GetValue(file) is { } path
            ? FrequencyFile.ReadInto(typed, path, text.Sheet.Of(call), text.Encoding.Of(call))
            : typed;

    protected override int Run(Invocation call, Request request)
    {
        string[] inputs = call.Parsed.GetValue(file) is { } path ? [path] : [];
        output.Check(call, inputs);
        output.Write(call, Catalogue.Calculate(request), inputs);
        return ExitCode.Done;
    }
}
