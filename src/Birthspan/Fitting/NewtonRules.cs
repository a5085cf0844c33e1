namespace Birthspan;

/// <summary>How hard <see cref="Newton"/>'s method tries, and when it has settled.</summary>
internal sealed record NewtonRules
{
    public required int MostSteps { get; init; }

    /// <summary>The damping rises from 0 by powers of ten, and no further than this.</summary>
    public required double MostDamping { get; init; }

    /// <summary>How many times a step that fails is halved and tried again.</summary>
    public int MostHalvings { get; init; }

    /// <summary>Whether a step that still fails is solved again with more damping. If not, the climb ends.</summary>
    public bool DampsFailedSteps { get; init; }

    /// <summary>A step that is shorter than this settles the climb.</summary>
    public double NegligibleStep { get; init; }

    /// <summary>So many flat steps in a row settle it too.</summary>
    public required int FlatSteps { get; init; }

    /// <summary>A flat step promises less gain than this.</summary>
    public required double FlatGain { get; init; }

    /// <summary>A flat step is also shorter than this.</summary>
    public double FlatLength { get; init; } = double.PositiveInfinity;

    public bool IsFlat(NewtonStep step) => step.Gain < FlatGain && step.Length < FlatLength;
}
