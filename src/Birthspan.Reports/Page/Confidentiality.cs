using System.Collections.Concurrent;

namespace Birthspan.Reports;

/// <summary>Keeps individuals' records out of a report, which is made to be passed on.</summary>
internal sealed class Confidentiality
{
    public const int MostGroups = 1000;

    /// <summary>The usual threshold of disclosure control: of two, each could work out the other's value.</summary>
    private const int FewestShown = 3;

    private readonly ConcurrentDictionary<string, HashSet<Key>> tinyGroups = [];

    /// <summary>Refuses a variable with a group for nearly every woman.</summary>
    public static string Checked(Analysis analysis, string typed)
    {
        int groups = new Scope(analysis, UnitOfAnalysis.Spell).GroupingOf(typed).Groups.Length - 1;
        bool isDerived = DerivedVariables.Needs.ContainsKey(Grouping.NameIn(typed));
        return isDerived || (groups <= MostGroups && groups <= Math.Max(5, analysis.Histories.Women / 5))
            ? typed
            : throw new UsageException(
                $"--by {typed}",
                $"it has {Wording.Count(groups)} groups, and a report takes at most {Wording.Count(MostGroups)}, with five women to a group on average",
                "Cut it into classes, like --by v012:15,25,35, or use lifetable --by."
            );
    }

    /// <summary>Withholds every estimate, other than a count, that rests on one or two records or on a group of one or two mothers.</summary>
    public ResultTable Protect(ResultTable table, Analysis analysis)
    {
        var groups = analysis
            .By.Select(typed => (Column: table.ColumnOf(Grouping.NameIn(typed)), Tiny: TinyGroups(analysis, typed)))
            .ToArray();
        return Withhold(table, row =>
            row.Estimate.N < FewestShown || Array.Exists(groups, group => group.Tiny.Contains(row.Keys[group.Column]))
        );
    }

    /// <summary>Withholds a model's terms for such groups, whose <c>n</c> is that of the whole model.</summary>
    public ResultTable ProtectTerms(ResultTable model, Analysis analysis, IEnumerable<string> covariates)
    {
        var tiny = covariates
            .SelectMany(typed => TinyGroups(analysis, typed).Select(group => $"{Grouping.NameIn(typed)}={group.Code}"))
            .ToHashSet();
        int column = model.ColumnOf("term");
        return Withhold(model, row => tiny.Contains(row.Keys[column].Code));
    }

    private static ResultTable Withhold(ResultTable table, Func<ResultRow, bool> isTooFew) =>
        table.With([
            .. table.Rows.Select(row =>
                row.Estimate.Value is not null && row.Unit != Unit.Count && isTooFew(row)
                    ? row with
                    {
                        Estimate = row.Estimate with
                        {
                            Value = null,
                            Se = null,
                            Lower = null,
                            Upper = null,
                            Status = Status.Withheld,
                        },
                    }
                    : row
            ),
        ]);

    private HashSet<Key> TinyGroups(Analysis analysis, string typed)
    {
        if (!tinyGroups.TryGetValue(typed, out var tiny))
        {
            var (histories, grouping) = (
                analysis.Histories,
                new Scope(analysis, UnitOfAnalysis.Spell).GroupingOf(typed)
            );
            var mothers = new int[grouping.Groups.Length];
            for (int woman = 0; woman < histories.Women && grouping.Classifier.IsOfWoman; woman++)
            {
                var respondent = new Woman(woman);
                mothers[grouping.GroupOf(ref respondent)] += histories.DeliveriesOf(woman).IsEmpty ? 0 : 1;
            }

            tinyGroups[typed] = tiny = [
                .. grouping.Groups.Where((_, group) => mothers[group] is > 0 and < FewestShown),
            ];
        }

        return tiny;
    }
}
