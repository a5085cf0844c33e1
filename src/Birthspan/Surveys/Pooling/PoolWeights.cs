namespace Birthspan;

/// <summary>How much each survey counts when several are analysed as one.</summary>
public enum PoolWeights
{
    /// <summary>Each woman keeps her weight, so a survey counts in proportion to the sum of its weights.</summary>
    AsGiven,

    /// <summary>Each survey's weights are scaled to sum to the mean number of women in a survey.</summary>
    Equal,
}
