namespace Birthspan;

/// <summary>The surveys that a sensitivity analysis simulates, and the change that it makes to them.</summary>
public sealed record SensitivityOptions
{
    /// <summary>The first replicate; each further one takes the next seed.</summary>
    public SimulationOptions Simulation { get; init; } = new() { Women = 20_000 };

    /// <summary>The number of independent surveys.</summary>
    public int Replicates { get; init; } = 10;

    /// <summary>What is changed.</summary>
    public Determinant Change { get; init; } = Determinant.Fecundability;

    /// <summary>What it is multiplied by. Chances stop at 1.</summary>
    public double Factor { get; init; } = 0.7;

    /// <summary>The months from the change to the interview; each has its own rows.</summary>
    public IReadOnlyList<int> After { get; init; } = [12, 36, 60, 120, 180];

    /// <summary>Whether the response is also given within groups of age.</summary>
    internal bool IsByAge { get; init; }
}
