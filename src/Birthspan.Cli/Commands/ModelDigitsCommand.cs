using System.CommandLine;
using Birthspan.Files;

namespace Birthspan.Cli;

internal sealed class ModelDigitsCommand : BirthspanCommand
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "A table with the columns months and count, in any format that is read.",
    };
    private readonly TableOutput output;

    public ModelDigitsCommand()
        : base("digits", "Digit preference quotients from a frequency table of lengths.", "model digits lengths.csv")
    {
        Arguments.Add(file);
        output = new(this);
    }

    public override int Run(Call call)
    {
        string path = call.Parsed.GetRequiredValue(file);
        output.Of(call, path)(Quality.Digits(FrequencyFile.Read(path)));
        return ExitCode.Done;
    }
}
