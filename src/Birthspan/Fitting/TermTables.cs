using System.Collections.Concurrent;

namespace Birthspan;

/// <summary>The tables that every regression can give of its terms.</summary>
internal enum TermTable
{
    Coefficients,
    Crude,
    Tests,
    SideBySide,
}

/// <summary>The rows of a <see cref="TermTable"/>, and the sentences that say how to read them.</summary>
internal sealed record TermRowsMade(Tabulation Tabulation, Message[] Reading);

/// <summary>Makes each <see cref="TermTable"/> for any kind of regression.</summary>
internal static class TermTables
{
    public const string TestsName = "tests";

    public static KeyColumn TermColumn { get; } = new("term", IsLabelled: true);

    public static KeyColumn CovariateColumn { get; } = new("covariate");

    /// <summary>The title of a table, given what the model's terms measure: "odds ratios of stunting".</summary>
    public static string TitleOf(TermTable table, string subject) =>
        table switch
        {
            TermTable.Coefficients => char.ToUpperInvariant(subject[0]) + subject[1..],
            TermTable.Crude => $"Crude {subject}",
            TermTable.Tests => $"Joint tests of the {subject}",
            _ => $"Crude and adjusted {subject}",
        };

    public static TermRowsMade Make<T>(Regression<T> regression, TermTable table)
        where T : struct, IRecord
    {
        regression.RequireTerms();
        return table switch
        {
            TermTable.Coefficients => Coefficients(regression),
            TermTable.Crude => Crude(regression),
            TermTable.Tests => Tests(regression),
            _ => SideBySide.Make(regression),
        };
    }

    /// <summary>All that a table of coefficients says of each term.</summary>
    public static TermRows InFull<T>(Regression<T> regression)
        where T : struct, IRecord =>
        new(term => [term.Key])
        {
            Coefficient = RegressionMeasures.Coefficient,
            Ratio = regression.Words.Ratio,
            IsTested = regression.IsTested,
            HasIntercept = true,
        };

    /// <summary>Adds the rows of each covariate alone. Each term is taken from the first model that has it.</summary>
    public static void AddCrude<T>(Regression<T> regression, Tabulation tabulation, TermRows wanted)
        where T : struct, IRecord
    {
        var parts = regression.Formula.EachAlone();
        var done = new HashSet<string>();
        foreach (var (at, part) in parts.Index())
        {
            var model = regression.Model.With(part);
            HashSet<string> own = [.. model.Terms.Terms.Select(term => term.Key.Code).Where(done.Add)];
            var ofOwn = wanted with { KeysOf = term => own.Contains(term.Key.Code) ? wanted.KeysOf(term) : null };
            if (own.Count > 0)
            {
                tabulation.Pass = new Pass(at, Of: parts.Count);
                regression.Add(tabulation, model, fit => new Coefficients<T>(fit, ofOwn));
            }
        }

        tabulation.Pass = Pass.Only;
    }

    private static TermRowsMade Coefficients<T>(Regression<T> regression)
        where T : struct, IRecord
    {
        regression.LimitJackknife(fits: 1);
        var tabulation = new Tabulation(regression.Scope) { OwnKeys = [TermColumn] };
        regression.Add(tabulation, regression.Model, fit => new Coefficients<T>(fit, InFull(regression)));
        return new TermRowsMade(tabulation, [RegressionMethods.TestOfTerm]);
    }

    private static TermRowsMade Crude<T>(Regression<T> regression)
        where T : struct, IRecord
    {
        regression.LimitJackknife(fits: regression.Formula.EachAlone().Count);
        var tabulation = new Tabulation(regression.Scope) { OwnKeys = [TermColumn] };
        AddCrude(regression, tabulation, InFull(regression) with { HasIntercept = false });
        tabulation.GatherGroups();
        return new TermRowsMade(tabulation, [RegressionMethods.Crude, RegressionMethods.TestOfTerm]);
    }

    private static TermRowsMade Tests<T>(Regression<T> regression)
        where T : struct, IRecord
    {
        regression.WarnIfUntested();
        var model = regression.Model;
        var tabulation = new Tabulation(regression.Scope) { OwnKeys = [CovariateColumn] };
        var fullFits = new ConcurrentDictionary<string, Fit>();
        Effect[] effects = [.. regression.Terms.Select(term => term.Effect).Distinct()];
        foreach (var (at, effect) in effects.Index())
        {
            var places = Enumerable.Range(0, regression.Terms.Count);
            int[] tested = [.. places.Where(term => regression.Terms[term].Effect.Includes(effect))];
            tabulation.Pass = new Pass(at, Of: effects.Length);
            tabulation.Add(regression.Records, group =>
            {
                string name = Key.CodesOf(group.Keys);
                var full = fullFits.GetOrAdd(name, _ => regression.FitOf(model, group, tabulation).Whole);
                var without = new GroupFit<T>(model, group, model.FitTo(group, new FitStart { Held = tested }));
                return new EffectTest<T>(without, full, tested, new Key(effect.Name));
            });
        }

        tabulation.GatherGroups();
        return new TermRowsMade(tabulation, [RegressionMethods.JointTest]);
    }
}
