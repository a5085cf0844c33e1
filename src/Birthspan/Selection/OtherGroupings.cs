namespace Birthspan;

/// <summary>The groups of an analysis, for a table that makes its own groups of some variables.</summary>
internal static class OtherGroupings
{
    /// <summary>The analysis's groups, less those that the table supplies as keys of its own.</summary>
    /// <exception cref="UsageException">The user has cut one of those.</exception>
    public static IEnumerable<Grouping> Except(Scope scope, params string[] own)
    {
        var by = scope.Analysis.By;
        if (by.FirstOrDefault(typed => Grouping.HasCuts(typed) && IsOwn(Grouping.NameIn(typed))) is { } cut)
        {
            throw new UsageException(
                id: "own-groups-cannot-be-cut",
                place: Mention.Option("by", cut),
                cause: $"this table makes its own groups of {Grouping.NameIn(cut)}",
                remedy: $"Leave out the cuts. Orders are grouped with {Mention.Option("orders")}, "
                    + $"and windows are set with {Mention.Option("months-before")}."
            );
        }

        return by.Where(typed => !IsOwn(typed.Trim())).Select(scope.GroupingOf);

        bool IsOwn(string name) => own.Contains(name, StringComparer.OrdinalIgnoreCase);
    }
}
