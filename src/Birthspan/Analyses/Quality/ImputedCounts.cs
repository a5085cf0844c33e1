namespace Birthspan;

/// <summary>The number and share of dates that were imputed, for each kind of event: Srinivasan's Table 2.</summary>
internal sealed class ImputedDates(BirthHistories histories) : Estimator<Woman>
{
    private const int WomanBirth = 0;
    private const int Union = 1;
    private const int FirstChild = 2;
    private const int LastOrder = 6;

    private readonly short[]? women = histories.Optional(Role.WomanBirthFlag);
    private readonly short[]? unions = histories.Optional(Role.UnionFlag);
    private readonly short[]? births = histories.Optional(Role.BirthFlag);

    /// <summary>Each kind of event has a cell for reported dates, and then one for imputed dates.</summary>
    public override int Cells => 2 * (FirstChild + LastOrder);

    public override void Count(Woman respondent, Tally tally)
    {
        int woman = respondent.Number;
        Add(tally, WomanBirth, women?[woman]);
        Add(tally, Union, histories.UnionOf(woman) is null ? null : unions?[woman]);
        int first = histories.FirstBirth[histories.FirstDelivery[woman]],
            end = histories.FirstBirth[histories.FirstDelivery[woman + 1]];
        for (int birth = first; birth < end; birth++)
        {
            Add(
                tally,
                FirstChild + Math.Min(histories.LostBirths[woman] + birth - first, LastOrder - 1),
                births?[birth]
            );
        }
    }

    public override IEnumerable<Statistic> Estimate(Totals totals) =>
        [
            .. women is null ? [] : Rows(totals, WomanBirth, 1, new("woman-birth"), Key.All),
            .. unions is null ? [] : Rows(totals, Union, 1, new("union"), Key.All),
            .. births is null ? [] : Rows(totals, FirstChild, LastOrder, new("birth"), Key.All),
            .. Enumerable
                .Range(1, births is null ? 0 : LastOrder)
                .SelectMany(order =>
                    Rows(
                        totals,
                        FirstChild + order - 1,
                        1,
                        new("birth"),
                        order < LastOrder ? Key.Of(order) : new($"{LastOrder}+")
                    )
                ),
        ];

    private static void Add(Tally tally, int kind, short? flag)
    {
        if (flag is not null)
        {
            tally.Add((2 * kind) + (flag == RoleValue.Yes ? 1 : 0));
        }
    }

    private static Statistic[] Rows(Totals totals, int firstKind, int kinds, params Key[] keys)
    {
        var cells = (2 * firstKind)..(2 * (firstKind + kinds));
        var imputed = Linearized.Sum(Enumerable.Range(firstKind, kinds).Select(kind => totals[(2 * kind) + 1]));
        return
        [
            new Statistic("count", Unit.Count, imputed).At(keys).Of(cells),
            new Statistic("share", Unit.Share, imputed / totals.Sum(cells)).At(keys).Of(cells),
        ];
    }
}

/// <summary>The number and share of intervals with an imputed end: Srinivasan's Table 4.</summary>
internal sealed class ImputedIntervals(ImputationFlags flags) : Histogram<Interval>
{
    public override int Cells => 2;

    protected override int CellOf(in Interval interval) => flags.EitherEnd(interval.Episode) ? 1 : 0;

    public override IEnumerable<Statistic> Estimate(Totals totals) =>
        [new("count", Unit.Count, totals[1]), new("share", Unit.Share, totals[1] / totals.Sum(..))];
}
