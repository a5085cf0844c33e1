namespace Birthspan.Cli;

/// <summary>A formula with no survey. Each of its numbers may be a list: two or more values add a key of the option's name.</summary>
internal abstract class CalculatorCommand : BirthspanCommand
{
    private readonly TableOutput output;

    protected CalculatorCommand(string name, string description, params string[] examples)
        : base(name, description, examples) => (Lists, output) = (new(this), new(this));

    protected ListInputs Lists { get; }

    public sealed override int Run(Call call)
    {
        output.Of(call)(Lists.Cross(call, values => Calculate(call, values)));
        return ExitCode.Done;
    }

    /// <summary>Adds an option that takes a value, or a list of them.</summary>
    protected Setting<string[]> Input(string name, string hint, string help) => Lists.Add(name, hint, help);

    /// <summary>The table for one combination of the inputs.</summary>
    protected abstract ResultTable Calculate(Call call, Inputs values);
}
