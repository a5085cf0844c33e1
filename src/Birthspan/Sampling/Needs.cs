namespace Birthspan;

/// <summary>The effective records and clusters that a statistic needs. With fewer, it is flagged.</summary>
/// <remarks>
/// The limits of skewed figures hold the truth too seldom in small samples. The larger needs are those with which 95%
/// limits covered 91% or more in the simulations of docs/validation.md.
/// </remarks>
internal readonly record struct Needs(int Records, int Clusters = Estimate.FewClusters)
{
    private const int MostDeciding = 90;

    /// <summary>A plain count, which estimates nothing.</summary>
    public static Needs Nothing => new(Records: 0, Clusters: 0);

    public static Needs Usual => new(Estimate.FewRecords);

    /// <summary>A mean of lengths, which have a long tail.</summary>
    public static Needs Mean => new(55);

    /// <summary>A figure that is made of several estimates, such as the area under a life table.</summary>
    public static Needs Composite => new(150);

    /// <summary>A figure that the few longest intervals decide, such as a standard deviation.</summary>
    public static Needs Tail => new(400);

    /// <summary>A term of a regression, whose sandwich error is too small in a handful of clusters.</summary>
    public static Needs Term => new(Estimate.FewRecords, Clusters: 10);

    /// <summary>A term that is a quantity. If it is the same throughout a cluster, a few clusters decide it.</summary>
    public static Needs Slope => new(Estimate.FewRecords, Clusters: 20);

    /// <summary>What is needed of the part of the records that decides it, such as those followed to the end.</summary>
    public int Deciding => Math.Min(Records, MostDeciding);

    public Needs AtLeast(Needs other) => new(Math.Max(Records, other.Records), Math.Max(Clusters, other.Clusters));
}
