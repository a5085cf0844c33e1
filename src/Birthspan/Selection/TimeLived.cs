namespace Birthspan;

/// <summary>Groups and domains that follow age or duration at the interview select on the time that women have had, which some tables must warn of.</summary>
internal static class TimeLived
{
    /// <summary>Age in two classes leaves about a quarter of its variance; parity leaves more than this.</summary>
    private const double MostVarianceLeft = 0.3;

    /// <summary>Whether the analysis names <c>age</c>, <c>duration</c>, or a column that stands for one of them, as DHS's <c>v013</c> does.</summary>
    public static bool Selects(Analysis analysis) =>
        Analysis
            .VariablesIn(analysis.By, analysis.Where)
            .Any(name =>
            {
                var histories = analysis.Histories;
                return name.ToLowerInvariant() is "age" or "duration"
                    || (
                        Classifier.Find(histories, name).ByWoman is { } levels
                        && (
                            Fixes(levels, woman => histories.Interview[woman] - histories.WomanBirth[woman])
                            || Fixes(levels, woman => histories.Interview[woman] - histories.UnionOf(woman))
                        )
                    );
            });

    /// <summary>Whether little of the months' variance lies within levels. Each level costs a degree of freedom, so that many small ones explain nothing by chance.</summary>
    private static bool Fixes(int[] levels, Func<int, int?> monthsOf)
    {
        var sums = new (double Count, double Total)[levels.Max() + 1];
        double squares = 0;
        for (int woman = 0; woman < levels.Length; woman++)
        {
            if (levels[woman] != Variable.Missing && monthsOf(woman) is { } months)
            {
                sums[levels[woman]] = (sums[levels[woman]].Count + 1, sums[levels[woman]].Total + months);
                squares += (double)months * months;
            }
        }

        var used = Array.FindAll(sums, sum => sum.Count > 0);
        double count = used.Sum(sum => sum.Count),
            total = used.Sum(sum => sum.Total);
        double within = (squares - used.Sum(sum => sum.Total * sum.Total / sum.Count)) / (count - used.Length),
            overall = (squares - (total * total / count)) / (count - 1);
        return count - used.Length >= Estimate.FewRecords && overall >= 1 && within < MostVarianceLeft * overall;
    }
}
