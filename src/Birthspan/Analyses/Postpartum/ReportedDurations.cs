using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>How long a state lasted after a woman's last delivery, or how long it had lasted by the interview.</summary>
internal readonly record struct ReportedDuration(Episode Episode, short Reported, short MonthsSince) : IRecord
{
    public int Order => Episode.Order;

    public int Woman => Episode.Woman;

    public bool HasEnded => Reported != RoleValue.Continuing;

    public int Months =>
        Reported switch
        {
            RoleValue.Never => 0,
            RoleValue.Continuing => MonthsSince,
            _ => Reported,
        };

    /// <summary>Why it cannot be used, if so.</summary>
    public string? Fault =>
        Reported == RoleValue.Unknown ? "unknown-duration"
        : Months > MonthsSince ? "longer-than-possible"
        : null;
}

/// <summary>Life tables of recalled durations: Srinivasan (1980), Tables 17 and 18.</summary>
internal sealed class ReportedDurations(int months, bool isSummary, bool isIdentified) : Histogram<ReportedDuration>
{
    private const double MostUnknown = 0.2;

    public static IReadOnlyList<(string State, Role Role)> States { get; } =
    [
        ("amenorrhoea", Role.AmenorrhoeaMonths),
        ("abstinence", Role.AbstinenceMonths),
        ("breastfeeding", Role.BreastfeedingMonths),
    ];

    public override int Cells => SurvivalCurve.Cells(months);

    /// <summary>Adds one state's rows to a table.</summary>
    public static void Tabulate(
        Scope scope,
        Tabulation tabulation,
        string state,
        short[] reported,
        int months,
        bool isSummary
    )
    {
        string noun = $"durations of {state}";
        var durations = scope.Restrict(OfLastDeliveries(scope.Histories, reported), noun);

        // Later DHS rounds record only that breastfeeding has stopped. Without those women, nearly everyone would seem to go on.
        int recent = 0,
            unusable = 0;
        foreach (ref var duration in CollectionsMarshal.AsSpan(durations))
        {
            recent += duration.MonthsSince <= months ? 1 : 0;
            unusable += duration.MonthsSince <= months && duration.Fault is not null ? 1 : 0;
        }

        double unknown = unusable / Math.Max(1.0, recent);
        scope.Warn(
            unknown > MostUnknown
                ? $"The duration of {state} is unknown or impossible for {Wording.Percent(unknown)} of recent births, so its life table is not identified; use current status."
                : null
        );
        scope.Drop(durations, noun, duration => duration.Fault);
        tabulation.Add(durations, new ReportedDurations(months, isSummary, unknown <= MostUnknown), new Key(state));
    }

    private static List<ReportedDuration> OfLastDeliveries(BirthHistories histories, short[] reported)
    {
        var durations = new List<ReportedDuration>(histories.Women);
        for (int woman = 0; woman < histories.Women; woman++)
        {
            int last = histories.FirstDelivery[woman + 1] - 1;
            if (last >= histories.FirstDelivery[woman])
            {
                // Of twins, the longer duration counts, and one that continues is the longest.
                var children = reported.AsSpan(histories.FirstBirth[last]..histories.FirstBirth[last + 1]);
                short longest = RoleValue.Unknown;
                foreach (short value in children)
                {
                    longest = Math.Max(longest, value);
                }

                durations.Add(
                    new(
                        Postpartum.EpisodeOf(histories, woman, last),
                        children.Contains(RoleValue.Continuing) ? RoleValue.Continuing : longest,
                        (short)(histories.Interview[woman] - histories.DeliveryDate[last])
                    )
                );
            }
        }

        return durations;
    }

    protected override int CellOf(in ReportedDuration duration) =>
        SurvivalCurve.CellOf(duration.Months, duration.HasEnded, months);

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var table = new SurvivalCurve(totals, LifeTableMethod.Actuarial, months);
        var rows = isSummary
            ?
            [
                table.Quantile("median", table.Cumulative(), 0.5),
                new("trapezoid-mean", Unit.Months, table.TrapezoidMean(width: 1)),
            ]
            : table.Rows();
        return isIdentified ? rows : rows.Select(row => row with { Value = Linearized.None(Status.NotIdentified) });
    }
}
