namespace Birthspan;

/// <summary>Checks the size of each factor's reference group.</summary>
internal static class ReferenceGroups
{
    /// <param name="scope">Takes the warnings.</param>
    /// <param name="records">The records of the model.</param>
    /// <param name="patterns">Their patterns.</param>
    /// <param name="covariates">The covariates as they were typed, in the order of a pattern's entries.</param>
    public static void WarnIfTiny<T>(Scope scope, List<T> records, Patterns<T> patterns, IEnumerable<string> covariates)
        where T : struct, IRecord
    {
        var sizes = new int[patterns.Count];
        var examples = new T[patterns.Count];
        foreach (var record in records)
        {
            int pattern = patterns.Of(record);
            sizes[pattern]++;
            examples[pattern] = record;
        }

        int[] all = [.. Enumerable.Range(0, patterns.Count)];
        foreach (var (place, typed) in covariates.Index())
        {
            // A quantity has no pattern without a term.
            int inReference = Array.FindIndex(all, pattern => patterns.EntriesOf(pattern)[place].Term == Entry.NoTerm);
            if (inReference < 0)
            {
                continue;
            }

            var factor = scope.GroupingIn(option: "covariates", typed);
            Key GroupOf(int pattern) => factor.Groups[factor.GroupOf(ref examples[pattern])];

            string name = factor.Column.Name;
            var groups = all.GroupBy(GroupOf).Select(same => (same.Key, same.Sum(pattern => sizes[pattern])));
            TinyReference.Warn(scope, name, GroupOf(inReference), [.. groups], remedy: largest =>
                $"Add {Mention.QuotedOption("reference", $"{name}={largest.Code}")}."
            );
        }
    }
}
