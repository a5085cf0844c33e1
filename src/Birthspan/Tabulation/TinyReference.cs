namespace Birthspan;

/// <summary>Warns where the group against which all others are measured is too small to be a yardstick.</summary>
internal static class TinyReference
{
    /// <summary>A tiny group has under this share of the records, or else very few.</summary>
    private const double ShareOfAll = 0.05;

    /// <summary>Among many equal groups each is small, but none would serve better.</summary>
    private const double ShareOfLargest = 0.2;

    /// <param name="scope">Takes the warning.</param>
    /// <param name="variable">The variable's name.</param>
    /// <param name="reference">The group that the others are compared with.</param>
    /// <param name="sizes">The records in each group, that one too.</param>
    /// <param name="remedy">Says what to do, given the largest group.</param>
    public static void Warn(
        Scope scope,
        string variable,
        Key reference,
        IReadOnlyList<(Key Group, int Records)> sizes,
        Func<Key, Phrase> remedy
    )
    {
        int records = sizes.First(size => size.Group == reference).Records;
        int all = sizes.Sum(size => size.Records);
        var largest = sizes.MaxBy(size => size.Records);
        bool isSmall = records < Math.Max(ShareOfAll * all, Estimate.FewRecords);
        if (isSmall && records < ShareOfLargest * largest.Records)
        {
            scope.Warn(
                "tiny-reference",
                $"The groups of {variable} are compared with {reference}, which has only {Wording.Count(records)} "
                    + $"of the {Wording.Count(all)} records. Whatever is odd in that group is in every comparison. "
                    + $"{remedy(largest.Group)}"
            );
        }
    }
}
