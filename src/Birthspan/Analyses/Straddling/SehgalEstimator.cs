namespace Birthspan;

/// <summary>Sehgal's estimate from a survey's open and closed intervals, with the moments that go into it.</summary>
/// <param name="options">The amenorrhoea, and any point before the interview, after which intervals closed.</param>
internal sealed class SehgalEstimator(StraddlingOptions options) : Estimator<SeenLength>
{
    // Each of these cells counts intervals, and the next one sums their months.
    public const int ClosedCell = OpenMoments.Cells;
    public const int ObservedCell = ClosedCell + OpenMoments.Cells;

    public const int AllCells = ObservedCell + 2;

    private const int ClosedSquaresCell = ClosedCell + 2;

    public override int Cells => AllCells;

    public override void Count(SeenLength length, Tally tally)
    {
        // Open and closed intervals have cells in the same order, so which it is needs no branch.
        int countCell = ClosedCell * (length.IsOpen ? 0 : 1);
        double months = length.Months;
        tally.Add(countCell);
        tally.Add(countCell + 1, months);
        tally.Add(countCell + 2, months * months);

        if (length.IsOpen & length.Spell.EndsInBirth)
        {
            tally.Add(ObservedCell);
            tally.Add(ObservedCell + 1, length.Spell.Months);
        }
    }

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        Statistic[] observed = options.Point is null
            ? []
            : [MeanLength(StraddlingMeasures.Observed, totals, ObservedCell)];
        if (!options.HasSehgal)
        {
            return observed;
        }

        var open = new OpenMoments(totals);
        var closed = MeanLength(StraddlingMeasures.MeanClosed, totals, ClosedCell);
        var varianceOfClosed = (totals[ClosedSquaresCell] / totals[ClosedCell]) - (closed.Value * closed.Value);
        var sehgal = new SehgalEstimate(open.Mean, open.PositiveSd, closed.Value, options.Amenorrhoea);
        var sd = sehgal.Sd(varianceOfClosed, options.SdAmenorrhoea);
        return
        [
            OfBothKinds(StraddlingMeasures.Mean, sehgal.Mean),
            OfOpenIntervals(StraddlingMeasures.RenewalMean, sehgal.RenewalMean),
            OfOpenIntervals(StraddlingMeasures.MeanOpen, open.Mean),
            AsSpread(OfOpenIntervals(StraddlingMeasures.SdOpen, open.Sd)),
            closed,
            .. observed,
            AsSpread(OfBothKinds(StraddlingMeasures.Sd, sd)),
            OfBothKinds(StraddlingMeasures.Pi1, sehgal.Pi1) with
            {
                Needs = Needs.Mean,
            },
            OfOpenIntervals(StraddlingMeasures.Pi2, sehgal.Pi2) with
            {
                Needs = Needs.Tail,
            },
            OfBothKinds(StraddlingMeasures.Pi3, sehgal.Pi3) with
            {
                Needs = Needs.Composite,
            },
            OfOpenIntervals(StraddlingMeasures.Pi5, sehgal.Pi5) with
            {
                Needs = Needs.Tail,
            },
        ];
    }

    private static Statistic AsSpread(Statistic sd) =>
        sd with
        {
            HasError = sd.Value.Value > 0,
            Scale = Scale.Log,
            Needs = Needs.Tail,
        };

    private static Statistic OfBothKinds(Measure measure, Linearized value) =>
        new(measure, value)
        {
            Counted = OpenMoments.Records,
            Parts = [OpenMoments.Records, ClosedCell..(ClosedCell + 1)],
        };

    private static Statistic OfOpenIntervals(Measure measure, Linearized value) =>
        new Statistic(measure, value).Of(OpenMoments.Records);

    private static Statistic MeanLength(Measure measure, Totals totals, int countCell)
    {
        var count = totals[countCell];
        var months = totals[countCell + 1];
        var mean = (months / count).If(count.Value > 0, Status.Empty);
        return new Statistic(measure, mean) { Needs = Needs.Mean }.Of(countCell..(countCell + 1));
    }
}
