namespace Birthspan;

/// <summary>The chances of dying by age five, from the deaths at each age within a window, as DHS finds them.</summary>
/// <remarks>
/// Each segment of age has a cell for its children, and a cell for their deaths. A child counts ½ for each of the
/// segment's two ends that falls in the window. With a window of 60 months, one who was born 62 months ago counts
/// nothing from 0 to 1 month, ½ from 1 to 3, and 1 from 3 to 6.
/// </remarks>
internal sealed partial class SyntheticCohort(int monthsBefore) : Estimator<ChildLife>
{
    public const int OldestAge = 60;

    private const int Segments = 8;
    private const int SegmentsOfInfancy = 4;

    private static readonly int[] Ages = [0, 1, 3, 6, 12, 24, 36, 48, OldestAge];

    private static readonly int[] SegmentOfAge =
    [
        .. Enumerable.Range(0, OldestAge).Select(age => Array.FindLastIndex(Ages, first => first <= age)),
    ];

    /// <summary>DHS does not print a rate that rests on fewer children.</summary>
    private static readonly Needs Enough = new(Records: 250);

    /// <summary>For a child born so many months ago, the segments in which she would count.</summary>
    private readonly Exposure[][] exposures =
    [
        .. Enumerable.Range(0, monthsBefore + OldestAge + 1).Select(ago => ExposuresOf(ago, monthsBefore).ToArray()),
    ];

    public override int Cells => 2 * Segments;

    public override void Count(ChildLife record, Tally tally)
    {
        foreach (ref readonly var exposure in exposures[record.MonthsAgo].AsSpan())
        {
            if (record.AgeAtDeath >= exposure.From)
            {
                tally.Add(exposure.Segment, exposure.Share);
            }
        }

        if (record.EndsInEvent)
        {
            AddDeath(record, tally);
        }
    }

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var neonatal = Dying(totals, ..1);
        var infant = Dying(totals, ..SegmentsOfInfancy);
        return
        [
            Rate(MortalityMeasures.Neonatal, neonatal, ..1),
            Rate(MortalityMeasures.Postneonatal, infant - neonatal, 1..SegmentsOfInfancy),
            Rate(MortalityMeasures.Infant, infant, ..SegmentsOfInfancy),
            Rate(MortalityMeasures.Child, Dying(totals, SegmentsOfInfancy..Segments), SegmentsOfInfancy..Segments),
            Rate(MortalityMeasures.UnderFive, Dying(totals, ..Segments), ..Segments),
        ];
    }

    private static IEnumerable<int> Each(Range segments) =>
        Enumerable.Range(segments.Start.Value, segments.End.Value - segments.Start.Value);

    /// <summary>A whole death over half a child can pass 1 in a tiny group, which then has no rate.</summary>
    private static Linearized Dying(Totals totals, Range segments)
    {
        Linearized surviving = 1;
        foreach (int segment in Each(segments))
        {
            var dying = (totals[Segments + segment] / totals[segment]).If(totals[segment].Value > 0, Status.NotReached);
            surviving *= 1 - dying.If(dying.Value <= 1, Status.OutOfRange);
        }

        return 1 - surviving;
    }

    /// <summary>Its <c>n</c> is that of its first segment.</summary>
    private static Statistic Rate(Measure measure, Linearized value, Range segments) =>
        new(measure, value)
        {
            Counted = segments.Start..(segments.Start.Value + 1),
            Parts = [.. Each(segments).Select(segment => segment..(segment + 1))],
            Needs = Enough,
        };

    private static IEnumerable<Exposure> ExposuresOf(int bornAgo, int window)
    {
        bool IsInWindow(int monthsAgo) => monthsAgo >= 1 && monthsAgo <= window;

        for (int segment = 0; segment < Segments; segment++)
        {
            int beganAgo = bornAgo - Ages[segment];
            int endedAgo = bornAgo - Ages[segment + 1];
            double share = (IsInWindow(beganAgo) ? 0.5 : 0) + (IsInWindow(endedAgo) ? 0.5 : 0);

            // Where the interview cuts a segment short, every death that it reports is in the window.
            bool isCutShort = IsInWindow(beganAgo) && endedAgo <= 0;
            if (share > 0)
            {
                yield return new Exposure(segment, Ages[segment], share, isCutShort ? 1 : share);
            }
        }
    }

    private void AddDeath(in ChildLife life, Tally tally)
    {
        if (life.AgeAtDeath < OldestAge && exposures[life.MonthsAgo] is [var first, ..] own)
        {
            // The segments in which she counts follow one another.
            int segment = SegmentOfAge[life.AgeAtDeath];
            int place = segment - first.Segment;
            if (place >= 0 && place < own.Length)
            {
                tally.Add(Segments + segment, own[place].ShareOfDeath);
            }
        }
    }

    private readonly record struct Exposure(int Segment, int From, double Share, double ShareOfDeath);
}
