namespace Birthspan;

/// <summary>Anything that is counted. Selection, grouping and tabulation know a record only by this.</summary>
internal interface IRecord
{
    /// <summary>The number of the woman who gives it a weight and a cluster.</summary>
    int Woman { get; }

    /// <summary>The order of its episode, which is quicker to read alone.</summary>
    int Order { get; }

    /// <summary>What puts it in groups and domains.</summary>
    Episode Episode { get; }
}
