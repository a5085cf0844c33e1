namespace Birthspan;

/// <summary>Which survey to simulate. The defaults give the example survey.</summary>
public sealed record SimulationOptions
{
    /// <summary>The population and the design.</summary>
    public Scenario Scenario { get; init; } = new();

    /// <summary>The number of women interviewed.</summary>
    public int Women { get; init; } = 5000;

    /// <summary>One seed gives one survey, on any machine and any number of threads.</summary>
    public long Seed { get; init; } = 1;
}
