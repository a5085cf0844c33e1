namespace Birthspan.Cli;

internal sealed class ModelFecundabilityCommand : CalculatorCommand
{
    private readonly Setting<string[]> mean,
        sd;
    private readonly TimingSettings timing;

    public ModelFecundabilityCommand()
        : base(
            "fecundability",
            "The beta-geometric model from the mean and standard deviation of closed intervals.",
            "model fecundability --mean 23.06 --sd 18.70 --wastage 0,0.1,0.2"
        )
    {
        mean = Input("--mean", "MONTHS", "The mean closed interval.");
        sd = Input("--sd", "MONTHS", "Its standard deviation.");
        timing = new(Lists);
    }

    protected override ResultTable Calculate(Call call, Inputs values) =>
        Fecundability.FromMoments(values.Required(mean), values.Required(sd), timing.Of(values));
}
