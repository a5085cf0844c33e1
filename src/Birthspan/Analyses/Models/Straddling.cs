namespace Birthspan;

/// <summary>How Sehgal's estimator is applied to a survey.</summary>
/// <param name="Amenorrhoea">The mean months of amenorrhoea after a birth, taken as known.</param>
public sealed record StraddlingOptions(double Amenorrhoea)
{
    /// <summary>An earlier point to stand in for the interview, so that the estimate can be set beside what then happened.</summary>
    public ReferencePoint? Point { get; init; }

    /// <summary>The lower ends, in months, of the classes of <see cref="Straddling.Fit"/>.</summary>
    public IReadOnlyList<int> Breaks { get; init; } = OpenIntervalFit.DefaultBreaks;
}

/// <summary>The mean length of the birth intervals that are under way at the interview, estimated before they have closed.</summary>
public static class Straddling
{
    private const string Command = "straddling";

    /// <summary>Sehgal's estimate and the renewal mean, with the moments that they come from. It groups by order unless the analysis has groups.</summary>
    public static ResultTable Summary(Analysis analysis, StraddlingOptions options)
    {
        var (scope, lengths) = Select(analysis, options);
        scope.Warn(SehgalEstimate.Approximation);
        scope.Warn(
            options.Point is null
                ? null
                : "The observed mean lacks the straddling intervals that were still open at the interview, so it is too low."
        );
        var tabulation = new Tabulation(scope, "order");
        tabulation.Add(lengths, new SehgalEstimator(options.Amenorrhoea, isObserved: options.Point is not null));
        return tabulation.Table(
            Command,
            "summary",
            $"Estimated mean of the intervals that straddle {When(options)}",
            $"{SehgalEstimate.Assumptions} Amenorrhoea is taken to last {Wording.Number(options.Amenorrhoea)} months. "
                + $"Open intervals run from each mother's last delivery to {Until(options)}; closed intervals are those that had ended by then, whatever her parity."
        );
    }

    /// <summary>The open intervals' observed distribution, beside the normal one that the estimator assumes.</summary>
    public static ResultTable Fit(Analysis analysis, StraddlingOptions options)
    {
        var (scope, lengths) = Select(analysis, options);
        lengths.RemoveAll(length => !length.IsOpen);
        var tabulation = new Tabulation(scope, "order") { OwnKeys = [new("months")] };
        tabulation.Add(lengths, new OpenIntervalFit(new(options.Breaks), Normal));
        return tabulation.Table(
            Command,
            "fit",
            $"Open intervals at {When(options)}, observed and as Sehgal's estimator assumes them",
            $"{SehgalEstimate.Assumptions} Open intervals run to {Until(options)}. The fitted shares are those of a normal distribution with their mean and standard deviation; "
                + "its part below zero is in the first class, since the estimator counts it as amenorrhoea."
        );
    }

    private static Func<double, Linearized> Normal(OpenMoments open) =>
        months => SehgalEstimate.ShareUnder(months, open.Mean, open.PositiveSd);

    private static string When(StraddlingOptions options) => options.Point?.ToString() ?? "the interview";

    private static string Until(StraddlingOptions options) =>
        options.Point is { } point ? $"the month before {point}" : "the interview";

    private static (Scope Scope, List<SeenLength> Lengths) Select(Analysis analysis, StraddlingOptions options)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        ArgumentNullException.ThrowIfNull(options);
        ModelInput.Require(
            options.Amenorrhoea is >= 0 and <= 240,
            "--amenorrhoea",
            options.Amenorrhoea,
            "its mean in months, from 0 to 240"
        );
        var (scope, histories) = (new Scope(analysis, UnitOfAnalysis.Interval), analysis.Histories);
        scope.Warn(
            "Women who will bear no more children lengthen the mean open interval, and so inflate both estimates. Among young women alone the bias turns the other way: "
                + "in a simulated high-fertility population, Sehgal's estimate was over a third too high at ages 15 to 49, and nearly a third too low at 15 to 29."
        );

        CenturyMonth? PointOf(int woman) =>
            options.Point is { } point ? point.Of(histories, woman) : histories.Interview[woman] + 1;
        var women = scope.Drop([.. Enumerable.Range(0, histories.Women)], "women", woman => PointOf(woman)
                is not { } point
                ? "no-union-date"
            : options.Point is not null && point > histories.Interview[woman] ? "point-not-reached"
            : null);
        var lengths = new List<SeenLength>(histories.Deliveries);
        foreach (int woman in women)
        {
            var line = new Timeline(histories, woman, fromUnion: false);
            var point = PointOf(woman)!.Value;
            for (int spell = 0, last = line.FirstFrom(point) - 1; spell <= last; spell++)
            {
                lengths.Add(
                    new(
                        line[spell],
                        spell < last ? line[spell].Months : point - 1 - line[spell].Start,
                        IsOpen: spell == last
                    )
                );
            }
        }

        return (scope, scope.Restrict(lengths, "intervals"));
    }

    private sealed class SehgalEstimator(double amenorrhoea, bool isObserved) : Estimator<SeenLength>
    {
        // Each of these cells counts intervals, and the next one sums their months.
        private const int Closed = OpenMoments.Cells;
        private const int Observed = Closed + 2;

        public override int Cells => Observed + 2;

        public override void Count(SeenLength length, Tally tally)
        {
            if (length.IsOpen)
            {
                OpenMoments.Count(length.Months, tally);
            }

            if (length.Spell.EndsInBirth)
            {
                int cell = length.IsOpen ? Observed : Closed;
                tally.Add(cell);
                tally.Add(cell + 1, length.Spell.Months);
            }
        }

        public override IEnumerable<Statistic> Estimate(Totals totals)
        {
            Statistic MeanOf(string name, int cell) =>
                new Statistic(
                    name,
                    Unit.Months,
                    (totals[cell + 1] / totals[cell]).If(totals[cell].Value > 0, Status.Empty)
                ).Of(cell..(cell + 1));
            var (open, closed) = (new OpenMoments(totals), MeanOf("mean-closed", Closed));
            var sehgal = new SehgalEstimate(open.Mean, open.PositiveSd, closed.Value, amenorrhoea);
            yield return new("mean", Unit.Months, sehgal.Mean)
            {
                Counted = OpenMoments.Records,
                Parts = [OpenMoments.Records, .. closed.Parts],
            };
            yield return new Statistic("mean-renewal", Unit.Months, sehgal.RenewalMean).Of(OpenMoments.Records);
            yield return new Statistic("mean-open", Unit.Months, open.Mean).Of(OpenMoments.Records);
            yield return new Statistic("sd-open", Unit.Months, open.Sd).Of(OpenMoments.Records) with
            {
                HasError = open.Sd.Value > 0,
            };
            yield return closed;
            if (isObserved)
            {
                yield return MeanOf("observed", Observed);
            }
        }
    }
}
