using System.Collections.Concurrent;

namespace Birthspan;

/// <summary>One call for a table of a hazard model: checks its options, takes its intervals, and fits each group.</summary>
internal sealed class Regression
{
    /// <summary>The intervals that the jackknife's refits may visit in all: some ten minutes' work.</summary>
    private const double MostVisits = 3e9;
    private const int CureCost = 5;
    private const int MostPieces = 120;
    private const int GroupsNamed = 3;

    private readonly HazardOptions options;
    private readonly List<Spell> spells;
    private readonly Patterns patterns;
    private readonly ConcurrentBag<(string Trouble, string Group)> troubles = [];

    public Regression(Analysis analysis, HazardOptions options, bool needsTerms)
    {
        this.options = options;
        Check(options, needsTerms);
        Scope = new(analysis, UnitOfAnalysis.Spell);
        spells = new Selector(Scope, options.Selection).Spells();
        LimitJackknife(fits: options.Model == HazardModel.Cure ? CureCost : 1);
        patterns = new(Scope, spells, options);
        if (needsTerms && Terms.Count == 0)
        {
            throw new SurveyDataException(
                analysis.Histories.Source.Name,
                "--covariates",
                "every covariate is constant among the intervals selected",
                "Name a covariate that varies, or loosen --where."
            );
        }

        var names = options.Covariates.Select(typed => Grouping.NameIn(typed).ToLowerInvariant()).ToArray();
        Scope.Warn(
            names.Contains("period") && !names.Contains("age-at-start")
                ? "Early periods hold only women who were then young. Without age-at-start among the covariates, the terms of period mix a trend with the effect of age."
                : null
        );
        Scope.Warn(
            names.Contains("preceding-alive")
                ? "preceding-alive is the child's state at the interview, and a short interval can itself cause a death. child-died counts a death only from the month after it."
                : null
        );
    }

    public static KeyColumn TermColumn { get; } = new("term", IsLabelled: true);

    public Scope Scope { get; }

    public IReadOnlyList<Term> Terms => patterns.Terms;

    /// <summary>A month at which a piece must begin, whatever the options say.</summary>
    public int ExtraBreak { get; init; }

    private int[] Breaks => [.. options.Breaks.Union([0, ExtraBreak]).Order()];

    /// <summary>Refuses, before any fit, a jackknife that would run for hours.</summary>
    public void LimitJackknife(int fits)
    {
        int clusters = Scope.Precision.Design.Clusters;
        if (
            Scope.Precision.Method == VarianceMethod.Jackknife
            && Math.ScaleB((double)fits * clusters * spells.Count, Scope.Analysis.By.Count) > MostVisits
        )
        {
            throw new UsageException(
                "--variance jackknife",
                $"it would refit the model to {Wording.Count(spells.Count)} intervals for each of {Wording.Count(clusters)} clusters, which could take hours",
                "Leave it out: with so many clusters, the linearised errors are all but the same."
            );
        }
    }

    /// <summary>Adds each group's rows to a table. A tested term is added again at long durations, and leads the rows' keys.</summary>
    public void Fit(
        Tabulation tabulation,
        Func<HazardFit, Func<Replicate, HazardFit>, FitEstimator> estimatorOf,
        int? tested = null
    )
    {
        var design = new ModelDesign(patterns, options.Months, tested);
        var breaks = new Classes(Breaks);
        tabulation.Add(
            spells,
            group =>
            {
                var fit = new HazardFit(options.Model, new(design, Scope, spells, group), breaks);
                string name = string.Join(
                    ", ",
                    tabulation.Groupings.Zip(group.Keys, (grouping, key) => $"{grouping.Column.Name}={key.Code}")
                );
                foreach (string trouble in group.Members?.Length == 0 ? [] : fit.Troubles())
                {
                    troubles.Add((trouble, name));
                }

                return estimatorOf(fit, replicate =>
                    new(options.Model, new(design, Scope, spells, group, replicate), breaks, fit)
                );
            },
            tested is { } term ? [Terms[term].Key] : []
        );
    }

    public ResultTable Table(Tabulation tabulation, string name, string title, string reading)
    {
        foreach (
            var same in troubles
                .GroupBy(found => found.Trouble, found => found.Group)
                .OrderBy(same => same.Key, StringComparer.Ordinal)
        )
        {
            string[] groups = [.. same.Where(group => group.Length > 0).Distinct().Order(StringComparer.Ordinal)];
            string others =
                groups.Length > GroupsNamed
                    ? $" and {Wording.Count(groups.Length - GroupsNamed, "other group", "other groups")}"
                    : "";
            Scope.Warn(
                groups.Length == 0 ? same.Key : $"In {string.Join("; ", groups.Take(GroupsNamed))}{others}: {same.Key}"
            );
        }

        Scope.Warn(
            tabulation.Rows.Any(row => row.Estimate is { Status: Status.Few, Lower: not null })
                ? "Where a term rests on fewer than 25 intervals, its limits can be far too narrow."
                : null
        );
        Scope.Warn(
            options.Model == HazardModel.Cure
                ? "A cure model tells stopping from spacing by the shape of the longest waits, so see whether its results hold with other --breaks and --months."
                : null
        );
        string pieces =
            $"constant in pieces that begin at {Wording.List(Breaks.Where(month => month < options.Months).Select(month => Wording.Count(month)))} months";
        string model = options.Model switch
        {
            HazardModel.Cox =>
                "A proportional-hazards model (Cox 1972), with Efron's (1977) treatment of births in the same month,",
            HazardModel.Piecewise => $"A proportional-hazards model, with a baseline {pieces} (Holford 1980),",
            _ =>
                $"A mixture cure model (Farewell 1982), with a logistic share who ever go on and, among them, proportional hazards {pieces},",
        };
        return tabulation.Table(
            "hazards",
            name,
            $"{title}: {(options.Model == HazardModel.Cox ? "Cox" : Wording.Name(options.Model))} model",
            $"{model} is fitted to closed and open intervals, censored at {Wording.Count(options.Months)} months. "
                + (
                    options.Covariates.Count > 0
                        ? $"Its covariates are {Wording.List(options.Covariates)}, and intervals that lack one are left out. "
                        : ""
                )
                + (
                    patterns.Deaths is null
                        ? ""
                        : "The term child-died holds from the month after the last child of the opening delivery died. "
                )
                + $"Twins are one delivery.{options.Selection.Describe()} {reading}"
                + (
                    Scope.Precision is { HasErrors: true, Method: VarianceMethod.Linearized }
                        ? " Variances are Binder's (1983, 1992) sandwich of the clusters' scores."
                        : ""
                )
        );
    }

    private static void Check(HazardOptions options, bool needsTerms)
    {
        SurvivalCurve.CheckMonths(options.Months);
        ModelInput.Require(
            new Classes(options.Breaks).Count <= MostPieces,
            "--breaks",
            options.Breaks.Count,
            $"at most {MostPieces} breaks"
        );
        string[] names = [.. options.Covariates.Select(Grouping.NameIn)];
        if (needsTerms && names.Length == 0)
        {
            throw new UsageException(
                "--covariates",
                "the model has no covariates",
                "Add them like --covariates residence,education,order."
            );
        }

        if (
            names.GroupBy(name => name, StringComparer.OrdinalIgnoreCase).FirstOrDefault(same => same.Count() > 1) is
            { } twice
        )
        {
            throw new UsageException("--covariates", $"{twice.Key} is named twice", "Name it once.");
        }

        if (options.Model == HazardModel.Cure && names.Any(ChildDeaths.IsNamed))
        {
            throw new UsageException(
                "--covariates",
                $"{ChildDeaths.Name} changes during an interval, and a cure model decides at its start who will stop",
                "Use --model cox or --model piecewise."
            );
        }

        if (options.References.FirstOrDefault(text => !text.Contains('=', StringComparison.Ordinal)) is { } bare)
        {
            throw new UsageException("--reference", $"'{bare}' names no group", "Write it like --reference v106=2.");
        }

        string[] settable = [.. names.Where(name => !ChildDeaths.IsNamed(name))];
        foreach (
            var same in options
                .Linear.Select(name => (Option: "--linear", Name: name))
                .Concat(options.References.Select(text => (Option: "--reference", Name: text.Split('=')[0].Trim())))
                .GroupBy(named => (named.Option, Name: named.Name.ToLowerInvariant()))
        )
        {
            if (!settable.Contains(same.Key.Name, StringComparer.OrdinalIgnoreCase))
            {
                throw UsageException.Unknown(
                    same.Key.Option,
                    "fixed covariate",
                    same.First().Name,
                    settable,
                    "Name it in --covariates too."
                );
            }

            if (same.Count() > 1)
            {
                throw new UsageException(same.Key.Option, $"{same.First().Name} is named twice", "Name it once.");
            }
        }
    }
}
