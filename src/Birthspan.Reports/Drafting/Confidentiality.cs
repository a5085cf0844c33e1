namespace Birthspan.Reports;

/// <summary>Keeps individuals' records out of a report, which is made to be passed on.</summary>
internal static class Confidentiality
{
    public const int MostGroups = 1000;

    private const int FewestWomenToAGroup = 5;

    /// <summary>The usual threshold of disclosure control: of two, each could work out the other's value.</summary>
    private const int FewestShown = 3;

    /// <summary>Refuses a variable with a group for nearly every woman.</summary>
    public static void Check(VariableGroups variable, int women)
    {
        int most = Math.Clamp(women / FewestWomenToAGroup, FewestWomenToAGroup, MostGroups);
        if (variable.IsDerived || variable.Count <= most)
        {
            return;
        }

        throw new UsageException(
            id: "too-many-groups-for-a-report",
            place: Mention.Option("by", variable.Typed),
            cause: $"it has {Wording.Count(variable.Count)} groups, and a report takes at most "
                + $"{Wording.Count(MostGroups)}, with five women to a group on average",
            remedy: $"Cut it into classes, like {Mention.Option("by", "v012:15,25,35")}, "
                + $"or use {Mention.Command("lifetable")} with {Mention.Option("by")}."
        );
    }

    /// <summary>
    /// Withholds every estimate that rests on one or two records, or on a group of one or two mothers.
    /// </summary>
    /// <param name="table">The result. Its counts are left as they are.</param>
    /// <param name="groups">The variables by which it is grouped.</param>
    /// <param name="covariates">A model's variables, whose terms have the <c>n</c> of the whole model.</param>
    public static ResultTable Protect(
        ResultTable table,
        IEnumerable<VariableGroups> groups,
        IReadOnlyList<VariableGroups> covariates
    )
    {
        var tinyGroups = new List<(string Key, string Code)[]>();
        foreach (var variable in groups)
        {
            bool isStacked = table.Keys is [{ Name: "variable" }, { Name: "group" }, ..];
            foreach (var group in variable.WithFewerMothersThan(FewestShown))
            {
                tinyGroups.Add(
                    isStacked ? [("variable", variable.Name), ("group", group.Code)] : [(variable.Name, group.Code)]
                );
            }
        }

        foreach (var variable in covariates)
        {
            foreach (var group in variable.WithFewerMothersThan(FewestShown))
            {
                tinyGroups.Add([("term", variable.TermOf(group))]);
            }
        }

        bool IsIn(ResultRow row, (string Key, string Code)[] group) =>
            group.All(wanted => row.Keys[table.ColumnOf(wanted.Key)].Code == wanted.Code);

        bool IsTooFew(ResultRow row) => row.Estimate.N < FewestShown || tinyGroups.Exists(group => IsIn(row, group));

        return table.With([.. table.Rows.Select(row => IsTooFew(row) ? Withheld(row) : row)]);
    }

    private static ResultRow Withheld(ResultRow row)
    {
        if (row.Estimate.Value is null || row.Unit == Unit.Count)
        {
            return row;
        }

        return row with
        {
            Estimate = Estimate.None(Status.Withheld) with { N = row.Estimate.N, WeightedN = row.Estimate.WeightedN },
        };
    }
}
