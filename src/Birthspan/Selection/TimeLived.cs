namespace Birthspan;

/// <summary>
/// Groups and domains that follow age or duration at the interview select on the time that women have had, which some
/// tables must warn of.
/// </summary>
internal static class TimeLived
{
    /// <summary>Age in two classes leaves about a quarter of its variance; parity leaves more than this.</summary>
    private const double MostVarianceLeft = 0.3;

    /// <summary>Whether the analysis names <c>age</c>, <c>duration</c>, or a stand-in such as <c>v013</c>.</summary>
    public static bool Selects(Scope scope)
    {
        var ofGroups = scope.Analysis.By.Select(Grouping.NameIn).SelectMany(scope.SourcesOf);
        return ofGroups.Concat(scope.Domain.Sources).Any(variable => FollowsTime(scope.Histories, variable.Name));
    }

    private static bool FollowsTime(BirthHistories histories, string name)
    {
        if (name.ToLowerInvariant() is "age" or "duration")
        {
            return true;
        }

        bool hasAges = histories.Given is null or { Lacks: { WomanBirths: null, Interviews: null } };
        if (!hasAges || VariableRegistry.Find(histories, name).ByWoman is not { } levels)
        {
            return false;
        }

        return Fixes(levels, woman => histories.AgeInMonths(woman))
            || Fixes(levels, woman => histories.Interview[woman] - histories.UnionOf(woman));
    }

    /// <summary>Whether little of the months' variance lies within levels.</summary>
    /// <remarks>Each level costs a degree of freedom, so that many small ones explain nothing by chance.</remarks>
    private static bool Fixes(int[] levels, Func<int, int?> monthsOf)
    {
        var sums = new (double Count, double Total)[levels.Max() + 1];
        double squares = 0;
        for (int woman = 0; woman < levels.Length; woman++)
        {
            int level = levels[woman];
            if (level != Variable.Missing && monthsOf(woman) is { } months)
            {
                sums[level].Count++;
                sums[level].Total += months;
                squares += (double)months * months;
            }
        }

        var used = Array.FindAll(sums, sum => sum.Count > 0);
        double count = used.Sum(sum => sum.Count);
        double total = used.Sum(sum => sum.Total);
        double freedom = count - used.Length;
        double varianceWithin = (squares - used.Sum(sum => sum.Total * sum.Total / sum.Count)) / freedom;
        double variance = (squares - (total * total / count)) / (count - 1);
        return freedom >= Estimate.FewRecords && variance >= 1 && varianceWithin < MostVarianceLeft * variance;
    }
}
