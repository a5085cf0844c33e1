namespace Birthspan;

/// <summary>
/// A regression as a journal prints it: each group's records and events, and its crude and adjusted ratios. Reference
/// groups have a line too.
/// </summary>
internal static class SideBySide
{
    private static readonly KeyColumn GroupColumn = new("group", IsLabelled: true);

    public static TermRowsMade Make<T>(Regression<T> regression)
        where T : struct, IRecord
    {
        regression.LimitJackknife(fits: 1 + regression.Formula.EachAlone().Count);
        var model = regression.Model;
        var words = regression.Words;
        var lines = LinesOf(model.Terms);
        var tabulation = new Tabulation(regression.Scope) { OwnKeys = [TermTables.CovariateColumn, GroupColumn] };
        tabulation.Add(regression.Records, new LevelCounts<T>(model, lines, words.Events));
        AddReferences(tabulation, lines.Where(line => model.Terms.TermAt(line.Level) == Entry.NoTerm), words);

        TermTables.AddCrude(regression, tabulation, Quoting(RegressionMeasures.Crude(words.Quoted)));
        var adjusted = Quoting(words.Quoted) with { IsTested = regression.IsTested };
        regression.Add(tabulation, model, fit => new Coefficients<T>(fit, adjusted));
        tabulation.GatherLines();
        return new TermRowsMade(
            tabulation,
            [RegressionMethods.Crude, RegressionMethods.SideBySide, RegressionMethods.TestOfTerm]
        );
    }

    private static TermRows Quoting(Measure measure)
    {
        var rows = new TermRows(term => KeysOf(term.Effect, term.Level));
        return measure.Unit == Unit.Ratio ? rows with { Ratio = measure } : rows with { Coefficient = measure };
    }

    /// <summary>Every group of each covariate, and the terms of each product.</summary>
    private static List<(int Level, Key[] Keys)> LinesOf(ModelTerms terms) =>
        [
            .. from effect in terms.Effects
            from level in effect.Levels
            where effect.Variables.Count == 1 || effect.HasTermAt(level)
            select (level, KeysOf(effect, level)),
        ];

    private static Key[] KeysOf(Effect effect, int level)
    {
        var group = effect.GroupAt(level);
        return [new Key(effect.Name), effect.HasTermAt(level) ? group : group with { Label = $"{group} (reference)" }];
    }

    /// <summary>Gives each reference group that has records its ratio of 1, or its coefficient of 0.</summary>
    private static void AddReferences(
        Tabulation tabulation,
        IEnumerable<(int Level, Key[] Keys)> references,
        RegressionWords words
    )
    {
        HashSet<(Key, Key)> wanted = [.. references.Select(line => (line.Keys[0], line.Keys[1]))];
        var noEffect = Estimate.Exact(words.Ratio is null ? 0 : 1);
        foreach (var row in tabulation.Rows.FindAll(row => row.Is(RegressionMeasures.Records)))
        {
            if (row.Estimate.Value > 0 && wanted.Contains((row.Keys[^2], row.Keys[^1])))
            {
                tabulation.Rows.Add(new ResultRow(row.Keys, RegressionMeasures.Crude(words.Quoted), noEffect));
                tabulation.Rows.Add(new ResultRow(row.Keys, words.Quoted, noEffect));
            }
        }
    }
}
