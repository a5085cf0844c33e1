namespace Birthspan;

/// <summary>The tables of one of the papers' laws, fitted to a frequency table by maximum likelihood.</summary>
internal sealed class GroupedFit(GroupedFitOptions options, CancellationToken cancellation)
{
    private const string Command = "model fit";
    private const double Significance = 0.05;

    /// <summary>Counts have no design, so limits are the normal ones that so many degrees of freedom give.</summary>
    private const int EndlessFreedom = int.MaxValue;

    private static readonly Precision Limits = new(new SampleDesign([0]), VarianceMethod.Linearized, Level: 0.95);

    private readonly LawFit fit = new(options, cancellation);

    private int Intervals => (int)options.Table.Total;

    private bool HasFigures => fit.Status == Status.Ok;

    private PearsonTest Test => PearsonTest.Of(fit.Classes, fit.Expected, fit.ParameterCount);

    /// <summary>The parameters, and the measures of fit.</summary>
    public ResultTable Summary()
    {
        Measure[] parameters = GroupedMeasures.ParametersOf(options.Law);
        Measure[] measures = [.. parameters, .. GroupedMeasures.OfFit];
        Estimate[] estimates = HasFigures
            ? [.. parameters.Select(ParameterOf), .. MeasuresOfFit()]
            : [.. measures.Select(_ => None(fit.Status))];
        ResultRow[] rows = [.. measures.Zip(estimates, (measure, estimate) => new ResultRow([], measure, estimate))];
        string title = $"Law fitted to a table of {Wording.Name(options.Plan)} intervals, with rates per month";
        return Table(name: "summary", title, keys: [], rows);
    }

    /// <summary>The observed and the expected count of each class.</summary>
    public ResultTable Counts()
    {
        double[]? expected = HasFigures ? fit.Expected : null;
        var rows = new List<ResultRow>();
        foreach (var (at, one) in fit.Classes.Index())
        {
            Key[] keys = [new(one.Typed.ToString())];
            var fitted = expected is null ? None(fit.Status) : Figure(expected[at]);
            rows.Add(new ResultRow(keys, GroupedMeasures.Observed, Estimate.Exact(one.Count) with { N = Intervals }));
            rows.Add(new ResultRow(keys, GroupedMeasures.Expected, fitted));
        }

        string title = $"Observed and expected numbers of {Wording.Name(options.Plan)} intervals";
        return Table(name: "fit", title, [new KeyColumn(Wording.Name(options.Table.Unit))], rows);
    }

    private Estimate ParameterOf(Measure measure, int place)
    {
        var (value, se) = fit.Parameter(place);
        var scale = measure.Unit == Unit.Share ? Scale.Logit : Scale.Log;
        var (lower, upper) = Limits.Limits(value, se, scale, EndlessFreedom);
        return Figure(value) with { Se = se, Lower = lower, Upper = upper };
    }

    private Estimate[] MeasuresOfFit()
    {
        double height = fit.LogLikelihood;
        double aic = 2 * (fit.ParameterCount - height);
        var test = Test;
        if (test.Freedom < 1)
        {
            var untested = None(Status.NotIdentified);
            return [Figure(height), Figure(aic), untested, untested, untested];
        }

        return [Figure(height), Figure(aic), Figure(test.ChiSquare), Figure(test.Freedom), Figure(test.PValue)];
    }

    private Estimate Figure(double value)
    {
        var needs = options.Law == WaitLaw.Exponential ? Needs.Usual : Needs.Composite;
        var status = Intervals < needs.Records ? Status.Few : Status.Ok;
        return Estimate.Exact(value) with { N = Intervals, Status = status };
    }

    private Estimate None(Status reason) => Estimate.None(reason) with { N = Intervals };

    private ResultTable Table(string name, string title, KeyColumn[] keys, IReadOnlyList<ResultRow> rows) =>
        new(Command, name, title, keys, rows)
        {
            MethodSentences = [.. GroupedMethods.Of(options)],
            Notes = [.. Notes()],
        };

    private IEnumerable<Message> Notes()
    {
        if (fit.HasTooFewClasses)
        {
            yield return GroupedMethods.TooFewClasses;
        }
        else if (fit.Status == Status.NotIdentified)
        {
            yield return GroupedMethods.AtTheEdge;
        }
        else if (HasFigures && Test is { Freedom: > 0, PValue: < Significance })
        {
            yield return GroupedMethods.PoorFit;
        }

        var classes = options.Table.Classes;
        var tooShort = classes.Zip(classes.Skip(1)).Where(pair => pair.Second.Lower <= options.Shortest);
        if (tooShort.Sum(pair => pair.First.Count) is > 0 and var count)
        {
            yield return GroupedMethods.WithinDeadTime(count, Intervals);
        }

        if (Intervals is 100 or 1000)
        {
            yield return GroupedMethods.MayBePercentages(Intervals);
        }

        yield return GroupedMethods.BiasOf(options.Plan);
    }
}
