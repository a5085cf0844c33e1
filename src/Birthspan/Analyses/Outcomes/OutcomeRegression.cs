namespace Birthspan;

/// <summary>One table of a regression of an outcome.</summary>
/// <param name="Formula">The covariates.</param>
/// <param name="Link">The form; by default logistic for a test, and otherwise linear.</param>
/// <param name="Table">The table.</param>
internal sealed record OutcomeRegression(ModelFormula Formula, OutcomeLink? Link, TermTable Table)
{
    public ResultTable TableOf<T>(OutcomeSample<T> sample)
        where T : struct, IRecord
    {
        var scope = sample.Scope;
        Covariate[] covariates =
        [
            .. Formula.Variables().Select(typed => new Covariate(scope, typed, Formula, sample.Noun)),
        ];
        CompleteCases.Keep<T>(scope, sample.Records, covariates, sample.Noun);

        var link = Link ?? (sample.IsTest ? OutcomeLink.Logistic : OutcomeLink.Linear);
        var model = new OutcomeModel<T>(sample, Formula, covariates, FormOf(sample, link));
        var words = new RegressionWords(sample.Noun, OutcomeMeasures.Events, RatioOf(link, sample.IsTest));
        var regression = new Regression<T>(scope, sample.Records, Formula, model, words);
        ReferenceGroups.WarnIfTiny(scope, model.Patterns);
        var (tabulation, reading) = TermTables.Make(regression, Table);

        string measured = words.Ratio == OutcomeMeasures.RatioOfMeans ? "ratios of means" : $"{words.Quoted.Label}s";
        string subject = TermTables.TitleOf(Table, $"{measured.ToLowerInvariant()} of {sample.Name}");
        string kind = link == OutcomeLink.Poisson ? "Poisson" : Wording.Name(link);
        List<Message> methods =
        [
            .. sample.Methods(),
            Meaning(link, kind),
            RegressionMethods.Covariates(Formula, sample.Noun),
            .. reading,
        ];
        string title = $"{subject} among {sample.Noun.Many}: {kind} model";
        return regression.Table(tabulation, command: "regress", Wording.Name(Table), title, methods);
    }

    private static Measure? RatioOf(OutcomeLink link, bool isTest) =>
        link switch
        {
            OutcomeLink.Logistic => OutcomeMeasures.OddsRatio,
            OutcomeLink.Poisson => isTest ? OutcomeMeasures.PrevalenceRatio : OutcomeMeasures.RatioOfMeans,
            _ => null,
        };

    private static Message Meaning(OutcomeLink link, string kind)
    {
        string reading = link switch
        {
            OutcomeLink.Logistic => "a ratio compares the odds of the outcome",
            OutcomeLink.Poisson => "a ratio compares the outcome's mean, which for yes or no is its prevalence",
            _ => "a coefficient is a difference in the outcome's mean",
        };
        return new Message("outcome-model", $"A {kind} regression is fitted by weighted likelihood, so {reading}.");
    }

    /// <summary>Refuses an outcome that the form cannot have.</summary>
    private static OutcomeForm FormOf<T>(OutcomeSample<T> sample, OutcomeLink link)
        where T : struct, IRecord
    {
        double lowest = double.PositiveInfinity;
        double highest = double.NegativeInfinity;
        int notBinary = 0;
        foreach (var record in sample.Records)
        {
            double outcome = sample.Outcome.ValueOf(record);
            lowest = double.MinNative(lowest, outcome);
            highest = double.MaxNative(highest, outcome);
            notBinary += outcome is 0 or 1 ? 0 : 1;
        }

        if (link == OutcomeLink.Logistic && notBinary > 0)
        {
            throw new UsageException(
                id: "outcome-not-binary",
                place: Mention.QuotedOption("outcome", sample.Name),
                cause: $"a logistic model needs an outcome of 0 or 1, and this one has other values for "
                    + $"{Wording.Count(notBinary, sample.Noun.One, sample.Noun.Many)}",
                remedy: $"Make it a test, like \"interval < 33\", or use {Mention.Option("model", "linear")}."
            );
        }

        if (link == OutcomeLink.Poisson && lowest < 0)
        {
            throw new UsageException(
                id: "outcome-negative",
                place: Mention.QuotedOption("outcome", sample.Name),
                cause: $"a Poisson model needs an outcome of 0 or more, and this one has negative values",
                remedy: $"Make it a test, like \"hw70 < -200\", or use {Mention.Option("model", "linear")}."
            );
        }

        bool isScaled = link == OutcomeLink.Linear && lowest < highest;
        return isScaled ? new OutcomeForm(link, Origin: lowest, Range: highest - lowest) : new OutcomeForm(link);
    }
}
