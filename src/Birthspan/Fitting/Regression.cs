namespace Birthspan;

/// <summary>
/// One call for a table of a regression: fits a model in each group, and keeps note of what went wrong.
/// </summary>
internal sealed class Regression<T>(
    Scope scope,
    List<T> records,
    ModelFormula formula,
    Model<T> model,
    RegressionWords words
)
    where T : struct, IRecord
{
    /// <summary>The records that the jackknife's refits may visit in all: some ten minutes' work.</summary>
    private const double MostVisits = 3e9;

    private readonly FitTroubles troubles = new(words);

    public Scope Scope => scope;

    public List<T> Records => records;

    public ModelFormula Formula => formula;

    public Model<T> Model => model;

    public RegressionWords Words => words;

    public IReadOnlyList<Term> Terms => model.Terms.Terms;

    /// <summary>Whether terms get a p-value.</summary>
    public bool IsTested => scope.Analysis.Variance != VarianceMethod.None;

    /// <summary>Refuses a model that has no term.</summary>
    public void RequireTerms()
    {
        if (Terms.Count == 0)
        {
            throw new SurveyDataException(
                id: "constant-covariates",
                scope.Histories.Source.Name,
                place: Mention.Option("covariates"),
                cause: $"every covariate is constant among the {words.Noun.Many} selected",
                remedy: $"Name a covariate that varies, or loosen {Mention.Option("where")}."
            );
        }
    }

    /// <summary>Refuses, before any fit, a jackknife that would run for hours.</summary>
    public void LimitJackknife(int fits)
    {
        // With its margin, each variable of the groups doubles the number of fits that a record is in.
        int clusters = scope.Precision.Design.Clusters;
        double visits = Math.ScaleB((double)fits * clusters * records.Count, scope.Analysis.By.Count);
        if (scope.Precision.Method == VarianceMethod.Jackknife && visits > MostVisits)
        {
            throw new UsageException(
                id: "jackknife-too-long",
                place: Mention.Option("variance", "jackknife"),
                cause: $"it would refit the model to {Wording.Count(records.Count)} {words.Noun.Many} "
                    + $"for each of {Wording.Count(clusters)} clusters, which could take hours",
                remedy: $"Leave it out: with so many clusters, the linearised errors are all but the same."
            );
        }
    }

    /// <summary>Fits a model in each group, and adds the rows that an estimator makes of each fit.</summary>
    public void Add(
        Tabulation tabulation,
        Model<T> fitted,
        Func<GroupFit<T>, Estimator<T>> estimatorOf,
        params Key[] leading
    ) => tabulation.Add(records, group => estimatorOf(FitOf(fitted, group, tabulation)), leading);

    /// <summary>A model's fit to one group. Its troubles become warnings of the table.</summary>
    public GroupFit<T> FitOf(Model<T> fitted, Group group, Tabulation tabulation)
    {
        var whole = fitted.FitTo(group, new FitStart());
        if (group.Members is not { IsEmpty: true })
        {
            var names = tabulation.Groupings.Zip(group.Keys, (grouping, key) => $"{grouping.Column.Name}={key.Code}");
            troubles.Add(whole, string.Join(", ", names));
        }

        return new GroupFit<T>(fitted, group, whole);
    }

    public void WarnIfUntested()
    {
        if (!IsTested)
        {
            scope.Warn(MissingErrorNotes.NoTest);
        }
    }

    /// <summary>The finished table, with the warnings of its fits.</summary>
    public ResultTable Table(Tabulation tabulation, string command, string name, string title, List<Message> methods)
    {
        foreach (var trouble in troubles.Warnings())
        {
            scope.Warn(trouble);
        }

        if (tabulation.Rows.Any(row => row.Estimate is { Status: Status.Few, Lower: not null }))
        {
            scope.Warn(
                $"term-of-few-{words.Noun.Many}",
                $"Where a term rests on few {words.Noun.Many} or few clusters, "
                    + $"its confidence interval can be far too narrow."
            );
        }

        if (formula.Products().Count > 0)
        {
            methods.Add(RegressionMethods.Products);
        }

        if (scope.Precision is { HasErrors: true, Method: VarianceMethod.Linearized } && name != TermTables.TestsName)
        {
            methods.Add(RegressionMethods.Sandwich);
        }

        var table = tabulation.Table(command, name, title, methods);
        return new ResultTable(table, table.Keys, table.Rows) { Measures = [words.Quoted] };
    }
}
