namespace Birthspan;

/// <summary>Figures that describe some unweighted records, and so have no sampling error.</summary>
internal static class SampleFigure
{
    /// <summary>A count, which stands however few the records are.</summary>
    public static Estimate Count(int count, int records) =>
        Estimate.Exact(count) with
        {
            N = records,
            WeightedN = records,
        };

    /// <summary>
    /// A share or an index. It is flagged if the records are few, and has no value if there are none.
    /// </summary>
    public static Estimate Of(double value, int records)
    {
        if (records == 0)
        {
            return Estimate.None(Status.Empty) with { N = 0, WeightedN = 0 };
        }

        var status = records < Estimate.FewRecords ? Status.Few : Status.Ok;
        return new Estimate(value, Se: null, Lower: null, Upper: null, N: records, WeightedN: records, status);
    }
}
